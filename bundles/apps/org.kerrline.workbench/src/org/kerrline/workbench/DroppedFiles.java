package org.kerrline.workbench;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.io.SavedResult;
import org.kerrline.workbench.plugins.PluginActions;

/** Decides by its name what a file that is dropped on the window is for. */
record DroppedFiles(Shell window, LinkFiles links, DataFiles data, PluginActions plugins) {
    void accept(String file) {
        Path path = Path.of(file);
        if (file.matches("(?is).*\\.(link|xml)") || isResult(path)) {
            links.open(path);
        } else if (file.matches("(?is).*\\.(jar|zip|equation|java)") || Files.isDirectory(path)) {
            plugins.install(window, file);
        } else {
            data.startImport(path);
        }
    }

    private static boolean isResult(Path path) {
        return Files.isDirectory(path) ? Files.exists(path.resolve("summary.json")) : SavedResult.isNamedBy(path);
    }
}
