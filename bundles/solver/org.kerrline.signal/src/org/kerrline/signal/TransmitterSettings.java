package org.kerrline.signal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.kerrline.api.Description;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Tuning;
import org.kerrline.api.source.Placement;

/** The settings that a transmitter has whatever its format. */
public final class TransmitterSettings {
    static final Parameter SYMBOL_RATE = Parameter.quantity("symbolRate", "Symbol rate", "GBd")
            .required()
            .above(0)
            .help("Of each channel. A binary format at 10 Gb/s has 10 GBd.");
    static final Parameter SYMBOLS = Parameter.integer("symbols", "Symbols")
            .byDefault(1024)
            .atLeast(8)
            .atMost(1 << 20)
            .help("In the window. If the grid's window is set and this is not, it follows from the window.");
    public static final Parameter CHANNELS = Parameter.integer("channels", "Channels")
            .byDefault(1)
            .atLeast(1)
            .atMost(400)
            .help("Each has its own data, laser noise and carrier phase.");
    static final Parameter SPACING = Parameter.bandwidth("spacing", "Spacing", "GHz")
            .byDefault(50)
            .above(0)
            .help("Between neighbouring channels.");
    public static final Parameter SIMULATED = Parameter.integer("simulated", "Simulated channels")
            .atLeast(0)
            .help(
                    "A run takes only so many, those nearest to the grid's wavelength. The budget, the Raman exchange and the amplifiers still have them all.");
    static final Parameter TILT = Parameter.quantity("tilt", "Launch tilt", "dB/THz")
            .byDefault(0)
            .advanced()
            .help("The slope of the channels' power about the centre of the comb; positive favours the blue.");
    static final Parameter OSNR = Parameter.quantity("osnr", "Transmitter OSNR", "dB")
            .atLeast(-20)
            .physicalOnly()
            .advanced()
            .help("Launches white noise with the channels, in both polarisations. It counts in 12.5 GHz.");
    static final Parameter SNR = Parameter.quantity("snr", "Back-to-back SNR", "dB")
            .atLeast(-20)
            .advanced()
            .help(
                    "What the electronics of a coherent transmitter and receiver reach together. The receiver adds that noise.");
    static final Parameter INTENSITY_NOISE = Parameter.quantity("rin", "Intensity noise", "dB/Hz")
            .atLeast(-300)
            .atMost(-110)
            .physicalOnly()
            .advanced()
            .help("The relative intensity noise of each laser, such as -145 dB/Hz.");
    static final Parameter CHIRP = Parameter.number("chirp", "Modulator chirp α")
            .byDefault(0)
            .atLeast(-10)
            .atMost(10)
            .advanced()
            .help("The phase is −(α/2) ln P, so a positive α makes a rising edge bluer.");
    static final Parameter POLARISATIONS = Parameter.integer("polarisations", "Polarisations")
            .byDefault(1)
            .atLeast(1)
            .atMost(2)
            .help("A coherent format can carry data on both. That needs fibers with two components, such as manakov.");
    static final Parameter LINEWIDTH = Parameter.bandwidth("linewidth", "Linewidth", "kHz")
            .byDefault(0)
            .atLeast(0)
            .physicalOnly()
            .help("The FWHM of each laser's Lorentzian line.");
    static final Parameter DATA = Parameter.choice(
                    "data", "Data", List.of("random", "prbs7", "prbs9", "prbs11", "prbs15", "prbs23", "prbs31"))
            .help("The link's seed fixes random bits, and the place at which each channel enters a PRBS.");
    static final Parameter PATTERN = Parameter.text("pattern", "Pattern")
            .advanced()
            .excludes(DATA)
            .help("Zeros and ones that repeat, such as 1101.");

    private TransmitterSettings() {}

    /**
     * @param ofFormat stand after the power
     * @param detectors those of the format, or of all. They say which of the other settings are offered.
     */
    static Description with(List<Parameter> ofFormat, Set<Detector> detectors) {
        boolean coherent = detectors.contains(Detector.COHERENT);
        return Description.of(
                        "transmitter",
                        "Transmitter",
                        "One channel, or a comb of them, that carries data. The grid follows from it unless it is set.")
                .withParameters(SYMBOL_RATE, SYMBOLS, ModulationFormat.POWER)
                .withParameters(ofFormat)
                .withParameters(CHANNELS, SPACING, SIMULATED, TILT, coherent ? POLARISATIONS : POLARISATIONS.advanced())
                .withParameters(coherent ? List.of(SNR) : List.of())
                .withParameters(detectors.contains(Detector.DIRECT) ? List.of(CHIRP) : List.of())
                .withParameters(
                        OSNR,
                        INTENSITY_NOISE,
                        LINEWIDTH,
                        DATA,
                        PATTERN,
                        Tuning.WAVELENGTH,
                        Tuning.FREQUENCY_OFFSET,
                        Placement.ANGLE);
    }

    /** For the help, and for a transmitter whose format is not known. */
    public static Description ofAnyFormat() {
        return with(List.of(), EnumSet.allOf(Detector.class));
    }

    static Data data(Values values) {
        if (!values.has(PATTERN)) {
            String name = values.text(DATA);
            return name.equals("random") ? Data.RANDOM : Data.prbs(Integer.parseInt(name.replace("prbs", "")));
        }
        String digits = values.text(PATTERN).replaceAll("\\s", "");
        if (!digits.matches("[01]+")) {
            throw new ParameterException(PATTERN, "A pattern is zeros and ones. Write it like \"1101\".");
        }
        return Data.pattern(digits);
    }

    static Transceiver transceiver(Values values) {
        return new Transceiver(
                Math.exp(values.numberOr(OSNR, Double.POSITIVE_INFINITY)),
                Math.exp(values.numberOr(SNR, Double.POSITIVE_INFINITY)),
                Math.exp(values.numberOr(INTENSITY_NOISE, Double.NEGATIVE_INFINITY)));
    }
}
