package org.kerrline.workbench.tests;

import static org.kerrline.workbench.tests.Dialogs.awaitImportStatus;
import static org.kerrline.workbench.tests.Dialogs.choose;
import static org.kerrline.workbench.tests.Dialogs.closeWith;
import static org.kerrline.workbench.tests.Dialogs.startImport;
import static org.kerrline.workbench.tests.Window.ROOT;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.at;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.dragToOutput;
import static org.kerrline.workbench.tests.Window.enter;
import static org.kerrline.workbench.tests.Window.find;
import static org.kerrline.workbench.tests.Window.focusWindow;
import static org.kerrline.workbench.tests.Window.lookUp;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.shell;
import static org.kerrline.workbench.tests.Window.showTab;
import static org.kerrline.workbench.tests.Window.within;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Sequence;

/** The steps of the tutorials, which a test checks and the pictures are taken from.  */
final class Tutorials {
    private Tutorials() {}

    /** A pulse and ten periods, pinned. */
    static void drawManagedLink() {
        press(SWT.MOD1, 'n');
        for (String entry : List.of("Pulse", "SSMF")) {
            dragToOutput(entry);
        }
        enter("fiber.loss", "0.22");
        enter("fiber.D", "17");
        dragToOutput("DCF");
        dragToOutput("Amplifier");
        enter("amplifier.gain", "24.1");
        click(at(ask(() -> document().link().getElements().getFirst()), 0.5));
        press(SWT.SHIFT, SWT.END);
        press(SWT.MOD1, 'g');
        awaitResult();
        showTab("Pulse");
        press(SWT.MOD1, 'p');
    }

    static void tuneManagedLink() {
        List<Element> period = ask(
                () -> List.copyOf(((Sequence) document().link().getElements().getFirst()).getElements()));
        click(at(period.get(1), 0.5));
        enter("span.length", "13.6");
        click(at(period.get(2), 0.5));
        enter("amplifier.gain", "24.4");
        awaitResult();
    }

    static void importTheRoute() {
        press(SWT.MOD1, 'n');
        dragToOutput("Transmitter");
        enter("transmitter.channels", "16");
        enter("transmitter.spacing", "100 GHz");

        enter("transmitter.symbols", "128");
        enter("transmitter.extinctionRatio", "13 dB");

        enter("transmitter.simulated", "5");
        showTab("Route");
        FileDialogs.answer(
                () -> click(within(find("Open table…"), 0.5, 0.5)), ROOT.resolve("samples/route/route.xlsx"));
        await("the route", () -> !document().link().getElements().isEmpty());
        focusWindow();
    }

    static void designTheRoute() {
        showTab("Design");
        enter("limits.osnr", "15");
        enter("limits.margin", "3");
        enter("limits.ageing", "0.01");
        enter("limits.spread", "2");
        await(
                "a link that can be designed",
                () -> lookUp("Design route").filter(Control::isEnabled).isPresent());
        click(within(find("Design route"), 0.5, 0.5));
        // There is no patience for the whole, so each stage gets its own.
        await(
                "the last runs",
                () -> lookUp("Apply").isPresent() || Dialogs.labels(shell()).contains("Confirming"));
        click(within(find("Apply"), 0.5, 0.5));
        await("the equipment", () -> !document().link().getParts().isEmpty());
    }

    static void startWithThePulse() {
        press(SWT.MOD1, 'n');
        enter("link.repetitionRate", "100");
        dragToOutput("Pulse");
        choose(find("pulse.shape"), "sech");
        enter("pulse.fwhm", "200 fs");
        WindowCase.chooseFromMenu("pulse.peakPower", "g");
        enter("pulse.energy", "50");
        startImport(ROOT.resolve("samples/lab/dispersion.csv"));
        awaitImportStatus("66 rows");
    }

    static void finishTheFiber() {
        closeWith("Import");
        enter("span.length", "5 m");
        enter("fiber.gamma", "11");
        choose(find("fiber.raman"), "blow-wood");
        click(within(find("fiber.selfSteepening"), 0.05, 0.5));
    }

    static void keepTheGridWithinTheTable() {
        click(within(find("Schematic"), 0.9, 0.5));
        enter("grid.window", "17");
        enter("grid.points", "2048");
    }

    static void compareWithTheSpectrum() {
        startImport(ROOT.resolve("samples/lab/spectrum.csv"));
        awaitImportStatus("Resolution 1 nm");
        closeWith("Import");
    }

    static void fitTheEnergy() {
        click(at(ask(() -> document().link().getSources().getFirst()), 0.5));
        enter("pulse.energy", "42");
    }
}
