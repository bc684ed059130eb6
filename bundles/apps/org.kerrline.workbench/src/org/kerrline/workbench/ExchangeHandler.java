package org.kerrline.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.figures.View;
import org.kerrline.html.HtmlReport;
import org.kerrline.io.Export;
import org.kerrline.io.SavedResult;
import org.kerrline.planner.Catalog;
import org.kerrline.tables.MeasuredSpectrum;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Runs;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Busy;
import org.kerrline.workbench.base.look.FileChooser;

/** Carries out the commands that import data and export results. Each constant is the id of a command in the model. */
public final class ExchangeHandler {

    private enum Action {
        IMPORT,
        FORGET_MEASURED,
        OPEN_RESULT,
        EXPORT_NPZ,
        EXPORT_MAT,
        EXPORT_FIELD,
        EXPORT_SPECTRUM,
        EXPORT_DISTANCE,
        EXPORT_AUTOCORRELATION,
        EXPORT_SPECTROGRAM,
        REPORT
    }

    /** Writes one file. */
    @FunctionalInterface
    private interface Output {
        void writeTo(Path file) throws IOException;
    }

    @CanExecute
    boolean canExecute(ParameterizedCommand command, Workspace workspace) {
        Optional<Runs> runs = workspace.active().map(Document::runs);
        return switch (Action.valueOf(command.getId())) {
            case IMPORT, OPEN_RESULT -> true;
            case FORGET_MEASURED -> runs.flatMap(Runs::measured).isPresent();
            default -> runs.filter(Runs::hasEnded).isPresent();
        };
    }

    @Execute
    void execute(
            ParameterizedCommand command, Workspace workspace, LinkFiles files, DataFiles data, OpenEditors editors) {
        Shell shell = editors.shell();
        Action action = Action.valueOf(command.getId());
        switch (action) {
            case IMPORT -> data.askAndImport();
            case FORGET_MEASURED ->
                workspace.active().ifPresent(front -> front.runs().compareWith(Optional.empty()));
            case OPEN_RESULT ->
                FileChooser.toOpen(shell, "Open a saved result", "npz;summary.json")
                        .forEach(files::open);
            default -> workspace.active().ifPresent(front -> export(action, front, workspace.catalog(), shell));
        }
    }

    private static void export(Action action, Document document, Catalog catalog, Shell shell) {
        SavedResult saved = document.runs().saved().orElseThrow();
        String name = document.title().replaceFirst("\\.link$", "");
        if (action == Action.REPORT) {
            View view = document.runs().view();
            Optional<MeasuredSpectrum> measured = document.runs().measured();
            write(
                    shell,
                    "Write a report",
                    name,
                    "html",
                    file -> new HtmlReport(saved, catalog, view, measured).write(file));
        } else {
            Export format = Export.valueOf(action.name().substring("EXPORT_".length()));
            String suffix =
                    format.extension().equals("csv") ? " " + format.name().toLowerCase(Locale.ROOT) : "";
            write(shell, format.label(), name + suffix, format.extension(), file -> format.write(saved, catalog, file));
        }
    }

    private static void write(Shell shell, String title, String name, String extension, Output output) {
        FileChooser.toSave(shell, title, name, extension)
                .ifPresent(file -> Busy.exporting(shell, file, () -> output.writeTo(file)));
    }
}
