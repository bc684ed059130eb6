package org.kerrline.engine.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.AxisDeclarations;
import org.kerrline.link.Declarations.OfElement;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfField;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfLink;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Declarations.OfSource;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Limits;
import org.kerrline.link.LinkResource;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.SignalDeclarations.OfTransmitter;
import org.kerrline.link.model.Configured;
import org.kerrline.link.model.Exact;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.FieldFile;
import org.kerrline.link.model.FormulaSource;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.ManagedSoliton;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.PluginElement;
import org.kerrline.link.model.Solver;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.Span;
import org.kerrline.link.model.Transmitter;
import org.kerrline.results.Setup;
import org.kerrline.results.Warning;
import org.kerrline.signal.Format;
import org.kerrline.tables.FileReference;

/** Checks a whole link, reporting all its problems at once. It propagates nothing, and is quick enough for every edit. */
public final class Planner {
    /** A run holds about this many fields besides its samples. */
    private static final int WORKING_FIELDS = 14;

    private final Link link;
    private final Path file;
    private final Catalog catalog;
    private final Optional<Grid> imposed;
    private final Problems problems;

    private Planner(Link link, Path file, Catalog catalog, Optional<Grid> imposed) {
        this.imposed = imposed;
        this.link = link;
        this.file = file;
        this.catalog = catalog;
        problems = new Problems(Nodes.units(link));
    }

    public static Planning plan(LinkResource resource, Catalog catalog) {
        return plan(resource.link(), resource.file(), catalog);
    }

    /** @param file what the link's file names are relative to */
    public static Planning plan(Link link, Path file, Catalog catalog) {
        return new Planner(link, file, catalog, Optional.empty()).planning();
    }

    /** The link on another grid than its own. */
    static Planning planOn(Grid grid, Link link, Path file, Catalog catalog) {
        return new Planner(link, file, catalog, Optional.of(grid)).planning();
    }

    private Planning planning() {
        Optional<Plan> plan = planGuarded();
        return new Planning(plan, problems.list());
    }

    /** The exact solutions that a link can launch: those of the model of the first fiber that light meets. */
    public static List<ExactSolution> solutions(Link link, Catalog catalog) {
        return Nodes.all(link)
                .filter(Span.class::isInstance)
                .findFirst()
                .flatMap(span -> Nodes.fiber(link, Nodes.text(span, OfSpan.FIBER)))
                .flatMap(fiber -> Catalog.find(catalog.models(), Nodes.text(fiber, OfFiber.MODEL)))
                .map(Model::solutions)
                .orElse(List.of());
    }

    /** What declares the params of a node in a link: a plug-in or an exact solution, if it is installed. */
    public static Optional<Description> describe(Configured node, Link link, Catalog catalog) {
        return switch (node) {
            case Fiber _ ->
                Catalog.find(catalog.models(), Nodes.text(node, OfFiber.MODEL)).map(Model::description);
            case PluginElement _ ->
                Catalog.find(catalog.elements(), Nodes.text(node, OfElement.TYPE))
                        .map(LumpedElement::description);
            case Exact _ ->
                Catalog.find(solutions(link, catalog), Nodes.text(node, ExactSolution.NAME))
                        .map(ExactSolution::description);
            default ->
                Catalog.find(catalog.solvers(), Nodes.text(node, OfSolver.INTEGRATOR))
                        .map(Contribution::description);
        };
    }

    /** One fiber by itself, which need not be in a link; nothing if it has an error. */
    public static Optional<FiberType> fiber(Fiber fiber, Grid grid, Catalog catalog, Problems problems) {
        Path file = fiber.eResource() instanceof LinkResource resource ? resource.file() : FileReference.HERE;
        return new LinePlanner(Optional.of(grid), file, catalog, problems).fiberType(fiber);
    }

    /** Whether an integrator with these values can advance this fiber. */
    public static boolean suits(Plan.Method method, FiberType fiber) {
        return method.integrator().needs(method.values()).stream()
                        .allMatch(need -> fiber.equation().capability(need).isPresent())
                && method.integrator()
                        .objection(method.values(), fiber.equation(), fiber.grid())
                        .isEmpty();
    }

