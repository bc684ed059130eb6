package org.kerrline.element.laser;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Table;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.kerrline.api.part.Tuning;
import org.kerrline.numerics.Interpolation;
import org.osgi.service.component.annotations.Component;

/** A pulse shaper, or any glass or mirror that is known by its dispersion. */
@Component
public final class SpectralPhase implements LumpedElement {
    private static final List<Parameter> ORDERS = IntStream.rangeClosed(2, 6)
            .mapToObj(n -> Parameter.quantity(
                            "phi" + n, n == 2 ? "GDD" : n == 3 ? "TOD" : "φ" + Parameter.subscript(n), "fs^" + n)
                    .byDefault(0)
                    .help("The derivative of order " + n + "."))
            .toList();
    private static final Parameter PHASE = Parameter.quantity("phase", "Phase", "rad");
    private static final Parameter TABLE = Parameter.table("table", "Phase table", Table.OPTICAL_FREQUENCY, PHASE)
            .physicalOnly()
            .help(
                    "A file of a further phase against wavelength, with no jumps. Beyond it the phase keeps its last value.");

    private static final Description DESCRIPTION = Description.of(
                    "spectral-phase",
                    "Spectral phase",
                    "A phase against frequency, as a series about the centre or from a table. A positive GDD is that of glass.")
            .withEquation("Ã → Ã exp(i Σ φₙωⁿ/n!)")
            .withParameters(ORDERS)
            .withParameters(TABLE, Tuning.WAVELENGTH, Tuning.FREQUENCY_OFFSET);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        double[] derivatives = ORDERS.stream().mapToDouble(values::number).toArray();
        double centre = Tuning.centre(values, grid);
        DoubleUnaryOperator tabulated = values.has(TABLE) ? tabulated(values.columns(TABLE), grid) : _ -> 0;
        return Transfer.linear(new Response() {
            @Override
            public double gain(double omega) {
                return 1;
            }

            @Override
            public double phase(double omega) {
                double sum = 0;
                for (int n = derivatives.length + 1; n >= 1; n--) {
                    sum = (sum + (n >= 2 ? derivatives[n - 2] : 0)) * (omega - centre) / n;
                }
                return sum + tabulated.applyAsDouble(omega);
            }
        });
    }

    /** A spline, since the dispersion is the phase's second derivative. */
    private static DoubleUnaryOperator tabulated(Table table, Grid grid) {
        double[] omegas = Arrays.stream(table.column(Table.OPTICAL_FREQUENCY))
                .map(omega -> omega - grid.carrier())
                .toArray();
        return Interpolation.spline(omegas, table.column(PHASE));
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX).withCurve(x -> x * x);
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("phi2"), typed.apply("phi3"));
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("phi2", "200000 fs^2", "phi3", "1e7 fs^3"));
    }
}
