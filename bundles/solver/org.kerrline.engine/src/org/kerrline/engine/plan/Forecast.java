package org.kerrline.engine.plan;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.parameter.UnitSystem;

/**
 * Foresees, without propagating, how far the light of a link spreads in frequency and in time. It knows a fiber only by its
 * linear symbol and its γ, so it serves any model. It may be out by a factor of two, and the run has the last word.
 */
final class Forecast {

    /** The share of the energy that may lie beyond an extent. */
    static final double TAIL = 1e-9;

    /** A longer link is taken to go on as it began. */
    private static final int MOST_PASSES = 2000;

    private static final int FREQUENCIES = 17;

    /**
     * Dispersion ends self-phase modulation at these multiples of √(γP/|β₂|): by wave breaking where it is normal, and by
     * solitons, whose spectra fall off slowly, where it is anomalous.
     */
    private static final double NORMAL = 3;

    private static final double ANOMALOUS = 10;

    /** Most of the energy stays within this multiple. */
    private static final double BULK = 2;

    private final Plan plan;
    private final Extent times;
    private final Extent band;
    private final double peak;

    /** The steepest slope of the power, over its peak. A nonlinear phase φ shifts frequencies by φ times this. */
    private final double steepness;

    private double gain;
    private double phase;
    private double bulkLimit;
    private double tailLimit;
    private double instability;
    private boolean spreads;

    Forecast(Plan plan) {
        this.plan = plan;
        Grid grid = plan.grid();
        Field launch = plan.launch().field(grid);
        times = Extent.inTime(launch, grid, TAIL);
        band = Extent.inFrequency(launch, grid, plan.fourier().transform(grid.points()), TAIL);
        peak = IntStream.range(0, grid.points())
                .mapToDouble(launch::power)
                .max()
                .orElseThrow();
        double jump = IntStream.range(1, grid.points())
                .mapToDouble(k -> Math.abs(launch.power(k) - launch.power(k - 1)))
                .max()
                .orElse(0);
        steepness = peak > 0 ? jump / peak / grid.step() : 0;
        walk(this::meet);
    }

    /** @return the share of the link that was walked */
    private double walk(Consumer<Stage> visitor) {
        AtomicInteger passed = new AtomicInteger();
        boolean whole = plan.line().walk(stage -> {
            visitor.accept(stage);
            return passed.incrementAndGet() < MOST_PASSES;
        });
        return whole ? 1 : MOST_PASSES / plan.line().passes();
    }

    private void meet(Stage stage) {
        double change = stage instanceof Stage.Filter ? -stage.insertionLoss() : stage.logGain(0);
        if (stage instanceof Stage.Span span && span.length() > 0) {
            Equation equation = span.fiber().equation();
            double rate =
                    equation.capability(KerrMedium.class).map(KerrMedium::gamma).orElse(0.0) * peak * Math.exp(gain);
            phase += Math.abs(rate) * span.length() * (change == 0 ? 1 : Math.expm1(change) / change);
            double h = Math.max(band.width() / 8, plan.grid().omega(1));
            double centre = (band.low() + band.high()) / 2;
            double beta2 = (span.phase(centre + h) - 2 * span.phase(centre) + span.phase(centre - h))
                    / (h * h * span.length());
            double scale = rate == 0 ? 0 : Math.sqrt(Math.abs(rate / beta2) * Math.exp(Math.max(0, change)));
            bulkLimit = Math.max(bulkLimit, BULK * scale);
            tailLimit = Math.max(tailLimit, (rate * beta2 < 0 ? ANOMALOUS : NORMAL) * scale);
            spreads |= rate * beta2 >= 0;
            instability = Math.max(instability, rate * beta2 < 0 ? ANOMALOUS * scale : 0);
        }
        gain = stage instanceof Stage.Amplifier amplifier && amplifier.followsPower() ? 0 : gain + change;
    }

    boolean isNonlinear() {
        return phase > 1;
    }

    /** Whether dispersion is anomalous all along a nonlinear link, so that the light may well hold together. */
    boolean hasSolitons() {
        return isNonlinear() && !spreads;
    }

    /** The largest angular frequency from the carrier that the light should come to have. */
    double reach() {
        double mixing = band.width() / 2 * Math.min(phase, 1);
        if (plan.launch().isPeriodic()) {
            // Steady light mixes into further lines, and breaks up where dispersion is anomalous.
            double lines = band.reach() + (peak > 0 && phase > 0 ? 2 * band.width() : 0);
            return Math.max(lines + Math.min(2 * phase * steepness, tailLimit), isNonlinear() ? instability : 0);
        }
        double broadening = Math.min(mixing + 1.2 * phase * steepness, tailLimit);
        return band.reach() + (Double.isFinite(broadening) ? broadening : 0);
    }

    /** The frequencies that should carry enough light to matter in time. */
    Extent bulk() {
        double broadening = Math.min(phase * steepness, bulkLimit);
        return band.widened(Double.isFinite(broadening) ? broadening : 0);
    }

    double launchWindow() {
        return 2 * times.reach();
    }

    /** The window that holds light of these frequencies, each moving at its own group velocity. */
    double window(Extent frequencies) {
        Grid grid = plan.grid();
        Extent real = grid.units() == UnitSystem.PHYSICAL ? frequencies.within(0.9 * grid.carrier()) : frequencies;
        double[] delays = new double[2 * FREQUENCIES];
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        all.accept(0);
        Map<Stage, double[]> known = new IdentityHashMap<>();
        double share = walk(stage -> {
            double[] added = known.computeIfAbsent(stage, _ -> delays(stage, real));
            for (int k = 0; k < delays.length; k++) {
                delays[k] += added[k];
                all.accept(delays[k]);
            }
        });
        Arrays.stream(delays).forEach(delay -> all.accept(delay / share));
        return 2 * new Extent(times.low() + all.getMin(), times.high() + all.getMax()).reach();
    }

    /** dφ/dω across the band, for the first and for the last component. */
    private double[] delays(Stage stage, Extent frequencies) {
        double h = 1e-3 * Math.max(frequencies.width(), plan.grid().omega(1));
        double[] delays = new double[2 * FREQUENCIES];
        Arrays.setAll(delays, k -> {
            double omega = frequencies.low() + frequencies.width() * (k / 2) / (FREQUENCIES - 1);
            int side = k % 2 == 0 ? 1 : -1;
            return (phase(stage, omega + h, side) - phase(stage, omega - h, side)) / (2 * h);
        });
        return delays;
    }

    private static double phase(Stage stage, double omega, int side) {
        if (!(stage instanceof Stage.Span span)) {
            return stage.phase(omega);
        }
        Equation equation = span.fiber().equation();
        double split = equation.linear(0, omega).im()
                - equation.linear(equation.components() - 1, omega).im();
        return span.phase(omega) + side * span.length() * split / 2;
    }
}
