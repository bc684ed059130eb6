package org.kerrline.integrator.etdrk4;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.step.LinearPropagator;
import org.kerrline.numerics.step.LinearSymbol;

/**
 * Krogstad's tableau for one step length. It applies to v = exp(−iSz) u, whose linear part is L − iS. With y = h(L − iS)/2,
 * it is made of φ₀ = exp and φₙ₊₁(y) = (φₙ(y) − 1/n!)/y. Its fields are to be read only.
 */
final class Coefficients {
    /**
     * Below this |y|², the recurrence would cancel, and the series is summed. Above it φ₃ keeps ten digits, and multiplies only
     * a second difference of the stages.
     */
    private static final double SMALL = 1e-4;

    private static final int TERMS = 9;
    private static final double[] INVERSE_FACTORIALS = IntStream.rangeClosed(0, TERMS)
            .mapToDouble(n -> 1.0 / LongStream.rangeClosed(1, n).reduce(1, Math::multiplyExact))
            .toArray();

    private final LinearSymbol symbol;
    private final Frame frame;
    private final LinearPropagator linear;
    private final Field turn;
    private final Field halfFirst;
    private final Field halfSecond;
    private final Field first;
    private final Field second;
    private final Field middleWeight;
    private final Field lastWeight;
    private final ComplexArray inverse;
    private double length = Double.NaN;

    Coefficients(LinearSymbol symbol, Frame frame) {
        this.symbol = symbol;
        this.frame = frame;
        linear = new LinearPropagator(symbol);
        turn = new Field(symbol.components(), symbol.points());
        halfFirst = turn.blank();
        halfSecond = turn.blank();
        first = turn.blank();
        second = turn.blank();
        middleWeight = turn.blank();
        lastWeight = turn.blank();
        inverse = new ComplexArray(symbol.points());
    }

    /** P = exp(hL/2). */
    Field halfStep() {
        return linear.factors(length / 2);
    }

    /** R = exp(iSh/2). */
    Field turn() {
        return turn;
    }

    /** hφ₁(y)/2. */
    Field halfFirst() {
        return halfFirst;
    }

    /** hφ₂(y). */
    Field halfSecond() {
        return halfSecond;
    }

    /** hφ₁(2y). */
    Field first() {
        return first;
    }

    /** 2hφ₂(2y). */
    Field second() {
        return second;
    }

    /** h(2φ₂ − 4φ₃)(2y). */
    Field middleWeight() {
        return middleWeight;
    }

    /** h(4φ₃ − φ₂)(2y). */
    Field lastWeight() {
        return lastWeight;
    }

    /** To be called when the frame has changed. */
    void discard() {
        length = Double.NaN;
    }

    void prepare(double h) {
        if (h == length) {
            return;
        }
        length = h;
        for (int c = 0; c < symbol.components(); c++) {
            tabulate(c, h);
        }
        Pointwise.addScaled(second, -1, lastWeight, middleWeight);
        Pointwise.addScaled(lastWeight, -0.5, second, lastWeight);
    }

    /** Leaves 4hφ₃(2y) in the last weight. */
    private void tabulate(int c, double h) {
        ComplexArray exponential = middleWeight.component(c);
        Pointwise.phasors(frame.rate(c), h / 2, turn.component(c));
        multiplyByConjugate(halfStep().component(c), turn.component(c), exponential);
        Pointwise.addScaled(frame.rate(c), -1, symbol.wavenumber(c), inverse.im());
        invert(h / 2, symbol.growth(c), inverse.im(), inverse.re());
        recur(exponential, h / 2, h / 2, halfFirst.component(c));
        recur(halfFirst.component(c), 2, h, halfSecond.component(c));
        Pointwise.multiply(exponential, exponential, exponential);
        recur(exponential, h / 2, h / 2, first.component(c));
        recur(first.component(c), 1, h, second.component(c));
        recur(second.component(c), 1, h, lastWeight.component(c));
        double[] re = inverse.re();
        double[] im = inverse.im();
        for (int k = 0; k < re.length; k++) {
            if (!(re[k] * re[k] + im[k] * im[k] < 1 / SMALL)) {
                sumSeries(c, k, h);
            }
        }
    }

    private static void multiplyByConjugate(ComplexArray a, ComplexArray b, ComplexArray result) {
        double[] ar = a.re();
        double[] ai = a.im();
        double[] br = b.re();
        double[] bi = b.im();
        double[] re = result.re();
        double[] im = result.im();
        for (int k = 0; k < re.length; k++) {
            double x = ar[k] * br[k] + ai[k] * bi[k];
            double y = ai[k] * br[k] - ar[k] * bi[k];
            re[k] = x;
            im[k] = y;
        }
    }

    /** re + i·im becomes 1/(scale · (growth − i·im)). */
    private static void invert(double scale, double[] growth, double[] im, double[] re) {
        for (int k = 0; k < re.length; k++) {
            double x = growth[k];
            double y = im[k];
            double factor = 1 / (scale * (x * x + y * y));
            re[k] = x * factor;
            im[k] = y * factor;
        }
    }

    /** result = (scale · previous − offset)/y. */
    private void recur(ComplexArray previous, double scale, double offset, ComplexArray result) {
        double[] ar = previous.re();
        double[] ai = previous.im();
        double[] br = inverse.re();
        double[] bi = inverse.im();
        double[] re = result.re();
        double[] im = result.im();
        for (int k = 0; k < re.length; k++) {
            double xr = scale * ar[k] - offset;
            double xi = scale * ai[k];
            double real = xr * br[k] - xi * bi[k];
            double imaginary = xr * bi[k] + xi * br[k];
            re[k] = real;
            im[k] = imaginary;
        }
    }

    /** φₙ(y) = 1/n! + yφₙ₊₁(y), downwards from far enough up. */
    private void sumSeries(int c, int k, double h) {
        double yr = h / 2 * symbol.growth(c)[k];
        double yi = h / 2 * (symbol.wavenumber(c)[k] - frame.rate(c)[k]);
        double re = 0;
        double im = 0;
        double doubledRe = 0;
        double doubledIm = 0;
        for (int n = TERMS; n > 0; n--) {
            double real = INVERSE_FACTORIALS[n] + re * yr - im * yi;
            im = re * yi + im * yr;
            re = real;
            real = INVERSE_FACTORIALS[n] + 2 * (doubledRe * yr - doubledIm * yi);
            doubledIm = 2 * (doubledRe * yi + doubledIm * yr);
            doubledRe = real;
            if (n == 3) {
                put(lastWeight.component(c), k, 4 * h, doubledRe, doubledIm);
            } else if (n == 2) {
                put(halfSecond.component(c), k, h, re, im);
                put(second.component(c), k, 2 * h, doubledRe, doubledIm);
            }
        }
        put(halfFirst.component(c), k, h / 2, re, im);
        put(first.component(c), k, h, doubledRe, doubledIm);
    }

    private static void put(ComplexArray table, int k, double scale, double re, double im) {
        table.re()[k] = scale * re;
        table.im()[k] = scale * im;
    }
}
