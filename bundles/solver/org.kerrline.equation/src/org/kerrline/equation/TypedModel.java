package org.kerrline.equation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Example;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.fiber.Kerr;
import org.kerrline.numerics.fiber.ScalarFiber;
import org.kerrline.numerics.fiber.SelfSteepening;
import org.kerrline.numerics.formula.Expression;
import org.osgi.service.component.annotations.Component;

/** The model "typed", whose formulas stand in the link, or one that an {@link EquationFile} has fixed. */
@Component
public final class TypedModel implements Model {
    private static final String ENERGY = "energy";
    private static final String PHOTONS = "photons";

    static final Parameter CONSERVES = Parameter.choice("conserves", "N conserves", List.of("nothing", ENERGY, PHOTONS))
            .advanced()
            .help(
                    "A run then reports the drift of the energy or the photon number, which checks both the formula and the steps.");

    static final List<Parameter> TEXTS = List.of(Formulas.LINEAR, Formulas.NONLINEAR, Formulas.WHERE, CONSERVES);

    /** What the word "dispersion" brings along. */
    private static final List<Parameter> OF_DISPERSION = Stream.concat(
                    Dispersion.PARAMETERS.stream(), Dispersion.TABLES.stream())
            .toList();

    /** The attributes of a fiber's tag. */
    private static final Set<String> OF_TAG = Set.of("name", "model", "description");

    private static final Parameter GAMMA = Kerr.PARAMETERS.getFirst();

    private final Optional<EquationFile> file;
    private final Description description;

    public TypedModel() {
        this(Map.of());
    }

    private TypedModel(Map<String, String> settings) {
        file = Optional.empty();
        description = Description.of(
                        "typed",
                        "Typed equation",
                        "Your own equation, as formulas. Each name in them becomes a parameter, with the unit of its value.")
                .withEquation("∂A/∂z = L(ω)A + N(A, z, t)")
                .withParameters(TEXTS)
                .withParameters(declared(settings));
    }

    public TypedModel(EquationFile file) {
        this.file = Optional.of(file);
        description = file.description()
                .withParameters(formulas(file.texts()).uses(Formulas.DISPERSION) ? OF_DISPERSION : List.of());
    }

    /** Nothing if the formulas stand in the link. */
    public Optional<EquationFile> file() {
        return file;
    }

    /** With the parameters that the settings of a fiber name. */
    public TypedModel declaredBy(Map<String, String> settings) {
        return file.isPresent() ? this : new TypedModel(settings);
    }

    static String text(Map<String, String> texts, Parameter key) {
        return texts.getOrDefault(
                key.key(), key.defaultText(UnitSystem.NORMALIZED).orElse(""));
    }

    /** @throws ParameterException if one is wrong, or uses a name that means something else in a fiber */
    static Formulas formulas(Map<String, String> texts) {
        Formulas formulas = Formulas.parse(
                text(texts, Formulas.LINEAR), text(texts, Formulas.NONLINEAR), text(texts, Formulas.WHERE));
        for (String name : formulas.parameters()) {
            if (isTaken(name, formulas.uses(Formulas.DISPERSION)) && !isCoefficient(name, formulas)) {
                throw new ParameterException(
                        formulas.linear().getFirst().names().anyMatch(name::equals)
                                ? Formulas.LINEAR
                                : Formulas.NONLINEAR,
                        "The name \"" + name + "\" has another meaning in this fiber. Choose another.");
            }
        }
        return formulas;
    }

    static boolean isTaken(String name, boolean dispersive) {
        return OF_TAG.contains(name)
                || Stream.concat(TEXTS.stream(), OF_DISPERSION.stream().filter(_ -> dispersive))
                        .anyMatch(each -> each.key().equals(name));
    }

    /** Whether it is α or a βₙ of "dispersion", which the formulas may use however the fiber gives them. */
    static boolean isCoefficient(String name, Formulas formulas) {
        return formulas.uses(Formulas.DISPERSION) && name.matches("loss|beta([2-9]|1[0-2])");
    }

    /** A setting that no formula names stays, so that a formula can be changed, or be half typed, with no value lost. */
    private static List<Parameter> declared(Map<String, String> settings) {
        Optional<Formulas> formulas;
        try {
            formulas = Optional.of(formulas(settings));
        } catch (ParameterException reportedByTheEquation) {
            formulas = Optional.empty();
        }
        boolean dispersive = formulas.map(known -> known.uses(Formulas.DISPERSION))
                .orElse(text(settings, Formulas.LINEAR).contains(Formulas.DISPERSION));
        List<String> named = formulas.map(Formulas::parameters).orElse(List.of());
        Stream<Parameter> own = Stream.concat(named.stream(), settings.keySet().stream())
                .distinct()
                .filter(name -> !isTaken(name, dispersive))
                .map(name -> parameter(name, settings.getOrDefault(name, ""), named.contains(name)));
        return Stream.concat(own, OF_DISPERSION.stream().filter(_ -> dispersive))
                .toList();
    }

