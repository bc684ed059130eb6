package org.kerrline.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Takes a heading apart, such as "D (ps/(nm km))", "Loss [dB/km]", "Time / fs" or "aeff_um2". It is understood only if its
 * unit and every one of its words are accounted for.
 */
final class Heading {

    /** How well a heading suits a role, from worst to best. */
    enum Match {
        NONE,
        /** It has the role's name, but means something else, as "Material dispersion" does. */
        OTHER_QUANTITY,
        /** It has the name and unknown words, and no unit to bear the name out. */
        UNCLEAR,
        /** It has unknown words, but a unit that belongs to the role. */
        BY_UNIT,
        UNDERSTOOD
    }

    /**
     * @param unknown the words that were not understood
     * @param claimsUnit whether it seems to state a unit that is not one of the role's
     */
    record Reading(Match match, String unknown, Optional<ColumnUnit> unit, boolean claimsUnit) {
        boolean isAtLeast(Match least) {
            return match.compareTo(least) >= 0;
        }
    }

    private static final int LONGEST_UNIT = 40;
    private static final Pattern GENERIC =
            Pattern.compile("(?:real ?)?(?:[xy]|col(?:umn)?|var|v|arr|data|values?|height|trace \\w|unnamed)?[ \\d]*");

    /** What brackets hold that says nothing: an argument, the letter of a trace, or the lack of a unit. */
    private static final Pattern IDLE = Pattern.compile("(?i)[λωfta-e1-]?|lambda|omega|dimensionless|unitless|riu");

    /** Notations, each with the words that it stands for. */
    private static final List<Map.Entry<Pattern, String>> NOTATIONS = List.of(
            notation("(?:for )?exp ?\\([+-]?[ij].{1,5}t\\)|\\([+-]?[ij].{1,3}t\\)", ""),
            // COMSOL puts the names of its component and its physics interface before a variable.
            notation("\\b(?:comp\\d+|ewfd\\d*|ewbe\\d*|emw\\d*)\\.", ""),
            notation("(?:\\|[ae]\\w?(?:\\(.\\))?\\||abs\\([ae]\\w?\\))(?:\\^|\\*\\*)?2", "power"),
            notation("\\|[ae]\\w?(?:\\(.\\))?\\||abs\\([ae]\\w?\\)", "amplitude"),
            notation("^(.+?) ?\\((group|real|imag|imaginary)(?: part)?\\)", "$2 $1"),
            // Yokogawa's viewer names the scale, and not the unit.
            notation("\\(level\\) ?\\[log]", "(level) [dB]"),
            notation("^(.+) (real|imaginary)$", "$2 $1"),
            notation("^(.+)[ _](?:im|imag)$", "imaginary $1"),
            notation("^-(?=\\p{L})", "−"),
            notation("wavelength \\(?(?:in )?air\\)? [(\\[]nm[)\\]]", "wavelength (nm in air)"));

    /** "Loss × 10³ (dB/m)" is written both for numbers that were multiplied by 10³, and for those that are to be. */
    private static final Pattern FACTOR_ON_NAME =
            Pattern.compile("(?i)[^(\\[]*(?:\\bx|[×*]) ?1[0e][^(\\[\\p{L}]*(?:\\(-?\\d+\\) ?)?[(\\[]\\D");

