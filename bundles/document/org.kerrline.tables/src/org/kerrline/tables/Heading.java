package org.kerrline.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Takes a heading apart, such as "D (ps/(nm km))", "Loss [dB/km]", "Time / fs" or "aeff_um2". */
record Heading(String text) {

    /** Words that mark the error bar of a quantity, and not the quantity. */
    static final String DOUBT = "err(?:or)?|uncertainty|std\\w*|sigma|deviation";

    private static final Pattern GENERIC =
            Pattern.compile("(?:[xy]|col(?:umn)?|var|v|arr|data|values?|trace \\w|unnamed)?[ \\d]*");

    /** What brackets hold when it is not a unit. */
    private static final Pattern REMARK =
            Pattern.compile("(?i)[λωft-]?|lambda|omega|n ?_?eff|[ae]\\w?|[+-]?[ij].{1,3}t|\\p{L}{6,}");

    /** In lower case, parted by single spaces, and without the units in brackets. */
    String words() {
        String plain = text;
        for (String bracket : brackets()) {
            plain = plain.replace("(" + bracket + ")", " ").replace("[" + bracket + "]", " ");
        }
        Stream<String> remarks = brackets().stream().filter(bracket -> bracket.matches("(?i)n ?_?eff|\\p{L}{6,}"));
        return Normalizer.normalize(plain + " " + remarks.collect(Collectors.joining(" ")), Normalizer.Form.NFKC)
                .replaceAll("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})", " ")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]+", " ")
                .strip();
    }

    /** Whether it says nothing of what the column holds. */
    boolean isGeneric() {
        return GENERIC.matcher(words()).matches();
    }

    /** The unit in its brackets, or the unit that is all there is to it. */
    Optional<ColumnUnit> statedUnit(Role role) {
        return firstUnit(role, Stream.concat(Stream.of(text), brackets().reversed().stream()));
    }

    /** That, or the unit that it ends with. The longest reading counts. */
    Optional<ColumnUnit> unit(Role role) {
        Stream<String> endings = IntStream.range(1, text.length())
                .filter(k -> " _,/:".indexOf(text.charAt(k - 1)) >= 0 && isOutsideBrackets(k))
                .mapToObj(text::substring)
                .filter(ending ->
                        !ending.matches("\\[[^\\[]*]") && !brackets().contains(ending.replaceAll("^\\(|\\)$", "")));
        Stream<String> all = Stream.concat(endings, brackets().stream());
        return firstUnit(
                role, all.sorted(Comparator.comparingInt(String::length).reversed()));
    }

    private Optional<ColumnUnit> firstUnit(Role role, Stream<String> texts) {
        boolean capitals = text.equals(text.toUpperCase(Locale.ROOT));
        // In capitals, milliwatts and megawatts look alike.
        return texts.filter(
                        each -> !(capitals && role == Role.POWER && each.strip().equals("MW")))
                .flatMap(each -> role.unit(each).stream())
                .findFirst();
    }

    /** Whether it seems to state a unit, known or not. */
    boolean claimsUnit() {
        return brackets().stream().anyMatch(bracket -> !REMARK.matcher(bracket).matches())
                || text.matches(".*(/|MW).*");
    }

    private boolean isOutsideBrackets(int offset) {
        return text.substring(0, offset).chars().map(Heading::nesting).sum() == 0;
    }

    private static int nesting(int c) {
        return c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    }

    /** What the outermost brackets hold. */
    private List<String> brackets() {
        List<String> found = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int k = 0; k < text.length(); k++) {
            int change = nesting(text.charAt(k));
            if (change > 0 && depth == 0) {
                start = k + 1;
            } else if (change < 0 && depth == 1) {
                found.add(text.substring(start, k));
            }
            depth = Math.max(0, depth + change);
        }
        return found;
    }
}