    private static Parameter parameter(String name, String value, boolean used) {
        Optional<Unit> unit = unitOf(value);
        if (name.equals(GAMMA.key())
                && unit.filter(given -> !GAMMA.unit(UnitSystem.PHYSICAL).accepts(given))
                        .isEmpty()) {
            return GAMMA;
        }
        if (!used) {
            return (unit.isPresent()
                            ? Parameter.quantity(name, name, unit.get().toString())
                            : Parameter.text(name, name))
                    .help("No formula uses it.");
        }
        return Parameter.quantity(name, name, unit.map(Unit::toString).orElse(""))
                .required()
                .help("A parameter of the formulas. Type it with its unit.");
    }

    private static Optional<Unit> unitOf(String value) {
        try {
            return Optional.of(Quantity.parse(value).unit());
        } catch (IllegalArgumentException reportedWithTheValues) {
            return Optional.empty();
        }
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Optional<String> objection(Grid grid) {
        if (file.filter(known -> needsCarrier(known.texts())).isPresent()) {
            return ScalarFiber.needsPhysicalWindow(grid);
        }
        return Optional.of("It needs a periodic time window. Change the grid or the model.")
                .filter(_ -> !grid.isTimeWindow());
    }

    private static boolean needsCarrier(Map<String, String> texts) {
        return formulas(texts).uses(Formulas.CARRIER) || text(texts, CONSERVES).equals(PHOTONS);
    }

    @Override
    public Equation equation(Values values, Grid grid, Warnings warnings) {
        Map<String, String> texts = file.map(EquationFile::texts)
                .orElseGet(() -> TEXTS.stream().collect(Collectors.toMap(Parameter::key, values::text)));
        Formulas formulas = formulas(texts);
        if (grid.units() == UnitSystem.NORMALIZED && needsCarrier(texts)) {
            throw new ParameterException(
                    Formulas.NONLINEAR,
                    "A normalized link has no carrier w0 and no photons. Use a parameter, or physical units.");
        }
        Optional<Dispersion> dispersion = formulas.uses(Formulas.DISPERSION)
                ? Optional.of(Dispersion.of(values, grid, warnings))
                : Optional.empty();
        Map<String, Expression> numbers = new HashMap<>();
        Map<String, Unit> units = new HashMap<>();
        for (String name : formulas.parameters()) {
            Parameter parameter = description.parameter(name).orElseThrow();
            units.put(name, parameter.unit(grid.units()));
            numbers.put(
                    name,
                    Expression.of(
                            !isCoefficient(name, formulas)
                                    ? values.number(parameter)
                                    : parameter == Dispersion.LOSS
                                            ? dispersion.get().loss()
                                            : dispersion.get().beta(Integer.parseInt(name.substring(4)))));
        }
        Function<Expression.Name, Expression> meaning = name -> numbers.getOrDefault(name.name(), name);
        if (grid.units() == UnitSystem.PHYSICAL) {
            numbers.put(Formulas.CARRIER, Expression.of(grid.carrier()));
            DimensionCheck.require(formulas, units, meaning);
        }
        description.parameters().stream()
                .filter(each -> values.has(each)
                        && !isTaken(each.key(), dispersion.isPresent())
                        && !units.containsKey(each.key()))
                .forEach(unused -> warnings.warn(
                        "unused-parameter",
                        "No formula uses " + unused + ", so it has no effect. Use it, or remove it."));
        return new TypedEquation(
                formulas.replacing(meaning), grid, dispersion, conserved(text(texts, CONSERVES), grid));
    }

    private static Optional<ConservedQuantity> conserved(String quantity, Grid grid) {
        Map<String, String> steepening =
                Map.of(SelfSteepening.PARAMETERS.getFirst().key(), Boolean.toString(quantity.equals(PHOTONS)));
        return quantity.equals(ENERGY) || quantity.equals(PHOTONS)
                ? Optional.of(SelfSteepening.of(Values.of(SelfSteepening.PARAMETERS, steepening, grid.units()), grid))
                : Optional.empty();
    }

    /** A file's own values may suit any pulse, so the suite gets small ones for its pulse of unit height and width. */
    @Override
    public List<Example> examples() {
        if (file.isEmpty()) {
            return List.of(
                    Example.of("beta2=-1", "gamma=1", "conserves=energy"),
                    Example.of(
                            "beta2=-1",
                            "gamma=1",
                            "nonlinear=i*gamma*A*conv(2*exp(-2*t)*step(t), abs(A)^2) - 0.1*abs(A)^2*dt(A)"));
        }
        return List.of(
                needsCarrier(file.get().texts())
                        ? Example.of()
                        : Example.of(file.get().description().parameters().stream()
                                .map(each -> each + "=0.2")
                                .toArray(String[]::new)));
    }

    /** The model of a fiber is declared afresh whenever the link is planned. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof TypedModel that
                && file.map(EquationFile::text).equals(that.file.map(EquationFile::text));
    }

    @Override
    public int hashCode() {
        return description.id().hashCode();
    }
}
