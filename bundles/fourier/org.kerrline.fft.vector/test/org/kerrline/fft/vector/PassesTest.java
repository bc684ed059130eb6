package org.kerrline.fft.vector;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.numerics.Simd;

class PassesTest {
    private static ComplexArray random(int points) {
        Random random = new Random(points);
        return ComplexArray.of(points, _ -> new Complex(random.nextGaussian(), random.nextGaussian()));
    }

    private static List<double[]> results(Passes passes, int points) {
        ComplexArray bins = random(points);
        passes.split(bins.re(), bins.im(), 0, 0, points, 0.3);
        ComplexArray samples = new ComplexArray(points);
        passes.merge(bins.re(), bins.im(), samples.re(), samples.im(), 0, 0, points);
        double[] filtered = random(points).re();
        new FoldingFilter(() -> passes, bins).apply(filtered);
        return List.of(bins.re(), bins.im(), samples.re(), samples.im(), filtered);
    }

    /** A run changes from one to the other at a moment that nobody can foretell. */
    @ParameterizedTest
    @ValueSource(ints = {64, 128, 256, 512, 4096, 8192, 16384})
    void scalarAndVectorCodeAgreeToTheLastBit(int points) {
        Assumptions.assumeTrue(Simd.isAvailable());
        List<double[]> scalar = results(new ScalarPasses(Roots.upTo(points)), points);
        List<double[]> vector = results(new VectorPasses(Roots.upTo(points)), points);
        for (int k = 0; k < scalar.size(); k++) {
            assertArrayEquals(scalar.get(k), vector.get(k), 0);
        }
    }
}
