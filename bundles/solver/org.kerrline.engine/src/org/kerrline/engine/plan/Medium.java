package org.kerrline.engine.plan;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.element.Response;
import org.kerrline.api.field.Complex;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.api.model.RandomBirefringence;
import org.kerrline.api.model.SpanGain;

/** The fiber of one span, as it varies with z. Linear quantities are means over the components. */
public record Medium(FiberType fiber, double length, Profile profile) {
    /** Simpson's rule takes this many intervals for each neper by which its integrand may change, and never fewer. */
    private static final int INTERVALS = 16;

    private static final int MOST_NEPERS = 1000;

    /** A span with distributed white noise is cut into sections of at most this many metres. */
    private static final double NOISY_SECTION = 10e3;

    /** A doped span has at least so many, since the spectrum that saturates it is seen only at their ends. */
    private static final int DOPED_SECTIONS = 32;

    /** A run holds a solved gain constant within a section, which leaves the power within this of the profile: 0.01 dB. */
    private static final double MOST_DEVIATION = 2.3e-3;

    /** The natural logarithm of the gain in power from the start to z. */
    public double logGain(double omega, double z) {
        return 2 * integral(omega, z).re() + pumped(z) + exchanged(omega, z);
    }

    /** The part of that which comes of a dopant, or of the Raman exchange with other channels and with pumps. */
    public double exchanged(double omega, double z) {
        return profile.exchange().isPresent() ? profile.exchange().get().logGain(omega, z) : 0;
    }

    /** ∫ β(ω) dz from the start. */
    public double phase(double omega, double z) {
        return integral(omega, z).im();
    }

    private Complex integral(double omega, double z) {
        Complex start = symbol(fiber.equation(), omega);
        if (profile.taper().isEmpty()) {
            return start.times(z);
        }
        Complex change = symbol(profile.taper().get().end().equation(), omega).minus(start);
        return start.times(z).plus(change.times(tapered(z)));
    }

    private static Complex symbol(Equation equation, double omega) {
        Complex sum = Complex.ZERO;
        for (int c = 0; c < equation.components(); c++) {
            sum = sum.plus(equation.linear(c, omega));
        }
        return sum.times(1.0 / equation.components());
    }

    /** ∫ (L of the first component − L of the last) dz between two places. */
    public Complex splitting(double omega, double from, double to) {
        Complex start = splitting(fiber.equation(), omega);
        return start.times(to - from).plus(splitting(end(), omega).minus(start).times(tapered(to) - tapered(from)));
    }

    private static Complex splitting(Equation equation, double omega) {
        return equation.linear(0, omega).minus(equation.linear(equation.components() - 1, omega));
    }

    /** How much of the end fiber there is at z. */
    double share(double z) {
        return profile.taper().isEmpty() || length == 0
                ? 0
                : profile.taper().get().share(z / length);
    }

    /** The integral of that share from the start. */
    double tapered(double z) {
        return profile.taper().isEmpty() || length == 0
                ? 0
                : length * profile.taper().get().accumulated(z / length);
    }

    /** The natural logarithm of the Raman gain from the start. */
    double pumped(double z) {
        return profile.pump().isEmpty() || length == 0
                ? 0
                : profile.pump().get().accumulated(z / length);
    }

    /** The equation at the far end, but for any Raman gain. */
    Equation end() {
        return profile.taper().map(Profile.Taper::end).orElse(fiber).equation();
    }

    /** NaN unless the model is a Kerr medium. */
    public double gamma(double z) {
        return gamma(fiber.equation()) + share(z) * (gamma(end()) - gamma(fiber.equation()));
    }

    private static double gamma(Equation equation) {
        return equation.capability(KerrMedium.class).map(KerrMedium::gamma).orElse(Double.NaN);
    }

    /** ∫ γ P dz between two places, over the power at the start of the fiber. */
    public double nonlinearPhase(double from, double to) {
        return simpson(from, to, z -> gamma(z) * Math.exp(logGain(0, z)));
    }

    /** The strength ν of random birefringence, averaged between two places. */
    public double birefringence(double from, double to) {
        double start = birefringence(fiber.equation());
        return from == to
                ? start
                : start + (birefringence(end()) - start) * (tapered(to) - tapered(from)) / (to - from);
    }

