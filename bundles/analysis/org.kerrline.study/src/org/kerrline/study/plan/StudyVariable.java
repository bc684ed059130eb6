package org.kerrline.study.plan;

import java.util.List;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;

/**
 * One variable of a study. Its numbers are in its unit.
 *
 * @param levels what a sweep gives it, as a user would type them
 * @param numeric false if its values are words, such as formats
 * @param low the lower bound of an optimisation
 * @param centre the mean of a tolerance, or where an optimisation starts
 */
public record StudyVariable(
        String name,
        Unit unit,
        boolean numeric,
        boolean logarithmic,
        List<String> levels,
        double low,
        double high,
        double centre,
        double deviation) {
    /** An optimiser's values are rounded to this share of the range, so that they can be read and typed. */
    private static final double RESOLUTION = 1e-7;

    public StudyVariable {
        levels = List.copyOf(levels);
    }

    public String title() {
        return Amounts.title(name, unit);
    }

    public String text(double number) {
        return new Quantity(number, unit).toString();
    }

    /** The number in one of its values; the place in the list, from 1, for a word. */
    public double number(String text) {
        return numeric ? Quantity.parse(text).number() : levels.indexOf(text) + 1;
    }

    /** The value at a share of the way from the lower bound to the upper. */
    public String at(double share) {
        double number = between(low, high, share, logarithmic);
        double width = logarithmic ? number * Math.log(high / low) : high - low;
        double grain = Math.pow(10, Math.floor(Math.log10(RESOLUTION * width)));
        return text(Math.clamp(Math.rint(number / grain) * grain, low, high));
    }

    /** The inverse of {@link #at}. */
    public double share(double number) {
        return logarithmic ? Math.log(number / low) / Math.log(high / low) : (number - low) / (high - low);
    }

    static double between(double from, double to, double share, boolean logarithmic) {
        double number = logarithmic ? from * Math.pow(to / from, share) : from * (1 - share) + to * share;
        return !logarithmic && Math.abs(number) < 1e-14 * Math.abs(to - from) ? 0 : number;
    }
}
