package org.kerrline.planner;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.function.Function;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.EdgeLight;
import org.kerrline.engine.FaultAttribution;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.grid.OuterBands;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Comb;
import org.kerrline.engine.light.Saturation;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Launch;
import org.kerrline.engine.plan.Origin;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.engine.plan.UnsolvedSpan;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfLink;
import org.kerrline.link.Limits;
import org.kerrline.link.LinkResource;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problem;
import org.kerrline.link.Problems;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Node;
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
    private final Parts parts;
    private final Optional<Grid> imposed;
    private Problems problems;
    private final boolean reviewed;
    private Optional<Grid> holdingAllBands = Optional.empty();

    /** @param reviewed whether to look for what a run would lack */
    private Planner(Link link, Path file, Catalog catalog, Optional<Grid> imposed, boolean reviewed) {
        this.reviewed = reviewed;
        this.imposed = imposed;
        this.link = link;
        this.file = file;
        this.catalog = catalog;
        parts = new Parts(link, catalog);
        problems = new Problems(Nodes.units(link));
    }

    public static Planning plan(LinkResource resource, Catalog catalog) {
        return plan(resource.link(), resource.file(), catalog);
    }

    /** @param file what the link's file names are relative to */
    public static Planning plan(Link link, Path file, Catalog catalog) {
        return new Planner(link, file, catalog, Optional.empty(), true).planning();
    }

    /** The same for a budget alone, and several times as quick. It does not look for what a run would lack, so its grid may be too coarse for one. */
    public static Planning forBudget(Link link, Path file, Catalog catalog) {
        return new Planner(link, file, catalog, Optional.empty(), false).planning();
    }

    /** The link on another grid than its own, such as that which a saved run came to. */
    public static Planning planOn(Grid grid, LinkResource resource, Catalog catalog) {
        return planOn(grid, resource.link(), resource.file(), catalog);
    }

    static Planning planOn(Grid grid, Link link, Path file, Catalog catalog) {
        return new Planner(link, file, catalog, Optional.of(grid), true).planning();
    }

    /** The link on a grid that serves only to choose another. */
    static Optional<Plan> trial(Grid grid, Link link, Path file, Catalog catalog) {
        return new Planner(link, file, catalog, Optional.of(grid), false)
                .planning()
                .plan();
    }

    private Planning planning() {
        Optional<Plan> plan = planGuarded();
        return new Planning(plan, problems.list());
    }

    /** What declares the settings of a node beyond those of its tag, if it is installed. */
    public static Optional<Description> describe(Node node, Link link, Catalog catalog) {
        return new Parts(link, catalog).plugin(node).map(Contribution::description);
    }

    /** One fiber by itself, which need not be in a link; nothing if it has an error. */
    public static Optional<FiberType> fiber(Fiber fiber, Grid grid, Catalog catalog, Problems problems) {
        Path file = fiber.eResource() instanceof LinkResource resource ? resource.file() : FileReference.HERE;
        return new LinePlanner(
                        Optional.of(grid), file, new Parts(LinkFactory.eINSTANCE.createLink(), catalog), problems)
                .fiberType(fiber);
    }

    /** A fault in a plug-in becomes an error at the first node that uses it. */
    private Optional<Plan> planGuarded() {
        try {
            return plan();
        } catch (UnsolvedSpan unsolved) {
            problems.error(link, "", String.valueOf(unsolved.getMessage()));
            return Optional.empty();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            SequencedMap<Contribution, Node> users = new LinkedHashMap<>();
            Nodes.all(link)
                    .filter(node -> !Parts.belongsToModel(node))
                    .forEach(node -> parts.named(node).ifPresent(plugin -> users.putIfAbsent(plugin, node)));
            // The solver "auto" asks every integrator.
            catalog.integrators().forEach(integrator -> users.putIfAbsent(integrator, link));
            List<Contribution> suspects = List.copyOf(users.keySet());
            Node node = FaultAttribution.culprits(fault, suspects).stream()
                    .findFirst()
                    .map(culprit -> users.getOrDefault(culprit, link))
                    .orElse(link);
            problems.error(node, "", FaultAttribution.of(fault, suspects).message());
            return Optional.empty();
        }
    }

    private Optional<Plan> plan() {
        Optional<Values> settings = problems.attributes(link);
        Optional<Grid> grid = new GridPlanner(link, file, catalog, problems).grid(imposed);
        Stage.Repeat line = new LinePlanner(grid, file, parts, problems).line();
        if (line.passes() > Limits.PASSES) {
            problems.error(
                    link,
                    "",
                    "With all repeats the link has " + Quantity.format(line.passes(), 8)
                            + " elements, and the limit is " + Limits.PASSES + ". Lower a map's repeat.");
        }
        long seed = settings.map(values -> values.integer(OfLink.SEED)).orElse(0L);
        Launch launch =
                new LaunchPlanner(parts, file, problems).launch(grid.filter(known -> fitsInMemory(known, 1)), line);
        if (!launch.emitters().isEmpty()
                && launch.emitters().stream()
                        .allMatch(light -> light instanceof Comb comb && comb.centres().length == 0)) {
            problems.error(
                    link.getSources().getFirst(),
                    "simulated",
                    "No channel is simulated, so a run would be dark. Simulate one or more.");
        }
        RouteReview.check(link, launch, problems);
        Optional<Values> receiver = ReceiverPlanner.values(parts, launch, problems);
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
        Origin origin = new LinkOrigin(link, file, catalog);
        Function<Launch, Plan> launching = light -> new Plan(
                setup,
                light,
                line,
                receiver.get(),
                method.get(),
                catalog,
                problems.list().stream()
                        .map(problem -> new Warning(problem.code(), problem.message(), remedy(problem)))
                        .toList(),
                origin);
        if (reviewed && grid.get().isTimeWindow()) {
            Optional<Plan> finer = review(launching.apply(launch));
            if (finer.isPresent()) {
                return finer;
            }
            PulseWrapCheck.of(launch, grid.get())
                    .map(launching)
                    .ifPresent(alone -> PulseWrapCheck.check(alone, problems.warningsOn(link.getGrid())));
        }
        return Optional.of(launching.apply(launch));
    }

    private Optional<Grid> remedy(Problem problem) {
        return holdingAllBands.filter(_ -> problem.code().equals(Warning.NOISE_BAND));
    }

    /** @return the link on a finer grid, if it needs one and leaves the points open */
    private Optional<Plan> review(Plan plan) {
        if (plan.line().passes() == 0) {
            return Optional.empty();
        }
        List<Carrier> carriers = Carrier.of(plan);
        // The forecast takes the gain at a pulse's peak for all of it, and so errs high.
        double share = 10 * EdgeLight.LIMIT;
        Optional<OuterBands.Band> band = OuterBands.beyond(plan, carriers, share);
        Optional<Grid> wanted = band.map(found -> GridAdvice.reaching(plan.grid(), found.omega()));
        holdingAllBands = wanted.filter(
                finer -> Math.PI / finer.step() > Math.abs(band.get().omega()));
        if (holdingAllBands.isPresent() && plan.origin().hasFreePoints() && imposed.isEmpty()) {
            Planner again = new Planner(link, file, catalog, holdingAllBands, true);
            Optional<Plan> finer = again.planGuarded();
            if (finer.isPresent()) {
                problems = again.problems;
                return finer;
            }
        }
        band.ifPresent(found -> problems.warningsOn(link.getGrid())
                .warn(Warning.NOISE_BAND, found.explain(plan.grid(), holdingAllBands)));
        LinkReview.check(plan, carriers, problems.warningsOn(link));
        return Optional.empty();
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
        Optional<Stage> following = line.distinct()
                .filter(stage -> stage.isDoped()
                        || stage instanceof Stage.Lumped element && element.followsPower()
                        || !stage.pumps().isEmpty())
                .findFirst();
        if (Nodes.units(link) == UnitSystem.PHYSICAL
                && !launch.isPeriodic()
                && !settings.has(OfLink.REPETITION_RATE)
                && following.isPresent()) {
            problems.error(
                    link,
                    OfLink.REPETITION_RATE.key(),
                    "The " + Saturation.name(following.get())
                            + " depends on a mean power, and lone pulses have none. Give the link a "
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
