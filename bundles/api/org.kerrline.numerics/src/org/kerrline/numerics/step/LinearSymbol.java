package org.kerrline.numerics.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;

/** The symbol of L, tabulated for the bins of a transform. Its arrays are to be read only. */
public final class LinearSymbol {
    private final Field values;
    private final boolean flat;

    /** On any periodic grid. */
    public LinearSymbol(Equation equation, FourierTransform transform, Grid grid) {
        this(
                equation.components(),
                grid.points(),
                grid.rank() == 1
                        ? alongTime(equation, transform.omegas(grid))
                        : c -> bin -> {
                            double[] wavenumbers = new double[grid.rank()];
                            Arrays.setAll(wavenumbers, a -> grid.axis(a).wavenumber(transform.harmonic(bin, a)));
                            return equation.linear(c, wavenumbers);
                        });
    }

    /**
     * On one axis.
     *
     * @hidden an integrator that used it would fail on several axes
     */
    public LinearSymbol(Equation equation, double[] omegas) {
        this(equation.components(), omegas.length, alongTime(equation, omegas));
    }

    /** @param symbol by component, then by bin */
    public LinearSymbol(int components, int points, IntFunction<IntFunction<Complex>> symbol) {
        List<ComplexArray> arrays = new ArrayList<>();
        for (int c = 0; c < components; c++) {
            ComplexArray array = ComplexArray.of(points, symbol.apply(c));
            boolean same = c > 0
                    && Arrays.equals(array.re(), arrays.getLast().re())
                    && Arrays.equals(array.im(), arrays.getLast().im());
            arrays.add(same ? arrays.getLast() : array);
        }
        values = new Field(arrays);
        double first = growth(0)[0];
        flat = IntStream.range(0, components())
                .allMatch(c -> Arrays.stream(growth(c)).allMatch(rate -> rate == first));
    }

    private static IntFunction<IntFunction<Complex>> alongTime(Equation equation, double[] omegas) {
        return c -> bin -> equation.linear(c, omegas[bin]);
    }

    public int components() {
        return values.components();
    }

    public int points() {
        return values.points();
    }

    /** Whether a component has the symbol of the one before, so that the two can share what follows from it. */
    public boolean repeats(int component) {
        return component > 0 && values.component(component) == values.component(component - 1);
    }

    /** Re L: the growth rate of the amplitude, −α/2. */
    public double[] growth(int component) {
        return values.component(component).re();
    }

    /** Im L: the phase gained per unit length. */
    public double[] wavenumber(int component) {
        return values.component(component).im();
    }

    /** Whether loss or gain is the same for every bin and component. */
    public boolean hasFlatLoss() {
        return flat;
    }

    /** Of Re L, over all bins and components. */
    public DoubleSummaryStatistics growthRange() {
        return IntStream.range(0, components())
                .mapToObj(this::growth)
                .flatMapToDouble(Arrays::stream)
                .summaryStatistics();
    }
}
