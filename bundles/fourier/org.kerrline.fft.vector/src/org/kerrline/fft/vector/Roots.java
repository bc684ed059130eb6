package org.kerrline.fft.vector;

/**
 * The twiddles. Block b of any level holds a polynomial modulo xᵐ − T(b)², and splits into blocks 2b and 2b + 1, modulo
 * x^(m/2) ∓ T(b). So T(b) = exp(iπρ), where ρ has the bits of b mirrored behind the point, whatever the size.
 *
 * @param powers for each b, the real and imaginary parts of T(2b), its square and its cube
 */
record Roots(double[] re, double[] im, double[] powers) {
    private static Roots largest = new Roots(new double[0], new double[0], new double[0]);

    /** One table serves all sizes up to its own, and never changes. */
    static synchronized Roots upTo(int points) {
        if (largest.re.length < points / 2) {
            largest = compute(points);
        }
        return largest;
    }

    private static Roots compute(int points) {
        Roots roots =
                new Roots(new double[points / 2], new double[points / 2], new double[6 * points / (4 * Lanes.LANES)]);
        for (int b = 0; b < points / 2; b += 2) {
            roots.re[b] = Math.cos(angle(b));
            roots.im[b] = Math.sin(angle(b));
            roots.re[b + 1] = -roots.im[b];
            roots.im[b + 1] = roots.re[b];
        }
        for (int k = 0; k < roots.powers.length / 2; k++) {
            double angle = (k % 3 + 1) * angle(2 * (k / 3));
            roots.powers[2 * k] = Math.cos(angle);
            roots.powers[2 * k + 1] = Math.sin(angle);
        }
        return roots;
    }

    private static double angle(int block) {
        return Math.PI * 0x1p-32 * Integer.toUnsignedLong(Integer.reverse(block));
    }
}
