package org.kerrline.element.passive;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kerrline.api.Constants;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Polarising;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** {@code <compensator>} */
@Component
public final class Compensator implements LumpedElement {
    private static final Parameter DISPERSION = Parameter.quantity("dispersion", "Dispersion", "ps/nm")
            .physicalOnly()
            .help("Negative undoes standard fiber.");
    private static final Parameter SLOPE = Parameter.quantity("slope", "Dispersion slope", "ps/nm^2")
            .physicalOnly()
            .help("The change of the dispersion with wavelength. Without it there is no third order.");
    private static final Parameter GDD = Parameter.quantity("gdd", "GDD", "ps^2")
            .insteadOf(DISPERSION)
            .help("The group-delay dispersion, β₂ times length.");

    private static final Parameter WAVELENGTH = Parameter.wavelength("wavelength", "Wavelength")
            .advanced()
            .help("Where the dispersion and its slope hold, if not at the grid's wavelength.");
    private static final Description DESCRIPTION = Description.of(
                    "compensator", "Compensator", "Dispersion with no length and no nonlinearity, as of a grating.")
            .withEquation("Ã → Ã · exp(i GDD ω²/2 + i TOD ω³/6)")
            .withParameters(DISPERSION, SLOPE, GDD, Filter.LOSS, Polarising.PMD, WAVELENGTH);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    /** As for a fiber, GDD = −Dλ²/2πc and TOD = (λ²/2πc)²(S + 2D/λ). */
    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        boolean physical = grid.units() == UnitSystem.PHYSICAL;
        double wavelength = physical ? values.numberOr(WAVELENGTH, grid.wavelength()) : 1;
        double scale = physical ? wavelength / Constants.angularFrequency(wavelength) : 0;
        double shift = values.has(WAVELENGTH) ? grid.carrier() - Constants.angularFrequency(wavelength) : 0;
        double gdd = values.numberOr(GDD, -scale * values.numberOr(DISPERSION, 0));
        double tod = values.has(SLOPE) ? scale * (scale * values.number(SLOPE) - 2 * gdd / wavelength) : 0;
        return Transfer.linear(
                new Phase(gdd + tod * shift, tod, values.number(Filter.LOSS), values.number(Polarising.PMD)));
    }

    private record Phase(double gdd, double tod, double insertionLoss, double meanDgd) implements Response {
        @Override
        public boolean isSmooth() {
            return true;
        }

        @Override
        public double gain(double omega) {
            return Math.exp(-insertionLoss);
        }

        @Override
        public double logGain(double omega) {
            return -insertionLoss;
        }

        @Override
        public double phase(double omega) {
            return (gdd / 2 + tod * omega / 6) * omega * omega;
        }
    }

    /** The lines of a chirped grating. */
    @Override
    public Symbol symbol() {
        Symbol grating = Symbol.of(Symbol.Frame.BOX);
        for (double x : new double[] {-0.87, -0.33, 0.07, 0.4, 0.67, 0.87}) {
            grating = grating.withLine(x, -0.67, x, 0.67);
        }
        return grating;
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        String loss = typed.apply("loss");
        return List.of(
                typed.apply("dispersion") + typed.apply("gdd").replace("^2", "²"),
                loss.isEmpty() ? "" : "loss " + loss);
    }

    @Override
    public Optional<Map<String, String>> template(Grid grid) {
        return Optional.of(
                        grid.units() == UnitSystem.PHYSICAL ? Map.of("dispersion", "-1360 ps/nm") : Map.of("gdd", "1"))
                .filter(_ -> grid.isTimeWindow());
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("dispersion", "-1 ps/nm", "slope", "0.01 ps/nm^2", "loss", "2 dB"));
    }
}
