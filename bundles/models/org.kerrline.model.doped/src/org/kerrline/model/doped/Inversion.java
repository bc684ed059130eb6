package org.kerrline.model.doped;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.Warnings;
import org.kerrline.api.model.SpanGain;
import org.kerrline.api.parameter.Quantity;

/** The solved inversion along one span. It is linear between the nodes of its mesh. */
final class Inversion implements SpanGain {
    /** The code of the warnings that the model does not hold. */
    static final String RANGE = "gain-range";

    /** 40 dB, as a natural logarithm. Above about this, reflections make a real fiber lase. */
    private static final double HIGHEST_GAIN = 9.21;

    /** Desurvire's fit for erbium is not to be trusted beyond this wavelength in nm. */
    private static final double END_OF_C_BAND = 1570;

    private static final int BAND_POINTS = 240;

    private final Doping doping;
    private final double h;
    private final double[] inversion;

    /** ∫ n dz up to each node. */
    private final double[] integral;

    private final double[] omegas;
    private final List<SpanGain.Trace> traces = new ArrayList<>();

    Inversion(Doping doping, double length, double[] inversion, List<Wave> waves, double[] omegas) {
        this.doping = doping;
        this.inversion = inversion;
        this.omegas = omegas;
        h = length / (inversion.length - 1);
        integral = new double[inversion.length];
        Arrays.setAll(integral, k -> k == 0 ? 0 : integral[k - 1] + h * (inversion[k - 1] + inversion[k]) / 2);
        traces.add(new SpanGain.Trace("Inversion", "", "Inversion", z -> at(inversion, z)));
        trace("Power", "Signal", waves, Wave.Kind.SIGNAL, false);
        trace("Power", "Forward pump", waves, Wave.Kind.PUMP, false);
        trace("Power", "Backward pump", waves, Wave.Kind.PUMP, true);
        trace("ASE", "Forward", waves, Wave.Kind.EMISSION, false);
        trace("ASE", "Backward", waves, Wave.Kind.EMISSION, true);
    }

    private void trace(String quantity, String name, List<Wave> all, Wave.Kind kind, boolean backward) {
        List<Wave> waves = all.stream()
                .filter(wave -> wave.kind() == kind && wave.isBackward() == backward)
                .toList();
        double[] powers = new double[inversion.length];
        waves.forEach(wave -> Arrays.setAll(powers, k -> powers[k] + 1e3 * wave.power(k)));
        if (!waves.isEmpty()) {
            traces.add(new SpanGain.Trace(quantity, "mW", name, z -> at(powers, z)));
        }
    }

    private int stepAt(double z) {
        return Math.clamp((long) (z / h), 0, inversion.length - 2);
    }

    private double at(double[] values, double z) {
        int k = stepAt(z);
        return values[k] + (z / h - k) * (values[k + 1] - values[k]);
    }

    private double integralTo(double z) {
        int k = stepAt(z);
        return integral[k] + (z - k * h) * (inversion[k] + at(inversion, z)) / 2;
    }

    @Override
    public double logGain(double omega, double z) {
        double absorption = doping.absorption(doping.carrier() + omega);
        return (absorption + doping.emission(doping.carrier() + omega)) * integralTo(z) - absorption * z;
    }

    /** hν ∫ e n/G dz, with G exponential within each step. Where 1/G would overflow, nothing that is emitted comes out. */
    @Override
    public double emitted(double omega, double from, double to) {
        double frequency = doping.carrier() + omega;
        double emission = doping.emission(frequency);
        double absorption = doping.absorption(frequency);
        double weak = absorption + doping.loss(frequency);
        int steps = emission > 0 ? (int) Math.ceil((to - from) / h) : 0;
        double sum = 0;
        for (int k = 0; k < steps; k++) {
            double start = from + (to - from) * k / steps;
            double excited = integralTo(start + (to - from) / steps) - integralTo(start);
            double x = (absorption + emission) * excited - weak * (to - from) / steps;
            double before = (absorption + emission) * integralTo(start) - weak * start;
            sum += excited * Math.exp(Math.min(300, -before)) * (x == 0 ? 1 : -Math.expm1(Math.min(300, -x)) / x);
        }
        return Doping.photon(frequency) * emission * sum;
    }

    @Override
    public double[] omegas() {
        return omegas.clone();
    }

    @Override
    public double[] band() {
        Dopant dopant = doping.dopant();
        return IntStream.rangeClosed(0, BAND_POINTS)
                .mapToDouble(k ->
                        dopant.lowest() + (dopant.highest() - dopant.lowest()) * k / BAND_POINTS - doping.carrier())
                .toArray();
    }

    @Override
    public List<SpanGain.Trace> traces() {
        return List.copyOf(traces);
    }

    @Override
    public void warn(Warnings warnings) {
        double length = h * (inversion.length - 1);
        double highest =
                Arrays.stream(band()).map(omega -> logGain(omega, length)).max().orElseThrow();
        if (highest > HIGHEST_GAIN) {
            warnings.warn(
                    RANGE,
                    "The doped fiber has up to " + Quantity.format(10 * highest / Math.log(10), 3)
                            + " dB of gain within its band. A real one lases above about 40 dB, and the model has no reflections. Raise the signal, or lower the pumps.");
        }
        if (doping.dopant() == Dopant.ERBIUM
                && Arrays.stream(omegas)
                        .anyMatch(omega -> Dopant.nanometres(doping.carrier() + omega) > END_OF_C_BAND)) {
            warnings.warn(
                    RANGE,
                    "The signal reaches the L band, where the generic erbium is off by up to a factor of two. Give the fiber's own crossSections.");
        }
    }
}
