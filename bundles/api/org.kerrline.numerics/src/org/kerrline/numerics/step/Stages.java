package org.kerrline.numerics.step;

import org.kerrline.api.field.ComplexArray;

/** One component of what an RK4IP step is made from: N(u), the later stages, P = exp(hL/2), and the weights of the sums. */
record Stages(
        ComplexArray slope, ComplexArray k2, ComplexArray k3, ComplexArray k4, ComplexArray factor, double[] weight) {}
