package org.kerrline.numerics.fiber;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.Values;

/**
 * The delayed part of the nonlinear response of silica. Spectra are H(ω) = ∫ h(t) exp(iωt) dt in closed form, since a
 * grid with steps of picoseconds could not sample h; the isotropic and anisotropic parts add up to 1 at ω = 0.
 */
public final class Raman {
    private enum Fit {
        NONE("none", 0),
        /** Blow and Wood, IEEE J. Quantum Electron. 25, 2665 (1989). */
        BLOW_WOOD("blow-wood", 0.18),
        /** Lin and Agrawal, Opt. Lett. 31, 3086 (2006). */
        LIN_AGRAWAL("lin-agrawal", 0.245),
        HOLLENBECK_CANTRELL("hollenbeck-cantrell", 0.2);

        private final String id;
        private final double fraction;

        Fit(String id, double fraction) {
            this.id = id;
            this.fraction = fraction;
        }
    }

    private static final Parameter MODEL = Parameter.choice(
                    "raman",
                    "Raman response",
                    Arrays.stream(Fit.values()).map(fit -> fit.id).toList())
            .physicalOnly()
            .help("One damped oscillator (blow-wood), that with a boson peak (lin-agrawal), or 13 vibrational modes"
                    + " (hollenbeck-cantrell).");
    private static final Parameter FRACTION = Parameter.number("ramanFraction", "Raman fraction")
            .atLeast(0)
            .atMost(1)
            .physicalOnly()
            .advanced()
            .help("The delayed share of the nonlinearity. By default 0.18, 0.245 and 0.2 for the three responses.");

    private static final Parameter TABLE = Parameter.table(
                    "ramanTable", "Raman-gain table", FiberTable.Property.RAMAN_GAIN)
            .standsFor(List.of(MODEL.key()))
            .advanced()
            .help(
                    "A file of the gain against the shift from the pump. It stands for raman. A gain in 1/(W km) or m/W also"
                            + " gives ramanFraction; a relative one has 0.18 by default.");

    private static final Parameter PERIOD = Parameter.quantity("ramanTau1", "Raman time τ₁", "fs")
            .above(0)
            .physicalOnly()
            .advanced()
            .onlyWith(MODEL, "blow-wood")
            .help("Of the oscillation exp(−t/τ₂) sin(t/τ₁), for another glass. Silica has 12.2 fs.");
    private static final Parameter DECAY = Parameter.quantity("ramanTau2", "Raman time τ₂", "fs")
            .above(0)
            .physicalOnly()
            .advanced()
            .onlyWith(MODEL, "blow-wood")
            .help("Of its decay. Silica has 32 fs.");

    /** For a model's description. */
    public static final List<Parameter> PARAMETERS = List.of(MODEL, FRACTION, TABLE, PERIOD, DECAY);

    /** Less than this comes from a wrong unit. */
    private static final double LEAST_FRACTION = 1e-3;

    private static final double TAU_1 = 12.2e-15;
    private static final double TAU_2 = 32e-15;
    private static final double TAU_B = 96e-15;

    private final Fit fit;
    private final double fraction;

    private final Optional<GainSpectrum> measured;

    private final double tau1;
    private final double tau2;

    private Raman(Fit fit, double fraction, Optional<GainSpectrum> measured, Values values) {
        tau1 = values.numberOr(PERIOD, TAU_1);
        tau2 = values.numberOr(DECAY, TAU_2);
        this.fit = fit;
        this.fraction = fraction;
        this.measured = measured;
    }

    /** @param gamma and the area turn a tabulated gain into the Raman fraction */
    public static Raman of(Values values, double gamma, ModeArea area, Warnings warnings) {
        return of(values, gamma, Kerr.area(values, area, 0), warnings);
    }

    static Raman of(Values values, double gamma, OptionalDouble area, Warnings warnings) {
        if (!values.has(TABLE)) {
            return of(values);
        }
        values.requireNotBoth(TABLE, MODEL);
        FiberTable table = values.table(TABLE);
        GainSpectrum gain = new GainSpectrum(table, warnings);
        if (!(gain.area() > 0)) {
            throw new ParameterException(TABLE, "\"" + table.name() + "\" has more loss than gain. Check its sign.");
        }
        double fraction = values.has(FRACTION) || table.unit().isDimensionless()
                ? values.numberOr(FRACTION, Fit.BLOW_WOOD.fraction)
                : fraction(table, gain, gamma, area);
        return new Raman(Fit.NONE, fraction, Optional.of(gain), values);
    }

    /** The gain per power and length is 2γ f_R Im H. */
    private static double fraction(FiberTable table, GainSpectrum gain, double gamma, OptionalDouble area) {
        boolean perIntensity = table.unit().accepts(Unit.of("m/W"));
        String remedy = ", or give " + FRACTION + " to use only its shape.";
        if (perIntensity && area.isEmpty()) {
            throw new ParameterException(
                    TABLE,
                    "A gain in m/W needs the mode's area. Give effectiveArea with n2 in place of gamma" + remedy);
        }
        double fraction = gain.area() / (perIntensity ? area.getAsDouble() : 1) / (2 * gamma);
        if (!(fraction > LEAST_FRACTION && fraction <= 1)) {
            throw new ParameterException(
                    TABLE,
                    "With this fiber's nonlinearity, \"" + table.name() + "\" would make the Raman fraction "
                            + Quantity.format(fraction, 2) + ". Check gamma and the unit of the gain" + remedy);
        }
        return fraction;
    }

    /** One of the built-in responses. */
    static Raman of(Values values) {
        if (!values.has(MODEL) && values.numberOr(FRACTION, 0) > 0) {
            throw new ParameterException(FRACTION, FRACTION + " has no effect until " + MODEL + " names a response.");
        }
        Fit fit = values.has(MODEL) ? Fit.values()[MODEL.choices().indexOf(values.text(MODEL))] : Fit.NONE;
        return new Raman(fit, fit == Fit.NONE ? 0 : values.numberOr(FRACTION, fit.fraction), Optional.empty(), values);
    }

    /** f_R, which is 0 when the effect is off. */
    public double fraction() {
        return fraction;
    }

    /** A tabulated gain says nothing of polarisation, and is all counted here. */
    public Complex isotropic(double omega) {
        if (measured.isPresent()) {
            return measured.get().response(omega);
        }
        return switch (fit) {
            case NONE -> Complex.ZERO;
            case BLOW_WOOD -> oscillator(omega);
            case LIN_AGRAWAL -> oscillator(omega).times(0.75);
            case HOLLENBECK_CANTRELL -> VibrationalModes.spectrum(omega);
        };
    }

    public Complex anisotropic(double omega) {
        return fit == Fit.LIN_AGRAWAL
                ? bosonPeak(omega).times(0.21).plus(oscillator(omega).times(0.04))
                : Complex.ZERO;
    }

    /** The whole response of a field in one polarisation, 1 − f_R + f_R H(ω). */
    public Complex copolarised(double omega) {
        return isotropic(omega).plus(anisotropic(omega)).times(fraction).plus(new Complex(1 - fraction, 0));
    }

    private Complex oscillator(double omega) {
        Complex resonance = new Complex(1 / (tau1 * tau1), 0);
        Complex damped = new Complex(1 / tau2, -omega);
        return new Complex(resonance.re() + 1 / (tau2 * tau2), 0)
                .over(damped.times(damped).plus(resonance));
    }

    private static Complex bosonPeak(double omega) {
        Complex pole = new Complex(1, -omega * TAU_B);
        return new Complex(1, -2 * omega * TAU_B).over(pole.times(pole));
    }
}
