package org.kerrline.design.fiber;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Metrics;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Plan;

/**
 * Which waves keep step with some light in a fiber.
 *
 * @param centre the light's angular frequency from the carrier
 * @param power the peak of a lone pulse, and otherwise the mean
 */
public record PhaseMatching(FiberCurves curves, double centre, double power, boolean lone) {
    /** The offsets at which instability is sought rise by this factor, from a millionth of the band. */
    private static final double RATIO = 1.01;

    /** For the light as it is launched. */
    public static PhaseMatching ofLaunch(Plan plan, FiberType fiber) {
        Metrics light =
                new Analyser(plan.grid(), plan.fourier()).metrics(plan.launch().field(plan.grid()));
        boolean lone = !plan.launch().isPeriodic();
        return new PhaseMatching(
                new FiberCurves(fiber),
                light.energy() > 0 ? 2 * Math.PI * light.frequencyShift() : 0,
                light.energy() > 0
                        ? lone
                                ? light.peakPower()
                                : light.energy() / plan.grid().window()
                        : 0,
                lone);
    }

    private double kerrRate() {
        return curves.gamma(centre) * power;
    }

    /** Whether the light is a pulse that the fiber can make a soliton of. */
    public boolean formsSolitons() {
        return lone && kerrRate() * curves.derivatives(centre).second() < 0;
    }

    /** A weak wave's wavenumber less a soliton's: β(ω) − β(ωₛ) − β₁(ω − ωₛ) − γP/2 (Akhmediev and Karlsson, Phys. Rev. A 51, 2602 (1995)). */
    public double mismatch(double omega) {
        return curves.beta(omega)
                - curves.beta(centre)
                - curves.derivatives(centre).first() * (omega - centre)
                - kerrRate() / 2;
    }

    /** Where that vanishes. There are none without a soliton. */
    public double[] dispersiveWaves() {
        return formsSolitons() ? FiberCurves.roots(this::mismatch, curves.omegas()) : new double[0];
    }

    /** K(Ω), the even part of β about the light. */
    private double evenDispersion(double offset) {
        return (curves.beta(centre + offset) + curves.beta(centre - offset)) / 2 - curves.beta(centre);
    }

    /** The gain of power per length at ±Ω from steady light, by the Kerr effect alone: 2√(−K(K + 2γP)). */
    public double instabilityGain(double offset) {
        double k = evenDispersion(offset);
        return 2 * Math.sqrt(Math.max(0, -k * (k + 2 * kerrRate())));
    }

    /** The offsets above 0 at which that gain has its peak of 2γP, since K = −γP. */
    public double[] instabilityPeaks() {
        return kerrRate() == 0
                ? new double[0]
                : FiberCurves.roots(offset -> evenDispersion(offset) + kerrRate(), offsets());
    }

    /** The same as angular frequencies from the carrier, on both sides of the light. */
    public double[] sidebands() {
        return Arrays.stream(instabilityPeaks())
                .flatMap(offset -> DoubleStream.of(centre - offset, centre + offset))
                .toArray();
    }

    /** The offsets at which it ends, since K is 0 or −2γP. */
    public double[] instabilityEdges() {
        return DoubleStream.of(0, 2 * kerrRate())
                .flatMap(rate -> Arrays.stream(FiberCurves.roots(offset -> evenDispersion(offset) + rate, offsets())))
                .sorted()
                .toArray();
    }

    private double[] offsets() {
        double[] band = curves.omegas();
        double reach = Math.min(centre - band[0], band[band.length - 1] - centre);
        return DoubleStream.iterate(1e-6 * reach, offset -> offset < reach, offset -> RATIO * offset)
                .toArray();
    }
}
