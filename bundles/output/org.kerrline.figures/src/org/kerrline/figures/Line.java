package org.kerrline.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;

/**
 * One curve of a figure.
 *
 * @param colour an index into the palette
 * @param dashed as the pinned run is, or a limit
 * @param marked whether each point is a measurement of its own, and gets a dot
 */
public record Line(String name, Curve curve, int colour, boolean dashed, boolean marked) {
    /** The colour of a pinned run that is drawn among several components. */
    public static final int GREY = 7;

    /** A solid line with no marks. */
    public Line(String name, Curve curve, int colour) {
        this(name, curve, colour, false, false);
    }

    public Line dashedIf(boolean condition) {
        return new Line(name, curve, colour, condition, marked);
    }

    public Line withMarks() {
        return new Line(name, curve, colour, dashed, true);
    }

    /** Drawn in the same way, under the same name. */
    Line through(Curve other) {
        return new Line(name, other, colour, dashed, marked);
    }

    /**
     * The part within a range, split where it is not defined, and thinned to the lowest and highest value in each of so
     * many columns. No peak is lost, however narrow.
     */
    public List<Curve> pieces(Axis axis, int columns) {
        if (isOrbit()) {
            return wholePieces();
        }
        double[] x = curve.x();
        double[] y = curve.y();
        List<Curve> pieces = new ArrayList<>();
        IntStream.Builder kept = IntStream.builder();
        int end = Math.min(x.length, Search.firstAbove(x, axis.high()) + 1);
        int k = Math.max(0, Search.firstAbove(x, Math.nextDown(axis.low())) - 1);
        while (k < end) {
            if (!Double.isFinite(y[k])) {
                addPiece(kept, pieces);
                kept = IntStream.builder();
                k++;
                continue;
            }
            double limit = axis.at((Math.floor(axis.share(x[k]) * columns) + 1) / columns);
            int first = k;
            int lowest = k;
            int highest = k;
            for (k++; k < end && x[k] < limit && Double.isFinite(y[k]); k++) {
                lowest = y[k] < y[lowest] ? k : lowest;
                highest = y[k] > y[highest] ? k : highest;
            }
            int previous = -1;
            for (int index : new int[] {first, Math.min(lowest, highest), Math.max(lowest, highest), k - 1}) {
                if (index != previous) {
                    kept.add(index);
                }
                previous = index;
            }
        }
        addPiece(kept, pieces);
        return pieces;
    }

    private List<Curve> wholePieces() {
        List<Curve> pieces = new ArrayList<>();
        IntStream.Builder kept = IntStream.builder();
        for (int k = 0; k < curve.size(); k++) {
            if (Double.isFinite(curve.y()[k])) {
                kept.add(k);
            } else {
                addPiece(kept, pieces);
                kept = IntStream.builder();
            }
        }
        addPiece(kept, pieces);
        return pieces;
    }

    private void addPiece(IntStream.Builder kept, List<Curve> pieces) {
        int[] indices = kept.build().toArray();
        if (indices.length > 0) {
            pieces.add(new Curve(
                    Arrays.stream(indices).mapToDouble(k -> curve.x()[k]).toArray(),
                    Arrays.stream(indices).mapToDouble(k -> curve.y()[k]).toArray()));
        }
    }

    /** A curve that turns back is drawn whole, and has no one value at a place. */
    private boolean isOrbit() {
        return IntStream.range(1, curve.size()).anyMatch(k -> curve.x()[k] < curve.x()[k - 1]);
    }

    /** The value of the nearest sample; NaN beyond the ends of the curve. */
    public double valueAt(double x) {
        boolean within = curve.size() > 0 && x >= curve.x()[0] && x <= curve.x()[curve.size() - 1];
        return within && !isOrbit() ? curve.y()[Search.nearest(curve.x(), x)] : Double.NaN;
    }
}
