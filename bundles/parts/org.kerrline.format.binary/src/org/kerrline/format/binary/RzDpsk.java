package org.kerrline.format.binary;

import org.kerrline.api.Description;
import org.kerrline.api.format.BinaryKeying;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code format="rz-dpsk"} */
@Component
public final class RzDpsk implements ModulationFormat {
    private static final Description DESCRIPTION = Description.of(
                    "rz-dpsk", "RZ-DPSK", "Gaussian pulses, whose phase a mark turns by π.")
            .withParameters(ENERGY, BinaryKeying.FWHM);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Detector detector() {
        return Detector.DIFFERENTIAL;
    }

    @Override
    public Keying keying(Values values, double symbolRate) {
        return PulseTrain.of(true, false, values, symbolRate);
    }
}
