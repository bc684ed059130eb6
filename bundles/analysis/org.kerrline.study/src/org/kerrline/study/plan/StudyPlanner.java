package org.kerrline.study.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problem;
import org.kerrline.link.Problems;
import org.kerrline.link.StudyDeclarations.OfCorrelation;
import org.kerrline.link.StudyDeclarations.OfDrive;
import org.kerrline.link.StudyDeclarations.OfMeasure;
import org.kerrline.link.StudyDeclarations.OfStudy;
import org.kerrline.link.StudyDeclarations.OfVariable;
import org.kerrline.link.Suggestion;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Correlation;
import org.kerrline.link.model.Drive;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Observation;
import org.kerrline.link.model.Study;
import org.kerrline.link.model.Variable;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;
import org.kerrline.study.chaos.Gaussians;

/** Checks the study of a link, reporting all its problems at once. It propagates nothing. */
public final class StudyPlanner {
    private static final int MOST_VARIABLES = 30;

    /** What came of checking a study: its problems, and a plan unless there are any. */
    public record Checked(Optional<StudyPlan> plan, List<Problem> problems) {}

    private final Link link;
    private final Study study;
    private final Catalog catalog;
    private final Problems problems;
    private final List<StudyVariable> variables = new ArrayList<>();
    private final SequencedMap<String, Formula> formulas = new LinkedHashMap<>();

    private StudyPlanner(Link link, Catalog catalog) {
        this.link = link;
        this.catalog = catalog;
        study = link.getStudy();
        problems = new Problems(Nodes.units(link));
    }

    /** @param file what the link's file names are relative to */
    public static Checked plan(Link link, Path file, Catalog catalog) {
        Planning planning = Planner.plan(link, file, catalog);
        if (planning.plan().isEmpty()) {
            return new Checked(Optional.empty(), planning.problems());
        }
        StudyPlanner planner = new StudyPlanner(link, catalog);
        if (link.getStudy() == null) {
            planner.problems.error(
                    link, "", "The link has no study. Add a <study>, with a <variable> and a <measure> in it.");
            return new Checked(Optional.empty(), planner.problems.list());
        }
        Optional<StudyPlan> plan = planner.problems
                .attributes(link.getStudy())
                .flatMap(values -> planner.plan(values, planning.plan().get(), file));
        return new Checked(plan.filter(_ -> !planner.problems.hasErrors()), planner.problems.list());
    }

    /** What correlations and tables call a variable. */
    public static String name(Variable node) {
        return Nodes.name(node).isEmpty() ? Nodes.text(node, OfVariable.PATH) : Nodes.name(node);
    }

    public static StudyPlan.Kind kind(Study study) {
        return Arrays.stream(StudyPlan.Kind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(Nodes.text(study, OfStudy.KIND)))
                .findFirst()
                .orElse(StudyPlan.Kind.SWEEP);
    }

    private Optional<StudyPlan> plan(Values values, Plan nominal, Path file) {
        StudyPlan.Kind kind = kind(study);
        if (kind == StudyPlan.Kind.ENSEMBLE != study.getVariables().isEmpty()
                || study.getVariables().size() > MOST_VARIABLES) {
            problems.error(
                    study,
                    "",
                    kind == StudyPlan.Kind.ENSEMBLE
                            ? "An ensemble has no variables. For one at each value of a variable, make it a sweep with several runs."
                            : "The study needs from 1 to " + MOST_VARIABLES + " variables.");
            return Optional.empty();
        }
        Nodes.all(study).forEach(this::requireApplicable);
        study.getVariables().forEach(node -> problems.attributes(node).ifPresent(its -> variable(node, its, kind)));
        List<StudyMeasure> measures = study.getObservations().stream()
                .flatMap(node -> measure(node, nominal, file).stream())
                .toList();
        Optional<Gaussians> gaussians = problems.hasErrors() ? Optional.empty() : gaussians();
        Map<String, Link> swept = swept(file);
        if (problems.hasErrors()) {
            return Optional.empty();
        }
        int usual = switch (kind) {
            case SWEEP -> 1;
            case ENSEMBLE -> 100;
            case OPTIMISE, TOLERANCE -> 200;
        };
        StudyPlan plan = new StudyPlan(
                kind,
                StudyPlan.Method.valueOf(
                        values.text(OfStudy.METHOD).toUpperCase(Locale.ROOT).replace('-', '_')),
                values.has(OfStudy.RUNS) ? (int) values.integer(OfStudy.RUNS) : usual,
                (int) values.integer(OfStudy.ORDER),
                values.flag(OfStudy.COHERENCE) || values.flag(OfStudy.FIELD),
                variables,
                gaussians.orElseThrow(),
                measures,
                new Variants(
                        link, swept, file, catalog, List.copyOf(formulas.values()), values.isOn(OfStudy.SHOT_NOISE)),
                nominal);
        return problems.attempt(study, () -> StudyRules.require(plan));
    }

    private Map<String, Link> swept(Path file) {
        if (!(formulas.get(SweptLinks.PATH) instanceof Formula formula)) {
            return Map.of();
        }
        List<String> names =
                variables.get(formula.terms().getFirst().variable()).levels();
        return problems.attempt(study, () -> SweptLinks.read(names, file, formulas.keySet()))
                .orElse(Map.of());
    }

    private Optional<StudyMeasure> measure(Observation node, Plan nominal, Path file) {
        return problems.attributes(node)
                .flatMap(attributes -> new Parts(link, catalog)
                        .required(node, Metric.class, problems)
                        .flatMap(plugin -> Parts.values(node, plugin, file, nominal.grid(), problems)
                                .map(values -> BoundMetric.of(plugin, values, node, file)))
                        .flatMap(metric -> {
                            try {
                                return problems.attempt(node, () -> StudyMeasure.of(metric, attributes, nominal));
                            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
                                problems.error(node, OfMeasure.METRIC.key(), metric.explain(fault));
                                return Optional.empty();
                            }
                        }));
    }

