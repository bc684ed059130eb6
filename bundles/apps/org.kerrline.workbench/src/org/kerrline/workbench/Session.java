package org.kerrline.workbench;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.workbench.base.Settings;
import org.kerrline.workbench.base.Workspace;

/** Brings the open files, their pages and the layout back after a restart. Unsaved work is the business of the recovery. */
record Session(Workspace workspace, MWindow window, EModelService model, Pages pages) {
    private static final List<String> SHARED =
            List.of("palette.stack", "centre", "properties.stack", "editors", "results");

    /** The share of the screen for a window that has never been placed, which leaves room for its frame. */
    private static final double USUAL = 0.9;

    /** On the screen, even if that has changed. Wayland tells nothing of panels or frames, so only maximising fills it exactly. */
    void place(Display display) {
        Rectangle screen = display.getPrimaryMonitor().getClientArea();
        int[] stored = workspace.settings().session("window").stream()
                .filter(line -> line.matches("-?\\d{1,6}"))
                .mapToInt(Integer::parseInt)
                .toArray();
        boolean known = stored.length == 5
                && Arrays.stream(display.getMonitors())
                        .anyMatch(monitor -> monitor.getBounds()
                                .union(new Rectangle(stored[0], stored[1], stored[2], stored[3]))
                                .equals(monitor.getBounds()));
        window.setWidth(known ? stored[2] : Math.min((int) (USUAL * screen.width), 1920));
        window.setHeight(known ? stored[3] : Math.min((int) (USUAL * screen.height), 1080));
        window.setX(known ? stored[0] : screen.x + (screen.width - window.getWidth()) / 2);
        window.setY(known ? stored[1] : screen.y + (screen.height - window.getHeight()) / 2);
        if (stored.length == 5 && (known || stored[4] > 0) ? stored[4] > 0 : screen.width <= 1920) {
            window.getTags().add(IPresentationEngine.WINDOW_MAXIMIZED_TAG);
        }
        for (String id : SHARED) {
            workspace.settings().session(id).stream()
                    .filter(line -> line.matches("\\d{1,6}"))
                    .forEach(model.find(id, window)::setContainerData);
        }
    }

    /** The one that was in front comes last. A file that has gone is passed over. */
    void reopen(LinkFiles files) {
        for (String line : workspace.settings().session("links")) {
            String[] pageAndFile = line.split(" ", 2);
            if (pageAndFile.length == 2 && new File(pageAndFile[1]).isFile()) {
                files.open(
                        Path.of(pageAndFile[1]),
                        document -> Arrays.stream(Page.values())
                                .filter(page -> page.id().equals(pageAndFile[0]))
                                .forEach(page -> pages.restore(document, page)));
            }
        }
    }

    /** @param chosenHeight whether the user has moved the sash under the editor, which otherwise follows the link */
    void keep(boolean chosenHeight) {
        Settings settings = workspace.settings();
        settings.setSession(
                "links",
                workspace.documents().stream()
                        .sorted(Comparator.comparing(
                                document -> workspace.active().equals(Optional.of(document))))
                        .flatMap(document ->
                                document.file().map(file -> pages.of(document).id() + " " + file).stream())
                        .toList());
        settings.setSession(
                "window",
                IntStream.of(
                                window.getX(),
                                window.getY(),
                                window.getWidth(),
                                window.getHeight(),
                                ((Shell) window.getWidget()).getMaximized() ? 1 : 0)
                        .mapToObj(Integer::toString)
                        .toList());
        SHARED.forEach(id -> settings.setSession(
                id,
                chosenHeight || SHARED.indexOf(id) < 3
                        ? List.of(model.find(id, window).getContainerData())
                        : List.of()));
    }
}