    /** A fault in a plug-in becomes an error at the first node that uses it. */
    private Optional<Plan> planGuarded() {
        try {
            return plan();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            List<Contribution> used = catalog.contributions().stream()
                    .filter(each -> userOf(each).isPresent())
                    .toList();
            List<Contribution> culprits = Blame.culprits(fault, catalog.contributions());
            Node node = culprits.stream()
                    .flatMap(each -> userOf(each).stream())
                    .findFirst()
                    .orElse(link);
            problems.error(node, "", Blame.sentence(fault, culprits.isEmpty() ? used : culprits));
            return Optional.empty();
        }
    }

    private Optional<Node> userOf(Contribution contribution) {
        String id = contribution.description().id();
        return Nodes.all(link)
                .filter(node -> node instanceof Configured configured
                        && !(node instanceof Exact)
                        && describe(configured, link, catalog)
                                .filter(its -> its.id().equals(id))
                                .isPresent())
                .findFirst();
    }

    private Optional<Plan> plan() {
        Optional<Values> settings = problems.attributes(link);
        Optional<Grid> grid = new GridPlanner(link, file, catalog, problems).grid(imposed);
        Stage.Repeat line = new LinePlanner(grid, file, catalog, problems).line(link);
        if (line.passes() > Limits.PASSES) {
            problems.error(
                    link,
                    "",
                    "With all repeats the link has " + Quantity.format(line.passes(), 8)
                            + " elements, and the limit is " + Limits.PASSES + ". Lower a map's repeat.");
        }
        List<FiberType> fibers = line.fibers();
        Optional<Plan.Method> named = method(line.media());
        Launch launch = launch(
                grid.filter(known -> fitsInMemory(known, 1)),
                line,
                settings.map(values -> values.integer(OfLink.SEED)).orElse(0L));
        Optional<Values> receiver = ReceiverPlanner.values(link, launch, problems);
        if (problems.hasErrors()) {
            return Optional.empty();
        }
        fitsInMemory(
                grid.get(),
                fibers.stream()
                        .mapToInt(fiber -> fiber.equation().components())
                        .reduce(launch.components(), Math::max));
        requireMeanPower(settings.get(), launch, line);
        Plan.Method method = isAutomatic() && !problems.hasErrors()
                ? Automatic.choose(grid.get(), launch, line, catalog).orElse(named.get())
                : named.get();
        Setup setup = new Setup(
                Nodes.name(link),
                grid.get(),
                line.length(),
                repetitionRate(settings.get(), grid.get(), launch),
                method.integrator().description().id(),
                catalog.provider(grid.get().axes().getLast().points()).id(),
                settings.get().integer(OfLink.SEED));
        if (problems.hasErrors()) {
            return Optional.empty();
        }
        Origin origin = new Origin(link, file, catalog);
        Function<Launch, Plan> launching = light -> new Plan(
                setup,
                light,
                line,
                receiver.get(),
                method,
                catalog,
                problems.list().stream()
                        .map(problem -> new Warning(problem.code(), problem.message()))
                        .toList(),
                origin);
        RidingPulses.of(launch, grid.get())
                .map(launching)
                .ifPresent(alone -> RidingPulses.check(alone, problems.warningsOn(link.getGrid())));
        return Optional.of(launching.apply(launch));
    }

    private boolean isAutomatic() {
        return link.getSolver() != null
                && Nodes.text(link.getSolver(), OfSolver.INTEGRATOR)
                        .equals(Automatic.SOLVER.description().id());
    }

    /** The default method stands in for the automatic one, until the launch is known. */
    private Optional<Plan.Method> method(List<FiberType> fibers) {
        Solver solver = Objects.requireNonNullElseGet(link.getSolver(), LinkFactory.eINSTANCE::createSolver);
        problems.attributes(solver);
        if (isAutomatic()) {
            problems.params(solver, Automatic.SOLVER.description());
            solver = LinkFactory.eINSTANCE.createSolver();
            Automatic.betweenWalls(fibers, catalog).ifPresent(solver::setIntegrator);
        }
        return method(solver, fibers);
    }

