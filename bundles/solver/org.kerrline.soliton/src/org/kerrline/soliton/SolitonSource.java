package org.kerrline.soliton;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Derived;
import org.kerrline.api.part.Symbol;
import org.kerrline.api.source.Emitter;
import org.kerrline.api.source.Footprint;
import org.kerrline.api.source.LightSource;
import org.kerrline.api.source.Placement;
import org.kerrline.api.source.SourceContext;
import org.kerrline.engine.grid.SteadyFootprint;
import org.kerrline.engine.plan.LineContext;
import org.kerrline.engine.plan.SoughtLight;
import org.kerrline.engine.plan.Stage;
import org.kerrline.numerics.Pointwise;
import org.osgi.service.component.annotations.Component;

/** {@code <managedSoliton>}: one managed soliton, at the grid's carrier. */
@Component
public final class SolitonSource implements LightSource {
    public static final Parameter ENERGY = Parameter.quantity("energy", "Energy", "fJ")
            .above(0)
            .help("At the start of the map. Give this or the width.");
    public static final Parameter FWHM = Parameter.quantity("fwhm", "Least FWHM", "ps")
            .above(0)
            .insteadOf(ENERGY)
            .help("The width where the pulse is narrowest in the period.");
    private static final Description DESCRIPTION = Description.of(
                    "managedSoliton",
                    "Managed soliton",
                    "The pulse that one period of the link's first map returns unchanged, but for a phase.")
            .withEquation("A(z + period) = A(z) · exp(iφ)")
            .withParameters(ENERGY, FWHM, Placement.DELAY, Placement.PHASE);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    /**
     * The pulse of a line at the grid's carrier, by the energy or the width among the values.
     *
     * @throws ParameterException if there is none
     */
    public static PeriodicPulse find(Values values, Stage.Repeat line, Grid grid, Fourier fourier) {
        return ManagedSolitons.find(line, grid, 0, size(values), values.number(size(values)), fourier);
    }

    private static Parameter size(Values values) {
        return values.has(ENERGY) ? ENERGY : FWHM;
    }

    private static PeriodicPulse find(Values values, SourceContext context) {
        return find(values, ((LineContext) context).line(), context.grid(), context.fourier());
    }

    @Override
    public Emitter emitter(Values values, SourceContext context) {
        Grid grid = context.grid();
        PeriodicPulse pulse = find(values, context);
        GaussianOrbit estimate = pulse.estimate();
        double delay = values.number(Placement.DELAY);
        if (estimate.narrowest() < 2 * grid.step() || 2 * estimate.widest() + Math.abs(delay) > grid.window() / 2) {
            throw new ParameterException(
                    size(values),
                    "The pulse breathes between about " + Measure.TIME.format(estimate.narrowest(), grid.units(), 3)
                            + " and " + Measure.TIME.format(estimate.widest(), grid.units(), 3)
                            + ", which the grid cannot hold. Give it a window of 16 times the larger, and a step of a fifth"
                            + " of the smaller.");
        }
        return new Light(
                new ManagedSolitons.Launched(pulse, grid), delay, values.number(Placement.PHASE), context.fourier());
    }

    /** Eight of its greatest widths to each side, and five samples across its least. */
    @Override
    public Footprint footprint(Values values, SourceContext context) {
        GaussianOrbit orbit = find(values, context).estimate();
        return new SteadyFootprint(new Footprint.Pulse(
                Math.abs(values.number(Placement.DELAY)) + 8 * orbit.widest(), 0, 5 * Math.PI / orbit.narrowest()));
    }

    /** The soliton, moved in time and turned in phase. */
    record Light(ManagedSolitons.Launched soliton, double delay, double phase, Fourier fourier) implements SoughtLight {
        @Override
        public void addTo(Field field) {
            Grid grid = soliton.grid();
            FourierTransform transform = fourier.transform(grid.points());
            double[] omegas = transform.omegas(grid);
            ComplexArray samples = new ComplexArray(grid.points());
            transform.toSpectrum(soliton.orbit().pulse(), samples);
            Pointwise.multiply(
                    ComplexArray.of(omegas.length, bin -> Complex.polar(1, phase + omegas[bin] * delay)),
                    samples,
                    samples);
            transform.toTime(samples, samples);
            Emitter.of(new Field(List.of(samples))).addTo(field);
        }

        @Override
        public Emitter estimate() {
            GaussianOrbit orbit = soliton.pulse().estimate();
            double t0 = orbit.narrowest() / (2 * Math.sqrt(Math.log(2)));
            Emitter.PulseSize size =
                    new Emitter.PulseSize(orbit.energy() / (Math.sqrt(Math.PI) * t0), orbit.narrowest(), t0);
            return new Gaussian(size, delay, phase, soliton.grid());
        }

        @Override
        public Optional<String> caveat() {
            return Optional.of(ManagedSolitons.CAVEAT);
        }

        @Override
        public Optional<String> find(Warnings warnings) {
            return soliton.find(warnings);
        }

        @Override
        public List<Derived> derived() {
            return soliton.derived();
        }
    }

    private record Gaussian(Emitter.PulseSize size, double delay, double phase, Grid grid) implements Emitter {
        @Override
        public void addTo(Field field) {
            Emitter.of(Field.of(1, grid.points(), _ -> k -> {
                        double x = (grid.time(k) - delay) / size.t0();
                        return Complex.polar(Math.sqrt(size.peakPower()) * Math.exp(-x * x / 2), phase);
                    }))
                    .addTo(field);
        }

        @Override
        public Optional<Emitter.PulseSize> pulseSize() {
            return Optional.of(size);
        }
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX)
                .withCurve(x -> Math.max(Math.exp(-22 * x * x), 0.4 * Math.exp(-2.5 * x * x)));
    }

    @Override
    public String shortName() {
        return "DM soliton";
    }

    @Override
    public Optional<Map<String, String>> template(Grid grid) {
        return Optional.of(Map.of("energy", grid.units() == UnitSystem.PHYSICAL ? "100 fJ" : "1"))
                .filter(_ -> grid.isTimeWindow());
    }
}
