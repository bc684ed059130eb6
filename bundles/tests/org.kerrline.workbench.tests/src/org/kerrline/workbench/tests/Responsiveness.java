package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.workbench.tests.Window.FAULTS;
import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.document;
import static org.kerrline.workbench.tests.Window.find;
import static org.kerrline.workbench.tests.Window.pause;
import static org.kerrline.workbench.tests.Window.reset;
import static org.kerrline.workbench.tests.Window.showTab;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.kerrline.editing.Fragment;
import org.kerrline.editing.Slot;
import org.kerrline.figures.Figure;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Sequence;
import org.kerrline.results.Result;
import org.kerrline.workbench.plots.PlotView;

/** Times the window from an action to the paint that shows it. Only releng/benchmarks/workbench runs it. */
@ExtendWith(WindowCase.Quit.class)
class Responsiveness {
    private static final int WARM_UP = 5;
    private static final int ROUNDS = 15;

    private final List<String> report = new ArrayList<>();

    private void record(String what, IntToLongFunction nanosOfRound) {
        double[] millis = IntStream.range(0, WARM_UP + ROUNDS).mapToLong(nanosOfRound).boxed().toList().stream()
                .skip(WARM_UP)
                .mapToDouble(nanos -> nanos / 1e6)
                .sorted()
                .toArray();
        report.add(String.format(
                Locale.ROOT, "%-52s median %4.0f ms, worst %4.0f ms", what, millis[ROUNDS / 2], millis[ROUNDS - 1]));
    }

    /** From the action until the control has been painted with the condition true. */
    private static long untilPainted(Control control, Runnable action, BooleanSupplier shown) {
        CompletableFuture<Long> painted = new CompletableFuture<>();
        Listener listener = event -> {
            if (shown.getAsBoolean()) {
                control.getDisplay().asyncExec(() -> painted.complete(System.nanoTime()));
            }
        };
        act(() -> control.addListener(SWT.Paint, listener));
        long started = System.nanoTime();
        act(action);
        long nanos = painted.orTimeout(60, TimeUnit.SECONDS).join() - started;
        act(() -> control.removeListener(SWT.Paint, listener));
        pause(300);
        return nanos;
    }

    private static void set(Node node, String key, String value) {
        document().history().execute(document().edits().set(node, key, value));
    }

    @Test
    void measure() throws IOException {
        editToPlot();
        editToPreview();
        cursorAndCancel();
        longLink();
        Files.write(Path.of("target/responsiveness.txt"), report);
        assertEquals(List.of(), FAULTS);
    }

    private void editToPlot() {
        reset(1366, 768, true);
        WindowCase.openSample("Dispersion-managed link");
        awaitResult();
        Link link = document().link();
        act(() -> {
            document()
                    .history()
                    .execute(document().edits().delete(List.of(link.getSources().getLast())));
            set(link.getElements().getFirst(), "repeat", "20");
            for (int k = 0; k < 2; k++) {
                set(link.getSources().get(k), "peakPower", "20 mW");
                set(link.getSources().get(k), "fwhm", "12 ps");
                set(link.getSources().get(k), "delay", 50 * k - 25 + " ps");
            }
        });
        awaitResult();
        PlotView map = (PlotView) find("Power");
        record("edit to new map, 20 managed periods", round -> {
            Object before = ask(() -> map.figure().map().orElseThrow());
            return untilPainted(
                    map.area(),
                    () -> set(link.getSources().getFirst(), "peakPower", 20.01 + 0.01 * round + " mW"),
                    () -> map.figure().map().orElseThrow() != before
                            && map.figure().note().isEmpty()
                            && map.figure().map().orElseThrow().valueAt(0, 1867.9) > -999);
        });
    }

    private void editToPreview() {
        reset(1366, 768, true);
        WindowCase.openSample("10 Gb/s managed WDM link");
        awaitResult();
        showTab("Receiver");
        PlotView eye = (PlotView) find("Eye, channel 2");
        record("edit to a preview eye, managed WDM link", round -> {
            awaitResult();
            pause(1000);
            Object before = ask(() -> eye.figure().map().orElseThrow());
            return untilPainted(
                    eye.area(),
                    () -> set(document().link().getSources().getFirst(), "power", 1.01 + 0.01 * round + " dBm"),
                    () -> eye.figure().map().orElseThrow() != before);
        });
    }

    private void cursorAndCancel() {
        reset(1366, 768, false);
        WindowCase.openSample("Supercontinuum");
        awaitResult();
        showTab("Pulse");
        PlotView chirp = (PlotView) find("Chirp");
        record("cursor move to four new plots, supercontinuum", round -> {
            Figure before = ask(chirp::figure);
            return untilPainted(
                    chirp.area(), () -> document().runs().moveCursor(20 + 13 * round), () -> chirp.figure() != before);
        });
        record("cancel to stopped solver, supercontinuum", round -> {
            act(document()::run);
            pause(600);
            long started = System.nanoTime();
            act(() -> document().runs().cancel());
            await(
                    "the stop",
                    () -> document().runs().plotData().orElseThrow().result().status() == Result.Status.CANCELLED);
            return System.nanoTime() - started;
        });
    }

    private void longLink() {
        reset(1366, 768, false);
        WindowCase.openSample("Dispersion-managed link");
        awaitResult();
        Link link = document().link();
        act(() -> {
            List<Node> period = List.copyOf(((Sequence) link.getElements().getFirst()).getElements());
            for (int k = 0; k < 125; k++) {
                document()
                        .history()
                        .execute(document().edits().insert(Fragment.copyOf(period, link), Slot.endOf(link)));
            }
            document().select(List.of(link.getElements().get(249)));
        });
        pause(1000);
        record(
                "edit to schematic, 500 elements",
                round -> untilPainted(
                        find("Schematic"),
                        () -> set(link.getElements().get(249), "length", 60 + round + " km"),
                        () -> true));
        PlotView budget = (PlotView) find("Accumulated dispersion");
        record("edit to new budget, 500 elements", round -> {
            Figure before = ask(budget::figure);
            return untilPainted(
                    budget.area(),
                    () -> set(link.getElements().get(249), "length", 90 + round + " km"),
                    () -> budget.figure() != before);
        });
    }
}
