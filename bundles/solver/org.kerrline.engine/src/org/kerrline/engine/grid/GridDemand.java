package org.kerrline.engine.grid;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.SpanProfile;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;

/**
 * Foresees, without propagating, how far the light of a link spreads in frequency and in time. Powers and delays are those of
 * the {@link LightAccount}, so it serves any model. It may be out by a factor of two, and the run has the last word.
 */
public final class GridDemand {
    /** The share of the energy that may lie beyond an extent. */
    public static final double TAIL = 1e-9;

    /** A longer link is taken to go on as it began. */
    private static final int MOST_PASSES = 2000;

    /** Delays are followed at so many frequencies across the band. */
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

    private double phase;
    private double bulkLimit;
    private double tailLimit;
    private double instability;
    private boolean spreads;
    private boolean dissipative;

    public GridDemand(Plan plan) {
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
        Carrier light = Carrier.sampled(0, plan.launch(), launch, plan);
        LightAccount account = LightAccount.of(plan, List.of(light));
        walk(stage -> {
            account.pass(stage);
            dissipative |= account.saturable().isPresent();
            if (stage instanceof Stage.Span span && span.length() > 0 && peak > 0) {
                meet(span, account.lastSpan(0), peak / light.phasePower());
            }
        });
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

    /** @param crest the launched peak power over the power that the profile follows */
    private void meet(Stage.Span span, SpanProfile profile, double crest) {
        double gamma = span.fiber()
                .equation()
                .capability(KerrMedium.class)
                .map(KerrMedium::gamma)
                .orElse(0.0);
        double rate = 0;
        for (SpanProfile.Slice slice : profile.slices()) {
            // A pulse that compresses is left to the run, and so is a gain that may saturate.
            double dilution = Math.min(1, slice.dilution());
            double power = crest * slice.power() * dilution / slice.dilution();
            double here = gamma == 0 ? 0 : gamma * (dissipative ? Math.min(power, peak) : power);
            rate = Math.abs(here) > Math.abs(rate) ? here : rate;
            // A pulse that is longer has gentler slopes, and so its phase shifts frequencies by less.
            phase += Math.abs(here) * slice.length() * dilution;
        }
        double h = Math.max(band.width() / 8, plan.grid().omega(1));
        double centre = (band.low() + band.high()) / 2;
        double beta2 =
                (span.phase(centre + h) - 2 * span.phase(centre) + span.phase(centre - h)) / (h * h * span.length());
        double scale = rate == 0 ? 0 : Math.sqrt(Math.abs(rate / beta2));
        bulkLimit = Math.max(bulkLimit, BULK * scale);
        tailLimit = Math.max(tailLimit, (rate * beta2 < 0 ? ANOMALOUS : NORMAL) * scale);
        spreads |= rate * beta2 >= 0;
        instability = Math.max(instability, rate * beta2 < 0 ? ANOMALOUS * scale : 0);
    }

    private boolean isNonlinear() {
        return phase > 1;
    }

    /** Whether dispersion is anomalous all along a nonlinear link, so that the light may well hold together. */
    public boolean hasSolitons() {
        return isNonlinear() && !spreads;
    }

    /** Whether a gain may saturate, as in a laser. The link then shapes its own pulse, and no spread can be foreseen. */
    public boolean isDissipative() {
        return dissipative;
    }

    /** The largest angular frequency from the carrier that the light should come to have. */
    public double reach() {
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
    public Extent bulk() {
        double broadening = Math.min(phase * steepness, bulkLimit);
        return band.widened(Double.isFinite(broadening) ? broadening : 0);
    }

    public double launchWindow() {
        return 2 * times.reach();
    }

    /** The window that holds light of these frequencies, each component of each moving at its own group velocity. */
    public double window(Extent frequencies) {
        Grid grid = plan.grid();
        Extent real = grid.units() == UnitSystem.PHYSICAL ? frequencies.within(0.9 * grid.carrier()) : frequencies;
        LightAccount account = LightAccount.of(
                plan,
                IntStream.range(0, FREQUENCIES)
                        .mapToObj(k -> Carrier.probe(real.low() + real.width() * k / (FREQUENCIES - 1)))
                        .toList());
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        all.accept(0);
        double share = walk(stage -> {
            account.pass(stage);
            delays(account).forEach(all);
        });
        delays(account).forEach(delay -> all.accept(delay / share));
        return 2 * new Extent(times.low() + all.getMin(), times.high() + all.getMax()).reach();
    }

    private static DoubleStream delays(LightAccount account) {
        return IntStream.range(0, 2 * FREQUENCIES)
                .mapToDouble(k -> account.delay(k / 2) + (k % 2 - 0.5) * account.skew(k / 2));
    }
}
