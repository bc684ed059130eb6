package org.kerrline.format.qam;

import org.kerrline.api.format.ModulationFormat;
import org.osgi.service.component.annotations.Component;

/** {@code format="16qam"} */
@Component(service = ModulationFormat.class)
public final class Qam16 extends QamFormat {
    public Qam16() {
        super("16qam", 4);
    }
}
