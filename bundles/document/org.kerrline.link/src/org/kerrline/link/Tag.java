package org.kerrline.link;

import static org.kerrline.link.Declarations.DESCRIPTION;
import static org.kerrline.link.Declarations.NAME;

import java.util.Arrays;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.link.AxisDeclarations.OfAxis;
import org.kerrline.link.AxisDeclarations.OfFormula;
import org.kerrline.link.Declarations.OfAmplifier;
import org.kerrline.link.Declarations.OfAttenuator;
import org.kerrline.link.Declarations.OfCompensator;
import org.kerrline.link.Declarations.OfElement;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfField;
import org.kerrline.link.Declarations.OfFilter;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfLink;
import org.kerrline.link.Declarations.OfMap;
import org.kerrline.link.Declarations.OfParam;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Declarations.OfSource;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Declarations.OfTuning;
import org.kerrline.link.SignalDeclarations.OfReceiver;
import org.kerrline.link.SignalDeclarations.OfSoliton;
import org.kerrline.link.SignalDeclarations.OfTransmitter;
import org.kerrline.link.StudyDeclarations.OfCorrelation;
import org.kerrline.link.StudyDeclarations.OfDrive;
import org.kerrline.link.StudyDeclarations.OfMeasure;
import org.kerrline.link.StudyDeclarations.OfStudy;
import org.kerrline.link.StudyDeclarations.OfVariable;
import org.kerrline.link.model.LinkPackage.Literals;
import org.kerrline.link.model.Node;

