package org.kerrline.element.laser;

import java.util.List;
import java.util.function.UnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** For frequency combs, time lenses and FM mode-locking. */
@Component
public final class PhaseModulator implements LumpedElement {
    private static final Parameter DEPTH =
            Parameter.quantity("depth", "Depth", "rad").byDefault(1).help("The highest phase.");

    private static final Description DESCRIPTION = Description.of(
                    "phase-modulator", "Phase modulator", "Turns the phase with a sinusoidal drive.")
            .withEquation("A → A exp(i depth cos Ω(t − delay))")
            .withParameters(Modulation.FREQUENCY, DEPTH, Modulation.DELAY);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        double depth = values.number(DEPTH);
        return Modulation.of(values, grid, drive -> Complex.polar(1, depth * drive));
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX).withCurve(x -> (1 + Math.sin(8 * x + 2 * Math.sin(3 * x))) / 2);
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("frequency"), typed.apply("depth"));
    }
}
