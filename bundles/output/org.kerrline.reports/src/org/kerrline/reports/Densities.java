package org.kerrline.reports;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.figures.Axis;
import org.kerrline.figures.ColourMap;
import org.kerrline.figures.Figure;
import org.kerrline.figures.HeatMap;
import org.kerrline.receiver.Constellation;
import org.kerrline.receiver.Detection;

/** Eye diagrams and constellations, as maps of how often the signal is at each place. */
final class Densities {
    private static final int EYE_COLUMNS = 256;
    private static final int EYE_ROWS = 160;
    private static final int MOST_TRACES = 8192;
    private static final int CELLS = 81;

    private Densities() {}

    /** Two symbols, with the instant of decision in the middle. */
    static Figure eye(String title, Detection.Direct detection, double rate, UnitSystem units, ColourMap colours) {
        double[] signal = detection.signal();
        DoubleSummaryStatistics range = Arrays.stream(signal).summaryStatistics();
        Unit power = Measure.POWER.unitFor(Math.max(range.getMax(), -range.getMin()), units);
        Unit time = Measure.TIME.unitFor(1 / rate, units);
        double low = Math.min(0, range.getMin());
        double room = 0.05 * (range.getMax() - low);
        Axis up = new Axis(
                "Detected power", power.toString(), power.fromSi(low - room), power.fromSi(range.getMax() + room));
        float[][] counts = new float[EYE_ROWS][EYE_COLUMNS];
        int samples = detection.samplesPerSymbol();
        double factor = power.fromSi(1);
        for (int symbol = 0; symbol < Math.min(MOST_TRACES, signal.length / samples); symbol++) {
            double before = Double.NaN;
            for (int column = -1; column < EYE_COLUMNS; column++) {
                double place = samples * (symbol - 1 + 2 * (column + 0.5) / (EYE_COLUMNS - 1));
                double row = Math.clamp((EYE_ROWS - 1) * up.share(factor * between(signal, place)), 0, EYE_ROWS - 1);
                if (column >= 0) {
                    int from = (int) Math.round(Math.min(before, row));
                    int to = (int) Math.round(Math.max(before, row));
                    for (int crossed = from; crossed <= to; crossed++) {
                        counts[crossed][column] += 1f / (to - from + 1);
                    }
                }
                before = row;
            }
        }
        return map(
                title,
                new Axis("Time", time.toString(), time.fromSi(-1 / rate), time.fromSi(1 / rate)),
                up,
                counts,
                colours);
    }

    /** By the cubic through the four nearest samples of a periodic signal. */
    private static double between(double[] signal, double place) {
        int k = (int) Math.floor(place);
        double x = place - k;
        double a = signal[Math.floorMod(k - 1, signal.length)];
        double b = signal[Math.floorMod(k, signal.length)];
        double c = signal[Math.floorMod(k + 1, signal.length)];
        double d = signal[Math.floorMod(k + 2, signal.length)];
        return x * (x - 1) * ((x + 1) * d - (x - 2) * a) / 6 + (x + 1) * (x - 2) * ((x - 1) * b - x * c) / 2;
    }

    /** The axes hold every symbol. */
    static Figure constellation(String title, ComplexArray symbols, Constellation points, ColourMap colours) {
        double reach = 1.03
                * DoubleStream.concat(Arrays.stream(symbols.re()), Arrays.stream(symbols.im()))
                        .map(Math::abs)
                        .reduce(points.reach(), Math::max);
        Axis across = new Axis(Figure.IN_PHASE, "", -reach, reach);
        float[][] counts = new float[CELLS][CELLS];
        for (int n = 0; n < symbols.length(); n++) {
            counts[(int) Math.round((CELLS - 1) * across.share(symbols.im()[n]))][
                    (int) Math.round((CELLS - 1) * across.share(symbols.re()[n]))]++;
        }
        return map(title, across, new Axis("Quadrature", "", -reach, reach), counts, colours);
    }

    /** The scale is in decibels, and reaches so far down that a single symbol shows. */
    private static Figure map(String title, Axis across, Axis up, float[][] counts, ColourMap colours) {
        double most = Arrays.stream(counts)
                .flatMapToDouble(row -> IntStream.range(0, row.length).mapToDouble(k -> row[k]))
                .max()
                .orElse(1);
        Axis scale = new Axis("Density", "dB", -10 * Math.log10(8 * most), 0);
        HeatMap map = new HeatMap(
                evenly(across, counts[0].length),
                evenly(up, counts.length),
                counts,
                1 / most,
                new double[0],
                true,
                scale,
                colours);
        return new Figure(title, across, up, List.of(), Optional.of(map), new double[0], "");
    }

    private static double[] evenly(Axis axis, int count) {
        return IntStream.range(0, count)
                .mapToDouble(k -> axis.at(k / (count - 1.0)))
                .toArray();
    }
}
