package org.kerrline.format.binary;

import org.kerrline.api.Description;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code format="dpsk"} */
@Component
public final class Dpsk implements ModulationFormat {
    private static final Description DESCRIPTION = Description.of(
                    "dpsk", "DPSK", "A mark turns the phase by π, in a chirp-free Mach-Zehnder modulator.")
            .withParameters(MachZehnder.RISE_TIME);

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
        return MachZehnder.of(true, values, symbolRate);
    }
}
