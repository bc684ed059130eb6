package org.kerrline.api.parameter;

import java.text.Normalizer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads products, quotients and powers of unit symbols. */
final class UnitParser {
    private static final int MAX_LENGTH = 64;
    private static final Pattern SYMBOL = Pattern.compile("[\\p{L}°%]+");
    private static final Pattern EXPONENT = Pattern.compile(
            "(?: *\\^ *)?(?:([+-]?\\d{1,2}(?:\\.5)?)" + "|(?<=\\^)[({]([+-]?\\d{1,2}(?:\\.5)?)(/2)?[)}])");
    private static final UnitFactor SECOND = UnitFactor.of(UnitFactor.Base.TIME);
    private static final UnitFactor WATT = UnitFactor.of(UnitFactor.Base.POWER);
    private static final UnitFactor AMPERE = UnitFactor.of(UnitFactor.Base.CURRENT);
    private static final UnitFactor RADIAN = UnitFactor.of(UnitFactor.Base.ANGLE);
    private static final UnitFactor DEGREE = RADIAN.scaled(Math.PI / 180);
    private static final UnitFactor OHM = WATT.times(AMPERE.pow(-2));
    private static final Map<String, UnitFactor> PREFIXABLE = Map.ofEntries(
            Map.entry("s", SECOND),
            Map.entry("m", UnitFactor.of(UnitFactor.Base.LENGTH)),
            Map.entry("W", WATT),
            Map.entry("J", WATT.times(SECOND)),
            Map.entry("eV", WATT.times(SECOND).scaled(1.602_176_634).shifted(-19)),
            Map.entry("Hz", SECOND.pow(-1)),
            Map.entry("Bd", SECOND.pow(-1)),
            Map.entry("baud", SECOND.pow(-1)),
            Map.entry("Baud", SECOND.pow(-1)),
            Map.entry("rad", RADIAN),
            Map.entry("A", AMPERE),
            Map.entry("V", WATT.times(AMPERE.pow(-1))),
            Map.entry("Ω", OHM),
            Map.entry("ohm", OHM),
            Map.entry("Ohm", OHM),
            Map.entry("K", UnitFactor.of(UnitFactor.Base.TEMPERATURE)));
    private static final Map<String, UnitFactor> PLAIN = Map.ofEntries(
            Map.entry("dB", UnitFactor.of(UnitFactor.Base.DECIBEL).scaled(Math.log(10) / 10)),
            Map.entry("deg", DEGREE),
            Map.entry("°", DEGREE),
            Map.entry("%", UnitFactor.ONE.shifted(-2)));
    private static final String PREFIXES = "afpnuμmckMGTP";
    private static final int[] DECADES = {-18, -15, -12, -9, -6, -6, -3, -2, 3, 6, 9, 12, 15};

    private final String text;
    private int position;

    private UnitParser(String text) {
        this.text = text;
    }

    static UnitFactor parse(String unit) {
        if (unit.length() > MAX_LENGTH) {
            throw new IllegalArgumentException("the unit is longer than " + MAX_LENGTH + " characters");
        }
        // NFKC turns superscripts into digits, the micro and ohm signs into Greek letters, and odd spaces into plain
        // ones.
        String plain = Normalizer.normalize(unit.replace('º', '°'), Normalizer.Form.NFKC);
        UnitParser parser = new UnitParser(plain.replace('−', '-').replace("**", "^"));
        UnitFactor factor = parser.quotient();
        if (parser.position < parser.text.length()) {
            throw parser.unreadable();
        }
        return factor;
    }

    private UnitFactor quotient() {
        UnitFactor result = UnitFactor.ONE;
        int sign = 1;
        skipSpaces();
        take("1");
        for (skipSpaces(); position < text.length() && text.charAt(position) != ')'; skipSpaces()) {
            if (take("/")) {
                sign = -1;
            } else if (position > 0 && "*·⋅.×-".indexOf(text.charAt(position)) >= 0) {
                position++;
            }
            result = result.times(power().pow(sign));
        }
        return result;
    }

    private UnitFactor power() {
        skipSpaces();
        boolean root = take("√") || take("sqrt");
        UnitFactor base = take("(") ? group() : symbol();
        Matcher exponent = EXPONENT.matcher(text).region(position, text.length());
        if (exponent.lookingAt()) {
            position = exponent.end();
            double value = Double.parseDouble(exponent.group(exponent.start(1) >= 0 ? 1 : 2));
            base = base.pow(exponent.start(3) >= 0 ? value / 2 : value);
        }
        return root ? base.pow(0.5) : base;
    }

    private UnitFactor group() {
        UnitFactor inner = quotient();
        if (!take(")")) {
            throw new IllegalArgumentException("a bracket is not closed");
        }
        return inner;
    }

    private UnitFactor symbol() {
        skipSpaces();
        Matcher matcher = SYMBOL.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            throw unreadable();
        }
        position = matcher.end();
        String symbol = matcher.group();
        UnitFactor whole = PLAIN.containsKey(symbol) ? PLAIN.get(symbol) : PREFIXABLE.get(symbol);
        if (whole != null) {
            return whole;
        }
        int prefix = PREFIXES.indexOf(symbol.charAt(0));
        UnitFactor base = PREFIXABLE.get(symbol.substring(1));
        if (prefix < 0 || base == null) {
            throw new IllegalArgumentException("\"" + symbol + "\" is not a known unit (letter case counts)");
        }
        return base.shifted(DECADES[prefix]);
    }

    private boolean take(String token) {
        boolean found = text.startsWith(token, position);
        if (found) {
            position += token.length();
        }
        return found;
    }

    private void skipSpaces() {
        while (position < text.length() && text.charAt(position) == ' ') {
            position++;
        }
    }

    private IllegalArgumentException unreadable() {
        return new IllegalArgumentException(
                position < text.length()
                        ? "the unit cannot be read from \"" + text.substring(position) + "\" on"
                        : "the unit is incomplete");
    }
}
