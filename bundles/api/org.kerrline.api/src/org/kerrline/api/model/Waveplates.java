package org.kerrline.api.model;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/**
 * One span of a randomly birefringent fiber: equal plates whose axes are independent and uniform on the Poincaré sphere.
 * Within a plate, dÃ/dz gains iωδ (n·σ) Ã for its axis n. The sum ∫ δ n dz is a random walk with the variance of √ν W,
 * and tends to it as the plates get thinner, in the sense of Stratonovich. It is immutable.
 */
public final class Waveplates {
    private final double length;
    private final double delayRate;
    private final double[][] axes;

    /**
     * The same arguments give the same plates.
     *
     * @hidden the engine draws them
     */
    public Waveplates(RandomBirefringence fiber, double length, long seed) {
        this.length = length;
        axes = new double[fiber.platesPerSpan()][];
        delayRate = Math.sqrt(3 * fiber.noiseStrength() * axes.length / length);
        RandomGenerator random = new SplittableRandom(seed);
        for (int plate = 0; plate < axes.length; plate++) {
            double height = random.nextDouble(-1, 1);
            double azimuth = random.nextDouble(2 * Math.PI);
            double radius = Math.sqrt(1 - height * height);
            axes[plate] = new double[] {radius * Math.cos(azimuth), radius * Math.sin(azimuth), height};
        }
    }

    public int count() {
        return axes.length;
    }

    /** Where a plate begins; for {@link #count()}, where the span ends. */
    public double start(int plate) {
        return plate == axes.length ? length : length * plate / axes.length;
    }

    /** δ: the delay per length along a plate's slow axis, and the advance along its fast one. */
    public double delayRate() {
        return delayRate;
    }

    /** Coordinate 0, 1 or 2 of a plate's unit vector n, which multiplies σ₁, σ₂ or σ₃. */
    public double axis(int plate, int coordinate) {
        return axes[plate][coordinate];
    }

    /** Writes the three coordinates of ∫ δ n dz between two positions. */
    public void integrate(double from, double to, double[] result) {
        Arrays.fill(result, 0);
        for (int plate = (int) (from / length * count()); plate < count() && start(plate) < to; plate++) {
            double overlap = Math.min(to, start(plate + 1)) - Math.max(from, start(plate));
            for (int j = 0; j < 3; j++) {
                result[j] += delayRate * overlap * axes[plate][j];
            }
        }
    }
}
