package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.workbench.tests.Dialogs.closeWith;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.at;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.drag;
import static org.kerrline.workbench.tests.Window.dragToOutput;
import static org.kerrline.workbench.tests.Window.enter;
import static org.kerrline.workbench.tests.Window.find;
import static org.kerrline.workbench.tests.Window.focusWindow;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.reset;
import static org.kerrline.workbench.tests.Window.showTab;
import static org.kerrline.workbench.tests.Window.type;
import static org.kerrline.workbench.tests.Window.within;
import static org.kerrline.workbench.tests.Window.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.FiberLibrary;
import org.kerrline.editing.Templates;
import org.kerrline.figures.Axis;
import org.kerrline.files.UserFolder;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Sequence;
import org.kerrline.link.model.Source;
import org.kerrline.planner.Planner;
import org.kerrline.results.Result;
import org.kerrline.workbench.editor.Captions;
import org.kerrline.workbench.plots.PlotView;

class WorkbenchTest extends WindowCase {
    private static String outline(Sequence sequence) {
        return sequence.getElements().stream()
                .map(element -> element instanceof Sequence map
                        ? "[" + outline(map) + "]"
                        : Captions.title(element, document().edits().parts()))
                .collect(Collectors.joining(" "));
    }

    private static void expect(String outline) {
        await(outline, () -> outline(document().link()).equals(outline));
    }

    @Test
    void aManagedLinkIsBuiltSavedReopenedAndRun() throws IOException {
        press(SWT.MOD1, 'n');
        await(
                "the missing source to be listed",
                () -> workspace().active().isPresent()
                        && !document().check().problems().isEmpty());
        for (String entry : List.of("Pulse", "SSMF", "DCF", "Amplifier")) {
            dragToOutput(entry);
        }
        expect("SSMF DCF Amplifier");
        enter("amplifier.gain", "22.68");
        drag(at(element(2), 0.5), at(element(1), 0.1));
        expect("SSMF Amplifier DCF");
        click(at(element(2), 0.5));
        enter("span.length", "13360 m");
        click(at(element(0), 0.5));
        press(SWT.SHIFT, SWT.END);
        press(SWT.MOD1, 'g');
        expect("[SSMF Amplifier DCF]");
        press(SWT.MOD1, 'z');
        expect("SSMF Amplifier DCF");
        press(SWT.MOD1, 'y');
        expect("[SSMF Amplifier DCF]");

        // 80 km at 16.7 ps/(nm km) and 0.2 dB/km, against 13.36 km at −100 ps/(nm km) and 0.5 dB/km.
        await("the budget", () -> document().isBudgeted());
        assertEquals(
                1336,
                figure("Accumulated dispersion").lines().getFirst().curve().peak(),
                1e-3);
        assertEquals(0, figure("Power from launch").lines().getFirst().valueAt(93.3599999), 1e-9);

        Path file = folder.resolve("managed.link");
        FileDialogs.answer(() -> press(SWT.MOD1, 's'), file);
        await("the file", () -> !document().isDirty());
        assertTrue(Files.readString(file).contains("<amplifier gain=\"22.68 dB\"/>"));
        reset(1366, 768, false);
        FileDialogs.answer(() -> press(SWT.MOD1, 'o'), file);
        await("the link to open", () -> workspace().active().isPresent());
        focusWindow();
        expect("[SSMF Amplifier DCF]");
        press(SWT.F5);
        Result result = awaitResult();
        assertEquals(933_600, result.last().z(), 1e-6);
        assertEquals(
                1, result.last().field().squaredNorm() / result.input().field().squaredNorm(), 1e-6);
    }

