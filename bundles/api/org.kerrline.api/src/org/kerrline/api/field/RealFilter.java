package org.kerrline.api.field;

/** Convolves real samples with a real response. It serves one thread at a time, and allocates nothing. */
@FunctionalInterface
public interface RealFilter {
    /** Filters one period in place. */
    void apply(double[] samples);
}
