package org.kerrline.figures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.kerrline.api.parameter.Quantity;

/**
 * A quantity, its unit, and a range that is always finite and never empty.
 *
 * @param logarithmic whether places on it, its ends included, are the common logarithms of the values
 */
public record Axis(String name, String unit, double low, double high, boolean logarithmic) {
    public Axis {
        if (!Double.isFinite(low) || !Double.isFinite(high)) {
            low = 0;
            high = 1;
        }
        double least = 1e-7 * Math.max(Math.abs(low), Math.abs(high));
        if (high - low <= least) {
            double pad = least == 0 ? 1 : 5e5 * least;
            low -= pad;
            high += pad;
        }
    }

    public Axis(String name, String unit, double low, double high) {
        this(name, unit, low, high, false);
    }

    /** A logarithmic axis over the whole decades that hold these logarithms. */
    public static Axis decades(String name, String unit, double[] exponents) {
        DoubleSummaryStatistics range =
                Arrays.stream(exponents).filter(Double::isFinite).summaryStatistics();
        return range.getCount() == 0
                ? new Axis(name, unit, -3, 0, true)
                : new Axis(name, unit, Math.floor(range.getMin()), Math.floor(range.getMax()) + 1, true);
    }

    /** Holds all values, with a little room. A quantity that is never negative starts at zero if asked to. */
    public static Axis around(String name, String unit, List<Line> lines, boolean fromZero) {
        DoubleSummaryStatistics values = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.curve().y()))
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = fromZero ? 0 : values.getMin();
        double room = 0.06 * (values.getMax() - low);
        if (fromZero && room == 0) {
            return new Axis(name, unit, 0, 1);
        }
        return new Axis(name, unit, fromZero ? 0 : low - room, values.getMax() + room);
    }

    public String title() {
        return unit.isEmpty() ? name : name + " (" + unit + ")";
    }

    public Axis over(double from, double to) {
        return new Axis(name, unit, Math.min(from, to), Math.max(from, to), logarithmic);
    }

    /** 0 at the low end, 1 at the high end. */
    public double share(double value) {
        return (value - low) / (high - low);
    }

    public double at(double share) {
        return low + share * (high - low);
    }

    /** The value that a place on the axis stands for. */
    public double value(double place) {
        return logarithmic ? Math.pow(10, place) : place;
    }

    public String format(double place) {
        return (Quantity.format(value(place), 5) + " " + unit).strip();
    }

    /** The text of a tick. */
    public String label(double place) {
        return logarithmic && place == Math.rint(place) && Math.abs(place) > 2
                ? "1e" + (int) place
                : Quantity.format(value(place), logarithmic ? 3 : 9);
    }

    /** Round values within the range, at most about so many. */
    public double[] ticks(int most) {
        double rough = Math.max((high - low) / most, logarithmic && high - low >= 1 ? 1 : 0);
        double decade = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = decade
                * DoubleStream.of(1, 2, 5)
                        .filter(each -> each * decade >= rough)
                        .findFirst()
                        .orElse(10);
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .mapToDouble(k -> k * step)
                .toArray();
    }
}
