package org.kerrline.api.parameter;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A unit as datasheets write it: {@code ps^2/km}, {@code ps²/km}, {@code ps/nm/km}, {@code 1/(W km)}, {@code /W/km}. All
 * that follows a slash is in the denominator, so {@code ps/nm·km} is ps/(nm km).
 *
 * <p>Decibels convert to the natural logarithm of a power ratio, so a loss in dB/km becomes α in 1/m.
 */
public final class Unit {
    /** Checking a link reads the same few units thousands of times, so this many are kept. */
    private static final int MOST_KNOWN = 512;

    private static final Map<String, Unit> KNOWN = new ConcurrentHashMap<>();

    private final String text;
    private final UnitFactor factor;
    private final boolean level;

    private Unit(String text, UnitFactor factor, boolean level) {
        this.text = text;
        this.factor = factor;
        this.level = level;
    }

    /** @throws IllegalArgumentException with the reason, if the text is no unit */
    public static Unit of(String text) {
        return KNOWN.size() < MOST_KNOWN ? KNOWN.computeIfAbsent(text.strip(), Unit::parse) : parse(text.strip());
    }

    private static Unit parse(String trimmed) {
        return switch (trimmed) {
            case "dBm" -> new Unit(trimmed, UnitParser.parse("mW"), true);
            case "dBW" -> new Unit(trimmed, UnitParser.parse("W"), true);
            default -> new Unit(trimmed, UnitParser.parse(trimmed), false);
        };
    }

    public double toSi(double number) {
        return factor.toSi(level ? Math.pow(10, number / 10) : number);
    }

    public double fromSi(double value) {
        double number = value / factor.toSi(1);
        return level ? 10 * Math.log10(number) : number;
    }

    /** Whether this is a power level, dBm or dBW. */
    public boolean isLevel() {
        return level;
    }

    /** Whether this has no physical dimension, as with dB, degrees and plain numbers. */
    public boolean isDimensionless() {
        return factor.isDimensionless();
    }

    /**
     * The powers of s, m, W, A and K.
     *
     * @hidden for Kerrline itself
     */
    public double[] dimension() {
        return factor.dimension();
    }

    /** Whether a quantity that is declared in this unit may be given in the other one. */
    public boolean accepts(Unit other) {
        return factor.accepts(other.factor);
    }

    /** The unit as it was written. */
    @Override
    public String toString() {
        return text;
    }
}
