package org.kerrline.planner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.kerrline.api.Contribution;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.InputFile;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.source.LightSource;
import org.kerrline.files.Digests;
import org.kerrline.tables.DeclaredTable;
import org.kerrline.tables.FiberTables;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Layout;
import org.kerrline.tables.Purpose;

/** Gives a plug-in the files that its values name. */
record FileValues(Path link, Grid grid, Warnings warnings) {
    /**
     * The values with each table in the place of its file's name, and with every other file found from the link's folder.
     *
     * @throws ParameterException if a table cannot be read
     */
    Values read(Contribution plugin, Values values) {
        Values read = values;
        for (Parameter parameter : plugin.description().parameters()) {
            boolean named = values.has(parameter)
                    || parameter.appliesTo(grid.units())
                            && parameter.defaultText(grid.units()).isPresent();
            if (parameter.kind() == Parameter.Kind.FILE && named) {
                String typed = values.text(parameter);
                FileReference reference = FileReference.parse(typed);
                try {
                    read = read.withContent(parameter, content(plugin, parameter, typed));
                } catch (IOException unreadable) {
                    String hint = unreadable instanceof NoSuchFileException ? " It is relative to the link file." : "";
                    throw new ParameterException(
                            parameter,
                            "The " + parameter + " \"" + reference.title() + "\" cannot be read: "
                                    + reference.explain(link, unreadable) + hint);
                }
            }
        }
        return read;
    }

    private Object content(Contribution plugin, Parameter parameter, String typed) throws IOException {
        FileReference reference = FileReference.parse(typed);
        if (parameter.tabulated().isPresent()) {
            Layout layout = Layout.read(
                    reference, link, Purpose.of(parameter.tabulated().get()), OptionalDouble.of(grid.wavelength()));
            FiberTable table = FiberTables.of(layout, grid.wavelength());
            layout.warn(warnings);
            return table;
        }
        if (!parameter.columns().isEmpty()) {
            return DeclaredTable.read(reference, link, parameter.columns());
        }
        // A run takes over stages whose values are equal. It compares the light of sources by its samples.
        Path file = reference.resolve(link);
        boolean compared = !(plugin instanceof LightSource) && Files.isRegularFile(file) && Files.isReadable(file);
        return new InputFile(parameter, typed, link, file, compared ? Digests.of(file) : "");
    }
}
