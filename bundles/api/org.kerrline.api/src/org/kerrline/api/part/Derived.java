package org.kerrline.api.part;

import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;

/**
 * A value that follows from those typed, for a form to show.
 *
 * @param beside the key of the setting that it belongs next to, or empty
 * @param value with its unit
 */
public record Derived(String beside, String label, String value) {
    /** To four digits, in a unit that suits its size. */
    public static Derived of(String beside, String label, Measure measure, double value, UnitSystem units) {
        return new Derived(beside, label, measure.format(value, units, 4));
    }
}
