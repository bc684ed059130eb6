package org.kerrline.api.element;

import org.kerrline.api.field.Complex;

/** A Jones matrix: the first two components (x, y) become (xx·x + xy·y, yx·x + yy·y). */
public record Jones(Complex xx, Complex xy, Complex yx, Complex yy) {
    /** Multiplies the amplitude along each axis by its own factor. */
    public static Jones diagonal(Complex x, Complex y) {
        return new Jones(x, Complex.ZERO, Complex.ZERO, y);
    }

    /** Turns linear polarisation by an angle, from x towards y. */
    public static Jones rotation(double angle) {
        Complex cos = new Complex(Math.cos(angle), 0);
        Complex sin = new Complex(Math.sin(angle), 0);
        return new Jones(cos, sin.times(-1), sin, cos);
    }

    /** The same device, with its axes turned by an angle. */
    public Jones turned(double angle) {
        return rotation(angle).times(this).times(rotation(-angle));
    }

    /** The matrix product: light meets the other one first. */
    public Jones times(Jones other) {
        return new Jones(
                xx.times(other.xx).plus(xy.times(other.yx)),
                xx.times(other.xy).plus(xy.times(other.yy)),
                yx.times(other.xx).plus(yy.times(other.yx)),
                yx.times(other.xy).plus(yy.times(other.yy)));
    }
}
