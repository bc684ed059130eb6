package org.kerrline.format.binary;

import org.kerrline.api.Description;
import org.kerrline.api.format.BinaryKeying;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code format="nrz"} */
@Component
public final class Nrz implements ModulationFormat {
    private static final Description DESCRIPTION = Description.of(
                    "nrz",
                    "NRZ",
                    "On-off keying that stays on between marks, from a chirp-free Mach-Zehnder modulator.")
            .withParameters(MachZehnder.RISE_TIME, BinaryKeying.EXTINCTION_RATIO);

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
        return MachZehnder.of(false, values, symbolRate);
    }
}
