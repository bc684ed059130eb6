package org.kerrline.design.interference;

import java.util.stream.IntStream;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Stage;

/**
 * One passage of the channels through a span. Nobody changes its arrays.
 *
 * @param span with its Raman exchange
 * @param powers of each channel where the fiber begins
 * @param gdds ∫ β₂ dz of each channel up to there
 */
record LitSpan(Stage.Span span, double[] powers, double[] gdds) {
    /** @param input the reading before the span */
    static LitSpan of(Stage.Span span, Reading input) {
        return new LitSpan(
                span,
                input.levels().stream()
                        .mapToDouble(level ->
                                Math.exp(level.logPower() - span.profile().connectorLoss()))
                        .toArray(),
                input.levels().stream().mapToDouble(Level::gdd).toArray());
    }

    /** Whether it makes the same interference by itself, as the rounds of a map often do. */
    boolean isLike(LitSpan other) {
        return span.equals(other.span)
                && IntStream.range(0, powers.length)
                        .allMatch(k -> Math.abs(powers[k] - other.powers[k]) <= 1e-9 * powers[k]);
    }
}
