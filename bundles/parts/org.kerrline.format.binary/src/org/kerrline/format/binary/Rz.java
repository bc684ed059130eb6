package org.kerrline.format.binary;

import org.kerrline.api.Description;
import org.kerrline.api.format.BinaryKeying;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code format="rz"} */
@Component
public final class Rz implements ModulationFormat {
    private static final Description DESCRIPTION = Description.of("rz", "RZ", "On-off keying of Gaussian pulses.")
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
        return PulseTrain.of(false, false, values, symbolRate);
    }
}
