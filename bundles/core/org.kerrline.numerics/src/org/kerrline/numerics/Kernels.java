package org.kerrline.numerics;

import org.kerrline.api.field.ComplexArray;

/** The loops that the compiler does not vectorise by itself. */
interface Kernels {
    Kernels BEST = Simd.isAvailable() ? VectorKernels.create() : new ScalarKernels();

    /** Multiplies samples by exp(i · scale · phase), from index {@code start} on. */
    void rotate(double[] phase, double scale, ComplexArray samples, int start);

    /** Σ weight · Re(a* b), from index {@code start} on. */
    double dot(double[] weight, ComplexArray a, ComplexArray b, int start);
}
