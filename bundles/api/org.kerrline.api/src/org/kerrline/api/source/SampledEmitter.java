package org.kerrline.api.source;

import java.util.stream.IntStream;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;

/** Samples as they were given. */
record SampledEmitter(Field samples) implements Emitter {
    /** A signal fills the window if its ends have this share of its mean power. */
    private static final double FILLING = 1e-2;

    @Override
    public int components() {
        return samples.components();
    }

    @Override
    public void addTo(Field field) {
        for (int c = 0; c < components(); c++) {
            ComplexArray sum = field.component(c);
            for (int k = 0; k < sum.length(); k++) {
                sum.set(k, sum.get(k).plus(samples.component(c).get(k)));
            }
        }
    }

    @Override
    public boolean fillsWindow() {
        int points = samples.points();
        int edge = Math.max(1, points / 32);
        double ends = IntStream.range(0, edge)
                .mapToDouble(k -> samples.power(k) + samples.power(points - 1 - k))
                .sum();
        return ends / (2 * edge) > FILLING * samples.squaredNorm() / points;
    }
}
