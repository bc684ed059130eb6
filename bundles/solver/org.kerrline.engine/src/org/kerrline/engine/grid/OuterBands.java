package org.kerrline.engine.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Polarisation;
import org.kerrline.engine.light.PulseMoments;
import org.kerrline.engine.light.SpanProfile;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;

/**
 * Foresees light that would arise beyond a grid's band: noise that Raman scattering, four-wave mixing or an instability makes
 * grow, and dispersive waves. No watch on the edges can see these, since there need be nothing between them and the signal.
 */
public final class OuterBands {
    /** A longer link is judged by its beginning. */
    private static final int MOST_PASSES = 2000;

    /** On each side, in equal ratios from near the grid's edge outwards. */
    private static final int CELLS = 256;

    /** The cells begin at this share of the way from the pump to the nearer edge. */
    private static final double INNERMOST = 0.5;

    /** The products of a band with the pump are followed up to this order, that of the Kerr effect. */
    private static final int HIGHEST_PRODUCT = 3;

    /** A normalized link has no zero frequency at which to stop, so it is searched to this many times its own band. */
    private static final double NORMALIZED_REACH = 32;

    /** Noise that has grown by less than this natural logarithm is still the floor, of which a grid always holds only a part. */
    private static final double LEAST_GROWTH = 3;

    /** Growth beyond this natural logarithm has long depleted the pump. */
    private static final double MOST_GROWTH = 100;

    /** On-off keying has marks of twice its mean power, and QAM about such peaks. */
    private static final double DATA_PEAK = 2;

    /**
     * @param omega how far a grid must reach for it, from the grid's carrier
     * @param share of the energy that it may take, at most 1
     * @param ofNoise false for a dispersive wave
     */
    public record Band(double omega, double share, boolean ofNoise) {
        /** @param remedy a grid that holds it, if one within the limits does */
        public String explain(Grid grid, Optional<Grid> remedy) {
            return (ofNoise
                            ? "Noise would grow in a band that needs room to "
                            : "The pulse would shed a dispersive wave at ")
                    + Measure.FREQUENCY.format(omega / (2 * Math.PI), grid.units(), 2)
                    + " from the carrier, and take "
                    + (share < 0.1 ? "about " + Quantity.format(share, 1) : "much")
                    + " of the energy. The grid reaches only ±"
                    + Measure.FREQUENCY.format(0.5 / grid.step(), grid.units(), 2) + ", so the run lacks that. "
                    + remedy.map(better -> "A grid of " + GridAdvice.describe(better) + " should do.")
                            .orElse("A grid that would do has millions of points. Shorten the window.");
        }
    }

    private final Plan plan;
    private final List<Carrier> carriers;
    private final int strongest;
    private final double centre;
    private final double limit;
    private final double[] offsets = new double[CELLS];
    private final double[] omegas = new double[2 * CELLS];
    private final double[] widths = new double[CELLS];
    private final LightAccount signal;
    private final LightAccount floor;
    private final LightAccount grown;
    private final Map<FiberType, Optional<Sidebands>> fibers = new HashMap<>();
    private final double[] shares = new double[2 * CELLS];
    private final Map<Double, Double> waves = new HashMap<>();

    private OuterBands(Plan plan, List<Carrier> carriers) {
        this.plan = plan;
        this.carriers = carriers;
        strongest = IntStream.range(0, carriers.size())
                .filter(k -> carriers.get(k).simulated())
                .reduce((a, b) -> carriers.get(b).phasePower() > carriers.get(a).phasePower() ? b : a)
                .orElseThrow();
        Grid grid = plan.grid();
        double edge = Math.PI / grid.step();
        centre = carriers.get(strongest).omega()
                + carriers.get(strongest).spectrum().mean();
        limit = grid.units() == UnitSystem.PHYSICAL ? 0.95 * grid.carrier() : NORMALIZED_REACH * edge;
        double first = INNERMOST * Math.max(edge - Math.abs(centre), edge / 16);
        double ratio = Math.pow(Math.max(1.01, (limit - Math.abs(centre)) / first), 1.0 / (CELLS - 1));
        Arrays.setAll(offsets, k -> first * Math.pow(ratio, k));
        Arrays.setAll(widths, k -> offsets[k] * (ratio - 1) / (2 * Math.PI));
        Arrays.setAll(omegas, k -> centre + (k < CELLS ? offsets[k] : -offsets[k - CELLS]));
        signal = LightAccount.of(plan, carriers);
        floor = LightAccount.ofNoise(plan, omegas);
        grown = LightAccount.ofNoise(plan, omegas);
    }

