package org.kerrline.link;

import java.util.List;
import org.kerrline.api.parameter.Parameter;

/** The settings of each built-in tag. Every key is also an attribute of the tag's class in the Ecore model. */
public final class Declarations {
    public static final Parameter NAME = Parameter.text("name", "Name").help("What to call it.");
    public static final Parameter DESCRIPTION =
            Parameter.text("description", "Description").help("Free text, such as where the values come from.");

    private Declarations() {}

    /** {@code <link>} */
    public static final class OfLink {
        public static final Parameter UNITS = Parameter.choice("units", "Units", List.of("physical", "normalized"))
                .help("In a normalized link, quantities are plain numbers, as in papers.");
        public static final Parameter SEED = Parameter.integer("seed", "Seed")
                .byDefault(1)
                .help("Fixes all random numbers: the same link and seed give the same result.");
        public static final Parameter REPETITION_RATE = Parameter.quantity("repetitionRate", "Repetition rate", "MHz")
                .above(0)
                .physicalOnly()
                .help("How often the pulses in the window recur. With it, spectra are mean power, in dBm/nm.");

        private OfLink() {}
    }

    /** {@code <grid>} */
    public static final class OfGrid {
        public static final Parameter POINTS = Parameter.integer("points", "Points")
                .atLeast(2)
                .atMost(1 << 24)
                .help(
                        "Samples in the window. Any number works; powers of two are fastest. Without it, the tool chooses.");
        public static final Parameter WINDOW = Parameter.quantity("window", "Window", "ps")
                .above(0)
                .help(
                        "The period in time. What leaves at one edge comes back at the other. Without it, the tool chooses.");
        public static final Parameter WAVELENGTH = Parameter.quantity("wavelength", "Wavelength", "nm")
                .required()
                .above(0)
                .physicalOnly()
                .help("The carrier, at the centre of the spectrum. The window moves at its group velocity.");

        private OfGrid() {}
    }

    /** {@code <solver>} */
    public static final class OfSolver {
        public static final Parameter INTEGRATOR = Parameter.text("integrator", "Integrator")
                .byDefault("rk4ip-cqe")
                .help("The id of an installed integrator.");

        public static final Parameter ACCURACY = Parameter.number("accuracy", "Accuracy")
                .above(0)
                .atMost(0.1)
                .help("The relative error of the output field on this grid, such as 1e-5. The link is solved again with"
                        + " shorter steps until a second solution confirms it.");
        public static final Parameter CHECK_GRID = Parameter.flag("checkGrid", "Check the grid")
                .help(
                        "Solves again with twice the points, and with twice the window, to measure how much the field changes.");

        private OfSolver() {}
    }

    /** {@code <fiber>} */
    public static final class OfFiber {
        public static final Parameter NAME = Declarations.NAME.required().help("What spans call this fiber.");
        public static final Parameter MODEL =
                Parameter.text("model", "Model").byDefault("gnlse").help("The id of an installed model.");

        private OfFiber() {}
    }

    /** {@code <param>} */
    public static final class OfParam {
        public static final Parameter NAME = Declarations.NAME.required().help("The key that the plug-in declares.");
        public static final Parameter VALUE =
                Parameter.text("value", "Value").required().help("The value, with its unit.");

        private OfParam() {}
    }

    /** What sources, filters and amplifiers share. */
    public static final class OfTuning {
        public static final Parameter WAVELENGTH = Parameter.quantity("wavelength", "Wavelength", "nm")
                .above(0)
                .physicalOnly()
                .help("The centre, if not the grid's wavelength.");
        public static final Parameter FREQUENCY_OFFSET = Parameter.quantity(
                        "frequencyOffset", "Frequency offset", "GHz")
                .byDefault(0)
                .advanced()
                .help("The centre, from the grid's carrier; positive is bluer. It stands for wavelength.");

        private OfTuning() {}
    }