    private Optional<Plan.Method> method(Solver solver, List<FiberType> fibers) {
        Optional<Plan.Method> method = plugin(catalog, catalog.integrators(), solver, OfSolver.INTEGRATOR, problems)
                .flatMap(integrator -> problems.params(solver, integrator.description())
                        .map(values -> new Plan.Method(integrator, values)));
        return method.flatMap(chosen -> problems.attempt(solver, () -> {
            chosen.integrator().validate(chosen.values());
            fibers.forEach(fiber -> requireSuited(chosen, fiber, fibers));
            return chosen;
        }));
    }

    private void requireSuited(Plan.Method method, FiberType fiber, List<FiberType> all) {
        if (suits(method, fiber)) {
            return;
        }
        List<Integrator> able = catalog.integrators().stream()
                .filter(other -> {
                    List<Parameter> declared = other.description().parameters();
                    Values defaults = Values.of(declared, Map.of(), Nodes.units(link), _ -> {});
                    return all.stream().allMatch(each -> suits(new Plan.Method(other, defaults), each));
                })
                .toList();
        String remedy = able.isEmpty()
                ? ". No installed integrator can: change the boundaries or the model."
                : ". Use one of: " + String.join(", ", Catalog.ids(able)) + ".";
        method.integrator()
                .objection(method.values(), fiber.equation(), fiber.grid())
                .ifPresent(reason -> {
                    throw new ParameterException(
                            OfSolver.INTEGRATOR,
                            method.integrator().description().id() + " cannot advance the fiber \"" + fiber.name()
                                    + "\": " + reason + remedy);
                });
        String lacking = method.integrator().needs(method.values()).stream()
                .filter(need -> fiber.equation().capability(need).isEmpty())
                .map(Class::getSimpleName)
                .collect(Collectors.joining(" and "));
        throw new ParameterException(
                OfSolver.INTEGRATOR,
                method.integrator().description().id() + " cannot advance the fiber \"" + fiber.name()
                        + (fiber.equation() instanceof Section
                                ? "\": where it is tapered or pumped, it"
                                : "\": with these values its model "
                                        + fiber.model().description().id())
                        + " offers no " + lacking + remedy);
    }

    /** The launch has the components of the first fiber, or more if a source fills more. */
    private Launch launch(Optional<Grid> grid, Stage.Repeat line, long seed) {
        List<FiberType> fibers = line.fibers();
        if (link.getSources().isEmpty()) {
            problems.error(
                    link,
                    "",
                    AxisDeclarations.hasAxes(link)
                            ? "The link has no source. Add a <formula> or a <field>."
                            : "The link has no source. Add a <pulse>, a <transmitter>, a <cw>, a <field> or an <exact>.");
        }
        List<Emitter> emitters = new ArrayList<>();
        int components = fibers.isEmpty() ? 1 : fibers.getFirst().equation().components();
        boolean lineIsWhole = !problems.hasErrors();
        for (Source source : link.getSources()) {
            if (source instanceof Exact exact) {
                if (lineIsWhole) {
                    grid.flatMap(known -> new ExactPlanner(known, problems).emitter(exact, fibers))
                            .ifPresent(emitters::add);
                }
                continue;
            }
            Optional<Emitter> emitter = problems.attributes(source)
                    .filter(values -> lineIsWhole || !followsTheMap(source, values))
                    .flatMap(values -> grid.flatMap(
                            known -> problems.attempt(source, () -> emitter(source, values, known, line, seed))));
            emitter.ifPresent(emitters::add);
            int filled = emitter.map(Emitter::components).orElse(1);
            if (fibers.isEmpty()) {
                components = Math.max(components, filled);
            } else if (filled > components && lineIsWhole) {
                boolean fromFile = source instanceof FieldFile;
                Parameter culprit = Stream.of(OfSource.COMPONENT, OfTransmitter.POLARISATIONS)
                        .filter(parameter -> Nodes.attributes(source).containsKey(parameter.key()))
                        .findFirst()
                        .orElse(OfSource.ANGLE);
                problems.error(
                        source,
                        (fromFile ? OfField.FILE : culprit).key(),
                        "The source has " + filled + " components, but the first fiber, \""
                                + fibers.getFirst().name()
                                + "\", carries " + components + ". "
                                + (source instanceof FormulaSource
                                        ? "Give it fewer formulas"
                                        : fromFile ? "Give it a file with fewer" : "Remove the " + culprit)
                                + ", or choose a model with more.");
            }
        }
        return new Launch(emitters, components);
    }

