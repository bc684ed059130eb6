package org.kerrline.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;

/**
 * The scattering coefficient a(ζ) of v₁′ = −iζv₁ + qv₂, v₂′ = iζv₂ − q*v₁ (Zakharov and Shabat, Sov. Phys. JETP 34, 62 (1972)). Each
 * sample of q is taken as an impulse that turns v by the angle |q|Δt. That is of second order in Δt for the envelope, and exact for a
 * shift in frequency. a is then a polynomial in w = exp(2iζΔt).
 */
final class ScatteringProblem {
    private static final int MOST_ITERATIONS = 60;

    private final double step;
    private final double[] cosine;

    /** sin(|q|Δt) q/|q|. */
    private final ComplexArray sine;

    ScatteringProblem(ComplexArray potential, double step) {
        this.step = step;
        cosine = new double[potential.length()];
        Arrays.setAll(cosine, k -> Math.cos(step * potential.get(k).abs()));
        sine = ComplexArray.of(
                cosine.length,
                k -> Complex.polar(
                        Math.sin(step * potential.get(k).abs()),
                        potential.get(k).arg()));
    }

    private Complex w(Complex zeta) {
        return Complex.polar(Math.exp(-2 * zeta.im() * step), 2 * zeta.re() * step);
    }

    Complex at(Complex zeta) {
        Complex w = w(zeta);
        double aRe = 1;
        double aIm = 0;
        double bRe = 0;
        double bIm = 0;
        for (int k = 0; k < cosine.length; k++) {
            double re = w.re() * bRe - w.im() * bIm;
            double im = w.re() * bIm + w.im() * bRe;
            double sRe = sine.re()[k];
            double sIm = sine.im()[k];
            bRe = cosine[k] * re - (sRe * aRe + sIm * aIm);
            bIm = cosine[k] * im - (sRe * aIm - sIm * aRe);
            aRe = cosine[k] * aRe + (sRe * re - sIm * im);
            aIm = cosine[k] * aIm + (sRe * im + sIm * re);
        }
        return new Complex(aRe, aIm);
    }

    /** The coefficients of a, by rising power of w. It is the same recursion on polynomials, where a factor w moves b up one place. */
    ComplexArray polynomial() {
        int count = cosine.length;
        ComplexArray a = new ComplexArray(count);
        ComplexArray b = new ComplexArray(count);
        a.re()[0] = 1;
        for (int k = 0; k < count; k++) {
            double c = cosine[k];
            double sRe = sine.re()[k];
            double sIm = sine.im()[k];
            // b starts one place lower each time, so nothing need be moved.
            int start = count - 1 - k;
            for (int j = 0; j <= k; j++) {
                double aRe = a.re()[j];
                double aIm = a.im()[j];
                double re = b.re()[start + j];
                double im = b.im()[start + j];
                b.re()[start + j] = c * re - (sRe * aRe + sIm * aIm);
                b.im()[start + j] = c * im - (sRe * aIm - sIm * aRe);
                a.re()[j] = c * aRe + (sRe * re - sIm * im);
                a.im()[j] = c * aIm + (sRe * im + sIm * re);
            }
        }
        return a;
    }

    /**
     * A zero near a guess, by the secant method. The known ones are divided out as Blaschke factors in w. So none is found twice, nor
     * is its alias, which lies π/Δt further along ξ.
     */
    Optional<Complex> zeroNear(Complex guess, List<Complex> known) {
        UnaryOperator<Complex> deflated = zeta -> known.stream()
                .reduce(
                        at(zeta),
                        (value, zero) -> value.times(new Complex(1, 0)
                                        .minus(w(zero).conjugate().times(w(zeta))))
                                .over(w(zeta).minus(w(zero))));
        Complex before = guess.plus(new Complex(0, 1e-3 * guess.im()));
        Complex valueBefore = deflated.apply(before);
        Complex zeta = guess;
        for (int round = 0; round < MOST_ITERATIONS && zeta.im() > 0; round++) {
            Complex value = deflated.apply(zeta);
            Complex change = value.times(zeta.minus(before)).over(value.minus(valueBefore));
            before = zeta;
            valueBefore = value;
            // A step is kept short of the real axis.
            zeta = zeta.minus(change.times(Math.min(1, 0.5 * zeta.im() / change.abs())));
            if (change.abs() < 1e-9 * zeta.im()) {
                return Optional.of(new Complex(Math.IEEEremainder(zeta.re(), Math.PI / step), zeta.im()));
            }
        }
        return Optional.empty();
    }
}