    /** The farthest band that may take more than a share of the energy, if it lies beyond the grid. */
    public static Optional<Band> beyond(Plan plan, List<Carrier> carriers, double share) {
        OuterBands bands = new OuterBands(plan, carriers);
        double edge = Math.PI / plan.grid().step();
        if (edge < bands.limit && Math.abs(bands.centre) < bands.limit / 2) {
            AtomicInteger passed = new AtomicInteger();
            plan.line().walk(stage -> bands.pass(stage) && passed.incrementAndGet() < MOST_PASSES);
        }
        return Stream.concat(
                        Stream.of(0, CELLS).flatMap(first -> bands.noiseBand(first, share).stream()),
                        bands.waves.entrySet().stream()
                                .filter(wave -> wave.getValue() > share)
                                .map(wave ->
                                        new Band(bands.centre + wave.getKey(), Math.min(1, wave.getValue()), false)))
                .filter(band -> Math.abs(band.omega) > edge)
                .max(Comparator.comparingDouble(band -> Math.abs(band.omega)));
    }

    private Optional<Band> noiseBand(int first, double allowed) {
        double edge = Math.PI / plan.grid().step();
        // Once a band has taken all the power, those of less gain stop growing.
        double depletion = Math.max(1, Arrays.stream(shares).sum());
        double[] beyond = new double[CELLS + 1];
        for (int k = CELLS - 1; k >= 0; k--) {
            beyond[k] = beyond[k + 1] + shares[first + k] / depletion;
        }
        double outside = IntStream.range(0, CELLS)
                .filter(k -> Math.abs(omegas[first + k]) > edge)
                .mapToDouble(k -> beyond[k])
                .findFirst()
                .orElse(0);
        // A band at Ω has products at nΩ, with about the nth power of its share. They fold onto −Ω unless the grid
        // reaches (n + 1)Ω/2. A strong one turns the phase of the band by its own mismatch, and must itself be held.
        return IntStream.range(0, CELLS)
                .boxed()
                .flatMap(k -> IntStream.rangeClosed(1, HIGHEST_PRODUCT)
                        .filter(n -> Math.pow(beyond[k], n) > allowed)
                        .mapToObj(n -> new Band(
                                centre
                                        + (Math.pow(beyond[k], n) > Math.sqrt(allowed) ? n : (n + 1) / 2.0)
                                                * (omegas[first + k] - centre),
                                n == 1 ? outside : Math.max(outside, Math.pow(beyond[0], n)),
                                true)))
                .max(Comparator.comparingDouble(band -> Math.abs(band.omega)));
    }

    /** @return false once the powers are no longer known */
    private boolean pass(Stage stage) {
        Stage met = signal.pass(stage);
        if (signal.saturable().isPresent()) {
            return false;
        }
        floor.pass(met);
        grown.pass(met);
        if (stage instanceof Stage.Span span && span.length() > 0) {
            List<SpanProfile.Slice> pump = pump();
            double phase = pump.stream().mapToDouble(SpanProfile.Slice::phase).sum();
            double highest =
                    pump.stream().mapToDouble(SpanProfile.Slice::power).max().orElse(0);
            if (phase != 0 && highest > 0 && Double.isFinite(highest)) {
                try {
                    fibers.computeIfAbsent(span.fiber(), fiber -> Optional.of(sidebands(fiber, highest)))
                            .ifPresent(sidebands -> grow(span, sidebands, pump));
                } catch (RuntimeException | LinkageError | AssertionError unprobed) {
                    // A model may be tied to its grid. One with a fault is left to the run, which says where it fails.
                    fibers.put(span.fiber(), Optional.empty());
                }
            }
        }
        return true;
    }

