package org.kerrline.planner;

import java.util.Optional;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Profile;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.Declarations.OfSpan;

/** Turns the values of a span into a stage, with its taper and its pump. It throws if they do not go together. */
record SpanPlanner(Grid grid) {

    Stage span(String label, Values values, FiberType fiber, Optional<FiberType> end) {

        double length = values.number(OfSpan.LENGTH);
        Profile profile = new Profile(
                values.number(OfSpan.CONNECTOR_LOSS),
                end.map(other -> taper(values, fiber, other)),
                pump(values, length));
        return new Stage.Span(label, fiber, length, profile);
    }

    private Profile.Taper taper(Values values, FiberType start, FiberType end) {
        if (start.model() != end.model()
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
