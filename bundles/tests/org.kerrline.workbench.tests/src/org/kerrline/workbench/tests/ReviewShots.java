package org.kerrline.workbench.tests;

import static org.kerrline.workbench.tests.Dialogs.closeWith;
import static org.kerrline.workbench.tests.Dialogs.dialog;
import static org.kerrline.workbench.tests.Dialogs.inDialog;
import static org.kerrline.workbench.tests.Dialogs.startImport;
import static org.kerrline.workbench.tests.Window.ROOT;
import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.enter;
import static org.kerrline.workbench.tests.Window.find;
import static org.kerrline.workbench.tests.Window.follow;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.reset;
import static org.kerrline.workbench.tests.Window.resize;
import static org.kerrline.workbench.tests.Window.showTab;
import static org.kerrline.workbench.tests.Window.within;
import static org.kerrline.workbench.tests.WindowCase.openSample;
import static org.kerrline.workbench.tests.WindowCase.selectFirst;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Span;
import org.kerrline.link.model.Transmitter;

/** Puts every view, at two sizes and in both themes, into target/screens, to be looked over. Only "releng/screenshots review" runs it. */
@ExtendWith(WindowCase.Quit.class)
class ReviewShots {
    private static final Path FOLDER = Path.of("target/screens");

    private static void inBothThemes(Consumer<String> shooting) {
        for (String theme : List.of("light", "dark")) {
            shooting.accept(theme);
            press(SWT.MOD1, 't');
        }
    }

    private static void shoot(String name) {
        Camera.shoot(FOLDER.resolve(name + ".png"));
    }

    private static void shootTabs(String name, String... tabs) {
        for (Point size : List.of(new Point(1366, 768), new Point(1920, 1080))) {
            resize(size.x, size.y);
            inBothThemes(theme -> {
                for (String tab : tabs) {
                    showTab(tab);
                    shoot(String.join("-", name, tab, Integer.toString(size.x), theme));
                }
            });
        }
    }

    private static void open(String sample, Class<? extends Node> selected) {
        reset(1366, 768, false);
        openSample(sample);
        awaitResult();
        selectFirst(selected);
    }

    @BeforeAll
    static void makeFolder() throws IOException {
        Files.createDirectories(FOLDER);
    }

    @Test
    void results() {
        open("Dispersion-managed link", Span.class);
        shootTabs("pulses", "Evolution", "Pulse", "Spectrogram", "Along");
        showTab("Managed soliton");
        follow("Use a managed soliton as the source");
        shootTabs("managed", "Managed soliton");
        open("10 Gb/s managed WDM link", Transmitter.class);
        shootTabs("data", "Budget", "Receiver", "Route", "Design");
        open("Self-focusing in silica", Span.class);
        shootTabs("beam", "Evolution", "Pulse");
    }

    @Test
    void explanations() {
        open("Supercontinuum", Span.class);
        shootTabs("pulse", "Fiber", "Solitons");
        reset(1366, 768, true);
        FileDialogs.answer(() -> press(SWT.MOD1, 'o'), ROOT.resolve("samples/papers/berg.link"));
        awaitResult();
        Window.focusWindow();
        shootTabs("coupled", "Polarisation");
    }

    @Test
    void studiesAndProblems() {
        reset(1366, 768, false);
        StudyViewsTest.openStudy("Shortest compressed pulse");
        enter("study.runs", "12");
        StudyViewsTest.runStudy();
        shootTabs("optimum", "Study");
        open("Third-order soliton", Span.class);
        showTab("Integrators");
        click(within(find("Compare"), 0.5, 0.5));
        find("Use for 1e-6");
        click(within(find("Compare"), 0.5, 0.5));
        enter("span.length", "3 dB");
        shootTabs("mistake", "Integrators", "Problems");
    }

    /** A dialog has one size. */
    @Test
    void dialogs() {
        reset(1366, 768, false);
        inBothThemes(theme -> {
            shoot("gallery-" + theme);
            press(SWT.MOD1, 'n');
            shoot("new-" + theme);
            press(SWT.MOD1, 'm');
            shootDialog("map-" + theme, "Cancel");
            startImport(ROOT.resolve("samples/lab/spectrum.csv"));
            shootDialog("import-" + theme, "Cancel");
            PluginDialogs.openPlugins();
            shootDialog("plugins-" + theme, "Close");
            press(SWT.ALT, 'h');
            press('a');
            shootDialog("about-" + theme, "Close");
            press(SWT.F1);
            Shell reference = dialog("Reference");
            shoot("reference-" + theme);
            act(reference::close);
            reset(1366, 768, false);
        });
    }

    private static void shootDialog(String name, String button) {
        inDialog(button);
        shoot(name);
        closeWith(button);
    }
}
