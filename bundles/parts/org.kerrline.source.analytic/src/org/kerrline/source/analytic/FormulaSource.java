package org.kerrline.source.analytic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kerrline.api.Description;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.kerrline.api.source.Emitter;
import org.kerrline.api.source.Footprint;
import org.kerrline.api.source.LightSource;
import org.kerrline.api.source.SourceContext;
import org.kerrline.numerics.formula.Formula;
import org.kerrline.numerics.formula.SampledFormula;
import org.osgi.service.component.annotations.Component;

/** {@code <formula>} */
@Component
public final class FormulaSource implements LightSource {
    private static final Parameter VALUE = Parameter.text("value", "Field")
            .required()
            .help("A formula of the axes, such as 2*exp(-x^2-y^2+i*x). Semicolons part those of the components.");
    private static final Parameter EXACT = Parameter.flag("exact", "Exact solution")
            .help("The formula holds at every z of the first fiber, so the run reports its error against it.");
    private static final Description DESCRIPTION = Description.of(
                    "formula",
                    "Formula",
                    "The field at the input as a formula of the axes, with + - * / ^, i, pi and the usual functions.")
            .withParameters(VALUE, EXACT);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Emitter emitter(Values values, SourceContext context) {
        Grid grid = context.grid();
        List<Formula> formulas = Formula.ofComponents(grid, VALUE, values.text(VALUE));
        Emitter input = Emitter.of(new Field(formulas.stream()
                .map(formula -> SampledFormula.checked(formula, grid, VALUE))
                .toList()));
        int components = values.flag(EXACT)
                ? context.firstFiber().map(Equation::components).orElse(0)
                : 0;
        return input.components() > components
                ? input
                : Emitter.of(new Typed(formulas, input.fillsWindow()), grid, components);
    }

    private record Typed(List<Formula> formulas, boolean fillsWindow) implements Waveform {
        @Override
        public Complex at(int component, double z, double t) {
            return component < formulas.size() ? formulas.get(component).at(t, z) : Complex.ZERO;
        }

        @Override
        public Field sample(Grid grid, int components, double z) {
            double[][] places = grid.places();
            return new Field(IntStream.range(0, components)
                    .mapToObj(c -> c < formulas.size()
                            ? new SampledFormula(formulas.get(c), places).at(z)
                            : new ComplexArray(grid.points()))
                    .toList());
        }
    }

    @Override
    public Footprint footprint(Values values, SourceContext context) {
        return new Footprint.Unknown("A formula has no size of its own");
    }

    @Override
    public Optional<String> objection(Grid grid) {
        return Optional.empty();
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX).withCurve(x -> Math.exp(-3 * x * x));
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("value"));
    }

    /** On a time window the other sources are simpler, so it is offered only for axes. */
    @Override
    public Optional<Map<String, String>> template(Grid grid) {
        return Optional.of(
                        Map.of("value", grid.units() == UnitSystem.PHYSICAL ? "1e4*exp(-(x/(0.5*mm))^2)" : "exp(-x^2)"))
                .filter(_ -> !grid.isTimeWindow());
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("value", "exp(-(t/ps)^2); i*exp(-(t/ps-1)^2)"));
    }
}
