package org.kerrline.engine;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.source.Emitter;
import org.kerrline.engine.grid.Extent;
import org.kerrline.engine.light.Comb;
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
    private final double outerChannels;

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
        outerChannels = outerChannels(plan);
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

    /** The share of a comb's channels whose nearest mixing products lie beyond the grid, and so step over its edge. */
    private static double outerChannels(Plan plan) {
        double[] centres = plan.launch().emitters().stream()
                .flatMapToDouble(
                        emitter -> emitter instanceof Comb comb ? Arrays.stream(comb.centres()) : DoubleStream.empty())
                .sorted()
                .toArray();
        int last = centres.length - 1;
        double edge = Math.PI / plan.grid().step();
        return last < 1
                ? 0
                : ((2 * centres[0] - centres[1] < -edge ? 1.0 : 0)
                                + (2 * centres[last] - centres[last - 1] > edge ? 1 : 0))
                        / centres.length;
    }

    /**
     * The Kerr effect magnifies a disturbance about in proportion to the nonlinear phase. So folded light of the share s
     * leaves the error ∫ √s dφ, where dφ = γ ⟨P²⟩/⟨P⟩ dz is the mean phase of the light.
     *
     * @param kerr ∫ γ dz since the field was last looked at
     */
    RunStatistics magnify(RunStatistics statistics, double z, Field field, double kerr) {
        EdgeLight edges = statistics.edges();
        double folded = Math.max(edges.spectrum(), outerChannels);
        if (folded <= EdgeLight.CLEAN || kerr == 0) {
            return statistics;
        }
        double squares = 0;
        for (int k = 0; k < field.points(); k++) {
            squares += field.power(k) * field.power(k);
        }
        double error = edges.folding()
                + (squares > 0 ? Math.sqrt(folded) * Math.abs(kerr) * squares / field.squaredNorm() : 0);
        RunStatistics checked =
                statistics.withEdges(new EdgeLight(edges.time(), edges.spectrum(), edges.band(), error));
        String cause = outerChannels > 0
                ? "The mixing products of the outer channels lie beyond the grid, and fold back."
                : "A little of the spectrum reaches the edge of the grid, and the Kerr effect magnifies what folds back.";
        return error > EdgeLight.FOLDING_LIMIT
                ? checked.withWarning(
                        Warning.ALIASING,
                        cause + " That may matter from " + Measure.DISTANCE.format(z, grid.units(), 4) + " on.")
                : checked;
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
        RunStatistics checked = statistics.withEdges(new EdgeLight(
                Math.max(before.time(), inTime), Math.max(before.spectrum(), inSpectrum), band, before.folding()));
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
