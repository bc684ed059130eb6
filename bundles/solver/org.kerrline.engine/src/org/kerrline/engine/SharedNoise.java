package org.kerrline.engine;

import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.Jones;
import org.kerrline.api.element.MeanLight;
import org.kerrline.api.element.Passage;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.grid.Extent;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.numerics.Pointwise;

/**
 * Gives a run on a larger grid the noise of the run on the link's own, so that the two can be compared. On a finer grid the
 * shared bins get the same noise, and the others new. In a wider window it repeats, so that it disperses as it did.
 */
final class SharedNoise {
    private final Plan base;
    private final Grid grid;
    private final FourierTransform small;
    private final FourierTransform large;
    private final Map<Stage, Stage.Lumped> counterparts = new IdentityHashMap<>();
    private final RandomGenerator further;

    /** @param plan the base's link, on a grid with more points in the same window, or with the same step */
    SharedNoise(Plan base, Plan plan) {
        this.base = base;
        grid = plan.grid();
        small = base.fourier().transform(base.grid().points());
        large = base.fourier().transform(grid.points());
        further = new SplittableRandom(Seeds.derive(plan.setup().seed(), -1));
        Iterator<Stage.Lumped> own = base.line().lumped().iterator();
        plan.line().lumped().forEach(element -> counterparts.put(element, own.next()));
    }

    /** Whether all the noise of a link is added to its light, and stated. */
    static boolean isPossible(Plan plan) {
        return plan.line()
                .lumped()
                .noneMatch(element -> element.transfer().noiseDensity() > 0
                        || element.transfer().linearity() == Transfer.Linearity.NONLINEAR
                                && element.weak().noiseDensity(0) > 0);
    }

    /** How an element draws its noise on the link's own grid. */
    Transfer drawing(Stage.Lumped element, Response met) {
        return element.declared() == element && !element.followsPower()
                ? counterparts.getOrDefault(element, element).transfer()
                : Transfer.linear(met);
    }

    /**
     * Does to a field what a response says.
     *
     * @param random as the run on the link's own grid has it here
     */
    void apply(Response response, Transfer drawing, Field field, RandomGenerator random) {
        Transfer.linear(new Part(response, false)).apply(field, new Dark(grid, large, further));
        Field shared = new Field(field.components(), small.points());
        drawing.apply(shared, new Dark(base.grid(), small, random));
        Field noise = grid.window() == base.grid().window() ? withFurtherBins(shared, response) : repeated(shared);
        Pointwise.addScaled(field, 1, noise, field);
    }

    private Field repeated(Field shared) {
        int shift = small.points() / 2 - grid.points() / 2;
        return Field.of(
                shared.components(),
                grid.points(),
                c -> k -> shared.component(c).get(Math.floorMod(k + shift, small.points())));
    }

    private Field withFurtherBins(Field shared, Response response) {
        Field noise = new Field(shared.components(), grid.points());
        Transfer.linear(new Part(response, true)).apply(noise, new Dark(grid, large, further));
        large.toSpectrum(noise, noise);
        small.toSpectrum(shared, shared);
        int[] bins = Extent.ascendingBins(large);
        // On an odd grid the first sample lies later than on a finer one.
        double shift = base.grid().time(0) - grid.time(0);
        for (int bin = 0; bin < small.points(); bin++) {
            int harmonic = small.harmonic(bin);
            Complex turn = Complex.polar(1, grid.omega(harmonic) * shift);
            for (int c = 0; c < shared.components(); c++) {
                noise.component(c)
                        .set(
                                bins[harmonic + bins.length / 2],
                                shared.component(c).get(bin).times(turn));
            }
        }
        large.toTime(noise, noise);
        return noise;
    }

    /** A response with its noise, or without. */
    private record Part(Response whole, boolean noisy) implements Response {
        @Override
        public double gain(double omega) {
            return whole.gain(omega);
        }

        @Override
        public double phase(double omega) {
            return whole.phase(omega);
        }

        @Override
        public double noiseDensity(double omega) {
            return noisy ? whole.noiseDensity(omega) : 0;
        }

        @Override
        public Optional<DoubleFunction<Jones>> jones() {
            return whole.jones();
        }

        @Override
        public boolean isFlat() {
            return whole.isFlat();
        }
    }

    /** A passage for a linear element, which asks nothing of the light. */
    private record Dark(Grid grid, FourierTransform transform, RandomGenerator random) implements Passage {
        @Override
        public Warnings warnings() {
            return (_, _) -> {};
        }

        @Override
        public long round() {
            return 0;
        }

        @Override
        public OptionalDouble repetitionRate() {
            return OptionalDouble.empty();
        }

        @Override
        public MeanLight light() {
            return _ -> 0;
        }
    }
}
