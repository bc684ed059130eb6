package org.kerrline.numerics.step;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.numerics.Simd;

class Rk4ipFinishTest {
    private static final int ODD_LENGTH = 1003;

    private static List<double[]> finished(boolean vectors) {
        Random random = new Random(3);
        Supplier<ComplexArray> noise =
                () -> ComplexArray.of(ODD_LENGTH, _ -> new Complex(random.nextGaussian(), random.nextGaussian()));
        Stages stages = new Stages(
                noise.get(),
                noise.get(),
                noise.get(),
                noise.get(),
                noise.get(),
                random.doubles(ODD_LENGTH).toArray());
        ComplexArray result = new ComplexArray(ODD_LENGTH);
        StageSums sums = new StageSums();
        Rk4ipFinish.apply(vectors, 0.7, noise.get(), stages, result, sums);
        return List.of(result.re(), result.im(), new double[] {sums.result(), sums.drift(), sums.quadratureError()});
    }

    @Test
    void scalarAndVectorCodeAgreeToTheLastBit() {
        Assumptions.assumeTrue(Simd.isAvailable());
        List<double[]> scalar = finished(false);
        List<double[]> vector = finished(true);
        for (int k = 0; k < scalar.size(); k++) {
            assertArrayEquals(scalar.get(k), vector.get(k), 0);
        }
    }
}
