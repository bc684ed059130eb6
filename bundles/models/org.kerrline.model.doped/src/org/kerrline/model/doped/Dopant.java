package org.kerrline.model.doped;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Table;

/**
 * The cross-sections of a dopant in m², against the angular optical frequency.
 *
 * @param lowest and highest of the band that it emits in
 * @param lifetime a typical one; NaN if there is none
 */
record Dopant(
        DoubleUnaryOperator absorption, DoubleUnaryOperator emission, double lowest, double highest, double lifetime) {
    private static final double THZ = 2e12 * Math.PI;

    /** The fit of Marciante and Zuegel, Appl. Opt. 45, 6798. Its terms are A exp(−((λ − λ₀)/w)²), as A, λ₀ and w in nm. */
    static final Dopant YTTERBIUM = new Dopant(
            lines(1e-27, 1, 180, 950, 70, 360, 895, 24, 510, 918, 22, 160, 971, 12, 2325, 975, 4),
            lines(1e-27, 1, 2325, 975, 4, 160, 978, 12, 340, 1025, 20, 175, 1050, 60, 150, 1030, 90),
            260 * THZ,
            330 * THZ,
            0.84e-3);

    /** Desurvire's fit for alumino-germanosilicate, in which w is a FWHM. */
    private static final DoubleUnaryOperator ERBIUM_ABSORPTION = lines(
            4.7e-25,
            4 * Math.log(2),
            0.03,
            1440,
            40,
            0.31,
            1482,
            50,
            0.17,
            1492,
            29,
            0.37,
            1515,
            29,
            0.74,
            1530,
            16.5,
            0.28,
            1544,
            17,
            0.30,
            1555,
            25,
            0.07,
            1570,
            35);

    /** The band at 980 nm is no part of that fit. It has a typical value from 970 to 990 nm, and no emission. */
    static final Dopant ERBIUM = new Dopant(
            omega -> Math.abs(nanometres(omega) - 980) <= 10 ? 2e-25 : ERBIUM_ABSORPTION.applyAsDouble(omega),
            lines(
                    4.4e-25,
                    4 * Math.log(2),
                    0.06,
                    1470,
                    50,
                    0.16,
                    1500,
                    40,
                    0.30,
                    1520,
                    25,
                    0.73,
                    1530,
                    12.5,
                    0.38,
                    1542.5,
                    13,
                    0.49,
                    1556,
                    22,
                    0.20,
                    1575,
                    25,
                    0.06,
                    1600,
                    60),
            184 * THZ,
            208 * THZ,
            10e-3);

    static double nanometres(double omega) {
        return 1e9 * Constants.angularFrequency(omega);
    }

    private static DoubleUnaryOperator lines(double scale, double sharpness, double... terms) {
        return omega -> {
            double sum = 0;
            for (int k = 0; k < terms.length && omega > 0; k += 3) {
                double distance = (nanometres(omega) - terms[k + 1]) / terms[k + 2];
                sum += terms[k] * Math.exp(-sharpness * distance * distance);
            }
            return scale * sum;
        };
    }

    /** Beyond the table it does nothing. Its band is where it has over a hundredth of its highest emission. */
    static Dopant of(Table table, Parameter absorption, Parameter emission) {
        double[] frequencies = table.column(Table.OPTICAL_FREQUENCY);
        double[] emitted = table.column(emission);
        double floor = Arrays.stream(emitted).max().orElseThrow() / 100;
        DoubleSummaryStatistics band = IntStream.range(0, emitted.length)
                .filter(k -> emitted[k] >= floor)
                .flatMap(k -> IntStream.of(Math.max(0, k - 1), Math.min(emitted.length - 1, k + 1)))
                .mapToDouble(k -> frequencies[k])
                .summaryStatistics();
        Function<Parameter, DoubleUnaryOperator> curve =
                column -> omega -> table.covers(omega) ? Math.max(0, table.at(column, omega)) : 0;
        return new Dopant(curve.apply(absorption), curve.apply(emission), band.getMin(), band.getMax(), Double.NaN);
    }
}
