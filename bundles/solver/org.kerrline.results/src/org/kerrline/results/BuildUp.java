package org.kerrline.results;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;

/**
 * How the light in a cavity built up. Nobody changes its arrays, which have an entry for each round trip.
 *
 * @param period after how many round trips it returns; 0 if it does not
 * @param pulses in the window at the end
 * @param energies of the light that leaves
 * @param changes the relative change of the spectrum's magnitude from the trip before
 */
public record BuildUp(String cavity, Outcome outcome, int period, int pulses, double[] energies, double[] changes) {
    /** The code of the warning for any outcome but one steady pulse. */
    public static final String WARNING = "cavity";

    /** What came of it. */
    public enum Outcome {
        STEADY,
        PERIODIC,
        SEVERAL_PULSES,
        FILLED,
        EXTINCT,
        UNSETTLED
    }

    /** In whole sentences. */
    public String describe(UnitSystem units) {
        int trips = energies.length;
        DoubleSummaryStatistics last = Arrays.stream(
                        energies, period > 0 ? trips - period : trips - Math.max(1, trips / 5), trips)
                .summaryStatistics();
        String range = "from " + Measure.ENERGY.format(last.getMin(), units) + " to "
                + Measure.ENERGY.format(last.getMax(), units);
        String after = " after " + trips + (trips == 1 ? " round trip" : " round trips");
        return "The cavity \"" + cavity + "\" "
                + switch (outcome) {
                    case STEADY -> "has one steady pulse" + after + ".";
                    case PERIODIC ->
                        "has a period of " + period + after + ", with energies " + range
                                + ". The output is one of these pulses.";
                    case SEVERAL_PULSES ->
                        "has " + pulses + " pulses" + after + (period > 0 ? "" : ", which have not settled")
                                + ". Lower the gain for a single one.";
                    case FILLED ->
                        "is not mode-locked" + after
                                + ": its light fills the window. Deepen the absorber, or widen the window.";
                    case EXTINCT -> "is dark" + after + ". Raise its gain, or start with stronger light.";
                    case UNSETTLED ->
                        "has not settled" + after + ". Its energy goes " + range
                                + ", so the output's figures are those of one trip. Raise its repeat.";
                };
    }
}
