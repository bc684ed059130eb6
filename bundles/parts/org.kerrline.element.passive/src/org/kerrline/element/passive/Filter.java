package org.kerrline.element.passive;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.kerrline.api.part.Tuning;
import org.osgi.service.component.annotations.Component;

/** {@code <filter>} */
@Component
public final class Filter implements LumpedElement {
    static final Parameter LOSS =
            Parameter.loss("loss", "Insertion loss").byDefault(0).help("The same at every frequency.");
    private static final Parameter SHAPE = Parameter.choice("shape", "Shape", List.of("gaussian", "rectangular"))
            .help("The power transmission is 2^(−(2f/bandwidth)^(2·order)), or 1 within the band and 0 outside.");
    private static final Parameter BANDWIDTH = Parameter.bandwidth("bandwidth", "Bandwidth", "GHz")
            .required()
            .above(0)
            .help("The full width at half of the power transmission.");
    private static final Parameter ORDER = Parameter.number("order", "Order")
            .byDefault(1)
            .atLeast(1)
            .atMost(100)
            .advanced()
            .help("Flattens the top of a Gaussian filter.");
    private static final Description DESCRIPTION = Description.of(
                    "filter", "Filter", "A band-pass filter that leaves the phase as it is.")
            .withParameters(SHAPE, BANDWIDTH, Tuning.WAVELENGTH, Tuning.FREQUENCY_OFFSET, ORDER, LOSS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        return Transfer.linear(new Passband(
                Tuning.centreWithin(values, grid),
                2 * Math.PI * values.number(BANDWIDTH),
                values.text(SHAPE).equals("rectangular") ? Double.POSITIVE_INFINITY : values.number(ORDER),
                values.number(LOSS)));
    }

    /**
     * In angular frequencies from the carrier.
     *
     * @param order of the Gaussian; infinite for a rectangle
     */
    private record Passband(double centre, double bandwidth, double order, double insertionLoss) implements Response {
        @Override
        public double gain(double omega) {
            return Math.exp(logGain(omega));
        }

        @Override
        public double logGain(double omega) {
            double offset = Math.abs(2 * (omega - centre) / bandwidth);
            // A bin on the edge gets half the power at any order, whichever side rounding puts it on.
            double exponent = Math.abs(offset - 1) < 1e-9 ? 1 : Math.pow(offset, 2 * order);
            return -Math.log(2) * exponent - insertionLoss;
        }
    }

    @Override
    public double centre(Values values, Grid carrier) {
        return Tuning.centre(values, carrier);
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX).withCurve(x -> Math.exp(-Math.pow(1.7 * x, 6)));
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("bandwidth"), typed.apply("wavelength") + typed.apply("frequencyOffset"));
    }

    @Override
    public Optional<Map<String, String>> template(Grid grid) {
        return Optional.of(Map.of("bandwidth", grid.units() == UnitSystem.PHYSICAL ? "100 GHz" : "2"))
                .filter(_ -> grid.isTimeWindow());
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(
                Map.of("bandwidth", "300 GHz", "frequencyOffset", "100 GHz", "order", "2", "loss", "1 dB"),
                Map.of("bandwidth", "500 GHz", "shape", "rectangular"));
    }
}
