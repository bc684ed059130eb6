package org.kerrline.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kerrline.api.Contribution;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.field.FourierProvider;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Model;
import org.kerrline.api.source.LightSource;

/** Makes the checks of every kind of plug-in. They run on its examples, such as {@link Model#examples}. */
public final class Contract {
    private Contract() {}

    /**
     * All that the contributions of one plug-in promise. Its integrators are tried on its models, and on the suite's own.
     */
    public static List<Check> all(List<? extends Contribution> subjects) {
        List<Model> models = Stream.concat(
                        Stream.of(new Specimen()),
                        subjects.stream().filter(Model.class::isInstance).map(Model.class::cast))
                .toList();
        List<Check> checks = new ArrayList<>();
        for (Contribution subject : subjects) {
            try {
                checks.addAll(of(subject, models));
            } catch (RuntimeException | AssertionError fault) {
                checks.add(new Check(subject.description().id() + ": its examples can be set up", () -> {
                    throw fault;
                }));
            }
        }
        return checks;
    }

    private static List<Check> of(Contribution subject, List<Model> partners) {
        List<Check> checks = switch (subject) {
            case Model model -> of(model);
            case Integrator integrator ->
                partners.stream()
                        .flatMap(model -> of(model, integrator).stream())
                        .toList();
            case LumpedElement element ->
                ofEach(element.examples(), example -> new ElementChecks(element, example).all());
            case LightSource source -> ofEach(source.examples(), example -> new SourceChecks(source, example).all());
            case ModulationFormat format ->
                ofEach(format.examples(), example -> new FormatChecks(format, example).all());
            case Metric metric -> ofEach(metric.examples(), example -> new MetricChecks(metric, example).all());
            default -> throw new IllegalArgumentException("It is of no kind that the suite knows");
        };
        if (checks.isEmpty()) {
            throw new IllegalArgumentException(
                    subject instanceof Integrator
                            ? "No model offers what it needs. Check it together with one that does"
                            : "It has no examples");
        }
        return checks;
    }

    private static List<Check> ofEach(
            List<Map<String, String>> examples, Function<Map<String, String>, List<Check>> checks) {
        return examples.stream().map(checks).flatMap(List::stream).toList();
    }

    /** What a model promises by itself: its nonlinear term, its capabilities and its exact solutions. */
    public static List<Check> of(Model model) {
        List<Exercise> exercises = Exercise.all(model);
        List<Check> checks = new ArrayList<>();
        exercises.forEach(exercise -> checks.addAll(new ModelChecks(exercise).all()));
        Exercise.physical(model).forEach(exercise -> checks.addAll(new ModelChecks(exercise).all()));
        AxesExercise.all(model).forEach(exercise -> checks.addAll(exercise.modelChecks()));
        for (ExactSolution solution : model.solutions()) {
            checks.add(new Check(
                    model.description().id() + ": " + solution.description().id() + " solves the equation",
                    () -> ModelChecks.solves(solution, exercises)));
        }
        return checks;
    }

    /** What a Fourier provider promises, at those of some sizes up to 4096 that it supports. */
    public static List<Check> of(FourierProvider provider) {
        List<Check> checks = TransformChecks.SIZES.stream()
                .filter(provider::supports)
                .flatMap(points -> new TransformChecks(provider, points).all().stream())
                .toList();
        String finding = "It supports none of the sizes " + TransformChecks.SIZES;
        return checks.isEmpty()
                ? List.of(new Check(provider.id() + ": it can be tried", () -> Check.require(false, finding)))
                : checks;
    }

    /** What each variant of an integrator promises on each example that offers what it needs; none if no pair is valid. */
    public static List<Check> of(Model model, Integrator integrator) {
        return of(model, List.of(integrator));
    }

    /** The same for several integrators, which then share the reference solutions. */
    public static List<Check> of(Model model, List<Integrator> integrators) {
        List<Candidate> candidates = integrators.stream()
                .flatMap(integrator -> Candidate.all(integrator).stream())
                .toList();
        List<Check> checks = new ArrayList<>();
        for (Exercise exercise : Exercise.all(model)) {
            candidates.stream()
                    .map(candidate -> new PairChecks(exercise, candidate))
                    .filter(PairChecks::isValid)
                    .forEach(pair -> checks.addAll(pair.all()));
        }
        for (AxesExercise exercise : AxesExercise.all(model)) {
            candidates.stream()
                    .map(candidate -> new AxesChecks(exercise, candidate))
                    .filter(AxesChecks::isValid)
                    .forEach(pair -> checks.addAll(pair.all()));
        }
        return checks;
    }
}
