package org.kerrline.api.model;

/**
 * N conserves Q = Σ w(ω) |Ã(ω)|², summed over bins and components. Q then changes by loss and gain alone: dQ/dz = Σ 2
 * Re L(ω) w(ω) |Ã(ω)|².
 */
public interface ConservedQuantity extends Capability {
    /** What Q is called, in lower case. */
    default String quantityName() {
        return "energy";
    }

    /** The weight w, which is finite and positive. */
    default double weight(int component, double omega) {
        return 1;
    }
}
