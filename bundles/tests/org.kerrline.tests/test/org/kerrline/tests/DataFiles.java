package org.kerrline.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Writes tables of a formula, as a user's program would. */
public record DataFiles(Path folder) {

    /** @return the absolute name of a CSV file with so many evenly spaced rows */
    public String csv(String name, String headings, double from, double to, int rows, DoubleUnaryOperator... columns) {
        StringBuilder text = new StringBuilder(headings + "\n");
        for (int k = 0; k < rows; k++) {
            double x = from + (to - from) * k / (rows - 1);
            text.append(x);
            Arrays.stream(columns).forEach(column -> text.append(',').append(column.applyAsDouble(x)));
            text.append('\n');
        }
        return write(name, text.toString());
    }

    public String write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text).toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