    private static final Pattern SUPERSCRIPT = Pattern.compile("(?<!\\^)[⁻⁰¹²³⁴-⁹]+");
    private static final Pattern BOUNDARY =
            Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d\\uFFFD]+|[\\^*×√/+−±%]");

    /** Roles whose units no other quantity in a table is likely to have. */
    private static final Set<Role> KNOWN_BY_UNIT = EnumSet.of(
            Role.TIME,
            Role.WAVELENGTH,
            Role.FREQUENCY,
            Role.SHIFT,
            Role.D,
            Role.BETA2,
            Role.AREA,
            Role.LOSS,
            Role.GAIN,
            Role.POWER,
            Role.PHASE);

    private final String text;
    private final String plain;
    private final Map<Role, Reading> readings = new EnumMap<>(Role.class);

    Heading(String text) {
        this.text = text;
        String rewritten = SUPERSCRIPT.matcher(text).replaceAll("^$0");
        for (Map.Entry<Pattern, String> notation : NOTATIONS) {
            rewritten = notation.getKey().matcher(rewritten).replaceAll(notation.getValue());
        }
        plain = rewritten.strip();
    }

    private static Map.Entry<Pattern, String> notation(String pattern, String words) {
        return Map.entry(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE), words);
    }

    String text() {
        return text;
    }

    /** Those outside its brackets. */
    String words() {
        return words(without(plain, brackets(plain)));
    }

    /** In lower case and parted by single spaces. A sign of arithmetic is a word. */
    private static String words(String text) {
        String parted = BOUNDARY.matcher(Normalizer.normalize(text, Normalizer.Form.NFKC))
                .replaceAll(" ");
        return WORD.matcher(parted.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .collect(Collectors.joining(" "));
    }

    /** Whether it says nothing of what the column holds. */
    boolean isGeneric() {
        return GENERIC.matcher(words()).matches() && remarks(plain).isEmpty();
    }

    /** Whether a cell is nothing but a unit. */
    static boolean isUnit(String cell) {
        return cell.length() < LONGEST_UNIT
                && Arrays.stream(Role.values()).anyMatch(role -> role.unit(cell).isPresent());
    }

    /** Whether it looks like the heading of any role. */
    boolean isKnown() {
        return text.length() < 100
                && (Arrays.stream(Role.values()).anyMatch(role -> as(role).match != Match.NONE) || isUnit(text));
    }

    /** Whether a factor stands between the name and the unit, where it may be meant either way. */
    boolean hasUnclearFactor() {
        return FACTOR_ON_NAME.matcher(plain).lookingAt();
    }

    Reading as(Role role) {
        return readings.computeIfAbsent(role, this::read);
    }

    private Reading read(Role role) {
        for (String candidate : unitCandidates(role)) {
            // In capitals, milliwatts and megawatts look alike.
            boolean unsure = role == Role.POWER && candidate.equals("MW") && text.equals(text.toUpperCase(Locale.ROOT));
            Optional<ColumnUnit> unit = unsure ? Optional.empty() : role.unit(candidate);
            if (unit.isPresent()) {
                String rest = plain.endsWith(candidate)
                        ? plain.substring(0, plain.length() - candidate.length())
                        : without(plain, List.of(candidate));
                return withUnit(role, allWords(rest.replaceFirst("/\\s*$", "")), unit.get());
            }
        }
        return withoutUnit(role);
    }

    /** What its brackets hold and what it ends with, the longest first. */
    private List<String> unitCandidates(Role role) {
        List<String> brackets = brackets(plain);
        Stream<String> endings = IntStream.range(Math.max(0, plain.length() - LONGEST_UNIT), plain.length())
                .filter(k -> k == 0 || " _,/:".indexOf(plain.charAt(k - 1)) >= 0 || nesting(plain.charAt(k)) > 0)
                .filter(k -> !role.isPlainNumber()
                        && plain.substring(0, k).chars().map(Heading::nesting).sum() == 0)
                .filter(k -> !FACTOR_ON_NAME.matcher(plain).lookingAt() || nesting(plain.charAt(k)) > 0)
                .mapToObj(plain::substring)
                .filter(ending ->
                        !ending.matches("[ /].*") && !brackets.contains(ending.replaceAll("^[(\\[]|[)\\]]$", "")));
        return Stream.concat(endings, brackets.stream())
                .sorted(Comparator.comparingInt(String::length).reversed())
                .toList();
    }

    private Reading withUnit(Role role, String words, ColumnUnit unit) {
        Vocabulary vocabulary = Vocabulary.of(role);
        boolean vague = List.of(ColumnUnit.RELATIVE, "1", "ratio").contains(unit.label());
        // Analysers call a level in dBm an amplitude.
        String meant = role == Role.POWER && !vague ? words.replaceAll("amplitude|magnitude", "level") : words;
        meant = unit.label().startsWith("dB") && role == Role.POWER
                ? meant.replaceAll("\\blog\\b(?! \\d)", "level")
                : meant;
        String unknown = vocabulary.unknown(meant);
        boolean named = vocabulary.isNamedIn(meant);
        boolean telling = KNOWN_BY_UNIT.contains(role) && !unit.si().isEmpty();
        Match match;
        if (vocabulary.isAlteredIn(meant)
                || meant.contains("angular") && unit.label().endsWith("Hz")) {
            match = named || telling && !namesAnother(meant) ? Match.OTHER_QUANTITY : Match.NONE;
        } else if (named) {
            match = unknown.isEmpty() ? Match.UNDERSTOOD : vague ? Match.UNCLEAR : Match.BY_UNIT;
        } else if (unknown.isEmpty()) {
            boolean alone = role == Role.POWER
                    || role == Role.AMPLIFICATION && unit.label().equals("dB");
            match = telling || alone ? Match.UNDERSTOOD : Match.NONE;
        } else {
            match = telling && !namesAnother(unknown) ? Match.BY_UNIT : Match.NONE;
        }
        return new Reading(match, unknown, Optional.of(unit), false);
    }

    private Reading withoutUnit(Role role) {
        Vocabulary vocabulary = Vocabulary.of(role);
        String all = allWords(plain);
        // Brackets that hold neither its unit nor its words hold a unit that it does not have. So does what follows a
        // slash.
        String remarks = words(String.join(" ", remarks(plain)));
        boolean slash = words().matches("[^/]*\\p{L}[^/]* / .*") || text.matches(".*[ _]MW");
        boolean claimsUnit = slash
                || !remarks.isEmpty()
                        && (role.isCartesian()
                                ? remarks.length() > 2 && !remarks.equals("field")
                                : !vocabulary.unknown(all).isEmpty());
        String words = claimsUnit ? words().replaceFirst(" / .*| mw$", "") : all;
        Optional<ColumnUnit> unit =
                role.isPlainNumber() && !claimsUnit ? Optional.of(role.units().getFirst()) : Optional.empty();
        String unknown = vocabulary.unknown(words);
        Match match;
        // A single letter with a foreign unit, as in "d (µm)", is another quantity.
        if (!vocabulary.isNamedIn(words)
                || words.length() < 3 && remarks(plain).stream().anyMatch(Heading::isUnit)) {
            match = Match.NONE;
        } else if (vocabulary.isAlteredIn(words) || role.isCartesian() && vocabulary.isAlteredIn(all)) {
            match = Match.OTHER_QUANTITY;
        } else {
            match = unknown.isEmpty() ? Match.UNDERSTOOD : Match.UNCLEAR;
        }
        return new Reading(match, unknown, unit, claimsUnit);
    }

    private static boolean namesAnother(String words) {
        return Arrays.stream(Role.values())
                .anyMatch(other -> Vocabulary.of(other).isNamedIn(words));
    }

    /** Those outside the brackets, then those within. */
    private static String allWords(String text) {
        return words(without(text, brackets(text)) + " " + String.join(" ", remarks(text)));
    }

    private static List<String> remarks(String text) {
        return brackets(text).stream()
                .filter(bracket -> !IDLE.matcher(bracket.strip()).matches())
                .toList();
    }

    private static String without(String text, List<String> brackets) {
        String rest = text;
        for (String bracket : brackets) {
            rest = rest.replace("(" + bracket + ")", " ").replace("[" + bracket + "]", " ");
        }
        return rest;
    }

    private static int nesting(int c) {
        return c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0;
    }

    /** What the outermost brackets hold. */
    private static List<String> brackets(String text) {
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
