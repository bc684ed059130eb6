package org.kerrline.numerics;

import org.kerrline.api.field.ComplexArray;

/** The loops that the compiler does not vectorise by itself. */
interface Kernels {
    Kernels SCALAR = new ScalarKernels();
    Kernels WIDEST = Simd.isAvailable() ? VectorKernels.create() : SCALAR;

    static Kernels fastest(int points) {
        return Simd.pays(points) ? WIDEST : SCALAR;
    }

    /** Multiplies samples by exp(i · scale · phase). */
    void rotate(double[] phase, double scale, ComplexArray samples);

    /** Σ weight · Re(a* b). */
    double dot(double[] weight, ComplexArray a, ComplexArray b);
}
