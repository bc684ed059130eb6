package org.kerrline.io;

import java.nio.file.Path;
import java.util.Locale;
import org.kerrline.files.OutputFolder;
import org.kerrline.files.ProtectedFiles;

/** The commands that write a set of files into a folder. */
public enum FolderKind {
    RUN,
    BUDGET,
    SOLITON,
    COMPARE,
    STUDY,
    DESIGN,
    CHECK;

    public String command() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** @param inputs of the work that is to be written */
    public OutputFolder at(Path folder, ProtectedFiles inputs) {
        return new OutputFolder(folder, command(), inputs, path -> new UnrecordedOutput(path).namesOf(this));
    }
}
