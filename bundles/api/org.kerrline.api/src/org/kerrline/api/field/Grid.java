package org.kerrline.api.field;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.UnitSystem;

/**
 * Where a field is sampled, with an optical carrier unless the link is normalized. Most grids are a periodic time window.
 * Others have one to three {@link #axes()} of their own, and the last of those varies fastest in a field's arrays. What
 * speaks of time below is about the only axis, and throws {@link IllegalStateException} where there are several.
 */
public final class Grid {
    public static final int MOST_AXES = 3;

    private final List<GridAxis> axes;
    private final boolean timeWindow;
    private final OptionalDouble wavelength;
    private final Optional<Walls> walls;
    private final int points;
    private final double window;

    private Grid(List<GridAxis> axes, double window, OptionalDouble wavelength, Optional<Walls> walls) {
        if (axes.isEmpty() || axes.size() > MOST_AXES || !(wavelength.orElse(1) > 0)) {
            throw new IllegalArgumentException("A grid has one to three axes, and a positive wavelength if any");
        }
        this.axes = List.copyOf(axes);
        this.wavelength = wavelength;
        this.walls = walls;
        timeWindow = window > 0;
        this.window = timeWindow ? window : axes.getFirst().length();
        points = axes.stream().mapToInt(GridAxis::points).reduce(1, Math::multiplyExact);
    }

    private static Grid timeWindow(int points, double window, OptionalDouble wavelength) {
        if (points < 1 || !(window > 0) || !(wavelength.orElse(1) > 0)) {
            throw new IllegalArgumentException("Points, window and wavelength must be positive");
        }
        double from = -(points / 2) * (window / points);
        GridAxis time = new GridAxis(GridAxis.TIME, Boundary.PERIODIC, points, from, from + window);
        return new Grid(List.of(time), window, wavelength, Optional.empty());
    }

    public static Grid physical(int points, double window, double wavelength) {
        return timeWindow(points, window, OptionalDouble.of(wavelength));
    }

    public static Grid normalized(int points, double window) {
        return timeWindow(points, window, OptionalDouble.empty());
    }

    public static Grid physical(List<GridAxis> axes, double wavelength) {
        return new Grid(axes, 0, OptionalDouble.of(wavelength), Optional.empty());
    }

    public static Grid normalized(List<GridAxis> axes) {
        return new Grid(axes, 0, OptionalDouble.empty(), Optional.empty());
    }

    /** The same window and carrier, sampled more finely or more coarsely. */
    public Grid withPoints(int count) {
        return resized(count, window());
    }

    /**
     * A time window of another size round the same carrier.
     *
     * @hidden for Kerrline itself
     */
    public Grid resized(int count, double period) {
        return timeWindow(count, period, wavelength);
    }

    /** Other axes, with the same carrier and walls. */
    public Grid withAxes(List<GridAxis> others) {
        return new Grid(others, 0, wavelength, walls);
    }

    /** @hidden for Kerrline itself */
    public Grid withWalls(Walls values) {
        return new Grid(axes, 0, wavelength, Optional.of(values));
    }

    /** Whether this is the periodic time window of a fiber link, and not a grid that was given by its axes. */
    public boolean isTimeWindow() {
        return timeWindow;
    }

    public boolean isPeriodic() {
        return axes.stream().allMatch(GridAxis::isPeriodic);
    }

    public List<GridAxis> axes() {
        return axes;
    }

    public GridAxis axis(int axis) {
        return axes.get(axis);
    }

    /** The number of axes. */
    public int rank() {
        return axes.size();
    }

    /** The number of the axis of this name, if there is one. */
    public OptionalInt find(String name) {
        return IntStream.range(0, rank())
                .filter(a -> axis(a).name().equals(name))
                .findFirst();
    }

    /** The prescribed values; nothing if they are all zero. */
    public Optional<Walls> walls() {
        return walls;
    }

    /** The number of samples, over all axes. */
    public int points() {
        return points;
    }

    /** How far apart in a field's arrays two neighbours along an axis are. */
    public int stride(int axis) {
        int stride = 1;
        for (int later = axis + 1; later < rank(); later++) {
            stride *= axis(later).points();
        }
        return stride;
    }

    /** Where sample k lies along an axis, from 0. */
    public int index(int k, int axis) {
        return k / stride(axis) % axis(axis).points();
    }

    /** The first sample of one of the lines along an axis. There are as many as the other axes have samples. */
    public int lineStart(int axis, int line) {
        int stride = stride(axis);
        return line / stride * stride * axis(axis).points() + line % stride;
    }

    public double coordinate(int k, int axis) {
        return timeWindow ? time(k) : axis(axis).position(index(k, axis));
    }

    /** The coordinates of all samples, by axis and then by sample, in new arrays. */
    public double[][] places() {
        return places(IntStream.range(0, points).toArray());
    }

    /** The same of some samples. */
    public double[][] places(int[] samples) {
        return IntStream.range(0, rank())
                .mapToObj(a -> Arrays.stream(samples)
                        .mapToDouble(k -> coordinate(k, a))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The weight of sample k in an integral over the grid. */
    public double weight(int k) {
        double weight = 1;
        for (int a = 0; a < rank(); a++) {
            weight *= axis(a).weight(index(k, a));
        }
        return weight;
    }

    /** The period in time. */
    public double window() {
        if (rank() > 1) {
            throw new IllegalStateException("The grid has " + rank() + " axes, and this works on one only");
        }
        return window;
    }

    /** The time between samples. */
    public double step() {
        return window() / axis(0).cells();
    }

    /** The time of sample k, in the frame that moves at the carrier's group velocity. A window has sample N div 2 at zero. */
    public double time(int k) {
        double step = step();
        return timeWindow ? (k - points / 2) * step : axis(0).position(k);
    }

    /** The angular frequency, from the carrier, of a wave with so many periods in the window. */
    public double omega(int harmonic) {
        return 2 * Math.PI * harmonic / window();
    }

    public UnitSystem units() {
        return wavelength.isPresent() ? UnitSystem.PHYSICAL : UnitSystem.NORMALIZED;
    }

    /**
     * The carrier's wavelength in vacuum.
     *
     * @throws IllegalStateException in a normalized link
     */
    public double wavelength() {
        return wavelength.orElseThrow(() -> new IllegalStateException("A normalized link has no wavelength"));
    }

    /**
     * The carrier's angular frequency ω₀.
     *
     * @throws IllegalStateException in a normalized link
     */
    public double carrier() {
        return Constants.angularFrequency(wavelength());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Grid grid
                && timeWindow == grid.timeWindow
                && window == grid.window
                && axes.equals(grid.axes)
                && wavelength.equals(grid.wavelength)
                && walls.equals(grid.walls);
    }

    @Override
    public int hashCode() {
        return Objects.hash(axes, wavelength);
    }
}
