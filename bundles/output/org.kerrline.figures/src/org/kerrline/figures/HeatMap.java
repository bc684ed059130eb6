package org.kerrline.figures;

import java.util.Arrays;

/**
 * Values on a grid that need not be even.
 *
 * @param rows by y, then by x
 * @param factor turns a stored value into the unit of the scale, or into the ratio whose decibels are shown
 * @param weights a further factor for each column, or none
 * @param contours whether it has few points, of either sign or NaN, and is drawn with contour lines
 */
public record HeatMap(
        double[] x,
        double[] y,
        float[][] rows,
        double factor,
        double[] weights,
        boolean decibels,
        Axis scale,
        ColourMap colours,
        boolean contours) {

    /** The colour of a pixel that has no data. */
    public static final int EMPTY = -1;

    public HeatMap(
            double[] x,
            double[] y,
            float[][] rows,
            double factor,
            double[] weights,
            boolean decibels,
            Axis scale,
            ColourMap colours) {
        this(x, y, rows, factor, weights, decibels, scale, colours, false);
    }

    /** Of places on the scale, as they are. */
    public static HeatMap contoured(double[] x, double[] y, float[][] rows, Axis scale, ColourMap colours) {
        return new HeatMap(x, y, rows, 1, new double[0], false, scale, colours, true);
    }

    /** In the unit of the scale. */
    public double value(int row, int column) {
        return shown(linear(rows[row], column));
    }

    public double valueAt(double atX, double atY) {
        return covers(x, atX) && covers(y, atY) ? value(Search.nearest(y, atY), Search.nearest(x, atX)) : Double.NaN;
    }

    /** A link of no length has all its rows at one place; it then fills the plot. */
    private static boolean covers(double[] places, double value) {
        double first = places[0];
        double last = places[places.length - 1];
        return value >= first && value <= last || first == last && places.length > 1;
    }

    private double linear(float[] row, int column) {
        return row[column] * factor * (weights.length == 0 ? 1 : weights[column]);
    }

    private double shown(double linear) {
        return decibels ? 10 * Math.log10(linear) : linear;
    }

    /** Colours by row from the top. A pixel that spans several rows or columns shows the highest, so no line is lost. */
    public int[] pixels(Axis across, Axis up, int width, int height) {
        if (contours) {
            return Contours.pixels(this, across, up, width, height);
        }
        int[] edges = new int[width + 1];
        Arrays.setAll(edges, i -> Search.firstAbove(x, across.at((double) i / width)));
        int[] pixels = new int[width * height];
        int drawn = -1;
        for (int j = 0; j < height; j++) {
            double atY = up.at(1 - (j + 0.5) / height);
            int row = covers(y, atY) ? Search.nearest(y, atY) : -1;
            int lowest = Search.firstAbove(y, up.at(1 - (j + 1.0) / height));
            int beyond = Search.firstAbove(y, up.at(1 - (double) j / height));
            boolean several = beyond - lowest > 1;
            // Along the link, a row may stand on either side of a lumped element, and nothing lies between the two.
            boolean blended = !several && !up.name().equals(Figure.DISTANCE);
            if (row < 0) {
                Arrays.fill(pixels, j * width, (j + 1) * width, EMPTY);
            } else if (row == drawn && !several && !blended) {
                System.arraycopy(pixels, (j - 1) * width, pixels, j * width, width);
            } else {
                float[] values = several ? highest(lowest, beyond) : blended ? between(atY) : rows[row];
                for (int i = 0; i < width; i++) {
                    double value = within(values, edges[i], edges[i + 1], across.at((i + 0.5) / width));
                    pixels[j * width + i] = value < 0 ? EMPTY : colours.rgb(scale.share(shown(value)));
                }
            }
            drawn = several ? -1 : row;
        }
        return pixels;
    }

    private float[] between(double place) {
        int above = Search.firstAbove(y, place);
        if (above == 0 || above == y.length) {
            return rows[Search.nearest(y, place)];
        }
        float share = (float) ((place - y[above - 1]) / (y[above] - y[above - 1]));
        float[] row = rows[above - 1].clone();
        for (int column = 0; column < row.length; column++) {
            row[column] += share * (rows[above][column] - row[column]);
        }
        return row;
    }

    /** To pick one of the rows would beat with the period of a map, and paint bands that the link does not have. */
    private float[] highest(int from, int to) {
        float[] highest = rows[from].clone();
        for (int row = from + 1; row < to; row++) {
            float[] values = rows[row];
            for (int column = 0; column < highest.length; column++) {
                highest[column] = Math.max(highest[column], values[column]);
            }
        }
        return highest;
    }

    private double within(float[] row, int from, int to, double centre) {
        if (to - from > 1) {
            double highest = 0;
            for (int column = from; column < to; column++) {
                double value = linear(row, column);
                highest = value > highest ? value : highest;
            }
            return highest;
        }
        int above = from < to && x[from] <= centre ? to : from;
        if (above == 0 || above == x.length) {
            return -1;
        }
        double share = (centre - x[above - 1]) / (x[above] - x[above - 1]);
        return (1 - share) * linear(row, above - 1) + share * linear(row, above);
    }
}
