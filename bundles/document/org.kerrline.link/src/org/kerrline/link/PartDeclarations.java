package org.kerrline.link;

import java.util.List;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;

/** The settings of {@code <part>}, which are also the columns of a catalogue. */
public final class PartDeclarations {
    public static final String COMPENSATOR = "compensator";
    public static final String AMPLIFIER = "amplifier";
    public static final String TRANSCEIVER = "transceiver";

    /** In ps/nm. Sums of modules are kept as whole numbers of a small quantum, which must not overflow. */
    private static final double MOST_DISPERSION = 1e7;

    public static final Parameter NAME = Declarations.NAME
            .required()
            .help("An element, a span's fiber or a transmitter of this name is such a part.");
    public static final Parameter KIND = Parameter.choice("kind", "Kind", List.of(COMPENSATOR, AMPLIFIER, TRANSCEIVER))
            .required()
            .help("What it is.");
    public static final Parameter COST = Parameter.number("cost", "Cost")
            .byDefault(0)
            .atLeast(0)
            .atMost(1e12)
            .help("Of one, in any currency. A transceiver counts once for each channel.");
    public static final Parameter DISPERSION =
            dispersion("dispersion", "Dispersion").help("Of a fixed compensator.");
    public static final Parameter SLOPE = Parameter.quantity("slope", "Slope", "ps/nm^2")
            .byDefault(0)
            .atLeast(-1e5)
            .atMost(1e5)
            .help("Of a compensator's dispersion.");
    public static final Parameter MIN_DISPERSION = dispersion("minDispersion", "Min dispersion")
            .help("The lower end of a tunable compensator's range, or of a transceiver's window.");
    public static final Parameter MAX_DISPERSION =
            dispersion("maxDispersion", "Max dispersion").help("The upper end.");
    public static final Parameter WAVELENGTH = Parameter.wavelength("wavelength", "Wavelength")
            .help("Where a compensator's values hold, if not at the grid's wavelength.");
    public static final Parameter LOSS = decibels("loss", "Loss").byDefault(0).help("Of a compensator.");
    public static final Parameter PMD = Parameter.quantity("pmd", "PMD", "ps")
            .byDefault(0)
            .atLeast(0)
            .help("The mean DGD of a compensator or an amplifier.");
    public static final Parameter LENGTH = Parameter.quantity("length", "Length", "km")
            .above(0)
            .help("Of the fiber in a compensator. Without it the compensator is linear, as a grating is.");
    public static final Parameter AREA = Parameter.quantity("effectiveArea", "Effective area", "µm^2")
            .above(0)
            .help("Of that fiber, which gives its nonlinearity.");
    public static final Parameter MIN_GAIN =
            decibels("minGain", "Min gain").byDefault(0).help("Of an amplifier, from its input to its output.");
    public static final Parameter MAX_GAIN = decibels("maxGain", "Max gain").help("Of an amplifier.");
    public static final Parameter NOISE_FIGURE =
            noiseFigure("noiseFigure", "Noise figure").help("Of an amplifier at its highest gain.");
    public static final Parameter MIN_GAIN_NOISE_FIGURE = noiseFigure("minGainNoiseFigure", "Noise figure at min gain")
            .help(
                    "In between it is that of two coils about an attenuator. Without it the noise figure is the same at any gain.");
    public static final Parameter MID_STAGE_LOSS = decibels("midStageLoss", "Mid-stage loss")
            .byDefault(0)
            .help("What fits between an amplifier's two stages, at the stated gain and noise figure.");
    public static final Parameter MIN_POWER =
            power("minPower", "Min power").help("The least that a transceiver receives.");
    public static final Parameter MAX_POWER = power("maxPower", "Max power")
            .help(
                    "The most that a transceiver receives. Of all channels together: the most that an amplifier gives or a compensator takes.");
    public static final Parameter FORMAT = Parameter.text("format", "Format")
            .help("Of a transceiver: the id of a format, or \"coherent\". Without it, any.");
    public static final Parameter SYMBOL_RATE =
            Parameter.quantity("symbolRate", "Symbol rate", "GBd").above(0).help("Of a transceiver. Without it, any.");
    public static final Parameter REQUIRED_OSNR = Parameter.quantity("requiredOsnr", "Required OSNR", "dB")
            .help("What a transceiver needs back to back, in 12.5 GHz.");
    public static final Parameter FEC_LIMIT = Parameter.number("fecLimit", "FEC limit")
            .atLeast(1e-18)
            .atMost(0.1)
            .help("The bit error rate at which it needs that OSNR.");
    public static final Parameter MAX_DGD = Parameter.quantity("maxDgd", "Max DGD", "ps")
            .above(0)
            .help("The highest mean DGD that a transceiver bears.");

