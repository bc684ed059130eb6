package org.kerrline.engine.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.Declarations.OfElement;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfLink;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Limits;
import org.kerrline.link.LinkResource;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.model.Configured;
import org.kerrline.link.model.Exact;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.PluginElement;
import org.kerrline.link.model.Span;
import org.kerrline.results.Setup;
import org.kerrline.results.Warning;
import org.kerrline.tables.FileReference;

/** Checks a whole link, reporting all its problems at once. It propagates nothing, and is quick enough for every edit. */
public final class Planner {
    /** The default method holds about this many fields besides the samples. One that needs more may still run out. */
    private static final int WORKING_FIELDS = 12;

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
        long seed = settings.map(values -> values.integer(OfLink.SEED)).orElse(0L);
        Launch launch = new LaunchPlanner(link, file, catalog, problems)
                .launch(grid.filter(known -> fitsInMemory(known, 1)), line, seed);
        Optional<Values> receiver = ReceiverPlanner.values(link, launch, problems);
        if (!problems.hasErrors()) {
            fitsInMemory(grid.get(), line.components(launch.components()));
            requireMeanPower(settings.get(), launch, line);
        }
        Optional<Plan.Method> method = new MethodPlanner(link, catalog, problems).method(grid, launch, line);
        if (problems.hasErrors()) {
            return Optional.empty();
        }
        Setup setup = new Setup(
                Nodes.name(link),
                grid.get(),
                line.length(),
                repetitionRate(settings.get(), grid.get(), launch),
                method.get().integrator().description().id(),
                catalog.provider(grid.get().axes().getLast().points()).id(),
                seed);
        if (problems.hasErrors()) {
            return Optional.empty();
        }
        Origin origin = new Origin(link, file, catalog);
        Function<Launch, Plan> launching = light -> new Plan(
                setup,
                light,
                line,
                receiver.get(),
                method.get(),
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
}
