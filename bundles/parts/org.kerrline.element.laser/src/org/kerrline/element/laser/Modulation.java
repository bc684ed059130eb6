package org.kerrline.element.laser;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.api.element.Passage;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.Pointwise;

/**
 * A sinusoidal drive, which has its crest at the middle of the window. It states no response, so the budget takes it as transparent.
 *
 * @param factor of the amplitude, against the cosine of the drive
 */
record Modulation(double omega, double delay, DoubleFunction<Complex> factor) implements Transfer {
    static final Parameter FREQUENCY = Parameter.quantity("frequency", "Frequency", "GHz")
            .byDefault(10)
            .above(0)
            .help("Of the drive.");
    static final Parameter DELAY = Parameter.quantity("delay", "Delay", "ps")
            .byDefault(0)
            .help("Of its crest, from the middle of the window.");

    /** Light with more than this share of its peak at the window's edge feels a jump of the drive there. */
    private static final double LIT_EDGE = 1e-6;

    static Modulation of(Values values, Grid grid, DoubleFunction<Complex> factor) {
        if (values.number(FREQUENCY) * grid.step() > 0.5) {
            throw new ParameterException(
                    FREQUENCY, "The grid's step cannot follow this frequency. Give the grid more points.");
        }
        return new Modulation(2 * Math.PI * values.number(FREQUENCY), values.number(DELAY), factor);
    }

    @Override
    public void apply(Field field, Passage passage) {
        Grid grid = passage.grid();
        double peak = IntStream.range(0, field.points())
                .mapToDouble(field::power)
                .max()
                .orElseThrow();
        if (Math.abs(Math.IEEEremainder(omega * grid.window(), 2 * Math.PI)) > 1e-6
                && field.power(0) > LIT_EDGE * peak) {
            passage.warnings()
                    .warn(
                            "drive-not-periodic",
                            "A modulator's drive jumps at the edge of the window, where there is light. Make the window a whole number of its periods.");
        }
        ComplexArray factors =
                ComplexArray.of(field.points(), k -> factor.apply(Math.cos(omega * (grid.time(k) - delay))));
        for (int c = 0; c < field.components(); c++) {
            Pointwise.multiply(factors, field.component(c), field.component(c));
        }
    }
}