    public static final List<Parameter> ALL = List.of(
            NAME,
            KIND,
            COST,
            DISPERSION,
            SLOPE,
            MIN_DISPERSION,
            MAX_DISPERSION,
            WAVELENGTH,
            LOSS,
            PMD,
            LENGTH,
            AREA,
            MIN_GAIN,
            MAX_GAIN,
            NOISE_FIGURE,
            MIN_GAIN_NOISE_FIGURE,
            MID_STAGE_LOSS,
            MIN_POWER,
            MAX_POWER,
            FORMAT,
            SYMBOL_RATE,
            REQUIRED_OSNR,
            FEC_LIMIT,
            MAX_DGD,
            Declarations.DESCRIPTION);

    private PartDeclarations() {}

    private static Parameter dispersion(String key, String label) {
        return Parameter.quantity(key, label, "ps/nm").atLeast(-MOST_DISPERSION).atMost(MOST_DISPERSION);
    }

    private static Parameter decibels(String key, String label) {
        return Parameter.quantity(key, label, "dB").atLeast(0).atMost(100);
    }

    private static Parameter noiseFigure(String key, String label) {
        return Parameter.quantity(key, label, "dB").atLeast(-10).atMost(60);
    }

    private static Parameter power(String key, String label) {
        return Parameter.quantity(key, label, "dBm").atLeast(-200);
    }

    /** @throws ParameterException unless the values make a whole part of their kind */
    public static Values check(Values values) {
        requireOrder(values, MIN_DISPERSION, MAX_DISPERSION);
        requireOrder(values, MIN_GAIN, MAX_GAIN);
        requireOrder(values, MIN_POWER, MAX_POWER);
        if (values.text(KIND).equals(AMPLIFIER)) {
            require(values.has(MAX_GAIN), MAX_GAIN, "An amplifier needs its highest gain. Give it.");
            require(values.has(NOISE_FIGURE), NOISE_FIGURE, "An amplifier needs its noise figure. Give it.");
        } else if (values.text(KIND).equals(COMPENSATOR)) {
            boolean tunable = values.has(MIN_DISPERSION) && values.has(MAX_DISPERSION);
            require(
                    tunable != values.has(DISPERSION),
                    DISPERSION,
                    "A compensator needs either its dispersion or, if it is tunable, both ends of its range. Give one of the two.");
            require(
                    values.has(LENGTH) == values.has(AREA),
                    AREA,
                    "A fiber module needs both its length and its effective area. Give both, or neither.");
            require(
                    !tunable || !values.has(LENGTH),
                    LENGTH,
                    "A fiber module cannot be tuned. Remove its length, or its range.");
        }
        return values;
    }

    private static void requireOrder(Values values, Parameter low, Parameter high) {
        require(
                !values.has(low) || !values.has(high) || values.number(low) <= values.number(high),
                high,
                low.label() + " is above " + high.label() + ". Exchange them.");
    }

    private static void require(boolean condition, Parameter key, String message) {
        if (!condition) {
            throw new ParameterException(key, message);
        }
    }
}