    private static boolean followsTheMap(Source source, Values values) {
        return source instanceof ManagedSoliton
                || source instanceof Transmitter
                        && values.text(OfTransmitter.FORMAT).equals(Format.MANAGED_SOLITON.id());
    }

    private Emitter emitter(Source source, Values values, Grid grid, Stage.Repeat line, long seed) {
        return switch (source) {
            case Transmitter _ ->
                new TransmitterPlanner(grid, line, catalog, seed)
                        .transmission(values, link.getSources().indexOf(source), problems.warningsOn(source));
            case ManagedSoliton _ -> SolitonSource.of(values, line, grid, catalog);
            case FormulaSource _ -> FormulaPlanner.emitter(values, grid, line.fibers());
            case FieldFile _ ->
                new FieldPlanner(link, file, grid, values).emitter(catalog, problems.warningsOn(source));
            default -> new SourcePlanner(grid, problems).emitter(source, values);
        };
    }

    private OptionalDouble repetitionRate(Values settings, Grid grid, Launch launch) {
        if (!grid.isTimeWindow() && !settings.has(OfLink.REPETITION_RATE)) {
            return OptionalDouble.empty();
        }
        if (!settings.has(OfLink.REPETITION_RATE)) {
            return launch.isPeriodic() ? OptionalDouble.of(1 / grid.window()) : OptionalDouble.empty();
        }
        if (launch.isPeriodic()) {
            problems.error(
                    link,
                    OfLink.REPETITION_RATE.key(),
                    "The signal fills the window, and so repeats with it. Remove " + OfLink.REPETITION_RATE + ".");
        }
        return OptionalDouble.of(settings.number(OfLink.REPETITION_RATE));
    }

    /** Without a repetition rate, the mean power of lone pulses would depend on the window. */
    private void requireMeanPower(Values settings, Launch launch, Stage.Repeat line) {
        if (Nodes.units(link) == UnitSystem.PHYSICAL
                && !launch.isPeriodic()
                && !settings.has(OfLink.REPETITION_RATE)
                && line.distinct()
                        .anyMatch(stage -> stage instanceof Stage.Amplifier amplifier && amplifier.followsPower())) {
            problems.error(
                    link,
                    OfLink.REPETITION_RATE.key(),
                    "An amplifier's outputPower or saturationPower is a mean power, and lone pulses have none. Give the link a "
                            + OfLink.REPETITION_RATE + ".");
        }
    }

    /** It reports an error if not. */
    private boolean fitsInMemory(Grid grid, int components) {
        double needed = 2.0 * Double.BYTES * WORKING_FIELDS * components * grid.points();
        double available = Runtime.getRuntime().maxMemory();
        if (needed > available) {
            problems.error(
                    link.getGrid(),
                    OfGrid.POINTS.key(),
                    "This grid needs about " + Quantity.format(needed / 1e9, 2) + " GB of memory, and "
                            + Quantity.format(available / 1e9, 2) + " GB is at hand. Use fewer points.");
        }
        return needed <= available;
    }

    /** The plug-in that a node names. */
    static <T extends Contribution> Optional<T> plugin(
            Catalog catalog, List<T> installed, Node node, Parameter key, Problems problems) {
        String id = Nodes.text(node, key);
        Optional<T> found = Catalog.find(installed, id);
        if (found.isEmpty()) {
            String kind = node instanceof PluginElement ? "element" : key.key();
            problems.error(node, key.key(), catalog.explainMissing(kind, id, installed));
        }
        return found;
    }
}
