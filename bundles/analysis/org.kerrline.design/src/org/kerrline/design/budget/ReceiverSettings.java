package org.kerrline.design.budget;

import java.util.Optional;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.SignalDeclarations.OfReceiver;
import org.kerrline.receiver.FecLimit;

/** What the receiver's settings come to. */
public record ReceiverSettings(Values values) {

    /** hν over the quantum efficiency. */
    public double shotEnergy(double wavelength) {
        return Constants.PLANCK
                * Constants.SPEED_OF_LIGHT
                / wavelength
                / values.numberOr(OfReceiver.QUANTUM_EFFICIENCY, 1);
    }

    /**
     * The noise of a coherent receiver, as a density in each polarisation at its input: hν/η + NEP²/(P/2), where each
     * polarisation has half of the oscillator's power P.
     */
    public double coherentNoise(double wavelength) {
        return values.has(OfReceiver.OSCILLATOR_POWER)
                ? shotEnergy(wavelength)
                        + 2
                                * Math.pow(values.numberOr(OfReceiver.THERMAL_NOISE, 0), 2)
                                / values.number(OfReceiver.OSCILLATOR_POWER)
                : 0;
    }

    public Optional<FecLimit> fecLimit() {
        return values.has(OfReceiver.FEC_LIMIT) || values.has(OfReceiver.FEC_NGMI)
                ? Optional.of(new FecLimit(
                        values.numberOr(OfReceiver.FEC_LIMIT, Double.NaN),
                        values.numberOr(OfReceiver.FEC_NGMI, Double.NaN)))
                : Optional.empty();
    }
}
