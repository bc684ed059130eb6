package org.kerrline.testkit;

import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.MeanLight;
import org.kerrline.api.element.Passage;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;

/** One passage of a field, which repeats with its window and has no noise in it, through an element. */
final class TrialPassage implements Passage {
    private final Grid grid;
    private final Field field;
    private final FourierTransform transform;
    private final RandomGenerator random;
    private final long round;

    TrialPassage(Grid grid, Field field, long seed, long round) {
        random = new SplittableRandom(seed);
        this.round = round;
        this.grid = grid;
        this.field = field;
        transform = Exercise.FOURIER.transform(grid);
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public FourierTransform transform() {
        return transform;
    }

    @Override
    public RandomGenerator random() {
        return random;
    }

    @Override
    public Warnings warnings() {
        return (_, _) -> {};
    }

    @Override
    public long round() {
        return round;
    }

    @Override
    public OptionalDouble repetitionRate() {
        return grid.isTimeWindow() ? OptionalDouble.of(1 / grid.window()) : OptionalDouble.empty();
    }

    @Override
    public MeanLight light() {
        if (!grid.isTimeWindow()) {
            double total = IntStream.range(0, grid.points())
                    .mapToDouble(k -> grid.weight(k) * field.power(k))
                    .sum();
            return response -> total * response.gain(0);
        }
        Field spectrum = field.blank();
        transform.toSpectrum(field, spectrum);
        double[] omegas = transform.omegas(grid);
        return response -> IntStream.range(0, omegas.length)
                .mapToDouble(bin -> spectrum.power(bin) * response.gain(omegas[bin]))
                .sum();
    }
}
