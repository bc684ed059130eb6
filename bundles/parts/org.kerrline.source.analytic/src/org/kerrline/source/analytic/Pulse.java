package org.kerrline.source.analytic;

import java.util.List;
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
    private static final Parameter SHAPE = Parameter.choice("shape", "Shape", PulseShape.IDS)
            .required()
            .help("√P times exp(−x²/2), sech x, exp(−x²ᵐ/2) or √(1 − x²), with x = t/t0.");
    private static final Parameter PEAK_POWER =
            Parameter.quantity("peakPower", "Peak power", "W").atLeast(0).help("Give this or the energy.");
    private static final Parameter ENERGY =
            Parameter.quantity("energy", "Energy", "pJ").atLeast(0).excludes(PEAK_POWER);
    private static final Parameter MEAN_POWER = Parameter.quantity("meanPower", "Mean power", "mW")
            .atLeast(0)
            .advanced()
            .insteadOf(PEAK_POWER, ENERGY)
            .help("The energy times the link's repetitionRate.");
    private static final Parameter ORDER = Parameter.integer("order", "Order")
            .byDefault(2)
            .atLeast(1)
            .atMost(50)
            .onlyWith(SHAPE, "super-gaussian")
            .help("m.");
    private static final Parameter GDD = Parameter.quantity("gdd", "GDD", "ps^2")
            .byDefault(0)
            .advanced()
            .help("Dispersion that the pulse has been through. Its width and peak power are those before that.");
    private static final Parameter TOD =
            Parameter.quantity("tod", "TOD", "ps^3").byDefault(0).advanced().help("The same of the third order.");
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
                    "pulse",
                    "Pulse",
                    "One pulse at the input: a Gaussian, a hyperbolic secant, a super-Gaussian or a parabola.")
            .withEquation("A = √P · shape(τ/t₀) · exp(−iCτ²/2t₀² − iΔωτ + iφ),   τ = t − delay")
            .withParameters(SHAPE, ORDER, PEAK_POWER, ENERGY, MEAN_POWER, FWHM, T0, CHIRP, GDD, TOD, Placement.DELAY)
            .withParameters(OpticalCarrier.PARAMETERS)
            .withParameters(OpticalCarrier.ELLIPTICITY);

    /** A sech keeps 1e-9 of its energy beyond 10.4 t0, and beyond 6.6/t0 in frequency. A chirp spreads its tails further. */
    private static final double WIDTHS = 14;

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Emitter emitter(Values values, SourceContext context) {
        Grid grid = context.grid();
        PulseShape shape = shape(values);
        Parameter width = values.has(T0) ? T0 : FWHM;
        double t0 = values.number(width) / (width == T0 ? 1 : shape.fwhm());
        if (t0 * shape.fwhm() < grid.step()) {
            throw new ParameterException(
                    width,
                    "The pulse is shorter than the grid's step of " + Measure.TIME.format(grid.step(), grid.units())
                            + ". Give the grid more points or a narrower window.");
        }
        double delay = values.number(Placement.DELAY);
        requireWithin(delay, grid);
        if (!grid.isTimeWindow() && (values.number(GDD) != 0 || values.number(TOD) != 0)) {
            throw new ParameterException(GDD, "A pulse can be dispersed only on a time window. Remove gdd and tod.");
        }
        double peakPower =
                values.has(PEAK_POWER) ? values.number(PEAK_POWER) : energy(values, context) / (shape.area() * t0);
        OpticalCarrier carrier = OpticalCarrier.of(values, Tuning.centreWithin(values, grid))
                .elliptical(values.number(OpticalCarrier.ELLIPTICITY));
        Light light = new Light(grid, shape, peakPower, t0, values.number(CHIRP), delay, carrier);
        return values.number(GDD) == 0 && values.number(TOD) == 0
                ? light
                : new DispersedLight(light, grid, context.fourier(), values.number(GDD), values.number(TOD));
    }

    private static PulseShape shape(Values values) {
        return PulseShape.of(values.text(SHAPE), (long) values.numberOr(ORDER, 2));
    }

    private static double energy(Values values, SourceContext context) {
        return values.has(ENERGY)
                ? values.number(ENERGY)
                : values.number(MEAN_POWER)
                        / context.repetitionRate()
                                .orElseThrow(() -> new ParameterException(
                                        MEAN_POWER,
                                        "A mean power needs the link's repetitionRate. Give that, or the energy."));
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
        double t0 = values.has(T0) ? values.number(T0) : values.number(FWHM) / PulseShape.GAUSSIAN.fwhm();
        double band = WIDTHS * Math.hypot(shape(values).sharpness(), values.number(CHIRP)) / t0;
        // Half of that band holds all that matters.
        double spread = Math.abs(values.number(GDD)) * band / 2 + Math.abs(values.number(TOD)) * band * band / 8;
        return new Footprint.Pulse(
                Math.abs(values.number(Placement.DELAY)) + WIDTHS * t0 + spread,
                Tuning.centre(values, context.grid()),
                band);
    }

    private record Light(
            Grid grid,
            PulseShape shape,
            double peakPower,
            double t0,
            double chirp,
            double delay,
            OpticalCarrier carrier)
            implements Emitter {
        @Override
        public void addTo(Field field) {
            for (int k = 0; k < grid.points(); k++) {
                double x = (grid.time(k) - delay) / t0;
                carrier.add(
                        field,
                        k,
                        x * t0,
                        Math.sqrt(peakPower) * shape.amplitude().applyAsDouble(x),
                        -chirp * x * x / 2);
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
            return shape.isSmooth();
        }

        @Override
        public Optional<PulseSize> pulseSize() {
            return Optional.of(new PulseSize(peakPower, t0 * shape.fwhm(), t0));
        }

        @Override
        public List<Derived> derived() {
            UnitSystem units = grid.units();
            return List.of(
                    Derived.of("peakPower", "Energy", Measure.ENERGY, peakPower * t0 * shape.area(), units),
                    Derived.of("energy", "Peak power", Measure.POWER, peakPower, units),
                    Derived.of("fwhm", "t₀", Measure.TIME, t0, units),
                    Derived.of("t0", "FWHM", Measure.TIME, t0 * shape.fwhm(), units));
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
                typed.apply("peakPower"),
                typed.apply("energy"),
                typed.apply("meanPower"),
                typed.apply("fwhm"),
                t0.isEmpty() ? "" : "t₀ " + t0);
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
                Map.of("shape", "gaussian", "peakPower", "1 W", "t0", "2 ps", "chirp", "3", "wavelength", "1548 nm"),
                Map.of(
                        "shape",
                        "super-gaussian",
                        "peakPower",
                        "1 W",
                        "fwhm",
                        "4 ps",
                        "gdd",
                        "0.5 ps^2",
                        "ellipticity",
                        "20 deg"));
    }
}