    @Test
    void theKeyboardAloneEditsALink() {
        press(SWT.MOD1, 'n');
        for (String letters : List.of("amp", "att")) {
            press(SWT.MOD1, 'i');
            type(letters);
            press(SWT.CR);
        }
        expect("Amplifier Attenuator");
        press(SWT.MOD1, 'g');
        press(SWT.HOME);
        press(SWT.MOD1, SWT.ARROW_RIGHT);
        expect("[Amplifier Attenuator]");
        press(SWT.MOD1, 'x');
        press(SWT.HOME);
        press(SWT.MOD1, 'v');
        press(SWT.MOD1, 'd');
        expect("[Attenuator] Amplifier Amplifier");
        press(SWT.CR);
        type("3 km");
        press(SWT.TAB);
        press(SWT.SHIFT, SWT.TAB);
        type("4 km");
        await("the text to be replaced", () -> Nodes.typed(element(2), "gain").equals("4 km"));
        await(
                "the problem",
                () -> document().check().problems().stream().anyMatch(problem -> problem.node() == element(2)));
        press(SWT.MOD1, 'e');
        press(SWT.DEL);
        expect("[Attenuator] Amplifier");
        assertEquals(1, ask(() -> workspace().documents().size()));
    }

    @Test
    void aStaleResultIsMarkedAndLiveModeReplacesIt() {
        openSample("Third-order soliton");
        awaitResult();
        showTab("Pulse");
        assertEquals(36, figure("Power").lines().getFirst().curve().peak(), 1e-3);
        press(SWT.MOD1, 'p');
        click(at(document().link().getSources().getFirst(), 0.5));
        enter("pulse.peakPower", "4");
        await("the mark", () -> figure("Power").note().equals("Out of date"));
        press(SWT.MOD1, 'l');
        awaitResult();
        await("the fundamental soliton", () -> figure("Power").note().isEmpty());
        assertArrayEquals(
                new double[] {4, 36},
                figure("Power").lines().stream()
                        .mapToDouble(line -> line.curve().peak())
                        .toArray(),
                1e-3);

        Point label = within(find("pulse.peakPower label"), 0.2, 0.5);
        drag(label, new Point(label.x + 40, label.y));
        assertEquals("6 W", ask(() -> ((Text) find("pulse.peakPower")).getText()));
        assertEquals(6, awaitResult().input().field().power(512), 1e-12);
        press(SWT.MOD1, 'z');
        assertEquals(4, awaitResult().input().field().power(512), 1e-12);
    }

    @Test
    void aRunIsCancelledAndKeepsWhatItComputed() {
        openSample("Third-order soliton");
        Result first = awaitResult();
        // So long that it cannot end before it is stopped.
        click(at(element(0), 0.5));
        enter("span.length", "100 km");
        press(SWT.F5);
        await(
                "the map to begin",
                () -> document()
                        .runs()
                        .plotData()
                        .filter(plotData -> plotData.result() != first
                                && plotData.result().samples().size() > 2)
                        .isPresent());
        press(SWT.SHIFT, SWT.F5);
        Result result = awaitResult();
        assertEquals(Result.Status.CANCELLED, result.status());
        assertTrue(result.last().z() > 0 && result.last().z() < 100e3);
    }

    @Test
    void plotsFollowThePointerAndAreExported() throws IOException {
        openSample("Third-order soliton");
        awaitResult();
        showTab("Evolution");
        Control map = ((PlotView) find("Power")).area();
        click(within(map, 0.5, 0.5));
        assertEquals(
                157,
                ask(() -> document()
                        .runs()
                        .plotData()
                        .orElseThrow()
                        .result()
                        .samples()
                        .get(document().runs().cursor())
                        .z()),
                3);
        Axis whole = figure("Power").x();
        drag(within(map, 0.25, 0.2), within(map, 0.75, 0.2));
        assertEquals(whole.at(0.75), figure("Power").x().high(), 0.01 * whole.high());

        for (String format : List.of("png", "svg", "csv")) {
            Path file = folder.resolve("power." + format);
            FileDialogs.answer(() -> chooseFromMenu(map, within(map, 0.5, 0.8), format.substring(0, 1)), file);
            await(format, () -> Files.exists(file));
            focusWindow();
        }
        ImageData picture = new ImageData(folder.resolve("power.png").toString());
        assertTrue(IntStream.range(0, picture.width)
                        .map(x -> picture.getPixel(x, picture.height / 2))
                        .distinct()
                        .count()
                > 30);
        assertTrue(Files.readString(folder.resolve("power.svg")).contains("Distance (m)"));
        String[] input = Files.readAllLines(folder.resolve("power.csv")).get(1).split(",");
        assertEquals(36, Double.parseDouble(input[1 + 512]), 1e-4);
    }

