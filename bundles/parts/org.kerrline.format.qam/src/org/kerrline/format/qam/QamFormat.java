package org.kerrline.format.qam;

import java.util.Locale;
import org.kerrline.api.Description;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;

/** A square constellation on root-raised-cosine pulses, as a format of one size. */
abstract class QamFormat implements ModulationFormat {
    private static final Parameter ROLL_OFF = Parameter.number("rollOff", "Roll-off")
            .byDefault(0.1)
            .atLeast(0)
            .atMost(1)
            .help("Of the root-raised-cosine pulses.");

    private final int bitsPerSymbol;
    private final Description description;

    QamFormat(String id, int bitsPerSymbol) {
        this.bitsPerSymbol = bitsPerSymbol;
        description = Description.of(
                        id,
                        id.toUpperCase(Locale.ROOT),
                        "A square, Gray-coded constellation of " + (1 << bitsPerSymbol)
                                + " points, on root-raised-cosine pulses.")
                .withParameters(ROLL_OFF);
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Detector detector() {
        return Detector.COHERENT;
    }

    @Override
    public Keying keying(Values values, double symbolRate) {
        return new SquareQam(bitsPerSymbol, symbolRate, values.number(ROLL_OFF));
    }
}
