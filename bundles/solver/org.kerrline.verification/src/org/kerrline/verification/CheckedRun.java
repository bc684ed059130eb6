package org.kerrline.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.EdgeLight;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.Watchdog;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Effort;
import org.kerrline.results.Errors;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;

/**
 * A run with all that makes it trustworthy. It enlarges a grid that the link leaves open, reaches and verifies the accuracy
 * that the link asks for, and finds a grid that would do where the link's own does not. Each of these may take several
 * {@link Simulation}s. One thread runs it; any thread may ask for the result so far.
 */
public final class CheckedRun {

    private static final String ACCURACY = "accuracy";

    /** A solution that blows up would outgrow any grid. */
    private static final int MOST_ENLARGEMENTS = 8;

    /** The change on a larger grid that gets a warning, if the link asks for no accuracy. */
    private static final double GRID_ERROR = 1e-3;

    /** At 0.1 dB the first run has so many times the steps of the integrator's coarsest setting, and its check half of that. */
    private static final double FIRST_RATIO = 2.5;

    private final Function<Plan, Simulation> simulations;
    private final Optional<AccuracySetting> accuracySetting;
    private final List<Warning> remarks = new ArrayList<>();
    private volatile Plan plan;
    private volatile Simulation first;
    private volatile Optional<Result> outcome = Optional.empty();
    /** What the most accurate simulation saw. A rough one sheds light of its own making. */
    private EdgeLight finest = EdgeLight.NONE;

    private boolean onlyStepNoise;
    private Optional<QualityVerification> quality = Optional.empty();

    /** The latest simulation for each purpose, which a later run may take over. */
    private final Map<String, Simulation> latest = new ConcurrentHashMap<>();

    private volatile List<Simulation> earlier = List.of();

    public CheckedRun(Plan plan) {
        this(plan, Simulation::new);
    }

    /** @param sampleBytes the memory for samples along the link */
    public CheckedRun(Plan plan, long sampleBytes) {
        this(plan, each -> new Simulation(each, sampleBytes));
    }

    /** A run that keeps of its way only what a later one may {@link #reuse}. */
    public static CheckedRun withCheckpoints(Plan plan) {
        return new CheckedRun(plan, each -> Simulation.withCheckpoints(each, true));
    }

    private CheckedRun(Plan asked, Function<Plan, Simulation> simulations) {
        this.simulations = simulations;
        OptionalDouble decibels = asked.origin().decibels();
        accuracySetting = decibels.isPresent()
                ? AccuracySetting.rough(asked.method(), FIRST_RATIO * Math.pow(0.1 / decibels.getAsDouble(), 0.25))
                : asked.origin().accuracy().isPresent() ? AccuracySetting.of(asked.method()) : Optional.empty();
        plan = accuracySetting.map(set -> asked.withMethod(set.method())).orElse(asked);
        first = simulations.apply(plan);
    }

    /** Takes over what an earlier run and its checks computed, as far as {@link Simulation#reuse} can. Call it before {@link #run}. */
    public void reuse(CheckedRun other) {
        earlier = List.copyOf(other.latest.values());
    }

    private Simulation resumed(Simulation simulation, String purpose) {
        for (Simulation other : earlier) {
            if (simulation.reuse(other) > 0) {
                break;
            }
        }
        latest.put(purpose, simulation);
        return simulation;
    }

    private Simulation check(Plan rough) {
        return resumed(Simulation.withCheckpoints(rough, false), "check");
    }

    /** The plan on the grid that the run has come to. */
    public Plan plan() {
        return plan;
    }

    /** Runs to the end, a failure or a cancel. Its time is that of all the simulations. */
    public Result run(Progress progress) {
        long started = System.nanoTime();
        Result result = onFittingGrid(progress);
        finest = first.edges();
        Errors errors = Errors.UNKNOWN;
        if (result.status() == Result.Status.DONE) {
            Verification.Solver solver = (other, sampled, purpose) -> {
                progress.begins(purpose);
                Simulation simulation = sampled ? resumed(simulations.apply(other), purpose) : check(other);
                Result solved = simulation.run(progress);
                finest = sampled && solved.status() == Result.Status.DONE ? simulation.edges() : finest;
                return solved;
            };
            Verification.Outcome verified = verify(result, solver);
            result = verified.result();
            OptionalDouble none = OptionalDouble.empty();
            boolean inDecibels = plan.origin().decibels().isPresent();
            errors = new Errors(
                    inDecibels ? none : verified.error(),
                    checkGrid(verified, progress),
                    inDecibels ? verified.error() : none);
        }
        quality.ifPresent(QualityVerification::abandon);
        earlier = List.of();
        // An error that is measured takes the place of the estimate for each span.
        boolean verifiedSteps = errors.steps().isPresent() || errors.decibels().isPresent();
        double seconds = first.preparationSeconds() + (System.nanoTime() - started) * 1e-9;
        List<Warning> warnings = Stream.concat(
                        new GridRemedies(plan, finest.band())
                                .advised(result).stream()
                                        .filter(warning -> !verifiedSteps
                                                || !warning.code().equals(Warning.STEP_SIZE))
                                        .filter(warning -> !onlyStepNoise
                                                || !warning.code().equals(Warning.ALIASING)),
                        remarks.stream())
                .toList();
        Effort effort = new Effort(result.effort().steps(), result.effort().rejectedSteps(), seconds);
        Result whole = new Result(
                result.setup(),
                result.status(),
                result.failure(),
                result.samples(),
                warnings,
                effort,
                errors,
                result.cavities());
        outcome = Optional.of(whole);
        return whole;
    }

