package org.kerrline.study.chaos;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.RandomBirefringence;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.source.Emitter;
import org.kerrline.engine.ElementRunner;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Launch;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Profile;
import org.kerrline.engine.plan.Stage;
import org.kerrline.engine.raman.RamanSolver;
import org.kerrline.numerics.Pointwise;
import org.kerrline.planner.Catalog;
import org.kerrline.results.Effort;
import org.kerrline.results.Failure;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.results.Setup;
import org.kerrline.results.Warning;

/**
 * The stochastic Galerkin method of Xie, J. Math. (2023): the field is a polynomial chaos, whose coefficients go through
 * the link as the components of one field. One thread runs it.
 */
public final class Galerkin {
    private static final int MOST_PASSES = 2000;

    /** The fallback integrator: it needs no capability of an equation, and controls its own error. */
    private static final String GENERAL_INTEGRATOR = "erk43ip";

    /** More of the energy than this in the highest degree, which is 1% in amplitude, gets a warning. */
    private static final double MOST_TAIL = 1e-4;

    private final List<Plan> plans;
    private final Plan first;
    private final Catalog catalog;
    private final ChaosBasis basis;
    private final Projection projection;
    private final Map<String, Warning> warnings = new LinkedHashMap<>();
    private Field coefficients;
    private Result.Status status = Result.Status.DONE;
    private Optional<Failure> failure = Optional.empty();

    /** @param plans the link at each node of the rule, with no {@link #objection} */
    public Galerkin(List<Plan> plans, ChaosBasis basis, Quadrature rule, Catalog catalog) {
        this.plans = plans;
        this.basis = basis;
        this.catalog = catalog;
        first = plans.getFirst();
        projection = new Projection(basis, rule);
        coefficients = new Field(
                first.launch().components() * basis.size(), first.grid().points());
    }

    /** Why the method cannot take a link, with the remedy. */
    public static Optional<String> objection(Plan plan) {
        Optional<String> cause = plan.line()
                .distinct()
                .map(stage -> objection(stage, plan))
                .filter(text -> !text.isEmpty())
                .findFirst();
        if (plan.grid().isTimeWindow() && plan.line().passes() <= MOST_PASSES && cause.isEmpty()) {
            cause = firstNoisy(plan)
                    .map(element -> element.type().isAmplifier() ? "a noisy amplifier" : "an element that adds noise");
        }
        if (plan.line().loops().findAny().isPresent()) {
            cause = Optional.of("a cavity or a loop mirror");
        }
        if (plan.launch().noise().isPresent()) {
            cause = Optional.of("a transmitter's osnr");
        }
        if (plan.line().passes() > MOST_PASSES) {
            cause = Optional.of("more than " + MOST_PASSES + " elements");
        }
        if (plan.origin().accuracy().isPresent()
                || plan.origin().decibels().isPresent()
                || plan.origin().checksGrid()) {
            cause = Optional.of("the solver's accuracy or checkGrid");
        }
        if (!plan.grid().isTimeWindow()) {
            cause = Optional.of("a grid with axes");
        }
        return cause.map(text -> "The Galerkin method cannot take " + text + ". Use collocation.");
    }

    private static Optional<Stage.Lumped> firstNoisy(Plan plan) {
        LightAccount account = LightAccount.of(plan, Carrier.of(plan));
        List<Stage.Lumped> noisy = new ArrayList<>();
        plan.line().walk(stage -> {
            if (account.pass(stage) instanceof Stage.Lumped met
                    && (met.transfer().noiseDensity() > 0
                            || account.reading().levels().stream()
                                    .anyMatch(level -> level.logNoise() > Double.NEGATIVE_INFINITY)
                            || met.weak().noiseDensity(0) > 0)) {
                noisy.add(met);
            }
            return noisy.isEmpty();
        });
        return noisy.stream().findFirst();
    }

    private static String objection(Stage stage, Plan plan) {
        return switch (stage) {
            case Stage.Lumped element
            when element.components() > plan.launch().components() -> "an element that adds a polarisation";
            case Stage.Lumped element
            when element.weak().meanDgd() > 0 || element.weak().polarisationDependentLoss() > 0 ->
                "an element's PMD or PDL";
            case Stage.Span span
            when span.profile().varies()
                    || span.isDoped()
                    || span.profile().stretch().isPresent() -> "a tapered or pumped span";
            case Stage.Span span
            when span.fiber().equation().components() != plan.launch().components() ->
                "fibers that differ in their components";
            case Stage.Span span
            when span.fiber()
                    .equation()
                    .capability(RandomBirefringence.class)
                    .filter(random -> random.noiseStrength() > 0)
                    .isPresent() -> "random birefringence";
            case Stage.Span span
            when RamanSolver.concerns(
                    span,
                    Carrier.of(plan).stream()
                            .filter(carrier -> carrier.pulse().isEmpty())
                            .count()) -> "Raman exchange";
            default -> "";
        };
    }

