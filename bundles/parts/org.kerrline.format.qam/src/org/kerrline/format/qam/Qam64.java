package org.kerrline.format.qam;

import org.kerrline.api.format.ModulationFormat;
import org.osgi.service.component.annotations.Component;

/** {@code format="64qam"} */
@Component(service = ModulationFormat.class)
public final class Qam64 extends QamFormat {
    public Qam64() {
        super("64qam", 6);
    }
}
