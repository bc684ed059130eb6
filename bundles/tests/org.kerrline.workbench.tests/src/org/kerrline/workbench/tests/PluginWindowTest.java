package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.workbench.tests.Dialogs.dialog;
import static org.kerrline.workbench.tests.Dialogs.labels;
import static org.kerrline.workbench.tests.Dialogs.push;
import static org.kerrline.workbench.tests.PluginDialogs.drop;
import static org.kerrline.workbench.tests.PluginDialogs.openPlugins;
import static org.kerrline.workbench.tests.PluginDialogs.pack;
import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.at;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.enter;
import static org.kerrline.workbench.tests.Window.find;
import static org.kerrline.workbench.tests.Window.focusWindow;
import static org.kerrline.workbench.tests.Window.inPalette;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.shell;
import static org.kerrline.workbench.tests.Window.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.kerrline.plugins.Offer;
import org.kerrline.plugins.PluginException;
import org.kerrline.plugins.PluginManager;
import org.kerrline.results.Result;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import plugins.probe.ProbeModel;

class PluginWindowTest extends WindowCase {
    private static final String LINK = """
            <?xml version="1.0" encoding="UTF-8"?>
            <link xmlns="urn:kerrline:link:1" units="normalized">
              <grid points="256" window="40"/>
              <fiber name="F" model="probe">
                <param name="knob" value="7"/>
              </fiber>
              <pulse shape="sech" peakPower="1" t0="1"/>
              <span fiber="F" length="1"/>
            </link>
            """;

    private final BundleContext context = FrameworkUtil.getBundle(Window.class).getBundleContext();
    private final PluginManager manager = context.getService(context.getServiceReference(PluginManager.class));

    @AfterEach
    void removeAll() throws PluginException {
        Stream.of(ProbeModel.MODE, ProbeModel.WAITING, "kerrline.plugins.patience")
                .forEach(System::clearProperty);
        for (PluginManager.Status each : manager.installed()) {
            manager.remove(each.plugin().id());
        }
    }

    private static boolean paletteHasProbe() {
        try {
            return inPalette("Probe fiber") != null;
        } catch (RuntimeException absent) {
            return false;
        }
    }

    private static boolean problemsTell(String text) {
        return document().isChecked()
                && document().check().problems().stream()
                        .anyMatch(each -> each.message().contains(text));
    }

    private Path dropLink() throws IOException {
        Path file = Files.writeString(folder.resolve("probe.link"), LINK);
        drop(file, shell());
        await("the link", () -> workspace().active().isPresent() && document().isChecked());
        focusWindow();
        return file;
    }

    /** Behind the window's back, as the command line does. */
    private void install() throws Exception {
        try (Offer offer = manager.examine(pack(folder).toString(), List.of(), new NullProgressMonitor())) {
            offer.install(offer.ids());
        }
    }

    @Test
    void aDroppedJarFillsThePaletteAndTheDialogTakesItAway() throws IOException {
        Path file = dropLink();
        assertTrue(ask(() -> problemsTell("No model \"probe\" is installed")));
        assertFalse(paletteHasProbe());
        click(at(element(0), 0.5));
        enter("span.length", "2");
        press(SWT.MOD1, 's');
        await("the save", () -> !document().isDirty());
        assertEquals(LINK.replace("length=\"1\"", "length=\"2\""), Files.readString(file));

        drop(pack(folder), find("Schematic"));
        Shell question = dialog("Install this plug-in?");
        for (String fact : List.of("Probe && co", "1.2.0", "Test lab", "unsigned", "your rights")) {
            assertTrue(labels(question).contains(fact), labels(question));
        }
        push(question, "Install");
        await("the palette", PluginWindowTest::paletteHasProbe);
        await(
                "the help",
                () -> labels(shell()).contains("Leaves light as it is.")
                        && labels(shell()).contains("Knob"));
        focusWindow();
        press(SWT.F5);
        assertEquals(Result.Status.DONE, awaitResult().status());

        Shell plugins = openPlugins();
        push(plugins, "Disable");
        await("the palette to lose it", () -> !paletteHasProbe() && problemsTell("is disabled"));
        push(plugins, "Enable");
        await("the palette to regain it", PluginWindowTest::paletteHasProbe);
        await("the check", () -> document().isChecked());
        assertEquals("Out of date", ask(() -> document().runs().caveat()));
        push(plugins, "Update");
        push(dialog("No update"), "OK");
        push(plugins, "Remove");
        push(dialog("Remove plug-in"), "Remove");
        await("the removal", () -> !paletteHasProbe() && labels(plugins).contains("No plug-ins are installed"));

        push(plugins, "Close");
        focusWindow();

        drop(Files.writeString(folder.resolve("text.jar"), "No zip."), shell());
        Shell refusal = dialog("The plug-in was not installed");
        assertTrue(labels(refusal).contains("neither a jar nor a zip"), labels(refusal));
        push(refusal, "OK");
        focusWindow();
        press(SWT.MOD1, 'w');
        await("the keys to work again", () -> workspace().documents().isEmpty());
    }

    @Test
    void theWorkbenchOutlivesAPluginThatHangsThrowsOrIsRemovedInARun() throws Exception {
        System.setProperty("kerrline.plugins.patience", "1");
        System.setProperty(ProbeModel.MODE, "stuck");
        assertTrue(assertThrows(PluginException.class, this::install).reason().contains("has not started"));
        System.clearProperty("kerrline.plugins.patience");
        System.clearProperty(ProbeModel.MODE);
        dropLink();
        install();
        await("the palette", PluginWindowTest::paletteHasProbe);

        startHeldRun();
        act(() -> document().runs().cancel());
        assertEquals(Result.Status.CANCELLED, awaitResult().status());

        System.setProperty(ProbeModel.MODE, "throw");
        press(SWT.F5);
        await(
                "the failure",
                () -> document()
                        .runs()
                        .plotData()
                        .orElseThrow()
                        .result()
                        .failureMessage()
                        .contains("the model probe has a fault"));

        // A fresh copy, so that a class is still to be loaded after the removal.
        install();
        startHeldRun();
        manager.remove("probe");
        await("the palette to lose it", () -> !paletteHasProbe());
        System.clearProperty(ProbeModel.MODE);
        await(
                "the run to end well",
                () -> document().runs().plotData().orElseThrow().result().status() == Result.Status.DONE);
    }

    private static void startHeldRun() {
        System.setProperty(ProbeModel.MODE, "hold");
        System.clearProperty(ProbeModel.WAITING);
        press(SWT.F5);
        await("the run to hang", () -> System.getProperty(ProbeModel.WAITING) != null);
    }
}
