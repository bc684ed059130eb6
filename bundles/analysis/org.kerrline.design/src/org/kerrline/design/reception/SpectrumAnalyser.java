package org.kerrline.design.reception;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Supplier;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.api.field.Complex;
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

    /** There, the signal may be this share of the floor at most, and the floor may be bent by this much: 0.1 dB. */
    private static final double TOLERANCE = 0.023;

    private final List<Carrier> carriers;
    private final int[] simulated;
    private final Reading expected;
    private final Curve spectrum;
    private final Curve spread;
    private final double edge;
    private final double bin;
    private final int components;
    private final double rate;

    /** The mean signal power, and the OSNR in dB. */
    record Read(double power, double osnr) {}

    /** @param expected the budget at the field's place, with the two probes after the carriers */
    SpectrumAnalyser(Budget budget, Result result, Field launched, Field field, Reading expected) {
        this.expected = expected;
        Grid grid = result.grid();
        Analyser analyser = new Analyser(grid, budget.plan().fourier());
        carriers = budget.carriers();
        simulated = budget.simulated();
        spectrum = analyser.spectrum(field);
        spread = analyser.spectrum(selfModulated(launched, mixingPhase(budget, grid)));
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
     * @param foreseen the density of the noise in one polarisation, at each of {@link #omegas}
     */
    Read read(int carrier, Supplier<double[]> foreseen) {
        double centre = carriers.get(carrier).omega() / (2 * Math.PI);
        int place = Arrays.binarySearch(simulated, carrier);
        double from = place == 0
                ? -edge
                : (centre + carriers.get(simulated[place - 1]).omega() / (2 * Math.PI)) / 2;
        double to = place == simulated.length - 1
                ? edge
                : (centre + carriers.get(simulated[place + 1]).omega() / (2 * Math.PI)) / 2;
        // Bins with nothing but noise would only add to the error. The Kerr effect may have taken the signal anywhere.
        double phase = totalPhase();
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
                        within(spread, -edge, -OUTER * edge).getAverage(),
                        within(spread, OUTER * edge, edge).getAverage())
                * Math.exp(level.logPower())
                / carriers.get(carrier).power();
        boolean readable = below.getCount() >= FEWEST_BINS && Math.abs(bend) < TOLERANCE && spill < TOLERANCE * floor;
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

    private double totalPhase() {
        return Arrays.stream(simulated)
                .mapToDouble(k -> Math.abs(expected.levels().get(k).nonlinearPhase()))
                .sum();
    }

    /**
     * The nonlinear phase that counts for products as far out as the floor is read. From light at least Δω away they have the
     * mismatch β₂Δω² or more, and so α/|α + iβ₂Δω²| of the amplitude that they would have with no dispersion.
     */
    private double mixingPhase(Budget budget, Grid grid) {
        double occupied = carriers.stream()
                .filter(Carrier::simulated)
                .mapToDouble(carrier ->
                        Math.abs(carrier.omega()) + 2 * carrier.spectrum().rmsWidth())
                .max()
                .orElse(0);
        double apart = Math.max(0, OUTER * Math.PI / grid.step() - occupied);
        double dispersion = 0;
        double loss = 0;
        List<Reading> readings = budget.readings();
        for (int k = 1; k < readings.size() && readings.get(k).z() <= expected.z(); k++) {
            Reading before = readings.get(k - 1);
            if (readings.get(k).z() > before.z()) {
                dispersion += Math.abs(readings.get(k).gdd() - before.gdd());
                loss += Math.abs(readings.get(k).levels().getFirst().logPower()
                        - before.levels().getFirst().logPower());
            }
        }
        // With no loss, the products swing up to 2/(β₂Δω²L).
        return totalPhase() / Math.hypot(1, dispersion * apart * apart / Math.max(2, loss));
    }

    /** The Kerr effect spreads the signal well beyond its band, where that would pass for noise. */
    private Field selfModulated(Field launched, double phase) {
        double perWatt = phase
                / carriers.stream()
                        .filter(Carrier::simulated)
                        .mapToDouble(Carrier::phasePower)
                        .sum();
        return Double.isFinite(perWatt)
                ? Field.of(
                        launched.components(),
                        launched.points(),
                        c -> k -> launched.component(c).get(k).times(Complex.polar(1, perWatt * launched.power(k))))
                : launched;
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
