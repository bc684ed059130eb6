package org.kerrline.api.parameter;

import java.util.Arrays;
import java.util.List;

/** Writes quantities for people, in a unit that suits their size. */
public enum Measure {
    NUMBER(""),
    TIME("as", "fs", "ps", "ns", "µs", "ms", "s"),
    DISTANCE("µm", "mm", "m", "km"),
    WAVELENGTH("nm"),
    FREQUENCY("Hz", "kHz", "MHz", "GHz", "THz"),
    POWER("pW", "nW", "µW", "mW", "W", "kW", "MW", "GW"),
    ENERGY("aJ", "fJ", "pJ", "nJ", "µJ", "mJ", "J");

    private final List<Unit> ascending;

    Measure(String... units) {
        ascending = Arrays.stream(units).map(Unit::of).toList();
    }

    /** The largest unit that the value reaches; no unit in a normalized link. */
    public Unit unitFor(double value, UnitSystem units) {
        if (units == UnitSystem.NORMALIZED) {
            return Unit.of("");
        }
        double size = value == 0 ? 1 : Math.abs(value) * (1 + 1e-5);
        return ascending.reversed().stream()
                .filter(unit -> size >= unit.toSi(1))
                .findFirst()
                .orElse(ascending.getFirst());
    }

    /** To five digits, with the unit. */
    public String format(double value, UnitSystem units) {
        return format(value, units, 5);
    }

    public String format(double value, UnitSystem units, int digits) {
        Unit unit = unitFor(value, units);
        return (Quantity.format(unit.fromSi(value), digits) + " " + unit).strip();
    }
}
