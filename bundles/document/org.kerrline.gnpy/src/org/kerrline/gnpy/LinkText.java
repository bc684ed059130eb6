package org.kerrline.gnpy;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.api.parameter.Quantity;

/** The texts that a link is written with. */
final class LinkText {
    private LinkText() {}

    static String of(double number, String unit) {
        return (Quantity.format(number, 8) + " " + unit).strip();
    }

    /** A table that stands in the link itself, against frequencies that are given in Hz and written in THz. */
    static String table(String headings, double[] frequencies, IntToDoubleFunction value) {
        return IntStream.range(0, frequencies.length)
                .mapToObj(
                        k -> " | " + of(frequencies[k] / 1e12, "") + ", " + Quantity.format(value.applyAsDouble(k), 6))
                .collect(Collectors.joining("", "| " + headings, ""));
    }

    /** Nothing for an effect of size 0. */
    static String unlessZero(double number, String unit) {
        return number == 0 ? "" : of(number, unit);
    }
}
