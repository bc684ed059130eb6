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

    private static final Map<String, String> WORDS = Map.of(
            "microns?|micromet(er|re)s?|mum", "um",
            "nanomet(er|re)s?", "nm",
            "met(er|re)s?", "m",
            "watts?", "w",
            "sec(onds?)?", "s",
            "rad(ian)?s", "rad",
            "degrees?|°|º", "deg",
            "arb(itrary)?\\.? ?(units?|u)?|norm(ali[sz]ed)?|rel(ative)?|counts?|linear", "au",
            "per", "",
            "sqrt ?\\(? ?w|√ ?w", "rootw");

    private static final List<Map.Entry<Pattern, String>> SPELLINGS = WORDS.entrySet().stream()
            .map(entry -> Map.entry(Pattern.compile("(?<![a-z])(?:" + entry.getKey() + ")(?![a-z])"), entry.getValue()))
            .toList();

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
                .replace('_', ' ')
                .replaceAll("[-−]1(?!\\d)", " ");
        for (Map.Entry<Pattern, String> spelling : SPELLINGS) {
            plain = spelling.getKey().matcher(plain).replaceAll(spelling.getValue());
        }
        return plain.replaceAll("[^\\p{L}\\d\\uFFFD]", "").replaceFirst("^1(?=\\p{L})", "");
    }
}
