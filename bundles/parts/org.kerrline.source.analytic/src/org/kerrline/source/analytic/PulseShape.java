package org.kerrline.source.analytic;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The envelope of a pulse against t/t₀.
 *
 * @param fwhm over t₀
 * @param area the energy over P t₀
 * @param sharpness how much wider its spectrum reaches than that of a sech
 */
record PulseShape(DoubleUnaryOperator amplitude, double fwhm, double area, double sharpness) {
    static final List<String> IDS = List.of("gaussian", "sech", "super-gaussian", "parabolic");

    static final PulseShape GAUSSIAN =
            new PulseShape(x -> Math.exp(-x * x / 2), 2 * Math.sqrt(Math.log(2)), Math.sqrt(Math.PI), 1);

    /** @param order of a super-Gaussian */
    static PulseShape of(String id, long order) {
        return switch (id) {
            case "gaussian" -> GAUSSIAN;
            case "sech" -> new PulseShape(x -> 1 / Math.cosh(x), 2 * Math.log(1 + Math.sqrt(2)), 2, 1);
            case "parabolic" -> new PulseShape(x -> Math.sqrt(Math.max(0, 1 - x * x)), Math.sqrt(2), 4.0 / 3, 30);
            default -> superGaussian(order);
        };
    }

    /** The trapezoidal rule gives its area to round-off, since it is smooth and falls off fast. */
    private static PulseShape superGaussian(long order) {
        double step = 0.05 / order;
        double area = step
                * IntStream.rangeClosed((int) (-7 / step), (int) (7 / step))
                        .mapToDouble(k -> Math.exp(-Math.pow(k * step, 2 * order)))
                        .sum();
        return new PulseShape(
                x -> Math.exp(-Math.pow(x, 2 * order) / 2), 2 * Math.pow(Math.log(2), 0.5 / order), area, order);
    }

    /** Whether it has no corners. */
    boolean isSmooth() {
        return amplitude.applyAsDouble(1) > 0;
    }
}
