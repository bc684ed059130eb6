package org.kerrline.link;

import java.util.List;
import java.util.Map;
import org.kerrline.api.format.Detector;
import org.kerrline.api.parameter.Parameter;

/** The settings of the tags that send and detect data, as far as no plug-in declares them. */
public final class SignalDeclarations {
    private SignalDeclarations() {}

    /** {@code <transmitter>} */
    public static final class OfTransmitter {
        public static final Parameter FORMAT = Parameter.text("format", "Format")
                .required()
                .help("The id of an installed format, such as nrz, rz, dpsk, qpsk or 16qam.");

        private OfTransmitter() {}
    }

    /** {@code <receiver>} */
    public static final class OfReceiver {
        public static final Parameter CHANNEL = Parameter.integer("channel", "Channel")
                .atLeast(1)
                .help(
                        "The one that plots show, counted from the lowest frequency. Without it, the middle one. Tables have all.");
        public static final Parameter OPTICAL_BANDWIDTH = Parameter.bandwidth(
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
                .help(
                        "Adds the photodiode's shot noise. Without it there is none, or in a coherent receiver that of an efficiency of 1.");
        public static final Parameter LINEWIDTH = Parameter.bandwidth("linewidth", "Oscillator linewidth", "kHz")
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

        public static final Parameter OSCILLATOR_POWER = Parameter.quantity(
                        "oscillatorPower", "Oscillator power", "dBm")
                .atLeast(-100)
                .physicalOnly()
                .help(
                        "Gives a coherent receiver its shot noise, and lets thermalNoise and quantumEfficiency count. Without it there is no noise.");
        public static final Parameter FFE_TAPS = Parameter.integer("ffeTaps", "Feed-forward taps")
                .atLeast(1)
                .atMost(127)
                .help("Of a linear equaliser after the photodiode, one to a symbol. Without it there is none.");
        public static final Parameter FEC_LIMIT = Parameter.number("fecLimit", "FEC limit")
                .atLeast(1e-18)
                .atMost(0.1)
                .help(
                        "The highest bit error rate that can be corrected, such as 3.8e-3. With it each channel gets its margin.");
        public static final Parameter FEC_NGMI = Parameter.number("fecNgmi", "FEC limit as NGMI")
                .atLeast(0.3)
                .atMost(0.999)
                .advanced()
                .excludes(FEC_LIMIT)
                .help(
                        "The lowest normalised generalised mutual information that a soft-decision code needs, such as 0.86.");

        /** What only direct detection uses, and what both kinds do. All else is for coherent detection. */
        private static final List<Parameter> DIRECT =
                List.of(OPTICAL_BANDWIDTH, OPTICAL_ORDER, ELECTRICAL_BANDWIDTH, FFE_TAPS);

        private static final List<Parameter> SHARED = List.of(CHANNEL, FEC_LIMIT);
        private static final List<Parameter> OF_PHOTODIODES = List.of(THERMAL_NOISE, QUANTUM_EFFICIENCY);

        private OfReceiver() {}

        /** @param settings all that is typed for the receiver */
        public static boolean applies(Parameter parameter, Detector detector, Map<String, String> settings) {
            if (OF_PHOTODIODES.contains(parameter)) {
                return detector != Detector.COHERENT || settings.containsKey(OSCILLATOR_POWER.key());
            }
            return SHARED.contains(parameter) || DIRECT.contains(parameter) != (detector == Detector.COHERENT);
        }
    }
}
