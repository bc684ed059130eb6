package org.kerrline.figures;

/** Draws a map of few points: bilinear between them, with a line at each round value of its scale. */
final class Contours {
    private static final int LEVELS = 10;

    private Contours() {}

    /** Colours by row from the top. */
    static int[] pixels(HeatMap map, Axis across, Axis up, int width, int height) {
        double[] levels = map.scale().ticks(LEVELS);
        int[] pixels = new int[width * height];
        int[] bands = new int[pixels.length];
        for (int j = 0; j < height; j++) {
            for (int i = 0; i < width; i++) {
                int k = j * width + i;
                double value = between(map, across.at((i + 0.5) / width), up.at(1 - (j + 0.5) / height));
                bands[k] = Double.isNaN(value) ? -1 : Search.firstAbove(levels, value);
                boolean edge = i > 0 && differ(bands[k], bands[k - 1]) || j > 0 && differ(bands[k], bands[k - width]);
                int colour = map.colours().rgb(map.scale().share(value));
                pixels[k] = bands[k] < 0
                        ? HeatMap.EMPTY
                        : edge ? contrasting(colour, map.scale().share(value)) : colour;
            }
        }
        return pixels;
    }

    private static boolean differ(int band, int other) {
        return other >= 0 && band != other;
    }

    /** Half-way to white at the dark end of the scale, and to black at the light end. */
    private static int contrasting(int colour, double share) {
        return (colour >> 1 & 0x7F7F7F) + (share < 0.5 ? 0x808080 : 0);
    }

    /** Beside a point that has no value nothing is interpolated: each place then takes the nearest point's. */
    private static double between(HeatMap map, double x, double y) {
        double[] xs = map.x();
        double[] ys = map.y();
        int right = Search.firstAbove(xs, x);
        int top = Search.firstAbove(ys, y);
        if (right == 0 || right == xs.length || top == 0 || top == ys.length) {
            return Double.NaN;
        }
        double u = (x - xs[right - 1]) / (xs[right] - xs[right - 1]);
        double v = (y - ys[top - 1]) / (ys[top] - ys[top - 1]);
        double value = (1 - v) * ((1 - u) * map.value(top - 1, right - 1) + u * map.value(top - 1, right))
                + v * ((1 - u) * map.value(top, right - 1) + u * map.value(top, right));
        return Double.isNaN(value) ? map.valueAt(x, y) : value;
    }
}
