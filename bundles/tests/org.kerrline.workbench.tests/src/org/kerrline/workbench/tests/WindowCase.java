package org.kerrline.workbench.tests;

import static org.kerrline.workbench.tests.Window.FAULTS;
import static org.kerrline.workbench.tests.Window.action;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.at;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.awaitIdle;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.find;
import static org.kerrline.workbench.tests.Window.follow;
import static org.kerrline.workbench.tests.Window.lookUp;
import static org.kerrline.workbench.tests.Window.reset;
import static org.kerrline.workbench.tests.Window.within;
import static org.kerrline.workbench.tests.Window.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.figures.Figure;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Node;
import org.kerrline.workbench.plots.PlotView;

/** Starts each test at the gallery, and fails it if anything was logged as an error or leaked. */
@EnabledOnOs(OS.LINUX)
@ExtendWith(WindowCase.Quit.class)
abstract class WindowCase {
    /** Quits as a user would once all tests are over, before the framework stops under the window. */
    static final class Quit implements BeforeAllCallback {
        @Override
        public void beforeAll(ExtensionContext context) {
            context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).getOrComputeIfAbsent(Quit.class, type ->
                    (AutoCloseable) Launcher::quit);
        }
    }

    @TempDir
    Path folder;

    @BeforeEach
    void showGallery() {
        reset(1366, 768, false);
    }

    @AfterEach
    void nothingFailedOrLeaked() {
        System.gc();
        awaitIdle();
        List<Throwable> faults = List.copyOf(FAULTS);
        FAULTS.clear();
        if (!faults.isEmpty()) {
            throw new AssertionError(
                    faults.size() + " faults: " + faults.getFirst().getCause(), faults.getFirst());
        }
    }

    static Element element(int index) {
        return ask(() -> document().link().getElements().get(index));
    }

    static Figure figure(String name) {
        awaitIdle();
        PlotView view = (PlotView) find(name);
        return ask(view::figure);
    }

    static void openSample(String name) {
        await(name, () -> lookUp(name).or(() -> action(name)).isPresent());
        if (lookUp(name).isPresent()) {
            Control card = find(name);
            Window.act(() -> Stream.iterate(card.getParent(), Objects::nonNull, Composite::getParent)
                    .filter(ScrolledComposite.class::isInstance)
                    .forEach(page -> ((ScrolledComposite) page).showControl(card)));
            click(within(card, 0.5, 0.5));
        } else {
            follow(name);
        }
        await("the sample", () -> workspace().active().isPresent());
    }

    static void selectFirst(Class<? extends Node> kind) {
        click(at(
                ask(() -> Nodes.all(document().link())
                        .filter(kind::isInstance)
                        .findFirst()
                        .orElseThrow()),
                0.5));
    }

    /** @param letter the underlined one of the item */
    static void chooseFromMenu(Control control, Point place, String letter) {
        click(place, 3);
        await("the menu", () -> control.getMenu().isVisible());
        Window.type(letter);
    }

    static void chooseFromMenu(String name, String letter) {
        chooseFromMenu(find(name), within(find(name), 0.5, 0.5), letter);
    }

    /** Opens a file of the samples' folder as a copy, so that it may be saved. */
    void openCopy(String sample) throws IOException {
        Path copy = Files.copy(Window.ROOT.resolve("samples").resolve(sample), folder.resolve("copy.link"));
        FileDialogs.answer(() -> Window.press(SWT.MOD1, 'o'), copy);
        await("the link to open", () -> workspace().active().isPresent());
        Window.focusWindow();
    }

    static void awaitText(String name, String part) {
        await(
                part,
                () -> lookUp(name)
                        .filter(tables -> ((StyledText) tables).getText().contains(part))
                        .isPresent());
    }
}