    /** A measured one counts even in a fiber of one component, where only the budget has it. */
    private static double birefringence(Equation equation) {
        return equation instanceof MeasuredFiber measured
                ? measured.noiseStrength()
                : equation.capability(RandomBirefringence.class)
                        .map(RandomBirefringence::noiseStrength)
                        .orElse(0.0);
    }

    /** Whether it has a pump that is given by its gain, and that emits noise. */
    private boolean isNoisy() {
        return length > 0
                && profile.pump()
                        .filter(pump -> pump.emission() * pump.logGain() > 0)
                        .isPresent();
    }

    /** The noise that arises between two places, as the density in one component that stands for it at a third. */
    public Response emission(double from, double to, double at) {
        double white = noiseDensity(from, to, at);
        if (profile.exchange().isEmpty()) {
            return Response.flat(0, white);
        }
        return new Response() {
            @Override
            public double gain(double omega) {
                return 1;
            }

            @Override
            public double noiseDensity(double omega) {
                return white
                        + profile.exchange().get().emitted(omega, from, to) * Math.exp(Medium.this.logGain(omega, at));
            }
        };
    }

    /**
     * The white noise of that pump: n_sp hν ∫ g(z) G(at)/G(z) dz, with the net gain G at the carrier.
     */
    private double noiseDensity(double from, double to, double at) {
        if (!isNoisy()) {
            return 0;
        }
        Profile.Pump pump = profile.pump().orElseThrow();
        double there = logGain(0, at);
        return pump.emission()
                * simpson(from, to, z -> pump.rate(z / length) / length * Math.exp(there - logGain(0, z)));
    }

    /** Where the sections end in which a run takes it. They are the same on any grid. */
    public double[] sectionEnds() {
        int count = isNoisy()
                ? Math.clamp((long) Math.ceil(length / NOISY_SECTION), 4, 2000)
                : fiber.gain().isPresent() ? DOPED_SECTIONS : 1;
        return IntStream.rangeClosed(1, count)
                .mapToObj(k -> {
                    double to = k == count ? length : length * k / count;
                    return profile.exchange()
                            .map(gain -> sectionEnds(gain, length * (k - 1) / count, to))
                            .orElse(DoubleStream.of(to));
                })
                .flatMapToDouble(ends -> ends)
                .toArray();
    }

    /** The ends of the sections between two places, within each of which a constant gain will do. */
    private static DoubleStream sectionEnds(SpanGain gain, double from, double to) {
        boolean bent = DoubleStream.of(0.25, 0.5, 0.75)
                .anyMatch(x -> Arrays.stream(gain.omegas())
                        .anyMatch(omega -> Math.abs(gain.logGain(omega, from + x * (to - from))
                                        - (1 - x) * gain.logGain(omega, from)
                                        - x * gain.logGain(omega, to))
                                > MOST_DEVIATION));
        double middle = (from + to) / 2;
        return bent
                ? DoubleStream.concat(sectionEnds(gain, from, middle), sectionEnds(gain, middle, to))
                : DoubleStream.of(to);
    }

    /** The equation of the part between two places, which must differ. */
    public Section section(double from, double to) {
        return new Section(this, from, to);
    }

    private double simpson(double from, double to, DoubleUnaryOperator integrand) {
        if (from == to) {
            return 0;
        }
        double nepers = 2 * Math.abs(integral(0, to).re() - integral(0, from).re())
                + profile.pump()
                        .map(pump -> pump.decay() * (to - from) / length)
                        .orElse(0.0)
                + pumped(to)
                - pumped(from)
                + Math.abs(exchanged(0, to) - exchanged(0, from));
        int intervals = INTERVALS * (1 + (int) Math.min(nepers, MOST_NEPERS));
        double step = (to - from) / intervals;
        double sum = integrand.applyAsDouble(from) + integrand.applyAsDouble(to);
        for (int k = 1; k < intervals; k++) {
            sum += (k % 2 == 1 ? 4 : 2) * integrand.applyAsDouble(from + k * step);
        }
        return sum * step / 3;
    }
}
