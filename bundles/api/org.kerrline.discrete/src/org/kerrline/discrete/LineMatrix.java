package org.kerrline.discrete;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.field.ComplexArray;

/** A real matrix that acts on every line of samples along one axis. It is immutable, and stores no zeros. */
public final class LineMatrix {
    private final int columns;
    private final int[][] places;
    private final double[][] weights;

    /** Takes the entries of a matrix. Those at one place add up. */
    @FunctionalInterface
    public interface Entries {
        void add(int row, int column, double value);
    }

    /** @param filling gives the entries */
    public LineMatrix(int rows, int columns, Consumer<Entries> filling) {
        this.columns = columns;
        List<Map<Integer, Double>> sums =
                Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(rows).toList();
        filling.accept((row, column, value) -> sums.get(row).merge(column, value, (a, b) -> a + b));
        sums.forEach(row -> row.values().removeIf(value -> value == 0));
        places = sums.stream()
                .map(row -> row.keySet().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        weights = sums.stream()
                .map(row ->
                        row.values().stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
    }

    /** From all its entries, by row. */
    public LineMatrix(double[][] dense) {
        columns = dense[0].length;
        places = Arrays.stream(dense)
                .map(row ->
                        IntStream.range(0, row.length).filter(j -> row[j] != 0).toArray())
                .toArray(int[][]::new);
        weights = Arrays.stream(dense)
                .map(row -> Arrays.stream(row).filter(value -> value != 0).toArray())
                .toArray(double[][]::new);
    }

    public static LineMatrix identity(int size) {
        return new LineMatrix(size, size, entries -> IntStream.range(0, size).forEach(k -> entries.add(k, k, 1)));
    }

    public int rows() {
        return places.length;
    }

    public void forEach(Entries entries) {
        for (int row = 0; row < places.length; row++) {
            for (int j = 0; j < places[row].length; j++) {
                entries.add(row, places[row][j], weights[row][j]);
            }
        }
    }

    /** The product, with this on the left. */
    public LineMatrix times(LineMatrix other) {
        return new LineMatrix(
                rows(),
                other.columns,
                entries -> forEach((row, middle, value) -> {
                    for (int j = 0; j < other.places[middle].length; j++) {
                        entries.add(row, other.places[middle][j], value * other.weights[middle][j]);
                    }
                }));
    }

    /**
     * Allocates nothing. The result is never the same array as the samples.
     *
     * @param stride how far apart the neighbours in a line are
     */
    public void apply(int stride, ComplexArray samples, ComplexArray result) {
        if (stride == 1) {
            applyToRows(samples, result);
        } else {
            applyAcross(stride, samples.re(), result.re());
            applyAcross(stride, samples.im(), result.im());
        }
    }

    private void applyToRows(ComplexArray samples, ComplexArray result) {
        double[] re = samples.re();
        double[] im = samples.im();
        for (int from = 0, to = 0; from < re.length; from += columns) {
            for (int row = 0; row < places.length; row++, to++) {
                int[] place = places[row];
                double[] weight = weights[row];
                double real = 0;
                double imaginary = 0;
                for (int j = 0; j < place.length; j++) {
                    real += weight[j] * re[from + place[j]];
                    imaginary += weight[j] * im[from + place[j]];
                }
                result.re()[to] = real;
                result.im()[to] = imaginary;
            }
        }
    }

    private void applyAcross(int stride, double[] samples, double[] result) {
        Arrays.fill(result, 0);
        for (int from = 0, to = 0; from < samples.length; from += columns * stride) {
            for (int row = 0; row < places.length; row++, to += stride) {
                for (int j = 0; j < places[row].length; j++) {
                    double weight = weights[row][j];
                    int source = from + places[row][j] * stride;
                    for (int k = 0; k < stride; k++) {
                        result[to + k] += weight * samples[source + k];
                    }
                }
            }
        }
    }
}
