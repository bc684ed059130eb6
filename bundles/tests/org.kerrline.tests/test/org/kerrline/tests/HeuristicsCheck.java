package org.kerrline.tests;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.kerrline.api.field.Grid;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Measurement;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;
import org.kerrline.verification.CheckedRun;
import org.kerrline.verification.GridComparison;
import org.kerrline.verification.GridEnlarger;

/**
 * Holds the heuristics to one link: its grid to a much larger one, and its budget to its run.
 *
 * @param gridError the largest relative change of the field on a larger grid
 * @param warnings the codes of those about the grid
 * @param excess the points of a chosen grid over those of the smallest that would do; NaN for a given grid
 * @param powerError in dB; NaN where the budget has a note
 */
public record HeuristicsCheck(
        RandomLinks.Case link,
        Grid grid,
        double gridError,
        List<String> warnings,
        double excess,
        double powerError,
        double osnrError) {
    /** A field that is further off than this is wrong: a ten-thousandth of its energy is misplaced. */
    private static final double WRONG = 1e-2;

    /** One that is nearer than this is right, and a warning about it is a false alarm. */
    private static final double RIGHT = 1e-3;

    /** A fifth of these bins give the floor to 0.08 dB, so that chance alone hardly ever makes 0.3 dB. */
    private static final int BINS_FOR_OSNR = 16384;

    /** The same for the power, whose beat with the noise is averaged until it is known to this, in dB. */
    private static final double POWER_DEVIATION = 0.012;

    private static final int MOST_SEEDS = 2000;

    private static final Set<String> ABOUT_THE_GRID = Set.of(
            Warning.TIME_WINDOW,
            Warning.ALIASING,
            Warning.NEGATIVE_FREQUENCY,
            Warning.NOISE_BAND,
            "grid-limit",
            "pulse-wraps");

    /** Of every three rounds through the families, two leave the grid open. The third gives one that may be too small. */
    public static HeuristicsCheck of(int number) {
        RandomLinks.Case link = RandomLinks.of(number);
        CheckedRun run = new CheckedRun(Links.plan(link.xml()), 0);
        Result result = run.run(Progress.NONE);
        boolean given = number / RandomLinks.Family.values().length % 3 == 2;
        if (given) {
            Grid open = result.grid();
            RandomGenerator random = new SplittableRandom(-number);
            int narrower = run.plan().launch().isPeriodic() ? 0 : random.nextInt(3);
            Grid small = open.resized(open.points() >> narrower + random.nextInt(3), open.window() / (1 << narrower));
            run = new CheckedRun(on(link, small).or(() -> on(link, open)).orElseThrow(), 0);
            result = run.run(Progress.NONE);
        }
        if (result.status() != Result.Status.DONE) {
            throw new AssertionError(number + ": " + result.failureMessage());
        }
        Budget budget = Budget.of(run.plan());
        double error = error(run.plan(), result, budget, link.reach());
        List<String> warnings = gridWarnings(result);
        boolean plain = warnings.isEmpty()
                && budget.notes().stream().allMatch(note -> note.startsWith("The Gaussian-noise model"));
        Departure departure = plain ? departure(link, budget, result) : new Departure(Double.NaN, Double.NaN);

        return new HeuristicsCheck(
                link,
                result.grid(),
                error,
                warnings,
                given ? Double.NaN : excess(link, result),
                departure.power,
                departure.osnr);
    }

    /** Of the budget from the runs, in dB. */
    private record Departure(double power, double osnr) {}

    /** A small grid has few bins of noise, so what the runs measure is averaged over seeds. */
    private static Departure departure(RandomLinks.Case link, Budget budget, Result first) {
        DoubleSummaryStatistics noise = new DoubleSummaryStatistics();
        DoubleSummaryStatistics power = new DoubleSummaryStatistics();
        double squares = 0;
        boolean noisy = budget.end().levels().getFirst().logNoise() > Double.NEGATIVE_INFINITY;
        for (int seed = 1; seed <= MOST_SEEDS; seed++) {
            Result result = seed == 1
                    ? first
                    : new Simulation(on(link, first.grid(), seed).orElseThrow(), 0).run(Progress.NONE);
            Budget own =
                    seed == 1 ? budget : Budget.of(on(link, first.grid(), seed).orElseThrow());
            List<Measurement> all = new Reception(own, result).all(result.last());
            Measurement read = all.get(own.chosen());
            double ratio = all.stream().mapToDouble(Measurement::power).sum()
                    * 1e3
                    / Math.pow(10, own.end().dBm() / 10);
            noise.accept(Math.pow(10, (read.expected().osnr() - read.osnr()) / 10));
            power.accept(ratio);
            squares += ratio * ratio;
            double deviation = Math.sqrt(Math.max(0, squares / seed - Math.pow(power.getAverage(), 2)) / seed);
            if (!noisy
                    || seed * first.grid().points() >= BINS_FOR_OSNR
                            && !(Level.DECIBELS * deviation > POWER_DEVIATION)) {
                break;
            }
        }
        return new Departure(-10 * Math.log10(power.getAverage()), 10 * Math.log10(noise.getAverage()));
    }

    private static Optional<Plan> on(RandomLinks.Case link, Grid grid) {
        return on(link, grid, 1);
    }

    private static Optional<Plan> on(RandomLinks.Case link, Grid grid, int seed) {
        return Links.check(
                        Links.catalog(),
                        link.xml(),
                        "link.seed=" + seed,
                        "grid.points=" + grid.points(),
                        "grid.window=" + grid.window() + " s")
                .plan();
    }

    private static List<String> gridWarnings(Result result) {
        return Links.warnings(result).stream().filter(ABOUT_THE_GRID::contains).toList();
    }

    /** The references have four times the band or all that the physics needs, and twice the window. */
    private static double error(Plan plan, Result result, Budget budget, double reach) {
        Grid grid = plan.grid();
        boolean noisy = budget.end().levels().getFirst().logNoise() > Double.NEGATIVE_INFINITY;
        GridComparison comparison = new GridComparison(plan, result, noisy);
        int finer = reach > 0 ? 2 : 4;
        while (0.5 * finer / grid.step() < reach) {
            finer *= 2;
        }
        double error = comparison
                .with(grid.withPoints(finer * grid.points()), Progress.NONE)
                .orElseThrow();
        return plan.launch().isPeriodic()
                ? error
                : Math.max(
                        error,
                        comparison
                                .with(grid.resized(2 * grid.points(), 2 * grid.window()), Progress.NONE)
                                .orElseThrow());
    }

    /** Halves the band and the window for as long as the grid would do, down to 256 points. */
    private static double excess(RandomLinks.Case link, Result result) {
        Grid smallest = result.grid();
        for (boolean window : new boolean[] {false, true}) {
            while (smallest.points() >= 512) {
                Grid half = smallest.resized(smallest.points() / 2, smallest.window() / (window ? 2 : 1));
                if (on(link, half)
                        .filter(plan -> !window || !plan.launch().isPeriodic())
                        .filter(HeuristicsCheck::wouldDo)
                        .isEmpty()) {
                    break;
                }
                smallest = half;
            }
        }
        return (double) result.grid().points() / smallest.points();
    }

    /** Whether a run has no warning, and edges as clean as those of a chosen grid must be. */
    private static boolean wouldDo(Plan plan) {
        Simulation simulation = new Simulation(plan, 0);
        BooleanSupplier clean =
                () -> Math.max(simulation.edges().time(), simulation.edges().spectrum()) <= GridEnlarger.limitFor(plan);
        Result result = simulation.run(new Progress() {
            @Override
            public boolean isCancelled() {
                return !clean.getAsBoolean();
            }
        });
        return result.status() == Result.Status.DONE
                && clean.getAsBoolean()
                && gridWarnings(result).isEmpty();
    }

    public boolean isSilentlyWrong() {
        return warnings.isEmpty() && !(gridError <= WRONG) || Math.abs(powerError) > 0.05 || Math.abs(osnrError) > 0.3;
    }

    public boolean isFalseAlarm() {
        return !warnings.isEmpty() && gridError < RIGHT;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%3d %-17s %-32s error %.0e, %.0f x smallest, power %+.3f dB, OSNR %+.2f dB %s%s",
                link.number(),
                link.family(),
                GridAdvice.describe(grid),
                gridError,
                excess,
                powerError,
                osnrError,
                warnings,
                isSilentlyWrong() ? " SILENTLY WRONG" : isFalseAlarm() ? " FALSE ALARM" : "");
    }
}
