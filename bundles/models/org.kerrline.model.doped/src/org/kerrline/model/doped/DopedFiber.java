package org.kerrline.model.doped;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.Constants;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Table;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.fiber.ScalarFiber;
import org.osgi.service.component.annotations.Component;

/** The generalized NLS with the gain of pumped rare-earth ions. */
@Component
public final class DopedFiber implements Model {
    private static final Parameter ABSORPTION = Parameter.quantity("absorption", "Absorption", "m^2");
    private static final Parameter EMISSION = Parameter.quantity("emission", "Emission", "m^2");
    private static final Parameter DOPANT = Parameter.choice("dopant", "Dopant", List.of("erbium", "ytterbium"))
            .help("A generic fiber, by a published fit of its cross-sections.");
    private static final Parameter TABLE = Parameter.table(
                    "crossSections", "Cross-sections", Table.OPTICAL_FREQUENCY, ABSORPTION, EMISSION)
            .excludes(DOPANT)
            .help(
                    "A file of both cross-sections against wavelength, which covers the pumps too. It stands for dopant.");
    private static final Parameter DENSITY = Parameter.quantity("concentration", "Concentration", "1/m^3")
            .byDefault(1e25)
            .above(0)
            .atMost(1e28)
            .help("Of the ions.");
    private static final Parameter RADIUS = Parameter.quantity("dopedRadius", "Doped radius", "µm")
            .byDefault(1.5)
            .above(0)
            .help("Within which they lie.");
    private static final Parameter LIFETIME = Parameter.quantity("lifetime", "Lifetime", "ms")
            .above(0)
            .help("Of the upper level. By default 10 ms for erbium, and 0.84 ms for ytterbium.");
    private static final Parameter OVERLAP = share("overlap", "Overlap")
            .help(
                    "The share of the signal that lies within the ions. By default that of a Gaussian mode of the effectiveArea, or else 0.5.");
    private static final Parameter CLADDING = Parameter.quantity("claddingDiameter", "Cladding diameter", "µm")
            .above(0)
            .help("Of the cladding that guides the pumps. Without it they are in the core.");
    private static final End FORWARD = End.of("forward", "Forward", 100);
    private static final End BACKWARD = End.of("backward", "Backward", 0);
    private static final Parameter BINS = Parameter.integer("aseBins", "ASE bins")
            .byDefault(96)
            .atLeast(0)
            .atMost(1000)
            .advanced()
            .help("In each direction. With 0, spontaneous emission takes nothing from the gain.");
    private static final Parameter ASE_FROM = Parameter.wavelength("aseFrom", "ASE from")
            .advanced()
            .help("One end of the band that the bins fill. By default that is all in which the dopant emits.");
    private static final Parameter ASE_TO = Parameter.wavelength("aseTo", "ASE to")
            .advanced()
            .onlyWith(ASE_FROM)
            .help("The other end.");

    /** A pump with a smaller cross-section than this in m² misses the dopant's bands. */
    private static final double LEAST_ABSORPTION = 1e-27;

    private static final Description DESCRIPTION = Description.of(
                    "doped",
                    "Doped fiber",
                    "An erbium or ytterbium amplifier, pumped from either end, with spontaneous emission both ways. Its gain follows the mean"
                            + " power, and pulses obey the generalized NLS within it.")
            .withEquation(
                    "±dP/dz = [(a + e)n − a − α]P + 2e n hν Δν,   n = Σ aQ/(πb²N/τ + Σ (a + e)Q),   a = ΓNσₐ, e = ΓNσₑ, Q = P/hν")
            .withCitation(
                    "Giles and Desurvire, J. Lightwave Technol. 9, 271; Marciante and Zuegel, Appl. Opt. 45, 6798")
            .withParameters(DOPANT, TABLE, DENSITY, RADIUS, LIFETIME, OVERLAP, CLADDING)
            .withParameters(
                    FORWARD.power,
                    FORWARD.wavelength,
                    FORWARD.overlap,
                    BACKWARD.power,
                    BACKWARD.wavelength,
                    BACKWARD.overlap,
                    BINS,
                    ASE_FROM,
                    ASE_TO)
            .withParameters(ScalarFiber.PARAMETERS);