    @Test
    void unsavedWorkIsCopiedAsideAndAskedAbout() throws IOException {
        press(SWT.MOD1, 'n');
        enter("link.seed", "4711");
        await("the copy", WorkbenchTest::isSeedInRecovery);
        press(SWT.MOD1, 'w');
        closeWith("Cancel");
        assertEquals(1, ask(() -> workspace().documents().size()));
        click(ask(() -> {
            CTabFolder tabs = (CTabFolder) Stream.iterate(find("Schematic"), Control::getParent)
                    .filter(CTabFolder.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            Rectangle tab = tabs.getSelection().getBounds();
            return tabs.toDisplay(tab.x + tab.width - 12, tab.y + tab.height / 2);
        }));
        closeWith("Discard");
        await("the link to close", () -> workspace().documents().isEmpty() && !isSeedInRecovery());
    }

    private static boolean isSeedInRecovery() {
        try (Stream<Path> files = Files.walk(UserFolder.path().resolve("recovery"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".draft")).toList()) {
                if (Files.readString(file).contains("seed=\"4711\"")) {
                    return true;
                }
            }
            return false;
        } catch (IOException | UncheckedIOException beingWritten) {
            return false;
        }
    }

    @Test
    void theSchematicHasAMenuAndAPlotCanHaveTheWindow() {
        openSample("Third-order soliton");
        awaitResult();
        chooseFromMenu(find("Schematic"), at(element(0), 0.5), "w");
        expect("[Lossless]");
        showTab("Pulse");
        Control power = find("Power");
        Point small = ask(power::getSize);
        press(SWT.F11);
        chooseFromMenu(ask(((PlotView) power)::area), within(power, 0.5, 0.5), "e");
        await("the plot to grow", () -> power.getSize().x > 2 * small.x && power.getSize().y > 3 * small.y);
        chooseFromMenu(ask(((PlotView) power)::area), within(power, 0.5, 0.5), "e");
        press(SWT.MOD1, 'e');
        await("the plot to shrink", () -> power.getSize().equals(small));
    }

    @Test
    void derivedValuesStandBesideWhatIsTyped() {
        openSample("Third-order soliton");
        awaitResult();
        click(at(element(0), 0.5));
        await("the soliton order", () -> ((Label) find("Derived")).getText().contains("Soliton order = 3"));
        assertTrue(ask(() -> ((Label) find("Derived")).getText()).contains("Dispersion length = 200 m"));
    }

    @Test
    void everyLibraryFiberPlansWithNoProblem() throws IOException {
        for (Fiber fiber : FiberLibrary.builtIn()) {
            Link link = Templates.emptyLink(UnitSystem.PHYSICAL);
            String reference = Nodes.typed(fiber, "referenceWavelength");
            link.getGrid().setWavelength(reference.isEmpty() ? "1060 nm" : reference);
            link.getSources().add((Source)
                    Templates.of(Tag.PULSE, UnitSystem.PHYSICAL, workspace().catalog())
                            .nodes()
                            .getFirst());
            link.getFibers().add(EcoreUtil.copy(fiber));
            assertEquals(
                    List.of(), Planner.plan(link, folder, workspace().catalog()).problems());
            new FiberLibrary(folder.resolve("own/fibers.link")).add(fiber);
        }
        assertEquals(
                8, new FiberLibrary(folder.resolve("own/fibers.link")).own().size());
    }
}
