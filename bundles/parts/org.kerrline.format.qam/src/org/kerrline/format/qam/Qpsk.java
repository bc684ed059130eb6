package org.kerrline.format.qam;

import org.kerrline.api.format.ModulationFormat;
import org.osgi.service.component.annotations.Component;

/** {@code format="qpsk"} */
@Component(service = ModulationFormat.class)
public final class Qpsk extends QamFormat {
    public Qpsk() {
        super("qpsk", 2);
    }
}
