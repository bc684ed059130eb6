package org.kerrline.api.part;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/**
 * A part's symbol: a frame with lines in it. Places count from its centre, with y upwards. A box has room for x from −1
 * to 1, and for y from −0.7 to 0.7. It is immutable.
 */
public final class Symbol {
    /** The outline, which is filled so that it hides the fiber behind it. */
    public enum Frame {
        BOX,
        CIRCLE,
        TRIANGLE
    }

    public static final Symbol AMPLIFIER = of(Frame.TRIANGLE);

    /** For a part that declares none: a plug. */
    public static final Symbol PLUG_IN = of(Frame.BOX)
            .withLine(-0.4, -0.55, 0.4, -0.55, 0.4, 0.55, -0.4, 0.55, -0.4, -0.55)
            .withLine(-0.95, 0, -0.4, 0)
            .withLine(0.4, 0.25, 0.9, 0.25)
            .withLine(0.4, -0.25, 0.9, -0.25);

    private static final int CURVE_POINTS = 29;

    /** No line may go further from the centre, so that neighbours stay apart. */
    private static final double REACH = 1.3;

    private final Frame frame;
    private final List<double[]> lines;

    private Symbol(Frame frame, List<double[]> lines) {
        this.frame = frame;
        this.lines = lines;
    }

    public static Symbol of(Frame frame) {
        return new Symbol(frame, List.of());
    }

    /** @param places x and y of each of two or more corners in turn, from −1.3 to 1.3 */
    public Symbol withLine(double... places) {
        if (places.length < 4
                || places.length % 2 != 0
                || !Arrays.stream(places).allMatch(place -> Math.abs(place) <= REACH)) {
            throw new IllegalArgumentException("A line needs x and y of two or more corners, within ±" + REACH);
        }
        return new Symbol(
                frame, Stream.concat(lines.stream(), Stream.of(places.clone())).toList());
    }

    /** @param height from 0 to 1, against x from −1 to 1, such as the shape of a pulse or a passband */
    public Symbol withCurve(DoubleUnaryOperator height) {
        double[] places = new double[2 * CURVE_POINTS];
        for (int k = 0; k < CURVE_POINTS; k++) {
            double x = 2.0 * k / (CURVE_POINTS - 1) - 1;
            places[2 * k] = 0.95 * x;
            places[2 * k + 1] = 1.25 * Math.clamp(height.applyAsDouble(x), 0, 1) - 0.6;
        }
        return withLine(places);
    }

    public Frame frame() {
        return frame;
    }

    /** In new arrays, as {@link #withLine} takes them. */
    public List<double[]> lines() {
        return lines.stream().map(double[]::clone).toList();
    }
}
