package org.kerrline.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.discrete.Polynomials;
import org.kerrline.numerics.formula.Expression;

/**
 * The spectrum H(ω) = ∫ h(t) exp(iωt) dt of a response that is given in time. A grid may be far too coarse to sample h, so h is
 * fitted by Legendre series on panels of its own. Each term then has the exact integral ∫ Pₙ(x) exp(iκx) dx = 2iⁿ jₙ(κ), however
 * fast the wave turns (Bakhvalov and Vasil'eva, USSR Comput. Math. Math. Phys. 8, 241 (1968)).
 */
final class ImpulseResponse {
    private static final int TERMS = 16;

    /** The error of one panel, as a share of ∫ |h| dt. */
    private static final double TOLERANCE = 1e-11;

    private static final int MOST_PANELS = 2000;

    /** The response is sought in octaves, from 2⁻⁵⁰ to 2¹⁰ windows from t = 0. */
    private static final int SHORTEST = -50;

    private static final int LONGEST = 10;

    private static final Polynomials.Rule GAUSS = Polynomials.gauss(TERMS, 0, 0);

    /** h = Σ cₙ Pₙ((t − centre)/half) on one stretch of time. */
    private record Panel(double centre, double half, Complex[] series) {
        Complex integral() {
            return series[0].times(2 * half);
        }

        /** A bound on what the terms from this one on add to any integral. */
        double weight(int from) {
            return 2
                    * half
                    * Arrays.stream(series, from, TERMS)
                            .mapToDouble(Complex::abs)
                            .sum();
        }
    }

    private final Expression response;
    private final List<Panel> panels = new ArrayList<>();
    private final double allowed;

    /** @throws ParameterException unless the response is finite and dies away */
    ImpulseResponse(Expression response, double window) {
        this.response = response;
        List<List<Panel>> sides = DoubleStream.of(1, -1)
                .mapToObj(sign -> IntStream.range(SHORTEST, LONGEST)
                        .mapToObj(octave -> fit(
                                octave == SHORTEST ? 0 : sign * Math.scalb(window, octave),
                                sign * Math.scalb(window, octave + 1)))
                        .toList())
                .toList();
        allowed = TOLERANCE
                * sides.stream()
                        .flatMap(List::stream)
                        .mapToDouble(octave -> octave.weight(0))
                        .sum();
        if (sides.stream().anyMatch(octaves -> octaves.getLast().weight(0) > allowed)) {
            throw problem("does not die away within " + (1 << LONGEST) + " windows");
        }
        sides.forEach(this::cover);
    }

    /** One panel takes the place of all the octaves near t = 0 that it agrees with. */
    private void cover(List<Panel> octaves) {
        for (int count = octaves.size(); count > 0; count--) {
            Panel last = octaves.get(count - 1);
            if (last.weight(0) <= allowed) {
                continue;
            }
            double end = last.centre + Math.copySign(last.half, last.centre);
            Panel whole = fit(0, end);
            Complex sum = octaves.stream().limit(count).map(Panel::integral).reduce(Complex.ZERO, Complex::plus);
            if (isFine(whole) && whole.integral().minus(sum).abs() <= allowed) {
                panels.add(whole);
                return;
            }
            refine(last);
        }
    }

    private boolean isFine(Panel panel) {
        return panel.weight(TERMS - 2) <= allowed;
    }

    private void refine(Panel panel) {
        if (panels.size() >= MOST_PANELS) {
            throw problem("has too fine a structure to be integrated");
        }
        if (isFine(panel)) {
            panels.add(panel);
        } else {
            refine(fit(panel.centre - panel.half, panel.centre));
            refine(fit(panel.centre, panel.centre + panel.half));
        }
    }

    /** cₙ is 2n + 1 times the mean of h Pₙ, which Gauss's rule gives. */
    private Panel fit(double from, double to) {
        double centre = (from + to) / 2;
        double half = Math.abs(to - from) / 2;
        Complex[] series = new Complex[TERMS];
        Arrays.fill(series, Complex.ZERO);
        double[] legendre = new double[TERMS];
        for (int node = 0; node < TERMS; node++) {
            double x = 2 * GAUSS.nodes()[node] - 1;
            double t = centre + half * x;
            Complex value = response.value(_ -> new Complex(t, 0));
            if (!Double.isFinite(value.abs())) {
                throw problem("is not finite at t = " + Quantity.format(t, 2)
                        + (t < 0 ? ". A causal one needs the factor step(t)" : ""));
            }
            legendre[0] = 1;
            legendre[1] = x;
            for (int n = 2; n < TERMS; n++) {
                legendre[n] = ((2 * n - 1) * x * legendre[n - 1] - (n - 1) * legendre[n - 2]) / n;
            }
            double weight = GAUSS.weights()[node];
            Arrays.setAll(series, n -> series[n].plus(value.times((2 * n + 1) * weight * legendre[n])));
        }
        return new Panel(centre, half, series);
    }

    Complex at(double omega) {
        Complex sum = Complex.ZERO;
        double[] bessel = new double[TERMS];
        for (Panel panel : panels) {
            sphericalBessel(Math.abs(omega) * panel.half, bessel);
            // Horner's rule in ±i, since jₙ(−κ) = (−1)ⁿ jₙ(κ).
            double sign = omega < 0 ? -1 : 1;
            double re = 0;
            double im = 0;
            for (int n = TERMS - 1; n >= 0; n--) {
                double turned = -sign * im;
                im = sign * re + panel.series[n].im() * bessel[n];
                re = turned + panel.series[n].re() * bessel[n];
            }
            sum = sum.plus(Complex.polar(2 * panel.half, omega * panel.centre).times(new Complex(re, im)));
        }
        return sum;
    }

    /** The recurrence is stable upwards while n is below x. Beyond, the ratios of neighbours are found downwards. */
    private static void sphericalBessel(double x, double[] j) {
        int rising = (int) Math.min(TERMS - 1, x);
        double ratio = 0;
        for (int n = rising == TERMS - 1 ? 0 : TERMS + 2 + rising; n > rising; n--) {
            ratio = x / (2 * n + 1 - x * ratio);
            j[Math.min(n, TERMS - 1)] = ratio;
        }
        j[0] = x == 0 ? 1 : Math.sin(x) / x;
        for (int n = 1; n < TERMS; n++) {
            j[n] = n > rising ? j[n] * j[n - 1] : (2 * n - 1) / x * j[n - 1] - (n == 1 ? Math.cos(x) / x : j[n - 2]);
        }
    }

    private static ParameterException problem(String fault) {
        return new ParameterException(
                Formulas.NONLINEAR,
                "The response in conv " + fault + ". Check it, or give its spectrum as a formula of w.");
    }
}
