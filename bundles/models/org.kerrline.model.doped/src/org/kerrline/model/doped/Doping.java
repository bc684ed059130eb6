package org.kerrline.model.doped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.model.GainMedium;
import org.kerrline.api.model.SpanGain;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.numerics.Interpolation;
import org.kerrline.numerics.fiber.Dispersion;

/**
 * The ions of one fiber, and the pumps that it gets in any span. Frequencies are angular, and optical unless they are called omega.
 *
 * @param area πb², which the ions fill
 * @param overlap Γ of the signal and of the spontaneous emission with them
 * @param bins the centres of the bins of that emission; none if it does not saturate them
 * @param binWidth in Hz
 */
record Doping(
        Dopant dopant,
        double density,
        double area,
        double lifetime,
        double overlap,
        List<Pump> pumps,
        double[] bins,
        double binWidth,
        double carrier,
        Dispersion fiber)
        implements GainMedium {
    /** A mesh has a step for each neper by which the signal or a pump could change, within these bounds. */
    private static final int FEWEST_STEPS = 200;

    private static final int MOST_STEPS = 600;

    /** Lines of the signal within the same 50 GHz count as one wave. */
    private static final double GATHERED = 2 * Math.PI * 50e9;

    /** A line with less than this share of the strongest one's power does not count. */
    private static final double FAINT = 1e-9;

    /** Pulses are warned of at this share of the saturation energy, or if fewer than the inverse of it come in a lifetime. */
    private static final double NOTABLE = 0.1;

    /** One that is launched at an end. */
    record Pump(double frequency, double power, double overlap, boolean backward) {}

    static double photon(double frequency) {
        return Constants.PLANCK * frequency / (2 * Math.PI);
    }

    /** a = ΓNσₐ of the signal. */
    double absorption(double frequency) {
        return overlap * density * dopant.absorption().applyAsDouble(frequency);
    }

    double emission(double frequency) {
        return overlap * density * dopant.emission().applyAsDouble(frequency);
    }

    double loss(double frequency) {
        return -2 * fiber.symbol(frequency - carrier).re();
    }

    @Override
    public Optional<SpanGain> saturate(double length, double[] omegas, List<GainMedium.Spectrum> seen) {
        double strongest = DoubleStream.concat(
                        DoubleStream.of(coupling(carrier)),
                        pumps.stream().mapToDouble(pump -> coupling(pump.frequency) * pump.overlap / overlap))
                .max()
                .orElseThrow();
        int steps = Math.clamp((long) (strongest * length), FEWEST_STEPS, MOST_STEPS);
        List<Wave> waves = new ArrayList<>(
                seen.size() == 1
                        ? lines(omegas, seen.getFirst().powers(), steps)
                        : changing(omegas, seen, length, steps));
        for (Pump pump : pumps) {
            waves.add(steady(
                    Wave.Kind.PUMP,
                    pump.backward,
                    pump.frequency,
                    pump.power / photon(pump.frequency),
                    pump.overlap / overlap,
                    steps));
        }
        for (double bin : bins) {
            waves.add(steady(Wave.Kind.EMISSION, false, bin, binWidth, 1, steps));
            waves.add(steady(Wave.Kind.EMISSION, true, bin, binWidth, 1, steps));
        }
        double[] ends = Stream.of(seen.getFirst(), seen.getLast())
                .flatMapToDouble(spectrum -> ends(omegas, spectrum.powers()))
                .distinct()
                .toArray();
        return new RateEquations(waves, area * density / lifetime, length, steps)
                .solve()
                .map(inversion -> new Inversion(this, length, inversion, waves, ends));
    }

    private double coupling(double frequency) {
        return absorption(frequency) + emission(frequency);
    }

    /** @param share its overlap over the signal's */
    private Wave steady(Wave.Kind kind, boolean backward, double frequency, double launched, double share, int steps) {
        double[] absorption = new double[steps + 1];
        double[] emission = new double[steps + 1];
        Arrays.fill(absorption, share * absorption(frequency));
        Arrays.fill(emission, share * emission(frequency));
        return new Wave(kind, backward, photon(frequency), launched, absorption, emission, loss(frequency));
    }

    private IntStream lit(double[] omegas, double[] powers, double share) {
        double floor = share * Arrays.stream(powers).max().orElse(0);
        return IntStream.range(0, omegas.length).filter(k -> powers[k] > floor && carrier + omegas[k] > 0);
    }

    /** The carrier, and the outermost frequencies that have a hundredth of the highest power. */
    private DoubleStream ends(double[] omegas, double[] powers) {
        DoubleSummaryStatistics range =
                lit(omegas, powers, 0.01).mapToDouble(k -> omegas[k]).summaryStatistics();
        return range.getCount() == 0
                ? DoubleStream.of(0)
                : DoubleStream.of(range.getMin(), range.getAverage(), range.getMax());
    }

    /** Light whose spectrum only the gain changes, as a wave for each narrow part of it. */
    private List<Wave> lines(double[] omegas, double[] powers, int steps) {
        Map<Long, double[]> sums = new TreeMap<>();
        lit(omegas, powers, FAINT).forEach(k -> {
            double[] sum = sums.computeIfAbsent(Math.round(omegas[k] / GATHERED), _ -> new double[2]);
            sum[0] += powers[k];
            sum[1] += powers[k] / (carrier + omegas[k]);
        });
        return sums.values().stream()
                .map(sum ->
                        steady(Wave.Kind.SIGNAL, false, sum[0] / sum[1], sum[0] / photon(sum[0] / sum[1]), 1, steps))
                .toList();
    }

    /** Light whose spectrum has been seen along the fiber, as one wave whose a and e are the means over its photons there. */
    private List<Wave> changing(double[] omegas, List<GainMedium.Spectrum> seen, double length, int steps) {
        double[] places = seen.stream().mapToDouble(GainMedium.Spectrum::z).toArray();
        double[] weights = Arrays.stream(omegas)
                .map(omega -> carrier + omega > 0 ? 1 / photon(carrier + omega) : 0)
                .toArray();
        double flux = dot(seen.getFirst().powers(), weights);
        if (!(flux > 0)) {
            return List.of();
        }
        Function<DoubleUnaryOperator, double[]> onMesh = quantity -> {
            double[] weighted = IntStream.range(0, omegas.length)
                    .mapToDouble(k -> weights[k] * quantity.applyAsDouble(carrier + omegas[k]))
                    .toArray();
            DoubleUnaryOperator means = Interpolation.spline(
                    places,
                    seen.stream()
                            .mapToDouble(spectrum -> dot(spectrum.powers(), weighted)
                                    / Math.max(Double.MIN_NORMAL, dot(spectrum.powers(), weights)))
                            .toArray());
            return IntStream.rangeClosed(0, steps)
                    .mapToDouble(k -> means.applyAsDouble(length * k / steps))
                    .toArray();
        };
        double photon = Arrays.stream(seen.getFirst().powers()).sum() / flux;
        return List.of(new Wave(
                Wave.Kind.SIGNAL,
                false,
                photon,
                flux,
                onMesh.apply(this::absorption),
                onMesh.apply(this::emission),
                loss(carrier)));
    }

    private static double dot(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(k -> first[k] * second[k])
                .sum();
    }

    @Override
    public void review(double energy, double repetitionRate, Warnings warnings) {
        double saturating = photon(carrier) * area * density / coupling(carrier);
        if (energy > NOTABLE * saturating || repetitionRate * lifetime < 1 / NOTABLE) {
            warnings.warn(
                    Inversion.RANGE,
                    "The doped fiber's gain is taken to follow only the mean power. That needs pulses far below "
                            + Measure.ENERGY.format(saturating, UnitSystem.PHYSICAL, 2)
                            + ", and many of them in its lifetime of "
                            + Measure.TIME.format(lifetime, UnitSystem.PHYSICAL, 2)
                            + ". Raise the repetition rate, or take the result as an estimate.");
        }
    }
}
