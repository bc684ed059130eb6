package org.kerrline.testkit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;

/** A power against time or angular frequency, in any order of its samples. */
record Distribution(double[] places, double[] powers) {

    static Distribution inTime(Field field, Grid grid) {
        return new Distribution(
                IntStream.range(0, grid.points()).mapToDouble(grid::time).toArray(), powers(field));
    }

    static Distribution inFrequency(Field field, Grid grid) {
        FourierTransform transform = Exercise.FOURIER.transform(grid.points());
        Field spectrum = field.blank();
        transform.toSpectrum(field, spectrum);
        return new Distribution(transform.omegas(grid), powers(spectrum));
    }

    private static double[] powers(Field field) {
        return IntStream.range(0, field.points()).mapToDouble(field::power).toArray();
    }

    double mean(DoubleUnaryOperator ofPlace) {
        return IntStream.range(0, places.length)
                        .mapToDouble(k -> powers[k] * ofPlace.applyAsDouble(places[k]))
                        .sum()
                / Arrays.stream(powers).sum();
    }

    /** The share that lies further than a distance from a place. */
    double beyond(double centre, double distance) {
        return mean(place -> Math.abs(place - centre) > distance * (1 + 1e-12) ? 1 : 0);
    }
}
