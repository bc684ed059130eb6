package org.kerrline.model.geometry;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** LP01 of a weakly guiding round core: J₀(Ur) within it and K₀(Wr) outside, with r in core radii and U² + W² = V². */
record CoreMode(double u, double w) {
    /** The first zero of J₀, which U stays below. Above this V a second mode is guided. */
    static final double CUTOFF = 2.404825557695773;

    /** A mode that is bound more weakly than this is wider than any cladding. */
    private static final double LEAST_W = 1e-4;

    /** The root of U J₁(U) K₀(W) = W K₁(W) J₀(U), by the Illinois method. */
    static CoreMode of(double v) {
        DoubleUnaryOperator mismatch = w -> {
            double u = Math.sqrt(Math.max(0, v * v - w * w));
            return u * besselJ(1, u) * scaledK(0, w) / scaledK(1, w) - w * besselJ(0, u);
        };
        double a = Math.max(LEAST_W, Math.sqrt(Math.max(0, v * v - CUTOFF * CUTOFF)));
        double atA = mismatch.applyAsDouble(a);
        double b = atA > 0 ? v : a;
        double atB = mismatch.applyAsDouble(b);
        for (int k = 0; k < 100 && atB != 0 && Math.abs(b - a) > 1e-15 * v; k++) {
            double next = b - atB * (b - a) / (atB - atA);
            double atNext = mismatch.applyAsDouble(next);
            a = atNext * atB < 0 ? b : a;
            atA = atNext * atB < 0 ? atB : atA / 2;
            b = next;
            atB = atNext;
        }
        return new CoreMode(Math.sqrt(Math.max(0, v * v - b * b)), b);
    }

    /** (∫F² dA)²/∫F⁴ dA over the square of the radius. The first integral has a closed form. */
    double area() {
        double squares =
                Math.PI * (Math.pow(besselJ(1, u) / besselJ(0, u), 2) + Math.pow(scaledK(1, w) / scaledK(0, w), 2));
        double inside = simpson(r -> r * Math.pow(besselJ(0, u * r) / besselJ(0, u), 4), 1);
        double edge = scaledK(0, w);
        double outside = simpson(
                s -> Math.exp(2 * s) * Math.pow(scaledK(0, w * Math.exp(s)) / edge * Math.exp(-w * Math.expm1(s)), 4),
                Math.log1p(6 / w));
        return squares * squares / (2 * Math.PI * (inside + outside));
    }

    private static double simpson(DoubleUnaryOperator integrand, double end) {
        int intervals = 64;
        return end
                / (3 * intervals)
                * IntStream.rangeClosed(0, intervals)
                        .mapToDouble(k -> (k % intervals == 0 ? 1 : k % 2 == 1 ? 4 : 2)
                                * integrand.applyAsDouble(end * k / intervals))
                        .sum();
    }

    /** J₀ or J₁ by its series, for arguments up to the cutoff. */
    private static double besselJ(int order, double x) {
        double term = order == 0 ? 1 : x / 2;
        double sum = term;
        for (int k = 1; k < 16; k++) {
            term *= -x * x / (4 * k * (k + order));
            sum += term;
        }
        return sum;
    }

    /** eˣKₙ(x) = ∫ exp(−x(cosh t − 1)) cosh nt dt. The trapezoidal rule gives such an integral to round-off. */
    private static double scaledK(int order, double x) {
        double step = Math.min(0.22, 0.5 / Math.sqrt(x));
        double growth = Math.exp(step);
        double exponential = 1;
        double sum = 0.5;
        for (double term = 1; term > 1e-18 * sum; sum += term) {
            exponential *= growth;
            double cosh = (exponential + 1 / exponential) / 2;
            term = Math.exp(-x * (cosh - 1)) * (order == 0 ? 1 : cosh);
        }
        return step * sum;
    }
}
