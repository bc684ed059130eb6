package org.kerrline.design.interference;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;

/**
 * How well some spans mix three waves into a fourth: |K(ν)|², with K = ∫ γP exp(4π²iνb) dz, b = ∫ β₂ dz and
 * ν = (f₁ − f)(f₂ − f). It is tabulated with its moments, for a power scaled to ∫ (γP)² dz = 1.
 */
final class MixingKernel {
    /** Of the table, in the shortest period of K. */
    private static final int POINTS_PER_PERIOD = 16;

    private static final int FEWEST_POINTS = 64;
    private static final int MOST_POINTS = 1 << 16;

    /** A fiber's kernel is a Lorentzian, which beyond so many half widths is 1/ν² to a thousandth. */
    private static final double WIDTHS = 40;

    /**
     * A length of fiber in which the logarithm of γP is a straight line.
     *
     * @param weight γP at its start
     * @param growth the change of that logarithm
     * @param gdd b at its start
     */
    record Section(double length, double weight, double growth, double gdd, double beta2) {
        /** ∫ (γP)² dz. */
        double squared() {
            return weight * weight * length * (growth == 0 ? 1 : Math.expm1(2 * growth) / (2 * growth));
        }
    }

    private final double step;

    /** At the middle of each cell. */
    private final double[] values;

    /** ∫ νⁿ |K|² dν up to each cell, at [n]. */
    private final double[][] moments;

    /** The mean of ν²|K|² beyond the table. */
    private final double tail;

    /**
     * @param scale the least |β₂| · L_eff among the spans, which sets the width of the kernel
     * @param highest the largest ν that is asked about
     */
    MixingKernel(List<Section> sections, double scale, double highest) {
        DoubleSummaryStatistics range = sections.stream()
                .flatMapToDouble(section -> DoubleStream.of(section.gdd, section.gdd + section.beta2 * section.length))
                .summaryStatistics();
        double end = Math.min(highest, WIDTHS / (4 * Math.PI * Math.PI * scale));
        step = Math.min(end / FEWEST_POINTS, 1 / (2 * Math.PI * POINTS_PER_PERIOD * (range.getMax() - range.getMin())));
        ComplexArray kernel = new ComplexArray((int) Math.min(MOST_POINTS, Math.ceil(end / step)));
        sections.forEach(section -> add(section, kernel));
        double norm = Math.max(
                Double.MIN_NORMAL,
                sections.stream().mapToDouble(Section::squared).sum());
        values = new double[kernel.length()];
        Arrays.setAll(values, k -> kernel.power(k) / norm);
        moments = new double[3][values.length + 1];
        for (int n = 0; n < moments.length; n++) {
            for (int k = 0; k < values.length; k++) {
                moments[n][k + 1] = moments[n][k] + values[k] * integral(n, k * step, (k + 1) * step);
            }
        }
        int half = values.length / 2;
        tail = (moments[2][values.length] - moments[2][half]) / ((values.length - half) * step);
    }

    /** A section adds γP ℓ exp(4π²iνb) (eˢ − 1)/s, with s = growth + 4π²iνβ₂ℓ. The phasors of its two ends are turned from ν to ν. */
    private void add(Section section, ComplexArray kernel) {
        double first = 4 * Math.PI * Math.PI * step * section.gdd;
        double own = 4 * Math.PI * Math.PI * step * section.beta2 * section.length;
        Complex startTurn = Complex.polar(1, first);
        Complex endTurn = Complex.polar(1, first + own);
        double startRe = Math.cos(first / 2);
        double startIm = Math.sin(first / 2);
        double endRe = Math.exp(section.growth) * Math.cos((first + own) / 2);
        double endIm = Math.exp(section.growth) * Math.sin((first + own) / 2);
        double size = section.weight * section.length;
        for (int k = 0; k < kernel.length(); k++) {
            double phase = own * (k + 0.5);
            double square = section.growth * section.growth + phase * phase;
            boolean small = square < 1e-8;
            kernel.re()[k] += size
                    * (small
                            ? (startRe + endRe) / 2
                            : ((endRe - startRe) * section.growth + (endIm - startIm) * phase) / square);
            kernel.im()[k] += size
                    * (small
                            ? (startIm + endIm) / 2
                            : ((endIm - startIm) * section.growth - (endRe - startRe) * phase) / square);
            double turned = startRe * startTurn.re() - startIm * startTurn.im();
            startIm = startRe * startTurn.im() + startIm * startTurn.re();
            startRe = turned;
            turned = endRe * endTurn.re() - endIm * endTurn.im();
            endIm = endRe * endTurn.im() + endIm * endTurn.re();
            endRe = turned;
        }
    }

    private static double integral(int power, double from, double to) {
        return (to - from) * (power == 0 ? 1 : power == 1 ? (from + to) / 2 : (from * from + from * to + to * to) / 3);
    }

    /** Where the table ends. */
    double end() {
        return step * values.length;
    }

    /** ∫ νⁿ |K|² dν from 0, for n of 0, 1 or 2 and a limit of 0 or more. */
    double moment(int n, double limit) {
        if (limit >= end()) {
            return moments[n][values.length]
                    + tail * (n == 0 ? 1 / end() - 1 / limit : n == 1 ? Math.log(limit / end()) : limit - end());
        }
        int cell = Math.min(values.length - 1, (int) (limit / step));
        return moments[n][cell] + values[cell] * integral(n, cell * step, limit);
    }

    /** ∫ |K|² dν between any two limits. */
    double between(double from, double to) {
        return Math.copySign(moment(0, Math.abs(to)), to) - Math.copySign(moment(0, Math.abs(from)), from);
    }
}
