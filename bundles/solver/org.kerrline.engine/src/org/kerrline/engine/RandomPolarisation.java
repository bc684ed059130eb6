package org.kerrline.engine;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.kerrline.api.element.Jones;
import org.kerrline.api.element.Response;
import org.kerrline.api.field.Complex;

/** The delay and the loss between two polarisations, for an element that states their size and leaves their axes to chance. */
final class RandomPolarisation implements Response {
    private final double[] delay;
    private final double[] lossAxis;
    private final double loss;

    /** Three Gaussians give a delay with Maxwell's distribution, whose mean is √(8/π) of their deviation. */
    RandomPolarisation(Response stated, RandomGenerator random) {
        double deviation = stated.meanDgd() * Math.sqrt(Math.PI / 8);
        delay = DoubleStream.generate(() -> deviation * random.nextGaussian())
                .limit(3)
                .toArray();
        lossAxis = DoubleStream.generate(random::nextGaussian).limit(3).toArray();
        loss = stated.polarisationDependentLoss();
    }

    static boolean isLeftToChance(Response stated) {
        return (stated.meanDgd() > 0 || stated.polarisationDependentLoss() > 0)
                && stated.jones().isEmpty();
    }

    @Override
    public double gain(double omega) {
        return 1;
    }

    /** Unpolarised light keeps its power. */
    @Override
    public Optional<DoubleFunction<Jones>> jones() {
        double norm = Math.sqrt(Math.cosh(loss / 2));
        Jones lossy =
                along(lossAxis, new Complex(Math.cosh(loss / 4) / norm, 0), new Complex(Math.sinh(loss / 4) / norm, 0));
        return Optional.of(omega -> {
            double angle = omega * length(delay) / 2;
            return lossy.times(along(delay, new Complex(Math.cos(angle), 0), new Complex(0, Math.sin(angle))));
        });
    }

    /** a + b (n·σ), with the Pauli matrices σ and the direction n of a Stokes vector. */
    private static Jones along(double[] vector, Complex a, Complex b) {
        Complex scaled = b.times(length(vector) > 0 ? 1 / length(vector) : 0);
        return new Jones(
                a.plus(scaled.times(vector[2])),
                scaled.times(new Complex(vector[0], -vector[1])),
                scaled.times(new Complex(vector[0], vector[1])),
                a.minus(scaled.times(vector[2])));
    }

    private static double length(double[] vector) {
        return Math.hypot(vector[0], Math.hypot(vector[1], vector[2]));
    }
}
