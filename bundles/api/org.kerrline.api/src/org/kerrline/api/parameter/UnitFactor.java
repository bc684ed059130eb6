package org.kerrline.api.parameter;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * scale · 10^decade times a power of each base unit, with angles and decibels counted as dimensions of their own. The
 * power of ten is kept apart so that 1.55 µm and 1550 nm round alike.
 *
 * @param exponents by base; one that is missing is 0
 */
record UnitFactor(double scale, double decade, Map<UnitFactor.Base, Double> exponents) {
    /** The second, metre, watt, ampere, kelvin, radian and decibel. */
    enum Base {
        TIME,
        LENGTH,
        POWER,
        CURRENT,
        TEMPERATURE,
        ANGLE,
        DECIBEL
    }

    private static final List<Base> PHYSICAL =
            List.of(Base.TIME, Base.LENGTH, Base.POWER, Base.CURRENT, Base.TEMPERATURE);

    static final UnitFactor ONE = new UnitFactor(1, 0, Map.of());

    static UnitFactor of(Base base) {
        return new UnitFactor(1, 0, Map.of(base, 1.0));
    }

    UnitFactor times(UnitFactor other) {
        Map<Base, Double> sums = new HashMap<>(exponents);
        other.exponents.forEach((base, exponent) -> sums.put(base, exponent(base) + exponent));
        return new UnitFactor(scale * other.scale, decade + other.decade, sums);
    }

    UnitFactor pow(double n) {
        Map<Base, Double> products = new HashMap<>();
        exponents.forEach((base, exponent) -> products.put(base, exponent * n));
        return new UnitFactor(Math.pow(scale, n), decade * n, products);
    }

    UnitFactor scaled(double factor) {
        return new UnitFactor(scale * factor, decade, exponents);
    }

    UnitFactor shifted(int decades) {
        return new UnitFactor(scale, decade + decades, exponents);
    }

    double toSi(double number) {
        if (decade != Math.rint(decade) || !Double.isFinite(number)) {
            return scale * number * Math.pow(10, decade);
        }
        return scale
                * BigDecimal.valueOf(number).scaleByPowerOfTen((int) decade).doubleValue();
    }

    private double exponent(Base base) {
        return exponents.getOrDefault(base, 0.0);
    }

    double[] dimension() {
        return PHYSICAL.stream().mapToDouble(this::exponent).toArray();
    }

    boolean isDimensionless() {
        return PHYSICAL.stream().allMatch(base -> exponent(base) == 0);
    }

    boolean accepts(UnitFactor given) {
        if (PHYSICAL.stream().anyMatch(base -> exponent(base) != given.exponent(base))) {
            return false;
        }
        // rad/m is 1/m, but rad/s is not Hz, and a bare number is not an angle.
        boolean angleMatters = PHYSICAL.stream().allMatch(base -> base == Base.TIME || exponent(base) == 0);
        double angle = given.exponent(Base.ANGLE);
        boolean angleFits = exponent(Base.ANGLE) == angle || !angleMatters && exponent(Base.ANGLE) + angle == 1;
        // A loss in dB/km may be given as α in 1/km, but a bare number is not a gain.
        double decibel = given.exponent(Base.DECIBEL);
        boolean decibelFits = exponent(Base.DECIBEL) == decibel || !isDimensionless() && decibel == 0 && angle == 0;
        return angleFits && decibelFits;
    }
}
