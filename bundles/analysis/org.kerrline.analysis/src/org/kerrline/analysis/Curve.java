package org.kerrline.analysis;

/** Values against an ascending abscissa. NaN marks a place where the value is not defined. Nobody changes the arrays. */
public record Curve(double[] x, double[] y) {

    public int size() {
        return x.length;
    }

    public double peak() {
        double peak = Double.NEGATIVE_INFINITY;
        for (double value : y) {
            peak = value > peak ? value : peak;
        }
        return peak;
    }

    /** The mean of x, weighted by y. */
    public double centroid() {
        double moment = 0;
        double total = 0;
        for (int k = 0; k < x.length; k++) {
            moment += x[k] * y[k];
            total += y[k];
        }
        return moment / total;
    }

    /** The standard deviation of x, weighted by y. */
    public double rmsWidth() {
        double centre = centroid();
        double moment = 0;
        double total = 0;
        for (int k = 0; k < x.length; k++) {
            moment += (x[k] - centre) * (x[k] - centre) * y[k];
            total += y[k];
        }
        return Math.sqrt(moment / total);
    }

    /** The distance between the outermost crossings of half the peak; NaN unless both ends are below it. */
    public double fullWidthAtHalfMaximum() {
        return widthAt(0.5);
    }

    /** The same at any share of the peak. */
    public double widthAt(double share) {
        double level = peak() * share;
        int first = 0;
        int last = y.length - 1;
        if (!(y[first] < level && y[last] < level)) {
            return Double.NaN;
        }
        while (y[first] < level) {
            first++;
        }
        while (y[last] < level) {
            last--;
        }
        return crossing(last, last + 1, level) - crossing(first, first - 1, level);
    }

    private double crossing(int above, int below, double level) {
        return x[above] + (x[below] - x[above]) * (y[above] - level) / (y[above] - y[below]);
    }
}
