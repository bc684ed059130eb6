package org.kerrline.tables;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads what Octave's {@code save} writes by default: for each variable, comments with its name, type and size, then its numbers. */
final class OctaveText {

    private static final Pattern NAME = Pattern.compile("(?m)^# name: (.*)$");
    private static final Pattern MATRIX = Pattern.compile("(?:global )?(?:float |u?int\\d+ )?(complex )?matrix");
    private static final Pattern TOKEN = Pattern.compile("[^\\s(),]++");
    private static final Dialect NUMBERS = new Dialect(' ', '.');

    private final ArrayColumns columns = new ArrayColumns();

    private OctaveText() {}

    static boolean recognises(Settings settings) {
        return settings.has("name: .*\\n# type: .*\\n# (?:rows|ndims|base)");
    }

    static DataFile read(String text) throws IOException {
        OctaveText reader = new OctaveText();
        Matcher name = NAME.matcher(text);
        // The fields of a struct follow it as variables of their own.
        for (boolean more = name.find(); more; ) {
            String variable = name.group(1).strip();
            int start = name.end();
            more = name.find();
            reader.add(
                    variable.startsWith("<") ? "" : variable,
                    text.substring(start, more ? name.start() : text.length()));
        }
        return reader.columns.finish("Octave text");
    }

    private void add(String name, String part) throws IOException {
        Settings header = new Settings(part.substring(0, Math.min(part.length(), 200)));
        String type = header.value("type").orElse("");
        Matcher matrix = MATRIX.matcher(type);
        if (!matrix.matches() && !type.endsWith("range")) {
            return;
        }
        double[] numbers = part.lines()
                .filter(line -> !line.startsWith("#"))
                .flatMap(line -> TOKEN.matcher(line).results())
                .mapToDouble(token -> NUMBERS.number(token.group()))
                .limit(DataFile.MAX_NUMBERS + 1L)
                .toArray();
        if (type.endsWith("range")) {
            if (numbers.length >= 3) {
                columns.addRange(name, numbers[0], numbers[1], numbers[2]);
            }
            return;
        }
        // With "ndims", the extents come first and the numbers run down the columns; else they run along the rows.
        int first = Math.min(count(header, "ndims"), numbers.length);
        long[] shape = first > 0
                ? IntStream.range(0, first)
                        .mapToLong(k -> (long) numbers[first - 1 - k])
                        .toArray()
                : new long[] {count(header, "rows"), count(header, "columns")};
        int parts = matrix.start(1) < 0 ? 1 : 2;
        if (!columns.wants(name, shape)) {
            return;
        }
        if (numbers.length != first + parts * Arrays.stream(shape).reduce(1, (a, b) -> a * b)) {
            throw ArrayColumns.damaged("Octave");
        }
        if (parts == 1) {
            columns.add(name, shape, k -> numbers[first + k]);
        } else {
            columns.add(name, shape, k -> numbers[first + 2 * k], k -> numbers[first + 2 * k + 1]);
        }
    }

    private static int count(Settings header, String key) {
        return header.value(key)
                .filter(value -> value.matches("\\d{1,9}"))
                .map(Integer::parseInt)
                .orElse(0);
    }
}
