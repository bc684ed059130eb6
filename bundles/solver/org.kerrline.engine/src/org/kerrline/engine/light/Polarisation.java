package org.kerrline.engine.light;

import org.kerrline.api.element.Jones;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;

/** A state of polarisation, as the coherency matrix of the first two components, with xx + yy = 1. */
public record Polarisation(double xx, Complex xy) {
    public static final Polarisation NONE = new Polarisation(0.5, Complex.ZERO);

    /** @param angle from the first axis */
    public static Polarisation linear(double angle) {
        return new Polarisation(Math.pow(Math.cos(angle), 2), new Complex(Math.cos(angle) * Math.sin(angle), 0));
    }

    /** The mean over the samples. */
    static Polarisation of(Field field) {
        if (field.components() == 1) {
            return linear(0);
        }
        double first = 0;
        double both = 0;
        Complex cross = Complex.ZERO;
        for (int k = 0; k < field.points(); k++) {
            first += field.component(0).power(k);
            both += field.component(0).power(k) + field.component(1).power(k);
            cross = cross.plus(
                    field.component(0).get(k).times(field.component(1).get(k).conjugate()));
        }
        return both > 0 ? new Polarisation(first / both, cross.times(1 / both)) : NONE;
    }

    /** ⟨(ax + by)(cx + dy)*⟩ */
    private Complex product(Complex a, Complex b, Complex c, Complex d) {
        return a.times(c.conjugate().times(xx).plus(d.conjugate().times(xy)))
                .plus(b.times(
                        c.conjugate().times(xy.conjugate()).plus(d.conjugate().times(1 - xx))));
    }

    /** The share of the power that passes: the trace of J C J†. */
    double transmission(Jones j) {
        return Math.max(
                0,
                product(j.xx(), j.xy(), j.xx(), j.xy()).re()
                        + product(j.yx(), j.yy(), j.yx(), j.yy()).re());
    }

    /** J C J†, over its trace. */
    Polarisation after(Jones j) {
        double passed = transmission(j);
        return passed > 0
                ? new Polarisation(
                        product(j.xx(), j.xy(), j.xx(), j.xy()).re() / passed,
                        product(j.xx(), j.xy(), j.yx(), j.yy()).times(1 / passed))
                : this;
    }

    /** The incoherent sum with other light that has this share of the power. */
    Polarisation mixed(Polarisation other, double share) {
        return new Polarisation(
                xx + share * (other.xx - xx), xy.plus(other.xy.minus(xy).times(share)));
    }
}
