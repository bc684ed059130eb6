package org.kerrline.source.analytic;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerrline.api.Description;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.kerrline.api.part.Tuning;
import org.kerrline.api.source.Emitter;
import org.kerrline.api.source.Footprint;
import org.kerrline.api.source.LightSource;
import org.kerrline.api.source.SourceContext;
import org.osgi.service.component.annotations.Component;

/** {@code <cw>} */
@Component
public final class ContinuousWave implements LightSource {
    private static final Parameter POWER =
            Parameter.quantity("power", "Power", "mW").required().atLeast(0).help("In W or dBm.");
    private static final Description DESCRIPTION = Description.of(
                    "cw",
                    "Continuous wave",
                    "Steady light at the input, at the nearest frequency that is periodic in the window.")
            .withEquation("A = √P · exp(−iΔωt + iφ)")
            .withParameters(POWER)
            .withParameters(OpticalCarrier.PARAMETERS);

    /** A wave that moves by less than this share of a bin was meant to be on it. */
    private static final double ON_BIN = 1e-3;

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Emitter emitter(Values values, SourceContext context) {
        Grid grid = context.grid();
        double asked = Tuning.centreWithin(values, grid);
        double periodic = grid.omega((int) Math.round(asked / grid.omega(1)));
        if (Math.abs(periodic - asked) > ON_BIN * grid.omega(1)) {
            context.warnings()
                    .warn(
                            "off-grid",
                            "A wave " + frequency(asked, grid)
                                    + " from the carrier is not periodic in the window, so it is put at "
                                    + frequency(periodic, grid) + ". Use a multiple of "
                                    + frequency(grid.omega(1), grid) + ", or change the window.");
        }
        return new Light(grid, values.number(POWER), OpticalCarrier.of(values, periodic));
    }

    private static String frequency(double omega, Grid grid) {
        return Measure.FREQUENCY.format(omega / (2 * Math.PI), grid.units());
    }

    @Override
    public Footprint footprint(Values values, SourceContext context) {
        return new Footprint.Wave(Tuning.centre(values, context.grid()));
    }

    private record Light(Grid grid, double power, OpticalCarrier carrier) implements Emitter {
        @Override
        public void addTo(Field field) {
            for (int k = 0; k < grid.points(); k++) {
                carrier.add(field, k, grid.time(k), Math.sqrt(power), 0);
            }
        }

        @Override
        public int components() {
            return carrier.components();
        }

        @Override
        public double centre() {
            return carrier.omega();
        }

        @Override
        public boolean fillsWindow() {
            return power > 0;
        }

        @Override
        public boolean isMonochromatic() {
            return power > 0;
        }

        @Override
        public boolean isSmooth() {
            return true;
        }
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX).withCurve(x -> 0.5 + 0.3 * Math.sin(7 * x));
    }

    @Override
    public String shortName() {
        return "CW";
    }

    @Override
    public Optional<Map<String, String>> template(Grid grid) {
        return Optional.of(Map.of("power", grid.units() == UnitSystem.PHYSICAL ? "0 dBm" : "1"))
                .filter(_ -> grid.isTimeWindow());
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(Map.of("power", "3 dBm", "frequencyOffset", "-100 GHz"));
    }
}
