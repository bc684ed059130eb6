package org.kerrline.numerics.fiber;

import java.util.List;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

/** The factor 1 + ωτ on the nonlinear term. */
public final class SelfSteepening implements ConservedQuantity {
    private static final Parameter SWITCH = Parameter.flag("selfSteepening", "Self-steepening")
            .help("Multiplies the nonlinear term by 1 + ω/ω₀, which delays the peak of a short pulse.");
    private static final Parameter SHOCK_TIME = Parameter.quantity("shockTime", "Shock time", "fs")
            .above(0)
            .advanced()
            .help("Takes the place of 1/ω₀ in self-steepening. A normalized link has no ω₀, and needs it.");

    /** For a model's description. */
    public static final List<Parameter> PARAMETERS = List.of(SWITCH, SHOCK_TIME);

    /** The photon number is singular at zero optical frequency. Within this share of ω₀ of it, the weight is held constant. */
    private static final double LOWEST_FACTOR = 0.05;

    private final double shockTime;

    private SelfSteepening(double shockTime) {
        this.shockTime = shockTime;
    }

    /** τ, which is 0 when the effect is off. */
    public double shockTime() {
        return shockTime;
    }

    public static SelfSteepening of(Values values, Grid grid) {
        if (!values.flag(SWITCH)) {
            if (values.has(SHOCK_TIME) && !values.has(SWITCH)) {
                throw new ParameterException(SHOCK_TIME, SHOCK_TIME + " has no effect until " + SWITCH + " is true.");
            }
            return new SelfSteepening(0);
        }
        if (values.has(SHOCK_TIME)) {
            return new SelfSteepening(values.number(SHOCK_TIME));
        }
        if (grid.units() == UnitSystem.NORMALIZED) {
            throw new ParameterException(SWITCH, "A normalized link has no carrier. Add " + SHOCK_TIME + ".");
        }
        return new SelfSteepening(1 / grid.carrier());
    }

    /**
     * The same effect, if the shock time that the values give holds at an angular frequency ω_γ from the carrier: 1 + τ(ω − ω_γ)
     * is (1 − τω_γ)(1 + τ₀ω).
     */
    SelfSteepening givenAt(double omega, Values values) {
        if (!values.has(SHOCK_TIME)) {
            return this;
        }
        if (!(shockTime * omega < 1)) {
            throw new ParameterException(
                    SHOCK_TIME,
                    "With this " + SHOCK_TIME + ", γ changes its sign before the grid's wavelength. Shorten it.");
        }
        return new SelfSteepening(shockTime / (1 - shockTime * omega));
    }

    public double factor(double omega) {
        return 1 + omega * shockTime;
    }

    @Override
    public String quantityName() {
        return shockTime == 0 ? "energy" : "photon number";
    }

    @Override
    public double weight(int component, double omega) {
        return 1 / Math.max(Math.abs(factor(omega)), LOWEST_FACTOR);
    }
}
