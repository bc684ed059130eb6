package org.kerrline.link;

import static org.kerrline.link.Declarations.DESCRIPTION;
import static org.kerrline.link.Declarations.NAME;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.AxisDeclarations.OfAxis;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfLink;
import org.kerrline.link.Declarations.OfMap;
import org.kerrline.link.Declarations.OfParam;
import org.kerrline.link.Declarations.OfPlugin;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.RouteDeclarations.OfLimits;
import org.kerrline.link.RouteDeclarations.OfSite;
import org.kerrline.link.SignalDeclarations.OfReceiver;
import org.kerrline.link.StudyDeclarations.OfCorrelation;
import org.kerrline.link.StudyDeclarations.OfDrive;
import org.kerrline.link.StudyDeclarations.OfMeasure;
import org.kerrline.link.StudyDeclarations.OfStudy;
import org.kerrline.link.StudyDeclarations.OfVariable;
import org.kerrline.link.model.LinkPackage.Literals;
import org.kerrline.link.model.Node;

/**
 * The tags of a link file, each with its class in the Ecore model and the attributes that it takes. Some are short for a
 * plug-in of the same id, which declares what their attributes mean.
 */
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
            "pulse",
            "Pulse",
            "shape peakPower energy fwhm t0 chirp delay wavelength frequencyOffset phase angle component meanPower order gdd tod ellipticity"),
    CW(Literals.CONTINUOUS_WAVE, "cw", "Continuous wave", "power wavelength frequencyOffset phase angle component"),
    FIELD(Literals.FIELD_FILE, "field", "Field file", "file convention energy resolution delay wavelength angle"),
    EXACT(
            Literals.EXACT,
            Description.of(
                            "exact",
                            "Exact solution",
                            "An exact solution of the first fiber's equation. As the only source, it lets the run report its own error.")
                    .withParameters(NAME, ExactSolution.NAME)),
    FORMULA(Literals.FORMULA_SOURCE, "formula", "Formula", "value exact"),
    TRANSMITTER(
            Literals.TRANSMITTER,
            "transmitter",
            "Transmitter",
            "format symbolRate symbols power energy fwhm channels spacing polarisations rollOff riseTime extinctionRatio"
                    + " linewidth data pattern wavelength frequencyOffset angle simulated tilt entropy chirp osnr snr rin"),
    MANAGED_SOLITON(Literals.MANAGED_SOLITON, "managedSoliton", "Managed soliton", "energy fwhm delay phase"),
    SOURCE(
            Literals.PLUGIN_SOURCE,
            Description.of("source", "Source", "A source from a plug-in, with its parameters.")
                    .withParameters(NAME, OfPlugin.TYPE)),
    SPAN(
            Literals.SPAN,
            Description.of(
                            "span",
                            "Span",
                            "A length of one of the link's fibers. It may be tapered, or pumped for Raman gain.")
                    .withParameters(
                            NAME, OfSpan.FIBER, OfSpan.LENGTH, OfSpan.CONNECTOR_LOSS, OfSpan.END_FIBER, OfSpan.TAPER)
                    .withParameters(OfSpan.RAMAN_GAIN, OfSpan.RAMAN_PUMP, OfSpan.PUMP_LOSS, OfSpan.RAMAN_NSP)
                    .withParameters(OfSpan.LOSS, OfSpan.DISPERSION, OfSpan.PMD)),
    AMPLIFIER(
            Literals.AMPLIFIER,
            "amplifier",
            "Amplifier",
            "gain outputPower restoreLoss noiseFigure saturationPower gainTable tilt bandwidth wavelength frequencyOffset band pmd pdl"),
    ATTENUATOR(Literals.ATTENUATOR, "attenuator", "Attenuator", "loss"),
    FILTER(Literals.FILTER, "filter", "Filter", "shape bandwidth wavelength frequencyOffset order loss"),
    COMPENSATOR(Literals.COMPENSATOR, "compensator", "Compensator", "dispersion slope gdd loss pmd wavelength"),
    MONITOR(
            Literals.MONITOR,
            Description.of(
                            "monitor",
                            "Monitor",
                            "Measures the light here, and the quality of its channels, without changing it.")
                    .withParameters(NAME)),
    SITE(
            Literals.SITE_MARKER,
            Description.of("site", "Site", "Names the equipment between two spans of a route, and is a monitor there.")
                    .withParameters(NAME, OfSite.DROP)),
    ELEMENT(
            Literals.PLUGIN_ELEMENT,
            Description.of("element", "Element", "A lumped element from a plug-in, with its parameters.")
                    .withParameters(NAME, OfPlugin.TYPE)),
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
                            OfReceiver.BACK_PROPAGATION_BAND)
                    .withParameters(
                            OfReceiver.OSCILLATOR_POWER,
                            OfReceiver.FFE_TAPS,
                            OfReceiver.FEC_LIMIT,
                            OfReceiver.FEC_NGMI)),
    PART(
            Literals.CATALOGUE_PART,
            Description.of(
                            "part",
                            "Catalogue part",
                            "The link's own copy of a row of a catalogue: the cost and the limits of a part that it uses.")
                    .withParameters(PartDeclarations.ALL)),
    LIMITS(
            Literals.DESIGN_LIMITS,
            Description.of(
                            "limits",
                            "Limits",
                            "What every channel must meet, and the allowances for ageing and tolerance.")
                    .withParameters(OfLimits.ALL)),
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
            Description.of(
                            "measure",
                            "Measure",
                            "A figure that a study takes from every run, with the parameters of its metric.")
                    .withParameters(OfMeasure.METRIC, OfMeasure.CHANNEL, OfMeasure.UNIT, OfMeasure.GOAL)
                    .withParameters(OfMeasure.TARGET, OfMeasure.BELOW, OfMeasure.ABOVE));

    private final EClass type;
    private final Description description;
    private final boolean part;

    Tag(EClass type, Description description) {
        this.type = type;
        this.description = description;
        part = false;
    }

    /** @param keys of the plug-in's settings that are written as attributes, in their order in a saved file */
    Tag(EClass type, String id, String name, String keys) {
        this.type = type;
        description = Description.of(id, name, "")
                .withParameters(NAME)
                .withParameters(Stream.of(keys.split(" "))
                        .map(key -> key.equals("file") || key.endsWith("Table")
                                ? Parameter.file(key, key)
                                : Parameter.text(key, key))
                        .toList());
        part = true;
    }

    /** Whether it is short for a plug-in. Its description then has only the names of the tag and of its attributes. */
    public boolean isPart() {
        return part;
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
