package org.kerrline.api.parameter;

import java.math.BigDecimal;

/**
 * scale · 10^decade · s^time · m^length · W^power, with angles and decibels counted as dimensions of their own. The
 * power of ten is kept apart so that 1.55 µm and 1550 nm round alike.
 */
record UnitFactor(double scale, double decade, double time, double length, double power, double angle, double decibel) {
    static final UnitFactor ONE = new UnitFactor(1, 0, 0, 0, 0, 0, 0);

    UnitFactor times(UnitFactor other) {
        return new UnitFactor(
                scale * other.scale,
                decade + other.decade,
                time + other.time,
                length + other.length,
                power + other.power,
                angle + other.angle,
                decibel + other.decibel);
    }

    UnitFactor pow(double n) {
        return new UnitFactor(Math.pow(scale, n), decade * n, time * n, length * n, power * n, angle * n, decibel * n);
    }

    UnitFactor shifted(int decades) {
        return new UnitFactor(scale, decade + decades, time, length, power, angle, decibel);
    }

    double toSi(double number) {
        if (decade != Math.rint(decade) || !Double.isFinite(number)) {
            return scale * number * Math.pow(10, decade);
        }
        return scale
                * BigDecimal.valueOf(number).scaleByPowerOfTen((int) decade).doubleValue();
    }

    boolean isDimensionless() {
        return time == 0 && length == 0 && power == 0;
    }

    boolean accepts(UnitFactor given) {
        if (time != given.time || length != given.length || power != given.power) {
            return false;
        }
        // rad/m is 1/m, but rad/s is not Hz, and a bare number is not an angle.
        boolean angleMatters = length == 0 && power == 0;
        boolean angleFits = angle == given.angle || !angleMatters && angle + given.angle == 1;
        // A loss in dB/km may be given as α in 1/km, but a bare number is not a gain.
        boolean decibelFits = decibel == given.decibel || !isDimensionless() && given.decibel == 0 && given.angle == 0;
        return angleFits && decibelFits;
    }
}
