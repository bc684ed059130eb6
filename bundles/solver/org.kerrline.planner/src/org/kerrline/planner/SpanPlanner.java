package org.kerrline.planner;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.MeasuredFiber;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Profile;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.Declarations.OfSpan;

/** Turns the values of a span into a stage, with its taper, its pump and what was measured of it. It throws if they do not go together. */
record SpanPlanner(Grid grid) {

    Stage span(String label, Values values, FiberType fiber, Optional<FiberType> end) {

        double length = values.number(OfSpan.LENGTH);
        Profile profile = new Profile(
                values.number(OfSpan.CONNECTOR_LOSS),
                end.map(other -> taper(values, fiber, other)),
                pump(values, length));
        return new Stage.Span(label, measured(values, fiber, length), length, profile);
    }

    private FiberType measured(Values values, FiberType fiber, double length) {
        Optional<Parameter> given = Stream.of(OfSpan.LOSS, OfSpan.DISPERSION, OfSpan.PMD)
                .filter(values::has)
                .findFirst();
        if (given.isEmpty()) {
            return fiber;
        }
        if (length == 0 || !grid.isTimeWindow()) {
            throw new ParameterException(
                    given.get(), "A measured value needs a length of fiber, and a time window. Remove it.");
        }
        Medium nominal = new Medium(fiber, 1, Profile.PLAIN);
        double alpha = 0;
        if (values.has(OfSpan.LOSS)) {
            double within = values.number(OfSpan.LOSS) - 2 * values.number(OfSpan.CONNECTOR_LOSS);
            if (within < 0) {
                throw new ParameterException(
                        OfSpan.LOSS,
                        "The measured loss is below that of the two connectors, which it includes. Check both.");
            }
            alpha = within / length + nominal.logGain(0, 1);
        }
        double reference = fiber.model()
                .description()
                .parameter("referenceWavelength")
                .filter(fiber.values()::has)
                .map(key -> Constants.angularFrequency(fiber.values().number(key)))
                .orElse(grid.carrier());
        double offset = reference - grid.carrier();
        double beta2 = values.has(OfSpan.DISPERSION)
                ? -values.number(OfSpan.DISPERSION) / length * Constants.angularFrequency(reference) / reference
                        - Derivatives.of(omega -> nominal.phase(omega, 1), offset, grid)
                                .second()
                : 0;
        // D goes as β₂ω², so this β₃ leaves its slope as it is.
        double beta3 = -2 * beta2 / reference;
        // The squared DGD has the mean 12νz, and a Maxwellian's squared mean is 8/3π of that.
        OptionalDouble birefringence = values.has(OfSpan.PMD)
                ? OptionalDouble.of(Math.PI * Math.pow(values.number(OfSpan.PMD), 2) / (32 * length))
                : OptionalDouble.empty();
        return MeasuredFiber.of(
                fiber, new MeasuredFiber.Correction(alpha, beta2 - beta3 * offset, beta3, birefringence));
    }

    private Profile.Taper taper(Values values, FiberType start, FiberType end) {
        if (!start.model().description().id().equals(end.model().description().id())
                || start.equation().components() != end.equation().components()) {
            throw new ParameterException(
                    OfSpan.END_FIBER,
                    "The two ends of a taper differ in their model or its components. Make them alike.");
        }
        if (values.text(OfSpan.TAPER).equals("linear")) {
            return new Profile.Taper(end, 0);
        }
        double ratio = Derivatives.of(omega -> end.equation().linear(0, omega).im(), 0, grid)
                        .second()
                / Derivatives.of(omega -> start.equation().linear(0, omega).im(), 0, grid)
                        .second();
        if (!(ratio > 1e-6 && ratio < 1e6)) {
            throw new ParameterException(
                    OfSpan.TAPER, "An exponential taper cannot reach or cross zero dispersion. Use a linear one.");
        }
        return new Profile.Taper(end, Math.log(ratio));
    }

    private Optional<Profile.Pump> pump(Values values, double length) {
        if (values.numberOr(OfSpan.RAMAN_GAIN, 0) == 0) {
            return Optional.empty();
        }
        String way = values.text(OfSpan.RAMAN_PUMP);
        return Optional.of(new Profile.Pump(
                values.number(OfSpan.RAMAN_GAIN),
                way.equals("forward") ? 1 : way.equals("backward") ? 0 : 0.5,
                way.equals("uniform") ? 0 : values.number(OfSpan.PUMP_LOSS) * length,
                grid.units() == UnitSystem.PHYSICAL ? values.number(OfSpan.RAMAN_NSP) * photon() : 0));
    }

    private double photon() {
        return Constants.PLANCK * Constants.SPEED_OF_LIGHT / grid.wavelength();
    }
}