    /** The settings of the pump at one end. */
    private record End(Parameter power, Parameter wavelength, Parameter overlap) {
        static End of(String key, String label, double milliwatts) {
            return new End(
                    Parameter.quantity(key + "Pump", label + " pump", "mW")
                            .byDefault(milliwatts)
                            .atLeast(0)
                            .atMost(1e8)
                            .help("Launched into every span of this fiber."),
                    Parameter.wavelength(key + "Wavelength", label + " wavelength")
                            .byDefault(976)
                            .help("Of that pump."),
                    share(key + "Overlap", label + " overlap")
                            .advanced()
                            .help(
                                    "Of that pump with the ions. By default the signal's, or their share of the cladding."));
        }
    }

    private static Parameter share(String key, String label) {
        return Parameter.number(key, label).above(0).atMost(1);
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Optional<String> objection(Grid grid) {
        return ScalarFiber.needsPhysicalWindow(grid);
    }

    @Override
    public List<Example> examples() {
        return List.of(Example.of("gamma=100 1/(W km)", "D=-10 ps/(nm km)"));
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        ScalarFiber fiber = ScalarFiber.of(values, grid, warnings);

        Dopant dopant = values.has(TABLE)
                ? Dopant.of(values.columns(TABLE), ABSORPTION, EMISSION)
                : values.text(DOPANT).equals("erbium") ? Dopant.ERBIUM : Dopant.YTTERBIUM;
        double lifetime = values.numberOr(LIFETIME, dopant.lifetime());
        if (Double.isNaN(lifetime)) {
            throw new ParameterException(LIFETIME, "A table of cross-sections needs the lifetime. Give it.");
        }
        if (grid.carrier() < dopant.lowest() || grid.carrier() > dopant.highest()) {
            warnings.warn(Inversion.RANGE, "The dopant has no gain at the grid's wavelength. Check both.");
        }
        double area = Math.PI * Math.pow(values.number(RADIUS), 2);
        Parameter modeArea = DESCRIPTION.parameter("effectiveArea").orElseThrow();
        double overlap =
                values.numberOr(OVERLAP, values.has(modeArea) ? -Math.expm1(-2 * area / values.number(modeArea)) : 0.5);
        double from = values.has(ASE_FROM) ? Constants.angularFrequency(values.number(ASE_FROM)) : dopant.lowest();
        double to = values.has(ASE_TO) ? Constants.angularFrequency(values.number(ASE_TO)) : dopant.highest();
        int count = (int) values.integer(BINS);
        double[] bins = IntStream.range(0, count)
                .mapToDouble(k -> from + (to - from) * (k + 0.5) / count)
                .toArray();
        return fiber.offering(Optional.of(new Doping(
                dopant,
                values.number(DENSITY),
                area,
                lifetime,
                overlap,
                pumps(values, dopant, overlap, warnings),
                bins,
                Math.abs(to - from) / (2 * Math.PI * count),
                grid.carrier(),
                fiber.dispersion())));
    }

    private static List<Doping.Pump> pumps(Values values, Dopant dopant, double overlap, Warnings warnings) {
        double usual =
                values.has(CLADDING) ? Math.pow(2 * values.number(RADIUS) / values.number(CLADDING), 2) : overlap;
        if (usual > 1) {
            throw new ParameterException(
                    CLADDING, "The cladding is narrower than the ions. Check its diameter, and their radius.");
        }
        List<Doping.Pump> pumps = Stream.of(FORWARD, BACKWARD)
                .filter(end -> values.number(end.power) > 0)
                .map(end -> new Doping.Pump(
                        Constants.angularFrequency(values.number(end.wavelength)),
                        values.number(end.power),
                        values.numberOr(end.overlap, usual),
                        end == BACKWARD))
                .toList();
        pumps.stream()
                .filter(pump -> dopant.absorption().applyAsDouble(pump.frequency()) < LEAST_ABSORPTION)
                .forEach(pump -> warnings.warn(
                        Inversion.RANGE,
                        "The dopant hardly absorbs the pump at "
                                + Quantity.format(Dopant.nanometres(pump.frequency()), 5)
                                + " nm. Check its wavelength."));
        return pumps;
    }
}
