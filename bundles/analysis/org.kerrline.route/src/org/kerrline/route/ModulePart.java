package org.kerrline.route;

import java.util.Map;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.light.Level;
import org.kerrline.link.Interval;
import org.kerrline.link.PartDeclarations;

/**
 * A dispersion compensator: a coil of fiber, a grating, or a tunable one.
 *
 * @param dispersion one value unless it is tunable
 * @param wavelength in nm, where its values hold; NaN for the grid's
 * @param length of its fiber; 0 if it is linear
 * @param area of that fiber's mode, in µm²
 * @param maxPower of all channels at its input
 */
public record ModulePart(
        Map<String, String> settings,
        double cost,
        Interval dispersion,
        double slope,
        double wavelength,
        double loss,
        double dgd,
        double length,
        double area,
        double maxPower)
        implements PartType {
    /** n₂ of the fiber in a module, in m²/W: that of silica. */
    public static final double NONLINEAR_INDEX = 2.6e-20;

    static ModulePart of(Map<String, String> settings, Values values) {
        double fixed = Datasheet.number(values, PartDeclarations.DISPERSION, Double.NaN);
        return new ModulePart(
                settings,
                values.number(PartDeclarations.COST),
                Double.isNaN(fixed)
                        ? new Interval(
                                Datasheet.number(values, PartDeclarations.MIN_DISPERSION, 0),
                                Datasheet.number(values, PartDeclarations.MAX_DISPERSION, 0))
                        : new Interval(fixed, fixed),
                Datasheet.number(values, PartDeclarations.SLOPE, 0),
                Datasheet.number(values, PartDeclarations.WAVELENGTH, Double.NaN),
                Datasheet.number(values, PartDeclarations.LOSS, 0),
                Datasheet.number(values, PartDeclarations.PMD, 0),
                Datasheet.number(values, PartDeclarations.LENGTH, 0),
                Datasheet.number(values, PartDeclarations.AREA, 0),
                Datasheet.number(values, PartDeclarations.MAX_POWER, Double.POSITIVE_INFINITY));
    }

    /** Where its values hold, in m. */
    public double reference(Grid grid) {
        return Double.isNaN(wavelength) ? grid.wavelength() : 1e-9 * wavelength;
    }

    /** γ L_eff, in rad/W. */
    public double phasePerPower(Grid grid) {
        double nepers = loss / Level.DECIBELS;
        double effective = 1e3 * length * (nepers == 0 ? 1 : -Math.expm1(-nepers) / nepers);
        return length == 0 ? 0 : 2 * Math.PI * NONLINEAR_INDEX / (grid.wavelength() * 1e-12 * area) * effective;
    }
}