    /** {@code <pulse>} and {@code <cw>} */
    public static final class OfSource {
        public static final Parameter SHAPE = Parameter.choice("shape", "Shape", List.of("gaussian", "sech"))
                .required()
                .help("√P exp(−t²/2t0²) or √P sech(t/t0).");
        public static final Parameter PEAK_POWER =
                Parameter.quantity("peakPower", "Peak power", "W").atLeast(0).help("Give this or the energy.");
        public static final Parameter ENERGY =
                Parameter.quantity("energy", "Energy", "pJ").atLeast(0).help("Give this or the peak power.");
        public static final Parameter FWHM = Parameter.quantity("fwhm", "FWHM", "ps")
                .above(0)
                .help("The full width at half of the peak power. Give this or t0.");
        public static final Parameter T0 = Parameter.quantity("t0", "Width t₀", "ps")
                .above(0)
                .help("The width in the formula: FWHM/1.665 for a Gaussian, FWHM/1.763 for a sech.");
        public static final Parameter CHIRP = Parameter.number("chirp", "Chirp")
                .byDefault(0)
                .help("C in exp(−iCt²/2t0²). With a positive C the frequency rises with time.");
        public static final Parameter DELAY = Parameter.quantity("delay", "Delay", "ps")
                .byDefault(0)
                .help("Moves the whole pulse, with its carrier phase, from the centre of the window.");
        public static final Parameter POWER =
                Parameter.quantity("power", "Power", "mW").required().atLeast(0).help("In W or dBm.");
        public static final Parameter PHASE = Parameter.quantity("phase", "Phase", "deg")
                .byDefault(0)
                .advanced()
                .help("The phase at the centre of the source.");
        public static final Parameter ANGLE = Parameter.quantity("angle", "Polarisation angle", "deg")
                .byDefault(0)
                .advanced()
                .help("Linear polarisation, from the first axis. It needs a model with two components.");

        public static final Parameter COMPONENT = Parameter.integer("component", "Component")
                .byDefault(1)
                .atLeast(1)
                .atMost(1024)
                .advanced()
                .help("The component that takes the light, counted from 1. An angle turns it towards the next.");

        private OfSource() {}
    }

    /** {@code <field>} */
    public static final class OfField {
        public static final Parameter FILE = Parameter.file("file", "File")
                .required()
                .help(
                        "Text, MAT or NPZ with a field, a power and phase, or a spectrum. A .npy file holds the grid's own samples"
                                + " in √W, shaped (points) or (components, points).");
        public static final Parameter CONVENTION = Parameter.choice(
                        "convention", "Phase convention", List.of("exp(-iwt)", "exp(+iwt)", "flat"))
                .help("The carrier that the file's phase goes with. With flat, no phase is used.");
        public static final Parameter ENERGY = Parameter.quantity("energy", "Energy", "pJ")
                .atLeast(0)
                .help("Scales the light to this energy. A file with relative levels needs it.");
        public static final Parameter RESOLUTION = Parameter.quantity("resolution", "Resolution", "nm")
                .above(0)
                .physicalOnly()
                .advanced()
                .help("The bandwidth that a spectrum in dBm refers to, if the file does not list it.");

        private OfField() {}
    }

    /** {@code <span>} */
    public static final class OfSpan {
        public static final Parameter FIBER =
                Parameter.text("fiber", "Fiber").required().help("The name of one of the link's fibers.");
        public static final Parameter LENGTH = Parameter.quantity("length", "Length", "km")
                .required()
                .atLeast(0)
                .help("The length of fiber.");
        public static final Parameter CONNECTOR_LOSS = Parameter.quantity("connectorLoss", "Connector loss", "dB")
                .byDefault(0)
                .atLeast(0)
                .atMost(100)
                .advanced()
                .help("At each of the two ends.");
        public static final Parameter END_FIBER = Parameter.text("endFiber", "End fiber")
                .advanced()
                .help("Tapers the span: its dispersion, loss and nonlinearity pass over into those of this fiber.");
        public static final Parameter TAPER = Parameter.choice("taper", "Taper", List.of("linear", "exponential"))
                .advanced()
                .help("How β₂ goes from one fiber to the other. All else follows in proportion.");
        public static final Parameter RAMAN_GAIN = Parameter.quantity("ramanGain", "Raman gain", "dB")
                .atLeast(0)
                .atMost(10_000)
                .advanced()
                .help("The on-off gain of a pump that light does not deplete, the same at every frequency.");
        public static final Parameter RAMAN_PUMP = Parameter.choice(
                        "ramanPump", "Raman pump", List.of("backward", "forward", "both", "uniform"))
                .advanced()
                .help("The way that the pump travels. Uniform is ideal distributed gain.");
        public static final Parameter PUMP_LOSS = Parameter.quantity("pumpLoss", "Pump loss", "dB/km")
                .byDefault(0.25)
                .atLeast(0)
                .advanced()
                .help("The attenuation of the Raman pump.");
        public static final Parameter RAMAN_NSP = Parameter.number("ramanNsp", "Raman n_sp")
                .byDefault(1.13)
                .atLeast(0)
                .atMost(100)
                .physicalOnly()
                .advanced()
                .help(
                        "Each length dz adds the noise density n_sp hν g dz. It is 1.13 at room temperature; 0 is no noise.");

