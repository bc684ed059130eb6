package org.kerrline.format.binary;

import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;

/** What the symbols of the binary formats are. */
final class Bits {
    private Bits() {}

    /** One of two real amplitudes for each bit. */
    static ComplexArray onOff(boolean[] bits, double mark, double space) {
        return ComplexArray.of(bits.length, n -> new Complex(bits[n] ? mark : space, 0));
    }

    /** A mark turns the sign of the amplitude. */
    static ComplexArray differential(boolean[] bits, double amplitude) {
        ComplexArray symbols = new ComplexArray(bits.length);
        double present = amplitude;
        for (int n = 0; n < bits.length; n++) {
            present = bits[n] ? -present : present;
            symbols.re()[n] = present;
        }
        return symbols;
    }

    /** A differential code closes on itself if the number of marks is even, so the last bit is their parity. */
    static void makeParityEven(boolean[] bits) {
        boolean parity = false;
        for (int n = 0; n < bits.length - 1; n++) {
            parity ^= bits[n];
        }
        bits[bits.length - 1] = parity;
    }
}