/** The tags of a link file, each with its class in the Ecore model and the attributes that it takes. */
public enum Tag implements Contribution {
    LINK(
            Literals.LINK,
            Description.of("link", "Link", "Sources that add up at the input, and the elements that follow.")
                    .withParameters(NAME, DESCRIPTION, OfLink.UNITS, OfLink.SEED, OfLink.REPETITION_RATE)),
    GRID(
            Literals.TIME_GRID,
            Description.of(
                            "grid",
                            "Grid",
                            "Where the field is sampled: a periodic time window around a carrier, or its axes.")
                    .withParameters(OfGrid.POINTS, OfGrid.WINDOW, OfGrid.WAVELENGTH)),
    AXIS(
            Literals.DOMAIN_AXIS,
            Description.of(
                            "axis",
                            "Axis",
                            "One of up to three coordinates of a beam or a bounded domain. Axes take the place of the grid's time window.")
                    .withParameters(
                            OfAxis.NAME,
                            OfAxis.BOUNDARY,
                            OfAxis.POINTS,
                            OfAxis.FROM,
                            OfAxis.TO,
                            OfAxis.VALUE,
                            OfAxis.INTEGRAL)),
    SOLVER(
            Literals.SOLVER,
            Description.of("solver", "Solver", "The integrator that advances every span, with its parameters.")
                    .withParameters(OfSolver.INTEGRATOR, OfSolver.ACCURACY, OfSolver.CHECK_GRID)),
    FIBER(
            Literals.FIBER,
            Description.of("fiber", "Fiber", "A type of fiber: a model with its parameters. Spans refer to it by name.")
                    .withParameters(OfFiber.NAME, OfFiber.MODEL, DESCRIPTION)),
    PARAM(
            Literals.PARAM,
            Description.of("param", "Parameter", "One value for a plug-in or an exact solution.")
                    .withParameters(OfParam.NAME, OfParam.VALUE)),
    PULSE(
            Literals.PULSE,
            Description.of("pulse", "Pulse", "One Gaussian or hyperbolic-secant pulse at the input.")
                    .withEquation("A = √P · shape(τ/t₀) · exp(−iCτ²/2t₀² − iΔωτ + iφ),   τ = t − delay")
                    .withParameters(NAME, OfSource.SHAPE, OfSource.PEAK_POWER, OfSource.ENERGY)
                    .withParameters(OfSource.FWHM, OfSource.T0, OfSource.CHIRP, OfSource.DELAY)
                    .withParameters(OfTuning.WAVELENGTH, OfTuning.FREQUENCY_OFFSET, OfSource.PHASE, OfSource.ANGLE)
                    .withParameters(OfSource.COMPONENT)),
    CW(
            Literals.CONTINUOUS_WAVE,
            Description.of(
                            "cw",
                            "Continuous wave",
                            "Steady light at the input, at the nearest frequency that is periodic in the window.")
                    .withEquation("A = √P · exp(−iΔωt + iφ)")
                    .withParameters(NAME, OfSource.POWER)
                    .withParameters(OfTuning.WAVELENGTH, OfTuning.FREQUENCY_OFFSET, OfSource.PHASE, OfSource.ANGLE)
                    .withParameters(OfSource.COMPONENT)),
    FIELD(
            Literals.FIELD_FILE,
            Description.of(
                            "field",
                            "Field file",
                            "A measured or computed pulse at the input, in time or as a spectrum.")
                    .withParameters(NAME, OfField.FILE, OfField.CONVENTION, OfField.ENERGY, OfField.RESOLUTION)
                    .withParameters(OfSource.DELAY, OfTuning.WAVELENGTH, OfSource.ANGLE)),
    EXACT(
            Literals.EXACT,
            Description.of(
                            "exact",
                            "Exact solution",
                            "An exact solution of the first fiber's equation. As the only source, it lets the run report its own error.")
                    .withParameters(NAME, ExactSolution.NAME)),
    FORMULA(
            Literals.FORMULA_SOURCE,
            Description.of(
                            "formula",
                            "Formula",
                            "The field at the input as a formula of the axes, with + - * / ^, i, pi and the usual functions.")
                    .withParameters(NAME, OfFormula.VALUE, OfFormula.EXACT)),
    TRANSMITTER(
            Literals.TRANSMITTER,
            Description.of(
                            "transmitter",
                            "Transmitter",
                            "One channel, or a comb of them, that carries data. The grid follows from it unless it is set.")
                    .withParameters(NAME, OfTransmitter.FORMAT, OfTransmitter.SYMBOL_RATE, OfTransmitter.SYMBOLS)
                    .withParameters(OfTransmitter.POWER, OfTransmitter.ENERGY, OfTransmitter.FWHM)
                    .withParameters(OfTransmitter.CHANNELS, OfTransmitter.SPACING, OfTransmitter.POLARISATIONS)
                    .withParameters(OfTransmitter.ROLL_OFF, OfTransmitter.RISE_TIME, OfTransmitter.EXTINCTION_RATIO)
                    .withParameters(OfTransmitter.LINEWIDTH, OfTransmitter.DATA, OfTransmitter.PATTERN)
                    .withParameters(OfTuning.WAVELENGTH, OfTuning.FREQUENCY_OFFSET, OfSource.ANGLE)),
    MANAGED_SOLITON(
            Literals.MANAGED_SOLITON,
            Description.of(
                            "managedSoliton",
                            "Managed soliton",
                            "The pulse that one period of the link's first map returns unchanged, but for a phase.")
                    .withEquation("A(z + period) = A(z) · exp(iφ)")
                    .withParameters(NAME, OfSoliton.ENERGY, OfSoliton.FWHM, OfSource.DELAY, OfSource.PHASE)),
    SPAN(
            Literals.SPAN,
            Description.of(
                            "span",
                            "Span",
                            "A length of one of the link's fibers. It may be tapered, or pumped for Raman gain.")
                    .withParameters(
                            NAME, OfSpan.FIBER, OfSpan.LENGTH, OfSpan.CONNECTOR_LOSS, OfSpan.END_FIBER, OfSpan.TAPER)
                    .withParameters(OfSpan.RAMAN_GAIN, OfSpan.RAMAN_PUMP, OfSpan.PUMP_LOSS, OfSpan.RAMAN_NSP)),
    AMPLIFIER(
            Literals.AMPLIFIER,
            Description.of(
                            "amplifier",
                            "Amplifier",
                            "A lumped amplifier, set by its gain, by its output power or by the loss before it.")
                    .withEquation("A → √G · A + noise")
                    .withParameters(NAME, OfAmplifier.GAIN, OfAmplifier.OUTPUT_POWER, OfAmplifier.RESTORE_LOSS)
                    .withParameters(
                            OfAmplifier.NOISE_FIGURE,
                            OfAmplifier.SATURATION_POWER,
                            OfAmplifier.GAIN_TABLE,
                            OfAmplifier.TILT,
                            OfAmplifier.BANDWIDTH)
                    .withParameters(OfTuning.WAVELENGTH.advanced(), OfTuning.FREQUENCY_OFFSET)),
    ATTENUATOR(
            Literals.ATTENUATOR,
            Description.of("attenuator", "Attenuator", "A lumped, flat loss, such as a connector or a splitter.")
                    .withParameters(NAME, OfAttenuator.LOSS)),
    FILTER(
            Literals.FILTER,
            Description.of("filter", "Filter", "A band-pass filter that leaves the phase as it is.")
                    .withParameters(NAME, OfFilter.SHAPE, OfFilter.BANDWIDTH)
                    .withParameters(OfTuning.WAVELENGTH, OfTuning.FREQUENCY_OFFSET, OfFilter.ORDER, OfFilter.LOSS)),
    COMPENSATOR(
            Literals.COMPENSATOR,
            Description.of(
                            "compensator",
                            "Compensator",
                            "Dispersion with no length and no nonlinearity, as of a grating.")
                    .withEquation("Ã → Ã · exp(i GDD ω²/2 + i TOD ω³/6)")
                    .withParameters(
                            NAME, OfCompensator.DISPERSION, OfCompensator.SLOPE, OfCompensator.GDD, OfFilter.LOSS)),
    MONITOR(
            Literals.MONITOR,
            Description.of(
                            "monitor",
                            "Monitor",
                            "Measures the light here, and the quality of its channels, without changing it.")
                    .withParameters(NAME)),
    ELEMENT(
            Literals.PLUGIN_ELEMENT,
            Description.of("element", "Element", "A lumped element from a plug-in, with its parameters.")
                    .withParameters(NAME, OfElement.TYPE)),
    DISPERSION_MAP(
            Literals.DISPERSION_MAP,
            Description.of("dispersionMap", "Dispersion map", "Elements that repeat. Maps may hold other maps.")
                    .withParameters(NAME, OfMap.REPEAT)),
    RECEIVER(
            Literals.RECEIVER,
            Description.of(
                            "receiver",
                            "Receiver",
                            "How channels are detected: directly for on-off keying and DPSK, and coherently for QAM. A link with a transmitter has one even without this tag.")
                    .withParameters(
                            OfReceiver.CHANNEL,
                            OfReceiver.OPTICAL_BANDWIDTH,
                            OfReceiver.OPTICAL_ORDER,
                            OfReceiver.ELECTRICAL_BANDWIDTH)
                    .withParameters(
                            OfReceiver.THERMAL_NOISE,
                            OfReceiver.QUANTUM_EFFICIENCY,
                            OfReceiver.LINEWIDTH,
                            OfReceiver.DISPERSION)
                    .withParameters(
                            OfReceiver.EQUALISER_TAPS,
                            OfReceiver.PHASE_WINDOW,
                            OfReceiver.BACK_PROPAGATION,
                            OfReceiver.BACK_PROPAGATION_BAND)),
    STUDY(
            Literals.STUDY,
            Description.of(
                            "study",
                            "Study",
                            "Runs the link many times: a sweep, an optimisation, an ensemble or tolerances.")
                    .withParameters(OfStudy.KIND, OfStudy.METHOD, OfStudy.RUNS, OfStudy.ORDER)
                    .withParameters(OfStudy.SHOT_NOISE, OfStudy.COHERENCE, OfStudy.FIELD)),
    VARIABLE(
            Literals.VARIABLE,
            Description.of("variable", "Variable", "A value that a study varies, and gives to one setting or several.")
                    .withParameters(NAME, OfVariable.PATH, OfVariable.VALUES, OfVariable.FROM, OfVariable.TO)
                    .withParameters(OfVariable.POINTS, OfVariable.SCALE, OfVariable.MEAN, OfVariable.DEVIATION)),
    DRIVE(
            Literals.DRIVE,
            Description.of("drive", "Drive", "A setting that follows a variable.")
                    .withEquation("setting = factor · variable + offset")
                    .withParameters(OfDrive.PATH, OfDrive.FACTOR, OfDrive.OFFSET)),
    CORRELATION(
            Literals.CORRELATION,
            Description.of("correlation", "Correlation", "Ties two variables of a tolerance study.")
                    .withParameters(OfCorrelation.BETWEEN, OfCorrelation.AND, OfCorrelation.COEFFICIENT)),
    MEASURE(
            Literals.OBSERVATION,
            Description.of("measure", "Measure", "A metric that a study takes from every run.")
                    .withParameters(OfMeasure.METRIC, OfMeasure.CHANNEL, OfMeasure.UNIT, OfMeasure.GOAL)
                    .withParameters(OfMeasure.TARGET, OfMeasure.BELOW, OfMeasure.ABOVE));

    private final EClass type;
    private final Description description;

    Tag(EClass type, Description description) {
        this.type = type;
        this.description = description;
    }

    public static Tag of(Node node) {
        for (Tag tag : values()) {
            if (tag.type == node.eClass()) {
                return tag;
            }
        }
        throw new IllegalArgumentException("No tag for " + node.eClass().getName());
    }

    public static Optional<Tag> named(String id) {
        return Arrays.stream(values()).filter(tag -> tag.id().equals(id)).findFirst();
    }

    /** The name of the XML element. */
    public String id() {
        return description.id();
    }

    @Override
    public Description description() {
        return description;
    }

    public EClass type() {
        return type;
    }

    /** A node with nothing set. */
    public Node create() {
        return (Node) EcoreUtil.create(type);
    }

    /** The feature of the parent that holds such a node, if it may hold one. */
    public Optional<EReference> placeIn(Node parent) {
        return parent.eClass().getEAllContainments().stream()
                .filter(place -> place.getEReferenceType().isSuperTypeOf(type))
                .findFirst();
    }
}
