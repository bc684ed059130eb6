package org.kerrline.soliton;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Quantity;

/**
 * A periodic pulse, as well as it could be found. Nobody changes its samples.
 *
 * @param pulse at the start of the period, centred in the window
 * @param mismatch the relative L² distance from it after one period, once the phase and the delay are taken away
 * @param widthError by what share its least width is off that asked for, if any was
 * @param phase the turn of one period, beyond that of weak light at the same frequency
 * @param delay the drift of one period, which third-order dispersion causes
 * @param places the pulse along the period
 */
public record Orbit(
        Grid grid,
        ComplexArray pulse,
        double mismatch,
        double widthError,
        double phase,
        double delay,
        List<Place> places) {
    /** A pulse that returns within this is periodic. */
    public static final double EXACT = 1e-6;

    /** One that misses by more than this is no soliton. */
    public static final double USABLE = 1e-3;

    /** The pulse at a distance into the period. */
    public record Place(double z, float[] power, Metrics metrics) {}

    public Orbit {
        places = List.copyOf(places);
    }

    Orbit withWidthError(double share) {
        return new Orbit(grid, pulse, mismatch, share, phase, delay, places);
    }

    public Metrics launch() {
        return places.getFirst().metrics();
    }

    /** The least and the greatest FWHM on the way. */
    public DoubleSummaryStatistics widths() {
        return places.stream().mapToDouble(place -> place.metrics().fwhm()).summaryStatistics();
    }

    /** What a user must know before trusting it; nothing if it is periodic. */
    public Optional<String> doubt() {
        if (mismatch <= EXACT) {
            return Optional.of("No managed soliton has the width asked for: the nearest found is off by "
                            + Quantity.format(100 * widthError, 2) + "%. Ask for an energy instead.")
                    .filter(_ -> widthError > USABLE);
        }
        return Optional.of((mismatch <= USABLE ? "The managed soliton is not exact" : "No managed soliton was found")
                + ": after one period the best pulse is off by " + Quantity.format(mismatch, 2)
                + ". A pulse that radiates, shifts by the Raman effect or outgrows the grid never returns. Try a lower"
                + " energy, a weaker map or a larger grid.");
    }
}
