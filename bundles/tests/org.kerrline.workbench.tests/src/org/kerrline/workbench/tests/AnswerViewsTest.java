package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.at;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.awaitIdle;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.enter;
import static org.kerrline.workbench.tests.Window.find;
import static org.kerrline.workbench.tests.Window.lookUp;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.reset;
import static org.kerrline.workbench.tests.Window.shell;
import static org.kerrline.workbench.tests.Window.showTab;
import static org.kerrline.workbench.tests.Window.tabs;
import static org.kerrline.workbench.tests.Window.type;
import static org.kerrline.workbench.tests.Window.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.results.Result;

/** A link opens on its answer, and the pages that explain it. */
class AnswerViewsTest extends WindowCase {
    private static void awaitVerdict(String part) {
        await(part, () -> find("Verdict").getData("text") instanceof String text && text.contains(part));
    }

    private static void chooseView(String letter) {
        click(within(find("More views"), 0.5, 0.5));
        Window.pause(300);
        type(letter);
    }

    /** The sample is N = 3 with t₀ = 2 ps and 4 W for N = 1, so its solitons have 25, 9 and 1 times that power. */
    @Test
    void aSolitonShowsItsContentAndItsFiber() throws IOException {
        openSample("Third-order soliton");
        awaitResult();
        awaitVerdict("peak 36 W");
        assertTrue(
                List.of("Receiver", "Study", "Route", "Polarisation").stream().noneMatch(tabs()::contains));
        assertTrue(lookUp("Accumulated dispersion").isEmpty());
        showTab("Solitons");
        awaitText("Soliton content tables", "\t100");
        showTab("Fiber");
        awaitText("Fiber tables", "Peak gain");

        showTab("Pulse");
        Path file = folder.resolve("soliton.gif");
        FileDialogs.answer(() -> chooseView("s"), file);
        await("the animation", () -> Files.exists(file));
        try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            assertEquals(101, reader.getNumImages(true));
        }
    }

    @Test
    void dataOpensOnItsEyeAndAClickChoosesTheChannel() {
        openSample("10 Gb/s managed WDM link");
        awaitResult();
        awaitVerdict("Worst is channel");
        awaitText("Receiver tables", "Channel\t");
        clickOnLine(0);
        awaitText("Receiver tables", "Channel▴");
        clickOnLine(0);
        awaitText("Receiver tables", "Channel▾");
        clickOnLine(1);
        find("Eye, channel 4");
    }

    /** Of the table of channels, whose headings are line 0. */
    private static void clickOnLine(int line) {
        StyledText tables = (StyledText) find("Receiver tables");
        awaitIdle();
        click(ask(() -> {
            int headings = IntStream.range(0, tables.getLineCount())
                    .filter(k -> tables.getLine(k).matches("Channel[▴▾]?\t.*"))
                    .findFirst()
                    .orElseThrow();
            tables.setTopIndex(headings);
            return tables.toDisplay(tables.getLeftMargin() + 5, tables.getLinePixel(headings + line) + 6);
        }));
    }

    @Test
    void aValueIsConvertedAndSweptFromItsMenu() {
        openSample("Third-order soliton");
        awaitResult();
        click(at(document().link().getSources().getFirst(), 0.5));
        chooseFromMenu("pulse.peakPower", "g");
        // A sech holds 2 P t₀.
        assertEquals(
                2 * 36 * 2e-12,
                Quantity.parse(ask(((Text) find("pulse.energy"))::getText)).si(),
                1e-15);
        assertTrue(lookUp("pulse.peakPower").isEmpty());
        chooseFromMenu("pulse.energy", "s");
        StudyViewsTest.runStudy();
        double[] energies = figure("FWHM").lines().getFirst().curve().x();
        assertEquals(3, energies[energies.length - 1] / energies[0], 1e-9);
    }

    @Test
    void savingKeepsTheResultAndQuittingAsks() throws IOException {
        reset(1366, 768, true);
        openCopy("third-order-soliton.link");
        awaitResult();
        click(at(element(0), 0.5));
        enter("span.length", "100 m");
        Result before = awaitResult();
        // As the Dock's Quit does it.
        shell().getDisplay().asyncExec(() -> shell().getDisplay().close());
        Dialogs.closeWith("Cancel");
        press(SWT.MOD1, 's');
        await("the file", () -> !document().isDirty());
        assertSame(before, awaitResult());
    }
}
