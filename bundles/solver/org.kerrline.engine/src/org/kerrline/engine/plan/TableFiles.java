package org.kerrline.engine.plan;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.Declarations.OfAmplifier;
import org.kerrline.link.Declarations.OfField;
import org.kerrline.tables.FiberTables;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Layout;
import org.kerrline.tables.Purpose;

/** Reads the files that the values of a fiber or an amplifier name. */
final class TableFiles {

    private TableFiles() {}

    /**
     * The values with each table in the place of its file's name.
     *
     * @throws ParameterException if one cannot be read
     */
    static Values read(Description model, Values values, Path linkFile, Grid grid, Warnings warnings) {
        Values read = values;
        for (Parameter parameter : model.parameters()) {
            if (parameter.tabulated().isPresent() && values.has(parameter)) {
                FileReference reference = FileReference.parse(values.text(parameter));
                try {
                    Layout layout = Layout.read(
                            reference,
                            linkFile,
                            Purpose.of(parameter.tabulated().get()),
                            wavelength(grid));
                    read = read.with(parameter, FiberTables.of(layout, grid.wavelength()));
                    layout.warn(warnings);
                } catch (IOException unreadable) {
                    throw failure(parameter, reference, linkFile, unreadable);
                }
            }
        }
        return read;
    }

    /** @throws ParameterException if it cannot be read */
    static FiberTable gain(Values amplifier, Path linkFile, Grid grid, Warnings warnings) {
        FileReference reference = FileReference.parse(amplifier.text(OfAmplifier.GAIN_TABLE));
        try {
            Layout layout = Layout.read(reference, linkFile, Purpose.AMPLIFIER_GAIN, wavelength(grid));
            layout.warn(warnings);
            return FiberTables.of(layout, grid.wavelength());
        } catch (IOException unreadable) {
            throw failure(OfAmplifier.GAIN_TABLE, reference, linkFile, unreadable);
        }
    }

    static OptionalDouble wavelength(Grid grid) {
        return grid.units() == UnitSystem.PHYSICAL ? OptionalDouble.of(grid.wavelength()) : OptionalDouble.empty();
    }

    static ParameterException failure(Parameter key, FileReference reference, Path linkFile, IOException cause) {
        String what = key == OfField.FILE ? "field file" : key.key();
        String hint = cause instanceof NoSuchFileException ? " It is relative to the link file." : "";
        return new ParameterException(
                key,
                "The " + what + " \"" + reference.name() + "\" cannot be read: " + reference.explain(linkFile, cause)
                        + hint);
    }
}
