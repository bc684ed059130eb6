package org.kerrline.design.interference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Adds up the interference of a link's spans. For n like spans that is Semrau's n^(1 + ε) · self + (n + 5Φ/6) X + nΦY. */
final class SpanSum {
    private final Load load;
    private final double[] classical;
    private final Terms gaussian;

    /** Sums over the spans of the self term squared, and of the self term times its exponent of coherence. */
    private final double[] squares;

    private final double[] exponents;

    /** The correction for the format: that of the first span that has one, of each span, and the most that there can be. */
    private double[] first = {};

    private final double[] dispersed;
    private final double[] most;
    private int corrected;

    SpanSum(Load load) {
        this.load = load;
        classical = new double[load.size()];
        gaussian = new Terms(load.size());
        squares = new double[load.size()];
        exponents = new double[load.size()];
        dispersed = new double[load.size()];
        most = new double[load.size()];
    }

    /** Terms that have the coherence among their spans in them. */
    void addCoherent(Terms terms) {
        add(terms, terms);
    }

    private void add(Terms planned, Terms better) {
        for (int i = 0; i < classical.length; i++) {
            classical[i] += planned.self()[i] + planned.cross()[i];
            gaussian.self()[i] += better.self()[i];
            gaussian.cross()[i] += better.cross()[i];
            gaussian.absent()[i] += better.absent()[i];
            squares[i] += better.self()[i] * better.self()[i];
        }
    }

    void add(ClosedForms.Span span, FiberBand fiber, double length) {
        add(span.classical(), span.gaussian());
        for (int i = 0; i < classical.length; i++) {
            double reach = Math.min(length, 1 / Math.abs(fiber.alphas()[i]));
            exponents[i] += span.gaussian().self()[i]
                    * ClosedForms.coherence(fiber.beta2s()[i], reach, length, load.rates()[i]);
            dispersed[i] += span.dispersed()[i];
            most[i] += span.first()[i];
        }
        if (Arrays.stream(span.first()).anyMatch(change -> change != 0) && corrected++ == 0) {
            first = span.first();
        }
    }

    List<Interference> interference() {
        return IntStream.range(0, classical.length).mapToObj(this::of).toList();
    }

    /** Unlike spans count as (Σ self)²/Σ self² like ones. No span gains more from the format than a first one would. */
    private Interference of(int i) {
        double self = gaussian.self()[i];
        double coherence = squares[i] > 0 ? Math.pow(self * self / squares[i], exponents[i] / self) : 1;
        double correction = corrected == 0 ? 0 : corrected == 1 ? first[i] : first[i] + dispersed[i];
        double cross = gaussian.cross()[i] + (Math.abs(correction) < Math.abs(most[i]) ? correction : most[i]);
        return new Interference(
                classical[i],
                self * coherence + cross,
                cross > 0 ? gaussian.absent()[i] * cross / gaussian.cross()[i] : 0);
    }
}