    /** Like {@link #run}, but returns soon after a cancel even if a plug-in hangs. */
    public Result runWatched(Progress progress) {
        return Watchdog.run(() -> run(progress), progress::isCancelled).orElseGet(() -> {
            outcome = Optional.of(first.result().withStatus(Result.Status.CANCELLED));
            return result();
        });
    }

    /** Until the run has ended, this is the first solution on the present grid. */
    public Result result() {
        return outcome.orElseGet(() -> first.result().withStatus(Result.Status.RUNNING));
    }

    /** A simulation whose grid proves too small is broken off, and the next begins again at the input. */
    private Result onFittingGrid(Progress progress) {
        double clearUntil = 0;
        for (int enlargements = 0; ; enlargements++) {
            resumed(first, "first");
            quality.ifPresent(QualityVerification::abandon);
            quality = accuracySetting
                    .filter(_ -> plan.origin().decibels().isPresent())
                    .map(setting -> new QualityVerification(plan, setting, this::check, progress));
            GridEnlarger enlarger =
                    new GridEnlarger(plan, first, progress, enlargements < MOST_ENLARGEMENTS, clearUntil);
            Result result = first.run(enlarger);
            Optional<Plan> larger = enlarger.onLargerGrid();
            if (larger.isEmpty() || progress.isCancelled()) {
                enlarger.limitReached().ifPresent(remarks::add);
                onlyStepNoise = enlarger.sawOnlyStepNoise();
                return result;
            }
            plan = larger.get();
            clearUntil = enlarger.clearUntil();
            first = simulations.apply(plan);
            progress.begins("Enlarging the grid to " + GridAdvice.describe(plan.grid()));
        }
    }

    private Verification.Outcome verify(Result result, Verification.Solver solver) {
        String unit = plan.origin().decibels().isPresent() ? " dB" : "";
        OptionalDouble accuracy =
                unit.isEmpty() ? plan.origin().accuracy() : plan.origin().decibels();
        if (accuracy.isEmpty()) {
            return new Verification.Outcome(result, plan, OptionalDouble.empty(), "");
        }
        Verification.Outcome verified = quality.isPresent()
                ? quality.get().run(result, solver)
                : accuracySetting.isPresent()
                        ? new Verification(plan, accuracySetting.get(), result, accuracy.getAsDouble(), solver).run()
                        : new Verification.Outcome(
                                result,
                                plan,
                                OptionalDouble.empty(),
                                "The integrator " + plan.setup().integrator()
                                        + " does not say how it is refined. Choose another.");
        if (!verified.shortfall().isEmpty()) {
            String reached = verified.error().isPresent()
                    ? "about " + Quantity.format(verified.error().getAsDouble(), 2) + unit
                    : "not known";
            remarks.add(new Warning(
                    ACCURACY,
                    "The accuracy " + Quantity.format(accuracy.getAsDouble(), 3) + unit
                            + " was not reached: the error is " + reached + ". " + verified.shortfall()));
        }
        return verified;
    }

    private OptionalDouble checkGrid(Verification.Outcome verified, Progress progress) {
        OptionalDouble accuracy = plan.origin().accuracy();
        if (plan.origin().checksGrid()) {
            // Both solutions have their own error of integration.
            double allowed = accuracy.isPresent()
                    ? 2 * Math.max(accuracy.getAsDouble(), verified.error().orElse(0))
                    : GRID_ERROR;
            return new GridCheck(
                            new GridComparison(verified.plan(), verified.result(), first.isNoisy()),
                            progress,
                            remarks::add)
                    .run(allowed);
        }
        OptionalInt orderInSpace =
                plan.method().integrator().orderInSpace(plan.method().values(), plan.grid());
        if (accuracy.isPresent() && orderInSpace.isPresent()) {
            remarks.add(
                    new Warning(
                            GridCheck.CODE,
                            "The accuracy holds on this grid only. "
                                    + plan.setup().integrator() + " is of order " + orderInSpace.getAsInt()
                                    + " in space, and that error comes on top. To measure it, use --check-grid or the solver's checkGrid."));
        }
        EdgeLight edges = finest;
        double share = Math.max(edges.time(), edges.spectrum());
        if (accuracy.isPresent()
                && !plan.origin().checksGrid()
                && share <= EdgeLight.LIMIT
                && Math.sqrt(share) > 10 * accuracy.getAsDouble()) {
            remarks.add(
                    new Warning(
                            GridCheck.CODE,
                            "The accuracy holds on this grid only. Up to " + Quantity.format(share, 2)
                                    + " of the energy was at the edge of the "
                                    + (edges.time() > edges.spectrum() ? "window" : "spectrum")
                                    + ", so a larger grid may change the field by more. To measure that, use --check-grid or the solver's checkGrid."));
        }
        return OptionalDouble.empty();
    }
}
