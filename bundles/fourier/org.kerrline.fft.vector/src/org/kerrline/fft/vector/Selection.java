package org.kerrline.fft.vector;

import static org.kerrline.fft.vector.Lanes.LANES;
import static org.kerrline.fft.vector.Lanes.SPECIES;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorShuffle;

/** Picks lanes from two vectors. Only the widest have one instruction for it, and without that the API's own way is very slow. */
record Selection(double[] places, VectorShuffle<Double> shuffle, VectorMask<Double> fromSecond) {
    /** @param index gives for each lane its place in the two vectors, laid end to end */
    static Selection of(IntUnaryOperator index) {
        boolean[] second = new boolean[LANES];
        for (int lane = 0; lane < LANES; lane++) {
            second[lane] = index.applyAsInt(lane) >= LANES;
        }
        return new Selection(
                IntStream.range(0, LANES).map(index).asDoubleStream().toArray(),
                VectorShuffle.fromOp(SPECIES, lane -> index.applyAsInt(lane) % LANES),
                VectorMask.fromArray(SPECIES, second, 0));
    }

    /** To be called before a loop. Within one that stores doubles, they would be loaded and converted again in every round. */
    DoubleVector indices() {
        return DoubleVector.fromArray(SPECIES, places, 0);
    }

    DoubleVector from(DoubleVector a, DoubleVector b, DoubleVector indices) {
        return LANES == 8 ? indices.selectFrom(a, b) : a.rearrange(shuffle).blend(b.rearrange(shuffle), fromSecond);
    }
}
