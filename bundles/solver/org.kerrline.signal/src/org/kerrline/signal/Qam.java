package org.kerrline.signal;

import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;

/** A square constellation of unit mean energy, Gray-coded along each axis. */
public record Qam(int bitsPerSymbol) {
    /** How many levels an axis has. */
    public int levels() {
        return 1 << bitsPerSymbol / 2;
    }

    /** Half the distance between neighbours. */
    public double halfSpacing() {
        return Math.sqrt(1.5 / (levels() * levels() - 1));
    }

    /** The first half of each symbol's bits gives its real part. */
    public ComplexArray map(boolean[] bits) {
        return ComplexArray.of(
                bits.length / bitsPerSymbol,
                n -> new Complex(level(bits, n * bitsPerSymbol), level(bits, n * bitsPerSymbol + bitsPerSymbol / 2)));
    }

    private double level(boolean[] bits, int first) {
        int index = 0;
        for (int k = 0; k < bitsPerSymbol / 2; k++) {
            index = index << 1 | (index & 1 ^ (bits[first + k] ? 1 : 0));
        }
        return (2 * index + 1 - levels()) * halfSpacing();
    }

    /** How many bits are wrong when a point is taken for its nearest symbol. */
    public int bitErrors(Complex received, Complex sent) {
        return Integer.bitCount(code(received.re()) ^ code(sent.re()))
                + Integer.bitCount(code(received.im()) ^ code(sent.im()));
    }

    /** The Gray code of the nearest level. */
    private int code(double coordinate) {
        int index = Math.clamp((long) Math.floor((coordinate / halfSpacing() + levels()) / 2), 0, levels() - 1);
        return gray(index);
    }

    /** The bits of a level, counted from the lowest. */
    public static int gray(int level) {
        return level ^ level >> 1;
    }
}
