package org.kerrline.format.binary;

import org.kerrline.api.Description;
import org.kerrline.api.format.BinaryKeying;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code format="soliton"} */
@Component
public final class SolitonFormat implements ModulationFormat {
    private static final Description DESCRIPTION = Description.of(
                    "soliton", "Soliton", "On-off keying of hyperbolic-secant pulses.")
            .withParameters(ENERGY, BinaryKeying.FWHM, BinaryKeying.EXTINCTION_RATIO);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Detector detector() {
        return Detector.DIRECT;
    }

    @Override
    public Keying keying(Values values, double symbolRate) {
        return PulseTrain.of(false, true, values, symbolRate);
    }
}