    /** Goes to the end of the link, a failure or a cancel. */
    public Result.Status run(Progress progress) {
        List<List<Stage>> lines = new ArrayList<>();
        List<ElementRunner> runners = plans.stream()
                .map(plan -> new ElementRunner(
                        plan,
                        plan.fourier().transform(plan.grid()),
                        (code, message) -> warnings.putIfAbsent(code, new Warning(code, message))))
                .toList();
        for (int node = 0; node < plans.size(); node++) {
            Plan plan = plans.get(node);
            plan.warnings().forEach(warning -> warnings.putIfAbsent(warning.code(), warning));
            projection.accumulate(plan.launch().field(plan.grid()), node, coefficients);
            lines.add(new ArrayList<>());
            plan.line().walk(lines.getLast()::add);
        }
        for (int k = 0; k < lines.getFirst().size() && status == Result.Status.DONE; k++) {
            int place = k;
            List<Stage> stages = lines.stream().map(line -> line.get(place)).toList();
            if (stages.getFirst() instanceof Stage.Span) {
                propagate(stages.stream().map(Stage.Span.class::cast).toList(), progress);
            } else if (stages.getFirst() instanceof Stage.Lumped) {
                // An element that draws random numbers gets the same ones at every node.
                pass((node, field) -> runners.get(node)
                        .pass(
                                (Stage.Lumped) stages.get(node),
                                field,
                                new SplittableRandom(first.setup().seed() + place)));
            }
            checkTail();
        }
        return status;
    }

    private void propagate(List<Stage.Span> spans, Progress progress) {

        double length = IntStream.range(0, spans.size())
                .mapToDouble(node -> projection.weight(node) * spans.get(node).length())
                .sum();
        passConnectors(spans);
        if (length > 0) {
            Equation equation = new GalerkinEquation(spans, length, projection, first.grid());
            FiberType fiber = spans.getFirst().fiber();
            FiberType coupled = new FiberType(fiber.name(), fiber.model(), fiber.values(), fiber.grid(), equation);
            coefficients = through(
                    first.withMethod(method(coupled)),
                    new Stage.Span(spans.getFirst().label(), coupled, length),
                    coefficients,
                    progress);
        }
        passConnectors(spans);
    }

    private Plan.Method method(FiberType coupled) {
        if (first.method().suits(coupled)) {
            return first.method();
        }
        Integrator general =
                Catalog.find(catalog.integrators(), GENERAL_INTEGRATOR).orElseThrow();
        return new Plan.Method(
                general,
                Values.of(
                        general.description().parameters(),
                        Map.of(),
                        first.grid().units()));
    }

    private void passConnectors(List<Stage.Span> spans) {
        if (spans.stream().anyMatch(span -> span.profile().connectorLoss() != 0)) {
            pass((node, field) -> IntStream.range(0, field.components())
                    .forEach(c -> Pointwise.scale(
                            Math.exp(-spans.get(node).profile().connectorLoss() / 2), field.component(c))));
        }
    }

    /** A lumped operation acts on the field at each node, and the result is projected. */
    private void pass(BiConsumer<Integer, Field> action) {
        Field next = coefficients.blank();
        for (int node = 0; node < plans.size(); node++) {
            Field field = field(node);
            action.accept(node, field);
            projection.accumulate(field, node, next);
        }
        coefficients = next;
        if (!Double.isFinite(next.squaredNorm())) {
            status = Result.Status.FAILED;
            failure =
                    Optional.of(Failure.ofLink("After an element the field is no longer finite. Check their values."));
        }
    }

    private Field through(Plan plan, Stage stage, Field input, Progress progress) {
        if (status != Result.Status.DONE) {
            return input;
        }
        Setup whole = plan.setup();
        Setup setup = new Setup(
                whole.name(),
                whole.grid(),
                stage.length(),
                whole.repetitionRate(),
                whole.integrator(),
                whole.fourier(),
                whole.seed());
        Launch launch = new Launch(List.of(Emitter.of(input)), input.components());
        Stage.Repeat line = new Stage.Repeat("", 1, List.of(stage));
        Result result = new Simulation(
                        new Plan(
                                setup,
                                launch,
                                line,
                                plan.receiver(),
                                plan.method(),
                                plan.fourier(),
                                List.of(),
                                plan.origin()),
                        0)
                .run(progress);
        result.warnings().forEach(warning -> warnings.putIfAbsent(warning.code(), warning));
        status = result.status();
        failure = result.failure();
        return result.last().field();
    }

    /** What the basis cannot hold piles up in its highest degree, as a spectrum does at the edge of a grid. */
    private void checkTail() {
        int own = first.launch().components();
        double tail = IntStream.range(0, coefficients.components())
                        .filter(c -> basis.degree(c / own) == basis.order())
                        .mapToDouble(c -> new Field(List.of(coefficients.component(c))).squaredNorm())
                        .sum()
                / coefficients.squaredNorm();
        if (tail > MOST_TAIL) {
            warnings.put(
                    "chaos-order",
                    new Warning(
                            "chaos-order",
                            "The terms of the highest degree hold " + Quantity.format(100 * tail, 2)
                                    + "% of the energy, so the expansion may not have converged. Raise the order, or use collocation."));
        }
    }

    private Field field(int node) {
        Field field = new Field(first.launch().components(), first.grid().points());
        projection.evaluate(coefficients, node, field);
        return field;
    }

    /** What the expansion gives for the output at a node, once it has run. */
    public Result result(int node) {
        Plan plan = plans.get(node);
        Field field = field(node);
        double length = plan.setup().length();
        boolean oneSpan = plan.line().passes() == 1
                && plan.line()
                        .distinct()
                        .allMatch(stage -> stage instanceof Stage.Span span
                                && span.profile().equals(Profile.PLAIN));
        double error = plan.launch()
                .solution()
                .filter(_ -> oneSpan)
                .map(exact -> field.relativeDistance(exact.at(length, plan.grid())))
                .orElse(Double.NaN);
        List<Sample> samples = List.of(
                new Sample(0, plan.launch().field(plan.grid()), "", Double.NaN, Double.NaN),
                new Sample(length, field, "", (long) plan.line().passes(), Double.NaN, Double.NaN, error));
        return new Result(plan.setup(), status, failure, samples, List.copyOf(warnings.values()), new Effort(0, 0, 0));
    }
}
