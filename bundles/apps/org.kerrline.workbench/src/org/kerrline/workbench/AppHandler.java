package org.kerrline.workbench;

import java.util.Optional;
import org.eclipse.core.commands.ParameterizedCommand;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.workbench.IWorkbench;
import org.eclipse.swt.widgets.Display;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.figures.ColourMap;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Settings;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.Theme;

/** Carries out the commands on files, runs and the window. Each constant is the id of a command in the model. */
public final class AppHandler {
    private enum Action {
        NEW,
        NEW_NORMALIZED,
        OPEN,
        SAVE,
        SAVE_AS,
        CLOSE,
        QUIT,
        RUN,
        STOP,
        LIVE,
        PIN,
        THEME,
        COLOURS,
        RESULTS_ONLY,
        GO_GALLERY,
        GO_SCHEMATIC,
        GO_PALETTE,
        GO_PROPERTIES,
        GO_PROBLEMS
    }

    @CanExecute
    boolean canExecute(ParameterizedCommand command, Workspace workspace) {
        Optional<Document> front = workspace.active();
        return switch (Action.valueOf(command.getId())) {
            case NEW, NEW_NORMALIZED, OPEN, QUIT, LIVE, THEME, COLOURS, GO_GALLERY -> true;
            case STOP -> front.filter(document -> document.runs().isRunning()).isPresent();
            case PIN -> front.flatMap(document -> document.runs().plotData()).isPresent();
            default -> front.isPresent();
        };
    }

    @Execute
    void execute(
            ParameterizedCommand command,
            Workspace workspace,
            LinkFiles files,
            OpenEditors editors,
            WindowLayout layout,
            IWorkbench workbench) {
        Optional<Document> front = workspace.active();
        Settings settings = workspace.settings();
        switch (Action.valueOf(command.getId())) {
            case NEW -> files.create(UnitSystem.PHYSICAL);
            case NEW_NORMALIZED -> files.create(UnitSystem.NORMALIZED);
            case OPEN -> files.askAndOpen();
            case SAVE -> front.ifPresent(files::save);
            case SAVE_AS -> front.ifPresent(files::saveAs);
            case CLOSE -> front.ifPresent(files::close);
            case QUIT -> {
                if (files.closeAll()) {
                    workbench.close();
                }
            }
            case RUN ->
                front.ifPresent(document -> {
                    document.run();
                    if (document.isChecked() && document.check().plan().isEmpty()) {
                        editors.activate("problems");
                    }
                });
            case STOP -> front.ifPresent(document -> document.runs().cancel());
            case LIVE -> {
                settings.setLive(!settings.isLive());
                front.filter(document -> settings.isLive()
                                && (document.runs().isStale()
                                        || document.runs().plotData().isEmpty()))
                        .ifPresent(Document::run);
                workspace.fire(Change.RESULT);
            }
            case PIN ->
                front.map(Document::runs)
                        .ifPresent(runs -> runs.pin(runs.pinned().isEmpty()));
            case THEME -> {
                settings.setTheme(Theme.current() == Theme.DARK ? Theme.LIGHT : Theme.DARK);
                Skin.change(Display.getCurrent(), settings.theme());
                workspace.fire(Change.ENVIRONMENT);
            }
            case COLOURS -> {
                settings.setColours(ColourMap.values()[(settings.colours().ordinal() + 1) % ColourMap.values().length]);
                workspace
                        .documents()
                        .forEach(each -> each.runs().setView(each.runs().view().withColours(settings.colours())));
            }
            case GO_GALLERY -> editors.activate("gallery");
            case RESULTS_ONLY -> layout.setResultsOnly(!layout.isResultsOnly());
            case GO_SCHEMATIC -> {
                layout.setResultsOnly(false);
                front.ifPresent(editors::show);
            }
            case GO_PALETTE -> {
                layout.setResultsOnly(false);
                editors.activate("palette");
            }
            case GO_PROPERTIES -> editors.activate("properties");
            case GO_PROBLEMS -> editors.activate("problems");
        }
    }
}
