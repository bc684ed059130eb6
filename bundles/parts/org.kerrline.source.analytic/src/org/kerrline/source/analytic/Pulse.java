package org.kerrline.source.analytic;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Derived;
import org.kerrline.api.part.Symbol;
import org.kerrline.api.part.Tuning;
import org.kerrline.api.source.Emitter;
import org.kerrline.api.source.Footprint;
import org.kerrline.api.source.LightSource;
import org.kerrline.api.source.Placement;
import org.kerrline.api.source.SourceContext;
import org.osgi.service.component.annotations.Component;

/** {@code <pulse>} */
@Component
public final class Pulse implements LightSource {
    private static final Parameter SHAPE = Parameter.choice("shape", "Shape", List.of("gaussian", "sech"))
            .required()
            .help("√P exp(−t²/2t0²) or √P sech(t/t0).");
    private static final Parameter PEAK_POWER =
            Parameter.quantity("peakPower", "Peak power", "W").atLeast(0).help("Give this or the energy.");
    private static final Parameter ENERGY =
            Parameter.quantity("energy", "Energy", "pJ").atLeast(0).insteadOf(PEAK_POWER);
    private static final Parameter FWHM = Parameter.quantity("fwhm", "FWHM", "ps")
            .above(0)
            .help("The full width at half of the peak power. Give this or t0.");
    private static final Parameter T0 = Parameter.quantity("t0", "Width t₀", "ps")
            .above(0)
            .insteadOf(FWHM)
            .help("The width in the formula: FWHM/1.665 for a Gaussian, FWHM/1.763 for a sech.");
    private static final Parameter CHIRP = Parameter.number("chirp", "Chirp")
            .byDefault(0)
            .help("C in exp(−iCt²/2t0²). With a positive C the frequency rises with time.");
    private static final Description DESCRIPTION = Description.of(
                    "pulse", "Pulse", "One Gaussian or hyperbolic-secant pulse at the input.")
            .withEquation("A = √P · shape(τ/t₀) · exp(−iCτ²/2t₀² − iΔωτ + iφ),   τ = t − delay")
            .withParameters(SHAPE, PEAK_POWER, ENERGY, FWHM, T0, CHIRP, Placement.DELAY)
            .withParameters(OpticalCarrier.PARAMETERS);

    /** A sech keeps 1e-9 of its energy beyond 10.4 t0, and beyond 6.6/t0 in frequency. A chirp spreads its tails further. */
    private static final double WIDTHS = 14;

    /** The envelope against t/t₀, with FWHM/t₀ and energy/(P t₀). */
    private enum Shape {
        GAUSSIAN(2 * Math.sqrt(Math.log(2)), Math.sqrt(Math.PI)),
        SECH(2 * Math.log(1 + Math.sqrt(2)), 2);

        private final double fwhm;
        private final double area;

        Shape(double fwhm, double area) {
            this.fwhm = fwhm;
            this.area = area;
        }

        double amplitude(double x) {
            return this == SECH ? 1 / Math.cosh(x) : Math.exp(-x * x / 2);
        }
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Emitter emitter(Values values, SourceContext context) {
        Grid grid = context.grid();
        Shape shape = Shape.valueOf(values.text(SHAPE).toUpperCase(Locale.ROOT));
        Parameter width = values.has(T0) ? T0 : FWHM;
        double t0 = values.number(width) / (width == T0 ? 1 : shape.fwhm);
        if (t0 * shape.fwhm < grid.step()) {
            throw new ParameterException(
                    width,
                    "The pulse is shorter than the grid's step of " + Measure.TIME.format(grid.step(), grid.units())
                            + ". Give the grid more points or a narrower window.");
        }
        double delay = values.number(Placement.DELAY);
        requireWithin(delay, grid);
        double peakPower = values.has(ENERGY) ? values.number(ENERGY) / (shape.area * t0) : values.number(PEAK_POWER);
        OpticalCarrier carrier = OpticalCarrier.of(values, Tuning.centreWithin(values, grid));
        return new Light(grid, shape, peakPower, t0, values.number(CHIRP), delay, carrier);
    }

    private static void requireWithin(double delay, Grid grid) {
        if (!grid.isTimeWindow()
                && (delay < grid.axis(0).from() || delay > grid.axis(0).to())) {
            throw new ParameterException(
                    Placement.DELAY, "The pulse lies outside the axis t. Change the delay or the axis.");
        }
        if (grid.isTimeWindow() && Math.abs(delay) > grid.window() / 2) {
            throw new ParameterException(
                    Placement.DELAY,
                    "The pulse lies outside the window, which reaches ±"
                            + Measure.TIME.format(grid.window() / 2, grid.units())
                            + ". Shorten the delay or widen the window.");
        }
    }

    @Override
    public Footprint footprint(Values values, SourceContext context) {
        double t0 = values.has(T0) ? values.number(T0) : values.number(FWHM) / Shape.GAUSSIAN.fwhm;
        return new Footprint.Pulse(
                Math.abs(values.number(Placement.DELAY)) + WIDTHS * t0,
                Tuning.centre(values, context.grid()),
                WIDTHS * Math.hypot(1, values.number(CHIRP)) / t0);
    }

    private record Light(
            Grid grid, Shape shape, double peakPower, double t0, double chirp, double delay, OpticalCarrier carrier)
            implements Emitter {
        @Override
        public void addTo(Field field) {
            for (int k = 0; k < grid.points(); k++) {
                double x = (grid.time(k) - delay) / t0;
                carrier.add(field, k, x * t0, Math.sqrt(peakPower) * shape.amplitude(x), -chirp * x * x / 2);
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
        public boolean isSmooth() {
            return true;
        }

        @Override
        public Optional<PulseSize> pulseSize() {
            return Optional.of(new PulseSize(peakPower, t0 * shape.fwhm, t0));
        }

        @Override
        public List<Derived> derived() {
            UnitSystem units = grid.units();
            return List.of(
                    Derived.of("peakPower", "Energy", Measure.ENERGY, peakPower * t0 * shape.area, units),
                    Derived.of("energy", "Peak power", Measure.POWER, peakPower, units),
                    Derived.of("fwhm", "t₀", Measure.TIME, t0, units),
                    Derived.of("t0", "FWHM", Measure.TIME, t0 * shape.fwhm, units));
        }
    }

    @Override
    public Optional<String> objection(Grid grid) {
        return grid.rank() == 1 && grid.axis(0).isTime() ? Optional.empty() : LightSource.super.objection(grid);
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX).withCurve(x -> Math.exp(-9 * x * x));
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        String t0 = typed.apply("t0");
        return List.of(
                typed.apply("peakPower"), typed.apply("energy"), typed.apply("fwhm"), t0.isEmpty() ? "" : "t₀ " + t0);
    }

    @Override
    public Optional<Map<String, String>> template(Grid grid) {
        return Optional.of(
                        grid.units() == UnitSystem.PHYSICAL
                                ? Map.of("shape", "gaussian", "peakPower", "5 mW", "fwhm", "25 ps")
                                : Map.of("shape", "sech", "peakPower", "1", "t0", "1"))
                .filter(_ -> grid.isTimeWindow());
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(
                Map.of("shape", "sech", "energy", "1 pJ", "fwhm", "1 ps", "delay", "3 ps", "angle", "30 deg"),
                Map.of("shape", "gaussian", "peakPower", "1 W", "t0", "2 ps", "chirp", "3", "wavelength", "1548 nm"));
    }
}