    /** Light that fills the window pumps together, and of lone pulses the strongest. */
    private List<SpanProfile.Slice> pump() {
        Carrier own = carriers.get(strongest);
        double all = own.pulse().isPresent()
                ? own.phasePower()
                : carriers.stream()
                        .filter(carrier ->
                                carrier.simulated() && carrier.pulse().isEmpty())
                        .mapToDouble(carrier ->
                                carrier.phasePower() * (carrier.data().isPresent() ? DATA_PEAK : 1))
                        .sum();
        double factor = own.phasePower() > 0 ? all / own.phasePower() : 0;
        return signal.lastSpan(strongest).slices().stream()
                .map(slice -> new SpanProfile.Slice(
                        slice.length(), factor * slice.power(), factor * slice.phase(), slice.dilution()))
                .toList();
    }

    private Sidebands sidebands(FiberType fiber, double power) {
        Polarisation state = carriers.get(strongest).polarisation();
        return new Sidebands(new ProbeGain(fiber, centre, limit, state, power, plan.fourier()), offsets);
    }

    private void grow(Stage.Span span, Sidebands sidebands, List<SpanProfile.Slice> pump) {
        // A Gaussian lasts for 2.5 of its RMS widths at its peak power, and a sech has t0 = 1.1 of them.
        double launched =
                carriers.get(strongest).pulse().map(PulseMoments::width).orElse(Double.POSITIVE_INFINITY);
        if (Double.isFinite(launched)) {
            SpanProfile.Slice first = pump.getFirst();
            double effective = pump.stream()
                    .mapToDouble(slice -> slice.length() * slice.power() / first.power())
                    .sum();
            sidebands
                    .dispersiveWaves(
                            span.medium().gamma(0), first.power(), 1.1 * launched / first.dilution(), effective)
                    .forEach((offset, share) -> waves.merge(offset, share, Double::sum));
        }
        if (floor.highestNoiseDensity() == 0) {
            return;
        }
        double[] gains = new double[2 * CELLS];
        double[] lags = new double[2 * CELLS];
        double[] narrow = new double[CELLS];
        for (SpanProfile.Slice slice : pump) {
            Sidebands.Growth growth = sidebands.at(slice.power());
            double duration = 2.5 * launched / slice.dilution();
            for (int k = 0; k < 2 * CELLS; k++) {
                double rate = growth.rates()[k / CELLS][k % CELLS];
                // Light gains only until it has walked through the pulse.
                double lag = sidebands.walkOff(k / CELLS, k % CELLS) * slice.length() / duration;
                double overlap = lag > 0 ? Math.clamp((1 - lags[k]) / lag, 0, 1) : 1;
                lags[k] += rate > 0 ? lag : 0;
                gains[k] = Math.min(MOST_GROWTH, gains[k] + rate * slice.length() * overlap);
                narrow[k % CELLS] =
                        rate > 0 ? Math.max(narrow[k % CELLS], growth.shares()[k % CELLS]) : narrow[k % CELLS];
            }
        }
        grown.amplifyNoise(gains);
        double output = pump.getLast().power();
        for (int k = 0; k < 2 * CELLS; k++) {
            if (grown.noiseDensity(k) > Math.exp(LEAST_GROWTH) * floor.noiseDensity(k)) {
                // The account has both polarisations, and one of them grows.
                double share = grown.noiseDensity(k) / 2 * widths[k % CELLS] * narrow[k % CELLS] / output;
                shares[k] = Math.max(shares[k], share);
            }
        }
    }
}
