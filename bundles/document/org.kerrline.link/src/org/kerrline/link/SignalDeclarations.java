package org.kerrline.link;

import java.util.List;
import org.kerrline.api.parameter.Parameter;

/** The settings of the tags that send and detect data. Every key is also an attribute in the Ecore model. */
public final class SignalDeclarations {
    private SignalDeclarations() {}

    /** {@code <transmitter>} */
    public static final class OfTransmitter {
        public static final Parameter FORMAT = Parameter.choice(
                        "format",
                        "Format",
                        List.of("nrz", "rz", "soliton", "managed-soliton", "dpsk", "rz-dpsk", "qpsk", "16qam", "64qam"))
                .required()
                .help("On-off keying and DPSK are detected directly, and QAM coherently.");
        public static final Parameter SYMBOL_RATE = Parameter.quantity("symbolRate", "Symbol rate", "GBd")
                .required()
                .above(0)
                .help("Of each channel. A binary format at 10 Gb/s has 10 GBd.");
        public static final Parameter SYMBOLS = Parameter.integer("symbols", "Symbols")
                .byDefault(1024)
                .atLeast(8)
                .atMost(1 << 20)
                .help("In the window. If the grid's window is set and this is not, it follows from the window.");
        public static final Parameter POWER = Parameter.quantity("power", "Channel power", "dBm")
                .atLeast(-200)
                .help("The mean power of each channel, over both polarisations, in dBm or W.");
        public static final Parameter ENERGY = Parameter.quantity("energy", "Mark energy", "fJ")
                .above(0)
                .advanced()
                .help("The energy of one pulse of a pulsed format. It stands for power.");
        public static final Parameter CHANNELS = Parameter.integer("channels", "Channels")
                .byDefault(1)
                .atLeast(1)
                .atMost(400)
                .help("Each has its own data, laser noise and carrier phase.");
        public static final Parameter SPACING = Parameter.quantity("spacing", "Spacing", "GHz")
                .byDefault(50)
                .above(0)
                .help("Between neighbouring channels.");
        public static final Parameter POLARISATIONS = Parameter.integer("polarisations", "Polarisations")
                .byDefault(1)
                .atLeast(1)
                .atMost(2)
                .help("QAM can carry data on both. That needs fibers with two components, such as manakov.");
        public static final Parameter DATA = Parameter.choice(
                        "data", "Data", List.of("random", "prbs7", "prbs9", "prbs11", "prbs15", "prbs23", "prbs31"))
                .help("The link's seed fixes random bits, and the place at which each channel enters a PRBS.");
        public static final Parameter PATTERN = Parameter.text("pattern", "Pattern")
                .advanced()
                .help("Zeros and ones that repeat, such as 1101. It stands for data.");
        public static final Parameter EXTINCTION_RATIO = Parameter.quantity("extinctionRatio", "Extinction ratio", "dB")
                .atLeast(0.1)
                .help("The power of a mark over that of a space, in on-off keying. Without it spaces are dark.");
        public static final Parameter LINEWIDTH = Parameter.quantity("linewidth", "Linewidth", "kHz")
                .byDefault(0)
                .atLeast(0)
                .physicalOnly()
                .help("The FWHM of each laser's Lorentzian line.");
        public static final Parameter RISE_TIME = Parameter.quantity("riseTime", "Rise time", "ps")
                .above(0)
                .advanced()
                .help("From 10% to 90% of the modulator's drive, in NRZ and DPSK. Without it, 0.35 of a symbol.");
        public static final Parameter FWHM = Parameter.quantity("fwhm", "Pulse FWHM", "ps")
                .above(0)
                .help(
                        "Without it, a third of a symbol for the Gaussian pulses of RZ, and a fifth for a soliton. A managed soliton takes this as its least width, or else a power or an energy.");
        public static final Parameter ROLL_OFF = Parameter.number("rollOff", "Roll-off")
                .byDefault(0.1)
                .atLeast(0)
                .atMost(1)
                .help("Of the root-raised-cosine pulses of QAM.");

