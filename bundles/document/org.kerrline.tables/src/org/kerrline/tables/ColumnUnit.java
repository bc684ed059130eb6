package org.kerrline.tables;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.kerrline.api.parameter.Unit;

/**
 * A unit that a column may be in.
 *
 * @param si the unit of what it converts to; empty for a relative level or a plain number
 */
public record ColumnUnit(String label, String si, DoubleUnaryOperator toSi) {

    static final String RELATIVE = "a.u.";

    /** Other spellings, each with the one that it comes to. They are applied in this order. */
    private static final List<Map.Entry<Pattern, String>> SPELLINGS = List.of(
            spelling("microns?|micromet(er|re)s?|mum", "um"),
            spelling("nanomet(er|re)s?", "nm"),
            spelling("met(er|re)s?", "m"),
            spelling("watts?", "w"),
            spelling("sec(onds?)?", "s"),
            spelling("rad(ian)?s", "rad"),
            spelling("(pi|π)( ?rad)?", "π"),
            spelling("degrees?|°|º", "deg"),
            spelling("arb(itrary)?\\.? ?(units?|u)?|norm(ali[sz]ed)?|rel(ative)?|linear", "au"),
            spelling("count|cts|cps|adu", "counts"),
            spelling("percent|pct", "%"),
            spelling("per|inv|vac(uum)?|in(?= (air|vac))", ""),
            spelling("sqrt ?\\(? ?w|√ ?w", "rootw"));

    private static final Pattern INVERSION = Pattern.compile("[-−]1(?!\\d)");
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\d%\\uFFFD]");
    private static final Pattern NUMERATOR = Pattern.compile("^1(?=\\p{L})");

    private static Map.Entry<Pattern, String> spelling(String others, String usual) {
        return Map.entry(Pattern.compile("(?<![a-z])(?:" + others + ")(?![a-z])"), usual);
    }

    /** Units that {@link Unit} reads, in the order given. */
    static List<ColumnUnit> of(String si, String... labels) {
        return Arrays.stream(labels)
                .map(label -> new ColumnUnit(label, si, scaling(Unit.of(label))))
                .toList();
    }

    static DoubleUnaryOperator scaling(Unit unit) {
        double factor = unit.toSi(1);
        return unit.isLevel() ? unit::toSi : value -> factor * value;
    }

    static ColumnUnit scaled(String label, String si, double factor) {
        return new ColumnUnit(label, si, value -> factor * value);
    }

    /** Decibels above so much of the SI unit. */
    static ColumnUnit level(String label, String si, double reference) {
        return new ColumnUnit(label, si, value -> reference * Math.pow(10, value / 10));
    }

    /** What is left of a unit when letter case, punctuation and spelling are set aside: "ps/(nm·km)" gives "psnmkm". */
    static String signature(String text) {
        String plain = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('μ', 'u')
                .replace('_', ' ');
        plain = INVERSION.matcher(plain).replaceAll(" ");
        for (Map.Entry<Pattern, String> spelling : SPELLINGS) {
            plain = spelling.getKey().matcher(plain).replaceAll(spelling.getValue());
        }
        return NUMERATOR.matcher(PUNCTUATION.matcher(plain).replaceAll("")).replaceFirst("");
    }
}
