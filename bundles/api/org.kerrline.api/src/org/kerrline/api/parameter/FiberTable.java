package org.kerrline.api.parameter;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A property of a fiber, measured or computed at two or more frequencies. A plug-in declares one with {@link
 * Parameter#table}, and gets it in this form whatever the format, units and order of the user's file. It is immutable.
 */
public final class FiberTable {

    /** What is tabulated. Unless said otherwise it is against the angular optical frequency. */
    public enum Property {
        /** β₂. */
        DISPERSION,
        /** The effective index of the mode. */
        INDEX,
        /** The effective area of the mode. */
        AREA,
        /** α, the attenuation of power per unit length. */
        LOSS,
        /** Against the angular frequency by which the signal lies below the pump: in m/W, in 1/(W m), or relative. */
        RAMAN_GAIN,

        /** The gain of an amplifier, as the natural logarithm of the ratio of powers. */
        AMPLIFIER_GAIN
    }

    private final String name;
    private final double[] omegas;
    private final double[] values;
    private final String unit;

    /**
     * @param name what messages call it
     * @param omegas strictly ascending
     * @param unit the SI unit of the values
     */
    public FiberTable(String name, double[] omegas, double[] values, String unit) {
        if (omegas.length < 2
                || omegas.length != values.length
                || !IntStream.range(1, omegas.length).allMatch(k -> omegas[k] > omegas[k - 1])) {
            throw new IllegalArgumentException("A table needs a value at each of two or more ascending frequencies");
        }
        this.name = name;
        this.omegas = omegas.clone();
        this.values = values.clone();
        this.unit = unit;
    }

    public String name() {
        return name;
    }

    /** In a new array. */
    public double[] omegas() {
        return omegas.clone();
    }

    /** In a new array. */
    public double[] values() {
        return values.clone();
    }

    public Unit unit() {
        return Unit.of(unit);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FiberTable that
                && name.equals(that.name)
                && unit.equals(that.unit)
                && Arrays.equals(omegas, that.omegas)
                && Arrays.equals(values, that.values);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
