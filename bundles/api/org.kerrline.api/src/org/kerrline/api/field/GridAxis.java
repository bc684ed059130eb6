package org.kerrline.api.field;

import java.util.stream.IntStream;

/**
 * One coordinate of a grid, sampled evenly.
 *
 * @param name {@link #TIME}, or the name of a length
 */
public record GridAxis(String name, Boundary boundary, int points, double from, double to) {
    public static final String TIME = "t";

    public GridAxis {
        if (!name.matches("[a-y]")) {
            throw new IllegalArgumentException("An axis is named by one small letter, and z is the distance");
        }
        if (points < (boundary.hasEndSamples() ? 2 : 1) || !(to > from) || boundary == Boundary.RADIAL && from != 0) {
            throw new IllegalArgumentException("An axis needs points and a length, and a radius begins at 0");
        }
    }

    public boolean isTime() {
        return name.equals(TIME);
    }

    public boolean isPeriodic() {
        return boundary == Boundary.PERIODIC;
    }

    public double length() {
        return to - from;
    }

    /** The number of steps from end to end. */
    public int cells() {
        return boundary.hasEndSamples() ? points - 1 : points;
    }

    public double step() {
        return length() / cells();
    }

    public double position(int index) {
        return from + (boundary == Boundary.RADIAL ? index + 0.5 : index) * step();
    }

    /** The positions of all samples, in a new array. */
    public double[] positions() {
        return IntStream.range(0, points).mapToDouble(this::position).toArray();
    }

    /** A sample's weight in an integral: that of the trapezoidal rule, or the area of its ring. */
    public double weight(int index) {
        if (boundary == Boundary.RADIAL) {
            return 2 * Math.PI * position(index) * step();
        }
        return boundary.hasEndSamples() && (index == 0 || index == points - 1) ? step() / 2 : step();
    }

    /** The κ of a wave exp(−iκx) with so many periods on the axis. */
    public double wavenumber(int harmonic) {
        return 2 * Math.PI * harmonic / length();
    }

    /** The same interval with half the step. */
    public GridAxis refined() {
        return new GridAxis(name, boundary, points + cells(), from, to);
    }
}
