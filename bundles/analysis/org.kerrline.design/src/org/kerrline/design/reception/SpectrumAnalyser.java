package org.kerrline.design.reception;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.Reading;
import org.kerrline.results.Result;

/**
 * Reads channel powers and OSNR off a spectrum, as the instrument does: the noise floor is taken on both sides, at the
 * outer edges of the grid, and interpolated under the channels.
 */
final class SpectrumAnalyser {
    /** The floor is read beyond this share of the grid's reach. */
    private static final double OUTER = 0.8;

    private static final int FEWEST_BINS = 24;

    /** Noise exceeds its median by this factor in one bin of a billion. */
    private static final double LINE = 30;

    /** Below this nonlinear phase, in radians, less than a thousandth of the power leaves its launched band. */
    private static final double LINEAR_PHASE = 0.03;

    /** There, what was launched may be this share of the floor at most, and the floor may be bent by this much: 0.1 dB. */
    private static final double TOLERANCE = 0.023;

    private final List<Carrier> carriers;
    private final Curve spectrum;
    private final Curve launched;
    private final double edge;
    private final double bin;
    private final int components;
    private final double rate;

    /** The mean signal power, and the OSNR in dB. */
    record Read(double power, double osnr) {}

    SpectrumAnalyser(Budget budget, Result result, Field field) {
        Grid grid = result.grid();
        Analyser analyser = new Analyser(grid, budget.plan().fourier());
        carriers = budget.carriers();
        spectrum = analyser.spectrum(field);
        launched = analyser.spectrum(result.input().field());
        edge = 0.5 / grid.step();
        bin = 1 / grid.window();
        components = field.components();
        rate = result.setup().repetitionRate().orElse(bin);
    }

    /** Of its bins, from the carrier. */
    double[] omegas() {
        return Arrays.stream(spectrum.x())
                .map(frequency -> 2 * Math.PI * frequency)
                .toArray();
    }

    /** The angular frequencies at which the floor is read, for the budget to follow its shape. */
    static double[] probes(Grid grid) {
        double middle = (1 + OUTER) / 2 * Math.PI / grid.step();
        return new double[] {-middle, middle};
    }

    /**
     * The OSNR is NaN where it cannot be told this way: the budget expects no
     * noise, or a floor that filters have bent, or the signal covers it.
     *
     * @param expected with the two probes after the carriers
     * @param foreseen the density of the noise in one polarisation, at each of {@link #omegas}
     */
    Read read(int carrier, Reading expected, Supplier<double[]> foreseen) {
        double centre = carriers.get(carrier).omega() / (2 * Math.PI);
        double from = carrier == 0 ? -edge : (centre + carriers.get(carrier - 1).omega() / (2 * Math.PI)) / 2;
        double to = carrier == carriers.size() - 1
                ? edge
                : (centre + carriers.get(carrier + 1).omega() / (2 * Math.PI)) / 2;

        // Bins with nothing but noise would only add to the error. The Kerr effect may have taken the signal anywhere.
        double phase = expected.levels().stream()
                .mapToDouble(each -> Math.abs(each.nonlinearPhase()))
                .sum();
        double margin =
                phase < LINEAR_PHASE ? bin + carriers.get(carrier).spectrum().width() / (2 * Math.PI) : 2 * edge;
        from = Math.max(from, centre - margin);
        to = Math.min(to, centre + margin);
        DoubleSummaryStatistics band = within(spectrum, from, to);
        Level level = expected.levels().get(carrier);
        double share = (1 + centre / ((1 + OUTER) / 2 * edge)) / 2;
        DoubleSummaryStatistics below = withoutLines(-edge, -OUTER * edge);
        DoubleSummaryStatistics above = withoutLines(OUTER * edge, edge);
        double floor = Math.pow(below.getAverage(), 1 - share) * Math.pow(above.getAverage(), share);
        double bend = (1 - share) * expected.levels().get(carriers.size()).logNoise()
                + share * expected.levels().get(carriers.size() + 1).logNoise()
                - level.logNoise();
        double spill = Math.max(
                        within(launched, -edge, -OUTER * edge).getAverage(),
                        within(launched, OUTER * edge, edge).getAverage())
                * Math.exp(level.logPower())
                / carriers.get(carrier).power();
        boolean readable = below.getCount() >= FEWEST_BINS
                && Math.abs(bend) < TOLERANCE
                && spill < TOLERANCE * floor
                && (phase < LINEAR_PHASE || clearsMixingProducts());
        // An energy density is a power density times the window.
        double noise = readable && phase < LINEAR_PHASE
                ? floor * band.getCount()
                : components
                        * within(new Curve(spectrum.x(), foreseen.get()), from, to)
                                .getSum()
                        / bin;
        double power = Double.isNaN(level.logNoise()) ? Double.NaN : Math.max(0, band.getSum() - noise) * bin * rate;
        double reference = 2 * Level.REFERENCE_BANDWIDTH * floor * bin / components;
        return new Read(power, readable ? 10 * Math.log10(power / reference) : Double.NaN);
    }

    /** The Kerr effect spreads channels well beyond their band, and that would pass for noise on a grid of less than twice it. */
    private boolean clearsMixingProducts() {
        return carriers.stream()
                .allMatch(carrier ->
                        Math.abs(carrier.omega()) + 2 * carrier.spectrum().rmsWidth() <= Math.PI * edge);
    }

    /** The floor between two frequencies. Mixing may have put narrow lines on it. */
    private DoubleSummaryStatistics withoutLines(double from, double to) {
        double[] sorted = Arrays.copyOfRange(spectrum.y(), firstFrom(spectrum, from), firstFrom(spectrum, to));
        Arrays.sort(sorted);
        return Arrays.stream(sorted)
                .filter(each -> each <= LINE * sorted[sorted.length / 2])
                .summaryStatistics();
    }

    private static DoubleSummaryStatistics within(Curve curve, double from, double to) {
        return Arrays.stream(curve.y(), firstFrom(curve, from), firstFrom(curve, to))
                .summaryStatistics();
    }

    private static int firstFrom(Curve curve, double frequency) {
        int found = Arrays.binarySearch(curve.x(), frequency);
        return found < 0 ? -found - 1 : found;
    }
}
