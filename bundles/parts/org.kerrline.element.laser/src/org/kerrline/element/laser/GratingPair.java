package org.kerrline.element.laser;

import java.util.List;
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
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.osgi.service.component.annotations.Component;

/** Treacy's compressor, with all orders of its dispersion. */
@Component
public final class GratingPair implements LumpedElement {
    private static final Parameter DENSITY = Parameter.quantity("lineDensity", "Line density", "1/mm")
            .byDefault(1000)
            .above(0)
            .help("1/d.");
    private static final Parameter INCIDENCE = Parameter.quantity("incidence", "Angle of incidence", "deg")
            .atLeast(0)
            .atMost(89)
            .help("From the normal. By default that of Littrow, at the grid's wavelength.");
    private static final Parameter GAP = Parameter.quantity("separation", "Separation", "mm")
            .byDefault(10)
            .help("G, along the normal. A negative one stands for a stretcher with an ideal telescope.");
    private static final Parameter PASSES = Parameter.integer("passes", "Passes")
            .byDefault(2)
            .atLeast(1)
            .atMost(8)
            .help("Through the pair. Two undo the spread of the colours in space.");
    private static final Parameter LOSS =
            Parameter.loss("loss", "Loss").byDefault(0).help("Of all passes together.");

    private static final Description DESCRIPTION = Description.of(
                    "grating-pair",
                    "Grating pair",
                    "Two parallel gratings, which give anomalous dispersion. Light that they do not diffract is lost.")
            .withEquation("φ(ω) = passes · (ωG/c) cos θ,   sin θ = λ/d − sin θᵢ")
            .withCitation("Treacy, J. Quantum Electron. 5, 454")
            .withParameters(DENSITY, INCIDENCE, GAP, PASSES, LOSS);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        double lines = values.number(DENSITY);
        double incidence = values.has(INCIDENCE) ? Math.sin(values.number(INCIDENCE)) : grid.wavelength() * lines / 2;
        Diffraction pair = new Diffraction(
                grid.carrier(), lines, incidence, values.integer(PASSES) * values.number(GAP), values.number(LOSS));
        if (!(Math.abs(pair.sine(0)) < 1)) {
            throw new ParameterException(
                    DENSITY,
                    "These gratings do not diffract the grid's wavelength. Take fewer lines, or a larger angle.");
        }
        return Transfer.linear(pair);
    }

    /**
     * @param incidence the sine of that angle
     * @param path the separation times the passes
     */
    private record Diffraction(double carrier, double lines, double incidence, double path, double insertionLoss)
            implements Response {
        double sine(double omega) {
            return carrier + omega > 0 ? Constants.angularFrequency(carrier + omega) * lines - incidence : 1;
        }

        private double cosine(double omega) {
            return Math.sqrt(Math.max(0, 1 - Math.pow(sine(omega), 2)));
        }

        @Override
        public double gain(double omega) {
            return cosine(omega) > 0 ? Math.exp(-insertionLoss) : 0;
        }

        /** Less its value and its slope at the carrier, where d(ω cos θ)/dω = (1 + sin θ sin θᵢ)/cos θ. */
        @Override
        public double phase(double omega) {
            double slope = (1 + sine(0) * incidence) / cosine(0);
            return path
                    / Constants.SPEED_OF_LIGHT
                    * ((carrier + omega) * cosine(omega) - carrier * cosine(0) - omega * slope);
        }
    }

    @Override
    public Optional<String> objection(Grid grid) {
        return grid.units() == UnitSystem.PHYSICAL
                ? LumpedElement.super.objection(grid)
                : Optional.of("needs physical units");
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX)
                .withLine(-0.8, -0.1, -0.2, 0.8)
                .withLine(0.2, -0.8, 0.8, 0.1)
                .withLine(-0.5, 0.35, 0.5, -0.35);
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(typed.apply("separation"), typed.apply("lineDensity"));
    }
}
