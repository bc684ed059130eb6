package org.kerrline.gnpy;

import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.link.Overrides;
import org.kerrline.link.Tag;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Node;

/** The texts and the nodes that a link is written with. */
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

    /** Each setting is an attribute if the tag has it, and else a param. One whose text is empty is left out. */
    static Node node(Tag tag, String... keysAndValues) {
        Node node = tag.create();
        for (int k = 0; k < keysAndValues.length; k += 2) {
            if (!keysAndValues[k + 1].isEmpty()) {
                Overrides.replace(
                        LinkFactory.eINSTANCE.createLink(),
                        new Overrides.Place(node, keysAndValues[k]),
                        keysAndValues[k + 1]);
            }
        }
        return node;
    }

    /** Nothing for an effect of size 0. */
    static String unlessZero(double number, String unit) {
        return number == 0 ? "" : of(number, unit);
    }
}
