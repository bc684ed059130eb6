package org.kerrline.tables;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A mode solver lists its modes as rows with the same wavelength. This tells them apart. */
final class Modes {

    private Modes() {}

    static int count(Layout layout) {
        return layout.among(layout.purpose().axes())
                .map(layout::column)
                .map(Modes::count)
                .orElse(1);
    }

    /** The most rows at one place, if at least half of the places have several. A stray repeat is a slip, and no mode. */
    static int count(Column abscissa) {
        double[] x = abscissa.values();
        List<int[]> places = Rows.byPlace(x, IntStream.range(0, x.length).filter(row -> Double.isFinite(x[row])));
        long repeated = places.stream().filter(rows -> rows.length > 1).count();
        return repeated > 1 && 2 * repeated >= places.size()
                ? places.stream().mapToInt(rows -> rows.length).max().orElseThrow()
                : 1;
    }

    /** The mode that the reference names, from 1; 0 if it is not a number. */
    static OptionalInt stated(FileReference reference) {
        return reference.option(FileReference.MODE).stream()
                .mapToInt(text -> text.matches("\\d{1,6}") ? Integer.parseInt(text) : 0)
                .findFirst();
    }

    /** The layout, with a question if its modes differ and none of them is chosen. */
    static Layout checked(Layout layout) {
        int count = layout.modes();
        OptionalInt mode = stated(layout.reference());
        String remedy =
                "Name one after the file's name, as in \"" + layout.reference().with(FileReference.MODE, "1") + "\".";
        if (mode.isPresent()) {
            return mode.getAsInt() >= 1 && mode.getAsInt() <= count
                    ? layout
                    : layout.asking(
                            count == 1 ? "it lists only one mode." : "its modes are numbered 1 to " + count + ".",
                            remedy);
        }
        double[] y = layout.values(layout.ordinate());
        double[] x = layout.values(layout.axis());
        boolean differ = count > 1
                && x.length == y.length
                && Rows.byPlace(x, IntStream.range(0, x.length).filter(row -> Double.isFinite(x[row] + y[row])))
                                .stream()
                                .filter(rows -> Arrays.stream(rows).anyMatch(row -> y[row] != y[rows[0]]))
                                .count()
                        > 1;
        String order = index(layout).isPresent() ? "from the highest index down" : "in the order of their rows";
        return differ
                ? layout.asking(
                        "it lists " + count + " modes at each " + layout.axis().key() + ", which count " + order
                                + ". Which mode is it?",
                        remedy)
                : layout;
    }

    /** Orders the rows of one place by falling index, so that mode 1 is the fundamental in whatever order it was found. */
    static Comparator<Integer> order(Layout layout) {
        return index(layout)
                .<Comparator<Integer>>map(index -> Comparator.comparingDouble(row -> -index[row]))
                .orElse(Comparator.naturalOrder());
    }

    private static Optional<double[]> index(Layout layout) {
        int rows = layout.column(layout.axis()).values().length;
        List<Role> roles = List.of(Role.INDEX, Role.PROPAGATION);
        Stream<Column> named = layout.data().columns().stream()
                .filter(column -> roles.stream()
                        .anyMatch(role -> new Heading(column.heading()).as(role).match() == Heading.Match.UNDERSTOOD));
        Stream<Column> picked = layout.among(roles).stream().map(role -> layout.column(role));
        return Stream.concat(picked, named)
                .map(Column::values)
                .filter(values -> values.length == rows)
                .findFirst();
    }
}
