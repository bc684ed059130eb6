package org.kerrline.fft.vector;

import static org.kerrline.fft.vector.Lanes.LANES;
import static org.kerrline.fft.vector.Lanes.SPECIES;

import jdk.incubator.vector.DoubleVector;

/** One level of butterflies between two stretches a and b. Imaginary parts lie {@code shift} further on than real ones. */
final class Radix2Pass {
    private Radix2Pass() {}

    /** (a, b) → (a + wb, a − wb). */
    static void split(double[] re, double[] im, int shift, int start, int count, double wr, double wi) {
        for (int a = start; a < start + count; a += LANES) {
            int b = a + count;
            DoubleVector ar = DoubleVector.fromArray(SPECIES, re, a);
            DoubleVector ai = DoubleVector.fromArray(SPECIES, im, a + shift);
            DoubleVector xr = DoubleVector.fromArray(SPECIES, re, b);
            DoubleVector xi = DoubleVector.fromArray(SPECIES, im, b + shift);
            DoubleVector br = xr.mul(wr).sub(xi.mul(wi));
            DoubleVector bi = xr.fma(DoubleVector.broadcast(SPECIES, wi), xi.mul(wr));
            ar.add(br).intoArray(re, a);
            ai.add(bi).intoArray(im, a + shift);
            ar.sub(br).intoArray(re, b);
            ai.sub(bi).intoArray(im, b + shift);
        }
    }

    /** (a, b) → (a + b, (a − b) w*). */
    static void merge(double[] re, double[] im, int shift, int start, int count, double wr, double wi) {
        for (int a = start; a < start + count; a += LANES) {
            int b = a + count;
            DoubleVector ar = DoubleVector.fromArray(SPECIES, re, a);
            DoubleVector ai = DoubleVector.fromArray(SPECIES, im, a + shift);
            DoubleVector br = DoubleVector.fromArray(SPECIES, re, b);
            DoubleVector bi = DoubleVector.fromArray(SPECIES, im, b + shift);
            DoubleVector xr = ar.sub(br);
            DoubleVector xi = ai.sub(bi);
            ar.add(br).intoArray(re, a);
            ai.add(bi).intoArray(im, a + shift);
            xr.fma(DoubleVector.broadcast(SPECIES, wr), xi.mul(wi)).intoArray(re, b);
            xi.mul(wr).sub(xr.mul(wi)).intoArray(im, b + shift);
        }
    }
}
