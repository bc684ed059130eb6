package org.kerrline.engine;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.source.Emitter;
import org.kerrline.engine.grid.Extent;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Warning;

/** Notices light at the edges of the window or of the spectrum, where it is about to wrap round, and below zero frequency. */
final class EdgeWatch {

    /** The edge is this fraction of the whole, on each side. */
    private static final int EDGE = 32;

    /** Light that is to be kept in the window has this share of its energy outside its band. */
    private static final double TAIL = 1e-6;

    private final Grid grid;
    private final int[] timeEdge;
    private final int[] spectralEdge;
    private final int[] negative;
    private final int[] ascending;

    EdgeWatch(Plan plan, FourierTransform transform) {
        grid = plan.grid();
        int points = grid.points();
        int width = Math.max(1, points / EDGE);
        int band = Math.max(width, lineSpacing(plan));
        timeEdge = IntStream.range(0, plan.launch().isPeriodic() ? 0 : points)
                .filter(k -> k < width || k >= points - width)
                .toArray();
        IntPredicate outer = k -> k < band || k >= points - band;
        spectralEdge = IntStream.range(0, points)
                .filter(bin -> transform.harmonic(bin) != 0 && outer.test(transform.harmonic(bin) + points / 2))
                .toArray();
        ascending = timeEdge.length > 0 ? Extent.ascendingBins(transform) : timeEdge;
        negative = IntStream.range(0, grid.units() == UnitSystem.PHYSICAL ? points : 0)
                .filter(bin -> grid.omega(transform.harmonic(bin)) <= -grid.carrier())
                .toArray();
    }

    /**
     * Continuous waves mix into lines that step over an edge narrower than their spacing, and fold back unseen. This is the
     * widest gap between them, in bins, or 0 if no fiber mixes them.
     */
    private static int lineSpacing(Plan plan) {
        double[] lines = plan.launch().emitters().stream()
                .filter(Emitter::isMonochromatic)
                .mapToDouble(Emitter::centre)
                .sorted()
                .toArray();
        boolean mixes = plan.line().fibers().stream()
                .anyMatch(fiber -> fiber.equation()
                        .capability(KerrMedium.class)
                        .map(medium -> medium.gamma() != 0)
                        .orElse(true));
        return IntStream.range(1, mixes ? lines.length : 0)
                .map(k ->
                        (int) Math.round((lines[k] - lines[k - 1]) / plan.grid().omega(1)))
                .max()
                .orElse(0);
    }

    /** @param noise the mean power of white noise in one component, which is everywhere by design */
    RunStatistics check(RunStatistics statistics, double z, Field field, Field spectrum, double noise) {
        double energy = field.squaredNorm();
        int points = grid.points();
        double inTime = share(field, timeEdge, energy, noise);
        double inSpectrum = share(spectrum, spectralEdge, energy / points, noise / points);
        EdgeLight before = statistics.edges();
        Extent band = ascending.length > 0
                ? before.band().union(Extent.ofSpectrum(spectrum, grid, ascending, TAIL * energy / points))
                : before.band();
        RunStatistics checked = statistics.withEdges(
                new EdgeLight(Math.max(before.time(), inTime), Math.max(before.spectrum(), inSpectrum), band));
        if (inTime > EdgeLight.LIMIT && !statistics.has(Warning.TIME_WINDOW)) {
            checked = checked.withWarning(
                    Warning.TIME_WINDOW,
                    "Light reaches the edge of the time window " + place(z, grid) + ", and wraps round from there on.");
        }
        if (inSpectrum > EdgeLight.LIMIT && !statistics.has(Warning.ALIASING)) {
            checked = checked.withWarning(
                    Warning.ALIASING,
                    "The spectrum reaches the edge of the grid " + place(z, grid) + ", and folds back from there on.");
        }
        if (!statistics.has(Warning.NEGATIVE_FREQUENCY)
                && share(spectrum, negative, energy / points, noise / points) > EdgeLight.LIMIT) {
            checked = checked.withWarning(
                    Warning.NEGATIVE_FREQUENCY,
                    "Light passes zero optical frequency " + place(z, grid)
                            + ". No grid mends that: the envelope equation does not"
                            + " hold for so broad a spectrum. Check the power, and the dispersion far from the carrier.");
        }
        return checked;
    }

    private static double share(Field field, int[] places, double total, double noisePerSample) {
        double sum = 0;
        for (int k : places) {
            sum += field.power(k);
        }
        // The noise in n samples is Gamma-distributed. This bound is over eight standard deviations above its mean.
        double n = (double) places.length * field.components();
        double excess = sum - noisePerSample * (1.5 * n + 8 * Math.sqrt(n) + 12);
        return excess > 0 ? excess / total : 0;
    }

    static String place(double z, Grid grid) {
        return z == 0 ? "at the input" : "at " + Measure.DISTANCE.format(z, grid.units(), 4);
    }
}
