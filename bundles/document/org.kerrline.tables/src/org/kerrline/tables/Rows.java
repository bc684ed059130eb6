package org.kerrline.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.api.Constants;

/**
 * The rows of a layout that are used for one role.
 *
 * @param series in SI units and in ascending order
 * @param omissions which rows are left out unasked and why, each as a sentence that lacks its capital
 */
record Rows(Series series, List<String> omissions) {

    /** A row is far from the light if its wavelength differs from the link's by more than this factor. */
    private static final double FAR = 1.5;

    private static final int LISTED = 5;

    static Rows of(Layout layout, Role role) throws IOException {
        DataFile data = layout.data();
        double[] x = layout.values(layout.axis());
        double[] y = layout.values(role);
        String both = data.describe(layout.pick(layout.axis()).column()) + " and "
                + data.describe(layout.pick(role).column());
        if (x.length != y.length) {
            throw new IOException(both + " differ in length, " + x.length + " and " + y.length
                    + ". Choose two that belong together.");
        }
        DoublePredicate wanted = Range.of(layout);
        List<String> omissions = new ArrayList<>();
        IntStream gaps = IntStream.range(0, x.length)
                .filter(row -> Double.isFinite(x[row])
                        ? wanted.test(x[row]) && !Double.isFinite(y[row])
                        : Double.isFinite(y[row]));
        omit(
                data,
                gaps,
                "for want of a number in one of " + both + ". Fill the gaps, or begin such lines with #.",
                omissions);
        List<int[]> places =
                byPlace(x, IntStream.range(0, x.length).filter(row -> Double.isFinite(x[row]) && wanted.test(x[row])));
        int[] rows = distinct(layout, ofMode(layout, places, omissions), y);
        if (rows.length < 2) {
            throw new IOException(
                    layout.reference().option(FileReference.RANGE).isPresent()
                            ? "fewer than two of its rows lie in the range. Widen that."
                            : "fewer than two rows have numbers in both " + both + ". Add rows.");
        }
        int[] kept = physical(layout, role, rows, omissions);
        return new Rows(
                new Series(
                        Arrays.stream(kept).mapToDouble(row -> x[row]).toArray(),
                        Arrays.stream(kept).mapToDouble(row -> y[row]).toArray()),
                omissions);
    }

    /** The rows at each abscissa, in ascending order. */
    static List<int[]> byPlace(double[] x, IntStream rows) {
        int[] sorted = rows.boxed()
                .sorted(Comparator.comparingDouble(row -> x[row] + 0.0))
                .mapToInt(Integer::intValue)
                .toArray();
        List<int[]> places = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= sorted.length; end++) {
            if (end == sorted.length || x[sorted[end]] != x[sorted[start]]) {
                places.add(Arrays.copyOfRange(sorted, start, end));
                start = end;
            }
        }
        return places;
    }

    private static List<int[]> ofMode(Layout layout, List<int[]> places, List<String> omissions) {
        int mode = Modes.stated(layout.reference()).orElse(0);
        if (mode == 0 || layout.modes() == 1) {
            return places;
        }
        IntStream lacking = places.stream().filter(rows -> rows.length < mode).flatMapToInt(Arrays::stream);
        omit(
                layout.data(),
                lacking,
                "since there is no mode " + mode + " there. Give a range to leave out such rows.",
                omissions);
        Comparator<Integer> order = Modes.order(layout);
        return places.stream()
                .map(rows -> Arrays.stream(rows)
                        .boxed()
                        .sorted(order)
                        .skip(mode - 1)
                        .limit(1)
                        .mapToInt(Integer::intValue)
                        .toArray())
                .toList();
    }

    /** One row for each place that has a value. */
    private static int[] distinct(Layout layout, List<int[]> places, double[] y) throws IOException {
        IntStream.Builder distinct = IntStream.builder();
        for (int[] rows : places) {
            int first = -1;
            for (int row : rows) {
                if (Double.isFinite(y[row]) && first < 0) {
                    first = row;
                    distinct.add(row);
                } else if (Double.isFinite(y[row]) && y[row] != y[first]) {
                    String key = layout.axis().key();
                    throw new IOException(layout.data().place(first) + " and "
                            + layout.data().place(row) + " have the same " + key
                            + " and different values. Keep one of them, or save the " + key + " with more digits.");
                }
            }
        }
        return distinct.build().toArray();
    }

    /**
     * A material's table may run on into X-rays, or through a resonance. It is cut at the first row on either side of the
     * light that no fiber can have, if that row is far from the light. Any other such row is an error.
     */
    private static int[] physical(Layout layout, Role role, int[] rows, List<String> omissions) throws IOException {
        Role axis = layout.axis();
        double[] x = layout.values(axis);
        double[] y = layout.values(role);
        IntPredicate holds = k -> Plausible.holds(axis, x[rows[k]]) && Plausible.holds(role, y[rows[k]]);
        if (IntStream.range(0, rows.length).allMatch(holds)) {
            return rows;
        }
        boolean optical = layout.wavelength().isPresent() && (axis == Role.WAVELENGTH || axis == Role.FREQUENCY);
        double wavelength = layout.wavelength().orElse(1);
        double centre = axis == Role.WAVELENGTH ? wavelength : Constants.angularFrequency(wavelength);
        IntPredicate near = k -> !optical || x[rows[k]] > centre / FAR && x[rows[k]] < centre * FAR;
        int[] inside = IntStream.range(0, rows.length).filter(near).toArray();
        if (inside.length == 0 && IntStream.range(0, rows.length).filter(holds).count() > 1) {
            throw new IOException(
                    "it has no row near the link's wavelength, and some rows that no fiber can have. Check the unit of "
                            + layout.data().describe(layout.pick(axis).column())
                            + " and the wavelength, or choose rows with a range.");
        }
        int[] suspects =
                inside.length > 1 ? inside : IntStream.range(0, rows.length).toArray();
        for (int k : suspects) {
            Plausible.require(layout, axis, rows[k], x[rows[k]]);
            Plausible.require(layout, role, rows[k], y[rows[k]]);
        }
        int from = IntStream.range(0, inside[0]).filter(holds.negate()).max().orElse(-1) + 1;
        int to = IntStream.range(inside[0], rows.length)
                .filter(holds.negate())
                .min()
                .orElse(rows.length);
        omit(
                layout.data(),
                IntStream.concat(Arrays.stream(rows, 0, from), Arrays.stream(rows, to, rows.length)),
                "since the table is cut where it leaves the range of fiber optics, far from the link's wavelength. Give a"
                        + " range to choose the rows yourself.",
                omissions);
        return Arrays.copyOfRange(rows, from, to);
    }

    private static void omit(DataFile data, IntStream omitted, String reason, List<String> omissions) {
        int[] rows = omitted.sorted().toArray();
        if (rows.length > 0) {
            omissions.add(
                    Arrays.stream(rows).limit(LISTED).mapToObj(data::place).collect(Collectors.joining(", "))
                            + (rows.length > LISTED ? " and " + (rows.length - LISTED) + " more" : "")
                            + (rows.length > 1 ? " are" : " is") + " left out, " + reason);
        }
    }
}
