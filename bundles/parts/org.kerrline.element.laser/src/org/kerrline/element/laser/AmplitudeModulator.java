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

/** For carving pulses, and for active mode-locking. */
@Component
public final class AmplitudeModulator implements LumpedElement {
    private static final Parameter DEPTH = Parameter.number("depth", "Depth")
            .byDefault(1)
            .atLeast(0)
            .atMost(1)
            .help("The share of the power that is lost in a trough.");

    private static final Description DESCRIPTION = Description.of(
                    "amplitude-modulator", "Amplitude modulator", "Varies the transmission with a sinusoidal drive.")
            .withEquation("|A|² → |A|² (1 − depth (1 − cos Ω(t − delay))/2)")
            .withParameters(Modulation.FREQUENCY, DEPTH, Modulation.DELAY);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        double depth = values.number(DEPTH);
        return Modulation.of(values, grid, drive -> new Complex(Math.sqrt(1 - depth * (1 - drive) / 2), 0));
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX).withCurve(x -> (1 + Math.cos(6 * x)) / 2);
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("frequency"), typed.apply("depth"));
    }
}