        private OfSpan() {}
    }

    /** {@code <amplifier>} */
    public static final class OfAmplifier {
        public static final Parameter GAIN = Parameter.quantity("gain", "Gain", "dB")
                .atLeast(0)
                .atMost(200)
                .help("Of weak light at the centre. Give this, an output power, or restoreLoss.");
        public static final Parameter OUTPUT_POWER = Parameter.quantity("outputPower", "Output power", "dBm")
                .atLeast(-200)
                .help("Sets the gain so that all channels together have this mean power, noise apart. In dBm or W.");
        public static final Parameter RESTORE_LOSS = Parameter.flag("restoreLoss", "Restore the loss")
                .help("Sets the gain to the net loss since the amplifier before, or since the input.");
        public static final Parameter SATURATION_POWER = Parameter.quantity(
                        "saturationPower", "Saturation power", "dBm")
                .atLeast(-200)
                .advanced()
                .help(
                        "P_sat in G = G₀ exp(−(P_out − P_in)/P_sat), of mean powers. A high gain is 3 dB down at an output of 0.69 P_sat.");
        public static final Parameter GAIN_TABLE = Parameter.file("gainTable", "Gain table")
                .physicalOnly()
                .advanced()
                .help(
                        "A file of gain against wavelength or frequency. Only its shape counts: the gain at the centre stays as it is set.");
        public static final Parameter TILT = Parameter.quantity("tilt", "Gain tilt", "dB/THz")
                .byDefault(0)
                .advanced()
                .help("The slope of the gain about the centre; positive favours the blue.");
        public static final Parameter BANDWIDTH = Parameter.quantity("bandwidth", "Gain bandwidth", "THz")
                .above(0)
                .advanced()
                .help("The full width, 3 dB down, of a Gaussian gain spectrum.");
        public static final Parameter NOISE_FIGURE = Parameter.quantity("noiseFigure", "Noise figure", "dB")
                .atLeast(0)
                .atMost(100)
                .physicalOnly()
                .help("Adds white noise of density (FG − 1)hν/2 to each component. Without it there is no noise.");

        private OfAmplifier() {}
    }

    /** {@code <attenuator>} */
    public static final class OfAttenuator {
        public static final Parameter LOSS =
                Parameter.quantity("loss", "Loss", "dB").required().atLeast(0).help("The same at every frequency.");

        private OfAttenuator() {}
    }

    /** {@code <filter>} */
    public static final class OfFilter {
        public static final Parameter SHAPE = Parameter.choice("shape", "Shape", List.of("gaussian", "rectangular"))
                .help("The power transmission is 2^(−(2f/bandwidth)^(2·order)), or 1 within the band and 0 outside.");
        public static final Parameter BANDWIDTH = Parameter.quantity("bandwidth", "Bandwidth", "GHz")
                .required()
                .above(0)
                .help("The full width at half of the power transmission.");
        public static final Parameter ORDER = Parameter.number("order", "Order")
                .byDefault(1)
                .atLeast(1)
                .atMost(100)
                .advanced()
                .help("Flattens the top of a Gaussian filter.");
        public static final Parameter LOSS = Parameter.quantity("loss", "Insertion loss", "dB")
                .byDefault(0)
                .atLeast(0)
                .help("The same at every frequency.");

        private OfFilter() {}
    }

    /** {@code <compensator>} */
    public static final class OfCompensator {
        public static final Parameter DISPERSION = Parameter.quantity("dispersion", "Dispersion", "ps/nm")
                .physicalOnly()
                .help("At the grid's wavelength; negative undoes standard fiber. Give this or gdd.");
        public static final Parameter SLOPE = Parameter.quantity("slope", "Dispersion slope", "ps/nm^2")
                .physicalOnly()
                .help("The change of the dispersion with wavelength. Without it there is no third order.");
        public static final Parameter GDD = Parameter.quantity("gdd", "GDD", "ps^2")
                .help("The group-delay dispersion, β₂ times length. It stands for dispersion.");

        private OfCompensator() {}
    }

    /** {@code <element>} */
    public static final class OfElement {
        public static final Parameter TYPE =
                Parameter.text("type", "Type").required().help("The id of an installed element.");

        private OfElement() {}
    }

    /** {@code <dispersionMap>} */
    public static final class OfMap {
        public static final Parameter REPEAT = Parameter.integer("repeat", "Repeat")
                .byDefault(1)
                .atLeast(0)
                .atMost(10_000_000)
                .help("How many times light passes through the elements inside.");

        private OfMap() {}
    }
}
