package org.kerrline.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;

class KernelsTest {
    private static final int ODD_LENGTH = 1003;

    static List<Kernels> kernels() {
        return Simd.isAvailable() ? List.of(new ScalarKernels(), VectorKernels.create()) : List.of(new ScalarKernels());
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void rotationsMatchTheJdkToTheRoundingOfTheirAngle(Kernels kernels) {
        for (double scale : new double[] {0, 1e-9, 1.0 / 128, 1.0 / 127, 1, 3.7, 1e6}) {
            double[] phase = new Random(2).doubles(ODD_LENGTH, -4, 4).toArray();
            ComplexArray result = ComplexArray.of(ODD_LENGTH, _ -> new Complex(0.6, -0.8));
            kernels.rotate(phase, scale, result);
            for (int k = 0; k < ODD_LENGTH; k++) {
                double angle = scale * phase[k];
                Complex expected = Complex.polar(1, angle).times(new Complex(0.6, -0.8));
                assertEquals(0, result.get(k).minus(expected).abs(), 2e-15 + 4 * Math.ulp(angle));
                assertEquals(1, result.power(k), 3e-15);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("kernels")
    void dotWeighsTheRealPartOfTheProduct(Kernels kernels) {
        double[] weight = IntStream.range(0, ODD_LENGTH).asDoubleStream().toArray();
        ComplexArray a = ComplexArray.of(ODD_LENGTH, k -> new Complex(2, k));
        ComplexArray b = ComplexArray.of(ODD_LENGTH, k -> new Complex(3, -1));
        double n = ODD_LENGTH - 1;
        assertEquals(6 * n * (n + 1) / 2 - n * (n + 1) * (2 * n + 1) / 6, kernels.dot(weight, a, b));
    }

    /** A run changes from one to the other at a moment that nobody can foretell. */
    @Test
    void scalarAndVectorCodeAgreeToTheLastBit() {
        double[] phase =
                IntStream.range(0, ODD_LENGTH).mapToDouble(k -> k * Math.sin(k)).toArray();
        for (double scale : new double[] {1e-6, 1e-4, 1}) {
            ComplexArray scalar = ComplexArray.of(ODD_LENGTH, k -> Complex.polar(1 + k, k));
            ComplexArray vector = ComplexArray.of(ODD_LENGTH, scalar::get);
            Kernels.SCALAR.rotate(phase, scale, scalar);
            Kernels.WIDEST.rotate(phase, scale, vector);
            assertArrayEquals(scalar.re(), vector.re(), 0);
            assertArrayEquals(scalar.im(), vector.im(), 0);
            assertEquals(Kernels.SCALAR.dot(phase, scalar, scalar), Kernels.WIDEST.dot(phase, scalar, scalar), 0);
        }
    }
}
