package org.kerrline.link;

import java.util.List;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Solver;

/** The settings of the tags that are no plug-ins. Every key is also an attribute of the tag's class in the Ecore model. */
public final class Declarations {
    public static final Parameter NAME = Parameter.text("name", "Name").help("What to call it.");
    public static final Parameter DESCRIPTION =
            Parameter.text("description", "Description").help("Free text, such as where the values come from.");

    private Declarations() {}

    /** {@code <link>} */
    public static final class OfLink {
        public static final Parameter UNITS = Parameter.choice("units", "Units", List.of("physical", "normalized"))
                .help("In a normalized link, quantities are plain numbers, as in papers.");
        public static final long DEFAULT_SEED = 1;
        public static final Parameter SEED = Parameter.integer("seed", "Seed")
                .byDefault(DEFAULT_SEED)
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
        public static final Parameter WAVELENGTH = Parameter.wavelength("wavelength", "Wavelength")
                .required()
                .help("The carrier, at the centre of the spectrum. The window moves at its group velocity.");

        private OfGrid() {}
    }

    /** {@code <solver>} */
    public static final class OfSolver {
        public static final Parameter INTEGRATOR = Parameter.text("integrator", "Integrator")
                .byDefault("rk4ip-cqe")
                .help("The id of an installed integrator.");

        public static final Parameter ACCURACY = Parameter.error("accuracy", "Accuracy")
                .atMost(0.2)
                .help(
                        "The error of every channel's Q or SNR, such as 0.1 dB, up to 1.5 dB. As a plain number, such as 1e-5, the relative error of"
                                + " the output field on this grid. The link is solved again until a second solution confirms it.");
        public static final Parameter CHECK_GRID = Parameter.flag("checkGrid", "Check the grid")
                .help(
                        "Solves again with twice the points, and with twice the window, to measure how much the field changes.");

        private OfSolver() {}

        /** The solver that a new link with a transmitter gets. */
        public static Solver forData() {
            Solver solver = LinkFactory.eINSTANCE.createSolver();
            solver.setIntegrator("auto");
            solver.setAccuracy("0.1 dB");
            return solver;
        }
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

    /** {@code <span>} */
    public static final class OfSpan {
        public static final Parameter FIBER =
                Parameter.text("fiber", "Fiber").required().help("The name of one of the link's fibers.");
        public static final Parameter LENGTH = Parameter.quantity("length", "Length", "km")
                .required()
                .atLeast(0)
                .help("The length of fiber.");
        public static final Parameter CONNECTOR_LOSS = Parameter.loss("connectorLoss", "Connector loss")
                .byDefault(0)
                .atMost(100)
                .advanced()
                .help("At each of the two ends.");
        public static final Parameter END_FIBER = Parameter.text("endFiber", "End fiber")
                .advanced()
                .help("Tapers the span: its dispersion, loss and nonlinearity pass over into those of this fiber.");
        public static final Parameter TAPER = Parameter.choice("taper", "Taper", List.of("linear", "exponential"))
                .onlyWith(END_FIBER)
                .advanced()
                .help("How β₂ goes from one fiber to the other. All else follows in proportion.");
        public static final Parameter RAMAN_GAIN = Parameter.quantity("ramanGain", "Raman gain", "dB")
                .atLeast(0)
                .atMost(10_000)
                .advanced()
                .help("The on-off gain of a pump that light does not deplete, the same at every frequency.");
        public static final Parameter RAMAN_PUMP = Parameter.choice(
                        "ramanPump", "Raman pump", List.of("backward", "forward", "both", "uniform"))
                .onlyWith(RAMAN_GAIN)
                .advanced()
                .help("The way that the pump travels. Uniform is ideal distributed gain.");
        public static final Parameter PUMP_LOSS = Parameter.quantity("pumpLoss", "Pump loss", "dB/km")
                .onlyWith(RAMAN_GAIN)
                .byDefault(0.25)
                .atLeast(0)
                .advanced()
                .help("The attenuation of the Raman pump.");
        public static final Parameter RAMAN_NSP = Parameter.number("ramanNsp", "Raman n_sp")
                .onlyWith(RAMAN_GAIN)
                .byDefault(1.13)
                .atLeast(0)
                .atMost(100)
                .physicalOnly()
                .advanced()
                .help(
                        "Each length dz adds the noise density n_sp hν g dz. It is 1.13 at room temperature; 0 is no noise.");

        public static final Parameter LOSS = Parameter.quantity("loss", "Measured loss", "dB")
                .atLeast(0)
                .atMost(1000)
                .physicalOnly()
                .advanced()
                .excludes(END_FIBER)
                .help("Of the whole span with its connectors. What differs from its fiber's is spread along it.");
        public static final Parameter DISPERSION = Parameter.quantity("dispersion", "Measured dispersion", "ps/nm")
                .physicalOnly()
                .advanced()
                .excludes(END_FIBER)
                .help(
                        "Of the whole span, at its fiber's referenceWavelength or else at the grid's. The slope stays the fiber's.");
        public static final Parameter PMD = Parameter.quantity("pmd", "Measured PMD", "ps")
                .atLeast(0)
                .physicalOnly()
                .advanced()
                .excludes(END_FIBER)
                .help("The mean DGD of the whole span. A run has it only in a manakov fiber, and the budget in any.");

        private OfSpan() {}
    }

    /** {@code <element>} and {@code <source>} */
    public static final class OfPlugin {
        public static final Parameter TYPE =
                Parameter.text("type", "Type").required().help("The id of an installed plug-in.");

        private OfPlugin() {}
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
