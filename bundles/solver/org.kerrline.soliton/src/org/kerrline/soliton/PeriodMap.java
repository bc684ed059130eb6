package org.kerrline.soliton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.Cancellation;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Section;
import org.kerrline.engine.plan.Stage;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.Rk4ip;

/**
 * Carries a spectrum through one period. Its RK4IP steps are fixed, so that the result is a smooth function of the input,
 * as a solver for fixed points needs. The light is in the first component.
 */
final class PeriodMap {
    /** A span is looked at in this many places, and takes a multiple of as many steps. */
    private static final int PLACES = 64;

    private static final int MOST_REFINEMENT = 128;

    /** The relative error of one span. */
    private static final double ACCURACY = 2e-8;

    private final Grid grid;
    private final FourierTransform transform;
    private final double[] omegas;
    private final double[] linearPhase;
    private final List<Leg> legs = new ArrayList<>();

    /** Is shown the samples in time at places along the period. */
    interface Watcher {
        void see(double z, ComplexArray samples);
    }

    /** One factor on the spectrum, or one length of fiber. */
    private interface Leg {
        void carry(ComplexArray spectrum);

        default void refine(ComplexArray spectrum) {}

        /** Carries the spectrum, and gives the position at the end. */
        default double show(double start, ComplexArray spectrum, Watcher watcher) {
            carry(spectrum);
            return start;
        }
    }

    PeriodMap(Period period, Grid grid, Fourier fourier) {
        this.grid = grid;
        transform = fourier.transform(grid.points());
        omegas = transform.omegas(grid);
        linearPhase = new double[omegas.length];
        for (Stage stage : period.stages()) {
            double[] phase =
                    Arrays.stream(omegas).map(period.about(stage::phase)).toArray();
            Pointwise.addScaled(linearPhase, 1, phase, linearPhase);
            if (stage instanceof Stage.Span span && span.length() > 0) {
                Leg connector =
                        spectrum -> Pointwise.scale(Math.exp(-span.profile().connectorLoss() / 2), spectrum);
                legs.addAll(List.of(connector, new FiberLeg(period.medium(span, grid), fourier), connector));
            } else {
                double gain = Math.exp(stage.logGain(period.omega()) / 2);
                ComplexArray factors = ComplexArray.of(omegas.length, bin -> Complex.polar(gain, phase[bin]));
                legs.add(spectrum -> Pointwise.multiply(factors, spectrum, spectrum));
            }
        }
    }

    FourierTransform transform() {
        return transform;
    }

    double[] omegas() {
        return omegas;
    }

    /** What weak light gains in each bin. */
    double[] linearPhase() {
        return linearPhase;
    }

    /** Doubles each span's steps until they are short enough for this pulse. */
    void refineFor(ComplexArray spectrum) {
        ComplexArray work = copy(spectrum);
        for (Leg leg : legs) {
            leg.refine(work);
            leg.carry(work);
        }
    }

    /** The spectrum after the period, in a new array. */
    ComplexArray image(ComplexArray spectrum) {
        ComplexArray work = copy(spectrum);
        legs.forEach(leg -> leg.carry(work));
        return work;
    }

    void show(ComplexArray spectrum, Watcher watcher) {
        ComplexArray work = copy(spectrum);
        double z = 0;
        watcher.see(z, samples(work));
        for (Leg leg : legs) {
            z = leg.show(z, work, watcher);
            watcher.see(z, samples(work));
        }
    }

    ComplexArray samples(ComplexArray spectrum) {
        ComplexArray samples = new ComplexArray(spectrum.length());
        transform.toTime(spectrum, samples);
        return samples;
    }

    private static ComplexArray copy(ComplexArray spectrum) {
        return ComplexArray.of(spectrum.length(), spectrum::get);
    }

    private final class FiberLeg implements Leg {
        private final double length;
        private final Section section;
        private final Rk4ip method;
        private Field current;
        private Field next;
        private int refinement = 1;

        FiberLeg(Medium medium, Fourier fourier) {
            length = medium.length();
            section = medium.section(0, length);
            method = new Rk4ip(new LinearSymbol(section, omegas), section.nonlinearTerm(fourier));
            current = new Field(section.components(), omegas.length);
            next = current.blank();
        }

        @Override
        public void carry(ComplexArray spectrum) {
            current.component(0).copyFrom(spectrum);
            for (int place = 0; place < PLACES; place++) {
                advance(place);
            }
            spectrum.copyFrom(current.component(0));
        }

        private void advance(int place) {
            Cancellation.check();
            double step = length / PLACES / refinement;
            for (int k = place * refinement; k < (place + 1) * refinement; k++) {
                method.begin(k * step, current);
                method.step(k * step, step, current, next);
                Field done = next;
                next = current;
                current = done;
            }
        }

        /** At fourth order, the finer of two runs is 15 times nearer to the truth than to the other. */
        @Override
        public void refine(ComplexArray spectrum) {
            carry(copy(spectrum));
            Field coarse;
            do {
                coarse = current.copy();
                refinement *= 2;
                carry(copy(spectrum));
            } while (refinement < MOST_REFINEMENT && coarse.relativeDistance(current) > 15 * ACCURACY);
            if (coarse.relativeDistance(current) < ACCURACY) {
                refinement /= 2;
            }
        }

        @Override
        public double show(double start, ComplexArray spectrum, Watcher watcher) {
            current.component(0).copyFrom(spectrum);
            for (int place = 0; place < PLACES - 1; place++) {
                advance(place);
                double z = length * (place + 1) / PLACES;
                Field samples = current.blank();
                transform.toTime(current, samples);
                section.restore(z, samples, transform, grid);
                watcher.see(start + z, samples.component(0));
            }
            advance(PLACES - 1);
            spectrum.copyFrom(current.component(0));
            return start + length;
        }
    }
}
