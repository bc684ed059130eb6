package org.kerrline.tables;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The results of Trebino's and Femtosoft's FROG retrieval, which have no headings. Ek.dat has the time in fs, and Speck.dat
 * the wavelength in nm; then come the intensity, the phase, and the real and imaginary parts. The spectrum is |Ẽ(ω)|², and
 * so per unit frequency although it is listed against wavelength.
 */
final class Frog {

    private static final Pattern NAME = Pattern.compile("(?i)(?:.*[^a-z])?(ek|speck)(?:[^a-z].*)?\\.(?:dat|txt)");

    /** The intensity is |E|² but for a factor, to this share of its peak. */
    private static final double AGREEMENT = 0.01;

    private Frog() {}

    /** The table with its headings if it is such a result, by its file's name or by its numbers; else as it was. */
    static DataFile named(DataFile table, String file) {
        List<Column> columns = table.columns();
        Matcher name = NAME.matcher(file);
        boolean named = name.matches();
        boolean bare = table.sheets().isEmpty()
                && columns.stream().allMatch(column -> column.heading().isEmpty());
        if (!bare || !(columns.size() == 5 && (named || isConsistent(columns)) || columns.size() == 3 && named)) {
            return table;
        }
        double[] x = columns.getFirst().values();
        boolean inTime = named
                ? name.group(1).equalsIgnoreCase("ek")
                : columns.getFirst().range().getMin() <= 0;
        if (!named
                && !inTime
                && !Envelope.isEven(
                        Arrays.stream(x).map(wavelength -> 1 / wavelength).toArray())) {
            return table;
        }
        // Under another name it may come from another program, and so in another unit.
        String axis = inTime ? "Time" + (named ? " (fs)" : "") : "Wavelength" + (named ? " (nm)" : "");
        return table.from(
                "FROG retrieval",
                List.of(axis, inTime ? "Intensity (a.u.)" : "Intensity (a.u./THz)", "Phase (rad)"),
                table.notes());
    }

    private static boolean isConsistent(List<Column> columns) {
        double[] intensity = columns.get(1).values();
        double[] square = new double[intensity.length];
        Arrays.setAll(
                square,
                k -> Math.pow(columns.get(3).values()[k], 2)
                        + Math.pow(columns.get(4).values()[k], 2));
        double peak = columns.get(1).range().getMax();
        double scale = peak / Arrays.stream(square).max().orElseThrow();
        return IntStream.range(0, square.length)
                .allMatch(k -> Math.abs(intensity[k] - scale * square[k]) < AGREEMENT * peak);
    }
}