        private OfTransmitter() {}
    }

    /** {@code <receiver>} */
    public static final class OfReceiver {
        public static final Parameter CHANNEL = Parameter.integer("channel", "Channel")
                .atLeast(1)
                .help(
                        "The one that plots show, counted from the lowest frequency. Without it, the middle one. Tables have all.");
        public static final Parameter OPTICAL_BANDWIDTH = Parameter.quantity(
                        "opticalBandwidth", "Optical bandwidth", "GHz")
                .above(0)
                .help(
                        "The FWHM of the filter that selects a channel. Without it, four times the symbol rate or 1.3 over the pulses' FWHM, whichever is more, but at most 0.8 of the spacing.");
        public static final Parameter OPTICAL_ORDER = Parameter.number("opticalOrder", "Optical order")
                .byDefault(2)
                .atLeast(1)
                .atMost(100)
                .advanced()
                .help("Of that Gaussian filter.");
        public static final Parameter ELECTRICAL_BANDWIDTH = Parameter.quantity(
                        "electricalBandwidth", "Electrical bandwidth", "GHz")
                .above(0)
                .help(
                        "Of the fourth-order Bessel filter after the photodiode, 3 dB down. Without it, 0.75 of the symbol rate.");
        public static final Parameter THERMAL_NOISE = Parameter.quantity("thermalNoise", "Thermal noise", "pW/√Hz")
                .byDefault(0)
                .atLeast(0)
                .physicalOnly()
                .help("The noise-equivalent power: the input noise current over the responsivity.");
        public static final Parameter QUANTUM_EFFICIENCY = Parameter.number("quantumEfficiency", "Quantum efficiency")
                .above(0)
                .atMost(1)
                .physicalOnly()
                .advanced()
                .help("Adds the photodiode's shot noise. Without it there is none.");
        public static final Parameter LINEWIDTH = Parameter.quantity("linewidth", "Oscillator linewidth", "kHz")
                .byDefault(0)
                .atLeast(0)
                .atMost(1e6)
                .physicalOnly()
                .help("Of the local oscillator of a coherent receiver.");
        public static final Parameter DISPERSION = Parameter.quantity("dispersion", "Compensated dispersion", "ps/nm")
                .physicalOnly()
                .advanced()
                .help("What a coherent receiver undoes. Without it, the link's own dispersion, to all orders.");
        public static final Parameter EQUALISER_TAPS = Parameter.integer("equaliserTaps", "Equaliser taps")
                .atLeast(1)
                .atMost(127)
                .advanced()
                .help(
                        "Of the filter that recovers the polarisations, two to a symbol. Without it, the best of 1, 7, 15 and 31.");
        public static final Parameter PHASE_WINDOW = Parameter.integer("phaseWindow", "Phase window")
                .atLeast(2)
                .advanced()
                .help(
                        "How many symbols the carrier's phase is averaged over. Without it, the best power of two from 16.");
        public static final Parameter BACK_PROPAGATION = Parameter.integer("backPropagation", "Back-propagation")
                .byDefault(0)
                .atLeast(0)
                .atMost(1000)
                .help("Steps in each span with which a coherent receiver undoes the Kerr effect; 0 is off.");
        public static final Parameter BACK_PROPAGATION_BAND = Parameter.choice(
                        "backPropagationBand", "Back-propagated band", List.of("channel", "all"))
                .advanced()
                .help("Each channel by itself, or the whole field.");

        private OfReceiver() {}
    }

    /** {@code <managedSoliton>} */
    public static final class OfSoliton {
        public static final Parameter ENERGY = Parameter.quantity("energy", "Energy", "fJ")
                .above(0)
                .help("At the start of the map. Give this or the width.");
        public static final Parameter FWHM = Parameter.quantity("fwhm", "Least FWHM", "ps")
                .above(0)
                .help("The width where the pulse is narrowest in the period. Give this or the energy.");

        private OfSoliton() {}
    }
}
