package org.kerrline.engine.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Waveform;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.AxisDeclarations.OfFormula;
import org.kerrline.link.Tag;
import org.kerrline.numerics.formula.Formula;
import org.kerrline.numerics.formula.SampledFormula;

/** Turns a {@code <formula>} source into an emitter. */
final class FormulaPlanner {
    private static final int MOST_COMPONENTS = 64;

    private FormulaPlanner() {}

    /** One formula for each component, from a text that parts them with semicolons. */
    static List<Formula> components(Grid grid, Parameter parameter, String text) {
        String[] parts = text.split(";");
        if (parts.length == 0 || parts.length > MOST_COMPONENTS) {
            throw new ParameterException(
                    parameter, "Give " + parameter + " from 1 to " + MOST_COMPONENTS + " formulas.");
        }
        return Arrays.stream(parts)
                .map(part -> Formula.over(grid, parameter, part))
                .toList();
    }

    /** @throws ParameterException if a formula is wrong, or not finite somewhere */
    static Emitter emitter(Values values, Grid grid, List<FiberType> fibers) {
        List<Formula> formulas = components(grid, OfFormula.VALUE, values.text(OfFormula.VALUE));
        Emitter.Samples input = new Emitter.Samples(new Field(formulas.stream()
                .map(formula -> SampledFormula.checked(formula, grid, OfFormula.VALUE))
                .toList()));
        if (!values.flag(OfFormula.EXACT)
                || fibers.isEmpty()
                || input.components() > fibers.getFirst().equation().components()) {
            return input;
        }
        return new Emitter.Solution(
                fibers.getFirst(), Tag.FORMULA.id(), values, new Typed(formulas, input.fillsWindow()));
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
}
