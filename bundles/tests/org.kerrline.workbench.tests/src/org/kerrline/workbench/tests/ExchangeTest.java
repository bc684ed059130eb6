package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.workbench.tests.Dialogs.awaitImportStatus;
import static org.kerrline.workbench.tests.Dialogs.choose;
import static org.kerrline.workbench.tests.Dialogs.closeWith;
import static org.kerrline.workbench.tests.Dialogs.inDialog;
import static org.kerrline.workbench.tests.Dialogs.startImport;
import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.enter;
import static org.kerrline.workbench.tests.Window.find;
import static org.kerrline.workbench.tests.Window.focusWindow;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.shell;
import static org.kerrline.workbench.tests.Window.showTab;
import static org.kerrline.workbench.tests.Window.within;
import static org.kerrline.workbench.tests.Window.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Fiber;
import org.kerrline.results.Result;

class ExchangeTest extends WindowCase {

    private void importText(String name, String text) throws IOException {
        startImport(Files.writeString(folder.resolve(name), text));
    }

    @Test
    void oneClickMendsTheGridAndAnAccuracyIsVerified() {
        openSample("Third-order soliton");
        awaitResult();
        enter("grid.points", "128");
        press(SWT.F5);
        assertEquals("aliasing", awaitResult().warnings().getFirst().code());
        press(SWT.F8);
        click(within(find("Apply the grid"), 0.1, 0.5));
        await("a finer grid", () -> !document().link().getGrid().getPoints().equals("128"));
        assertEquals(List.of(), awaitResult().warnings());
        enter("solver.accuracy", "1e-6");
        press(SWT.F5);
        assertTrue(awaitResult().errors().steps().orElseThrow() <= 1e-6);
    }

    @Test
    void aTableIsAskedAboutAndItsResultIsSavedAndOpenedAgain() throws IOException {
        openSample("Third-order soliton");
        awaitResult();
        importText("fiber.csv", "Our fiber\nWavelength (nm);GVD\n1800;-20,5\n1550;-20,5\n1300;-20,5\n");
        awaitImportStatus("The unit of column 2");
        assertFalse(ask(inDialog("Import")::isEnabled));
        choose(inDialog("y role"), "β₂");
        choose(inDialog("y unit"), "ps^2/km");
        awaitImportStatus("3 rows, wavelength 1300 to 1800 nm");
        closeWith("Import");
        Fiber fiber = ask(() -> document().link().getFibers().getFirst());
        assertTrue(ask(() -> Nodes.typed(fiber, "dispersionTable"))
                .endsWith("fiber.csv; wavelength=1 [nm]; beta2=2 [ps^2/km]"));
        assertEquals("", ask(() -> Nodes.typed(fiber, "beta2")));
        press(SWT.F5);
        Result result = awaitResult();

        FileDialogs.answer(() -> press(SWT.MOD1, 'r'), folder.resolve("kept.npz"));
        await("the file", () -> Files.exists(folder.resolve("kept.npz")));
        focusWindow();
        FileDialogs.answer(() -> press(SWT.MOD1, SWT.SHIFT, 'o'), folder.resolve("kept.npz"));
        await("a second tab", () -> workspace().documents().size() == 2);
        Result reopened = awaitResult();
        assertNotSame(result, reopened);
        assertEquals(result.effort(), reopened.effort());
        assertEquals(0, reopened.last().field().relativeDistance(result.last().field()));

        focusWindow();
        PluginDialogs.drop(
                Files.writeString(
                        folder.resolve("osa.txt"),
                        "\"RESLN\",0.5\n"
                                + IntStream.rangeClosed(-40, 40)
                                        .mapToObj(k -> (1550 + k / 10.0) + ", " + (-10 - Math.abs(k)) + "\n")
                                        .collect(Collectors.joining())),
                shell());
        awaitImportStatus("81 rows");
        choose(inDialog("Read as"), "Spectrum to compare with");
        awaitImportStatus("Resolution 0.5 nm");
        closeWith("Import");
        showTab("Pulse");
        await("the overlay", () -> figure("Spectrum").lines().getFirst().name().equals("This run, at 0.5 nm"));
    }

    @Test
    void aTableThatAnotherProgramChangesPutsTheResultOutOfDate() throws IOException {
        openSample("Third-order soliton");
        awaitResult();
        String table = "Wavelength (nm),beta2 (ps^2/km)\n1300,B\n1550,B\n1800,B\n";
        importText("fiber.csv", table.replace("B", "-20"));
        awaitImportStatus("3 rows");
        closeWith("Import");
        press(SWT.F5);
        awaitResult();
        act(() -> workspace().settings().setLive(false));

        Files.writeString(folder.resolve("fiber.csv"), table.replace("B", "-10"));
        act(() -> shell().notifyListeners(SWT.Activate, new Event()));
        await("the caveat", () -> document().runs().caveat().equals("Out of date"));
        press(SWT.F5);
        await("a new result", () -> !document().runs().isStale());
    }

    @Test
    void aGnpyPathBecomesALink() throws IOException {
        Files.writeString(folder.resolve("eqpt_config.json"), """
                {"SI": [{"f_min": 191.3e12, "f_max": 195.1e12, "spacing": 50e9, "baud_rate": 32e9, "power_dbm": 0}],
                 "Fiber": [{"type_variety": "SSMF"}]}""");
        importText("net.json", """
                {"elements": [{"uid": "A", "type": "Transceiver"}, {"uid": "B", "type": "Transceiver"},
                  {"uid": "F", "type": "Fiber", "type_variety": "SSMF", "params": {"length": 80, "length_units": "km", "loss_coef": 0.2}}],
                 "connections": [{"from_node": "B", "to_node": "F"}, {"from_node": "F", "to_node": "A"}]}""");
        awaitImportStatus("no path from \"A\" to \"B\"");
        choose(inDialog("From"), "B");
        choose(inDialog("To"), "A");
        awaitImportStatus("all 76 channels, as QPSK, and a run takes 5");
        closeWith("Import");
        await("the link", () -> workspace().active().isPresent() && document().isChecked());
        assertEquals(
                80e3, ask(() -> document().check().plan().orElseThrow().setup().length()));
    }
}
