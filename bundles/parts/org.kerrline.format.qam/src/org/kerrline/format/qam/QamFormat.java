package org.kerrline.format.qam;

import java.util.List;
import java.util.Locale;
import java.util.Map;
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

    private static final Parameter ENTROPY = Parameter.number("entropy", "Entropy")
            .above(2)
            .help(
                    "The bits that a symbol of one polarisation carries, by Maxwell-Boltzmann shaping. Without it all points are equally likely.");

    private final int bitsPerSymbol;
    private final Description description;

    QamFormat(String id, int bitsPerSymbol) {
        this.bitsPerSymbol = bitsPerSymbol;
        description = Description.of(
                        id,
                        id.toUpperCase(Locale.ROOT),
                        "A square, Gray-coded constellation of " + (1 << bitsPerSymbol)
                                + " points, on root-raised-cosine pulses.")
                .withParameters(ROLL_OFF)
                .withParameters(bitsPerSymbol > 2 ? List.of(ENTROPY.atMost(bitsPerSymbol)) : List.of());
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
        int levels = 1 << bitsPerSymbol / 2;
        return new SquareQam(
                bitsPerSymbol,
                symbolRate,
                values.number(ROLL_OFF),
                AxisShaping.of(levels, values.numberOr(ENTROPY, bitsPerSymbol) / 2));
    }

    @Override
    public List<Map<String, String>> examples() {
        return bitsPerSymbol > 2
                ? List.of(Map.of(), Map.of(ENTROPY.key(), Double.toString(bitsPerSymbol - 0.7)))
                : List.of(Map.of());
    }
}