    private void requireApplicable(Node node) {
        for (Parameter parameter : Tag.of(node).description().parameters()) {
            String text = Nodes.attributes(node).getOrDefault(parameter.key(), "");
            if (!text.isEmpty() && !StudyRules.applies(parameter, study)) {
                problems.error(
                        node, parameter.key(), "\"" + parameter + "\" means nothing to this kind of study. Remove it.");
            }
        }
    }

    private void variable(Variable node, Values values, StudyPlan.Kind kind) {
        String name = name(node);
        boolean taken = variables.stream().anyMatch(variable -> variable.name().equals(name));
        if (name.isEmpty()
                || taken
                || !values.has(OfVariable.PATH) && node.getDrives().isEmpty()) {
            problems.error(
                    node,
                    taken ? "" : OfVariable.PATH.key(),
                    taken
                            ? "There are two variables \"" + name + "\". Remove or rename one."
                            : "A variable needs a path, or else a name and a <drive>.");
            return;
        }
        Map<Node, Formula> own = new LinkedHashMap<>();
        if (values.has(OfVariable.PATH)) {
            problems.attempt(node, () -> formula(values, OfVariable.PATH)).ifPresent(made -> own.put(node, made));
        }
        for (Drive drive : node.getDrives()) {
            problems.attributes(drive)
                    .flatMap(its -> problems.attempt(drive, () -> formula(its, OfDrive.PATH)))
                    .ifPresent(made -> own.put(drive, made));
        }
        if (own.size() < node.getDrives().size() + (values.has(OfVariable.PATH) ? 1 : 0)) {
            return;
        }
        Optional<Target> direct = own.values().stream()
                .filter(formula -> formula.terms().getFirst().isPlain())
                .map(Formula::target)
                .findFirst();
        VariablePlanner planner = new VariablePlanner(
                name,
                values,
                direct,
                direct.filter(target -> !target.isNumeric()).isPresent());
        problems.attempt(node, () -> planner.variable(kind)).ifPresent(variable -> {
            variables.add(variable);
            own.forEach(this::join);
        });
    }

    /** With one term, in the variable that is being read. */
    private Formula formula(Values values, Parameter key) {
        Function<Parameter, Optional<Quantity>> optional = parameter -> key == OfDrive.PATH && values.has(parameter)
                ? Optional.of(Amounts.parse(parameter, values.text(parameter)))
                : Optional.empty();
        Formula.Term term =
                new Formula.Term(variables.size(), optional.apply(OfDrive.FACTOR), optional.apply(OfDrive.OFFSET));
        try {
            Target target = Target.at(values.text(key), link, catalog);
            return new Formula(target, target.parameter().unit(Nodes.units(link)), List.of(term));
        } catch (IllegalArgumentException nowhere) {
            throw new ParameterException(key, values.text(key) + ": " + nowhere.getMessage());
        }
    }

    /** Adds a term to its setting, and checks the units. A value out of range fails its own run alone. */
    private void join(Node node, Formula single) {
        String path = single.target().path();
        Formula whole = formulas.get(path) instanceof Formula known
                ? known.plus(single.terms().getFirst())
                : single;
        try {
            String text = whole.text(variables.stream()
                    .map(variable -> variable.levels().isEmpty()
                            ? variable.text(variable.centre())
                            : variable.levels().getFirst())
                    .toList());
            if (whole.target().isNumeric()) {
                Quantity value = Quantity.parse(text);
                if (!whole.declared().accepts(value.unit())
                        && (value.hasUnit() || Nodes.units(link) == UnitSystem.PHYSICAL)) {
                    throw new IllegalArgumentException("It cannot take \"" + text + "\". Give values such as \""
                            + new Quantity(value.number(), whole.declared()) + "\".");
                }
            }
            formulas.put(path, whole);
        } catch (IllegalArgumentException mismatch) {
            problems.error(node, OfDrive.PATH.key(), path + ": " + mismatch.getMessage());
        }
    }

    private Optional<Gaussians> gaussians() {
        List<String> names = variables.stream().map(StudyVariable::name).toList();
        double[][] matrix = new double[names.size()][names.size()];
        IntStream.range(0, names.size()).forEach(k -> matrix[k][k] = 1);
        for (Correlation correlation : study.getCorrelations()) {
            problems.attributes(correlation)
                    .flatMap(values -> problems.attempt(correlation, () -> {
                        int a = indexOf(names, values, OfCorrelation.BETWEEN);
                        int b = indexOf(names, values, OfCorrelation.AND);
                        if (matrix[a][b] != 0) {
                            throw new ParameterException(
                                    OfCorrelation.AND, "Correlate two different variables, and each pair once.");
                        }
                        matrix[a][b] = values.number(OfCorrelation.COEFFICIENT);
                        matrix[b][a] = matrix[a][b];
                        return values;
                    }));
        }
        Optional<Gaussians> gaussians = Gaussians.of(matrix);
        if (gaussians.isEmpty()) {
            problems.error(
                    study.getCorrelations().getLast(),
                    "",
                    "No variables can have all these correlations at once. Weaken one of them.");
        }
        return gaussians;
    }

    private static int indexOf(List<String> names, Values values, Parameter key) {
        String name = values.text(key);
        if (!names.contains(name)) {
            throw new ParameterException(
                    key, "There is no variable \"" + name + "\". " + Suggestion.among(names, name));
        }
        return names.indexOf(name);
    }
}
