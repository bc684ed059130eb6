package org.kerrline.signal;

import java.util.Arrays;

/** How bits become light. */
public enum Format {
    NRZ("nrz", 1),
    RZ("rz", 1),
    SOLITON("soliton", 1),
    MANAGED_SOLITON("managed-soliton", 1),
    DPSK("dpsk", 1),
    RZ_DPSK("rz-dpsk", 1),
    QPSK("qpsk", 2),
    QAM16("16qam", 4),
    QAM64("64qam", 6);

    private final String id;
    private final int bitsPerSymbol;

    Format(String id, int bitsPerSymbol) {
        this.id = id;
        this.bitsPerSymbol = bitsPerSymbol;
    }

    public static Format named(String id) {
        return Arrays.stream(values())
                .filter(format -> format.id.equals(id))
                .findFirst()
                .orElseThrow();
    }

    /** The name in link files. */
    public String id() {
        return id;
    }

    /** In one polarisation. */
    public int bitsPerSymbol() {
        return bitsPerSymbol;
    }

    /** Whether it is square QAM on root-raised-cosine pulses, which takes a coherent receiver. */
    public boolean isCoherent() {
        return bitsPerSymbol > 1;
    }

    /** Whether a mark turns the phase by π from the symbol before. */
    public boolean isDifferential() {
        return this == DPSK || this == RZ_DPSK;
    }

    public boolean isOnOff() {
        return !isCoherent() && !isDifferential();
    }

    /** Whether the power returns to zero between symbols. */
    public boolean isPulsed() {
        return !isCoherent() && this != NRZ && this != DPSK;
    }
}
