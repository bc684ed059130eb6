package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.kerrline.figures.PlotData;
import org.kerrline.link.model.Node;
import org.kerrline.results.Result;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.editor.PalettePart;
import org.kerrline.workbench.editor.Schematic;

/** The real workbench, started once on a thread of its own, and driven by events that the display server delivers. */
final class Window {
    static final Path ROOT = Path.of(System.getProperty("kerrline.root"));

    /** Errors that were logged, and SWT resources that were dropped without being disposed. */
    static final List<Throwable> FAULTS = Launcher.FAULTS;

    private static final Display DISPLAY = Launcher.start();

    private static long patience = Long.getLong("kerrline.test.patience", 120);

    /** Where and when the button last went down. */
    private static Point pressedAt = new Point(-100, -100);

    private static long pressedNanos;

    private Window() {}

    static <T> T ask(Supplier<T> question) {
        if (Display.getCurrent() != null) {
            return question.get();
        }
        return CompletableFuture.supplyAsync(question, DISPLAY)
                .orTimeout(patience + 10, TimeUnit.SECONDS)
                .join();
    }

    static void act(Runnable action) {
        ask(() -> {
            action.run();
            return null;
        });
    }

    /** Waits until the window has dealt with the events that it has got, however busy the machine is. */
    static void settle() {
        pause(5);
        for (int round = 0; round < 3; round++) {
            // A timer is served only after the pending input.
            CompletableFuture<Boolean> idle = new CompletableFuture<>();
            DISPLAY.asyncExec(() -> DISPLAY.timerExec(1, () -> DISPLAY.asyncExec(() -> idle.complete(true))));
            poll("the window", () -> idle.isDone() || Launcher.isInFileDialog());
        }
    }

    /** Waits until the link is checked and all is drawn, so that nothing moves under the pointer. A simulation may go on. */
    static void awaitIdle() {
        if (Display.getCurrent() != null) {
            return;
        }
        poll("the window's workers", () -> {
            boolean idle = !isWorking();
            settle();
            return idle && !isWorking();
        });
    }

    private static boolean isWorking() {
        return Arrays.stream(Job.getJobManager().find(null)).anyMatch(job -> job.getPriority() == Job.INTERACTIVE);
    }

    static void pause(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException interrupted) {
            throw new IllegalStateException(interrupted);
        }
    }

    /** The limit only ends a test that would hang; it is no measure of speed. */
    static void await(String what, BooleanSupplier condition) {
        poll(what, () -> ask(condition::getAsBoolean));
    }

    /** Waits without the help of the window's thread. */
    static void poll(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(patience);
        for (int round = 0; !condition.getAsBoolean(); round++) {
            if (System.nanoTime() > deadline) {
                if (Launcher.isInFileDialog()) {
                    Input.press(SWT.ESC);
                }
                Camera.save(
                        ask(() -> Camera.capture(DISPLAY, DISPLAY.getBounds())),
                        Path.of("target", "gave-up-" + what.replace(' ', '-') + ".png"));
                // What follows a failure is likely to fail too.
                patience = Math.min(patience, 8);
                fail("Gave up waiting for " + what + " " + FAULTS);
            }
            pause(Math.min(2 + round / 10, 30));
        }
    }

    static Shell shell() {
        return ask(() -> Arrays.stream(DISPLAY.getShells())
                .filter(shell -> shell.getText().contains("Kerrline"))
                .findFirst()
                .orElseThrow());
    }

    static Workspace workspace() {
        return ask(
                () -> ((MWindow) shell().getData("modelElement")).getContext().get(Workspace.class));
    }

    static Document document() {
        return ask(() -> workspace().active().orElseThrow());
    }

    /** Closes every dialog and link, discarding changes, and shows the gallery in a window of this size. */
    static void reset(int width, int height, boolean live) {
        act(() -> {
            Arrays.stream(shell().getShells())
                    .filter(dialog -> !dialog.isDisposed())
                    .forEach(Shell::close);
            workspace().settings().setLive(live);
        });
        resize(width, height);
        while (ask(() -> !workspace().documents().isEmpty())) {
            int open = ask(() -> workspace().documents().size());
            focusWindow();
            act(() -> document().history().markSaved());
            press(SWT.MOD1, 'w');
            await("the link to close", () -> workspace().documents().size() < open);
        }
        focusWindow();
    }

    static void resize(int width, int height) {
        act(() -> shell().setBounds(0, 0, width, height));
        settle();
    }

    /** There is no window manager to hand the focus back after a dialog. */
    static void focusWindow() {
        moveTo(new Point(700, 12));
        poll("the focus", () -> {
            act(() -> shell().forceActive());
            settle();
            return ask(() -> DISPLAY.getActiveShell() == shell());
        });
    }

    static Stream<Control> visible(Control root) {
        Stream<Control> inside = root instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).filter(Control::isVisible).flatMap(Window::visible)
                : Stream.empty();
        return Stream.concat(Stream.of(root), inside);
    }

    /** The last visible control whose name begins like this. */
    static Optional<Control> lookUp(String name) {
        return ask(() -> visible(shell())
                .filter(control -> control.getData("name") instanceof String its
                        && (its.equals(name) || its.startsWith(name + " (")))
                .reduce((first, second) -> second));
    }

    static Control find(String name) {
        await(name, () -> lookUp(name).isPresent());
        return lookUp(name).orElseThrow();
    }

    static Point within(Control control, double across, double down) {
        awaitIdle();
        return ask(() -> control.toDisplay((int) (control.getSize().x * across), (int) (control.getSize().y * down)));
    }

    static Point at(Node node, double across) {
        Schematic schematic = (Schematic) find("Schematic");
        awaitIdle();
        Rectangle box = ask(() -> schematic.boundsOf(node));
        return ask(() -> schematic.toDisplay(box.x + (int) (box.width * across), box.y + box.height / 3));
    }

    static Point inPalette(String name) {
        Control palette = find("Palette");
        awaitIdle();
        return ask(() -> palette.toDisplay(
                ((PalettePart) ((MPart) palette.getParent().getParent().getData("modelElement")).getObject())
                        .placeOf(name)));
    }

    static List<String> tabs() {
        awaitIdle();
        return ask(() -> tabItems().map(CTabItem::getText).toList());
    }

    private static Stream<CTabItem> tabItems() {
        return visible(shell())
                .flatMap(control ->
                        control instanceof CTabFolder tabs ? Arrays.stream(tabs.getItems()) : Stream.empty());
    }

    /** A tab that does not fit into the row is brought into it first. */
    static void showTab(String title) {
        await(title, () -> tabItems().anyMatch(item -> item.getText().startsWith(title)));
        act(() -> tabItems()
                .filter(item -> item.getText().startsWith(title))
                .limit(1)
                .forEach(item -> item.getParent().showItem(item)));
        awaitIdle();
        click(ask(() -> tabItems()
                .filter(item -> item.getText().startsWith(title))
                .map(item -> item.getParent().toDisplay(item.getBounds().x + 20, item.getBounds().y + 10))
                .findFirst()
                .orElseThrow()));
        awaitIdle();
    }

    static void moveTo(Point point) {
        Input.move(point);
    }

    static void click(Point point) {
        click(point, 1);
    }

    static void click(Point point, int button) {
        approach(point);
        Input.click(button);
        pressedNanos = System.nanoTime();
    }

    /** A second press at the same place waits, or it would be a double click. */
    private static void approach(Point point) {
        if (Math.hypot(point.x - pressedAt.x, point.y - pressedAt.y) < 12) {
            pause(Math.max(
                    0,
                    ask(DISPLAY::getDoubleClickTime)
                            + 50
                            - TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - pressedNanos)));
        }
        pressedAt = point;
        moveTo(point);
    }

    static void drag(Point from, Point to) {
        approach(from);
        Input.button(true);
        pressedNanos = System.nanoTime();
        for (int k = 1; k <= 4; k++) {
            moveTo(new Point(from.x + (to.x - from.x) * k / 4, from.y + (to.y - from.y) * k / 4));
        }
        Input.button(false);
    }

    /** Drags a row of the palette to the end of the link. */
    static void dragToOutput(String entry) {
        Point row = inPalette(entry);
        drag(row, at(document().link(), 0.5));
    }

    /** Follows the link with this text, which may be scrolled out of sight. */
    static void follow(String text) {
        await(text, () -> {
            Optional<Control> link = action(text);
            link.ifPresent(found -> found.notifyListeners(SWT.Selection, new Event()));
            return link.isPresent();
        });
        settle();
    }

    static Optional<Control> action(String text) {
        return ask(() -> visible(shell())
                .filter(control -> control instanceof org.eclipse.swt.widgets.Link link
                        && link.getText().equals("<a>" + text + "</a>"))
                .findFirst());
    }

    /** Holds the keys down in turn, and lets go in reverse. */
    static void press(int... keys) {
        Input.press(keys);
    }

    static void type(String text) {
        Input.type(text);
    }

    /** Replaces the text of a field of the form. */
    static void enter(String field, String text) {
        click(within(find(field), 0.9, 0.5));
        press(SWT.MOD1, 'a');
        type(text);
        press(SWT.CR);
    }

    /** The result of the link as it stands, once it is drawn. */
    static Result awaitResult() {
        poll("a result", () -> {
            awaitIdle();
            Optional<Result> result = ask(Window::finishedResult);
            awaitIdle();
            return result.isPresent()
                    && ask(Window::finishedResult)
                            .filter(same -> same == result.get())
                            .isPresent();
        });
        return ask(Window::finishedResult).orElseThrow();
    }

    private static Optional<Result> finishedResult() {
        return workspace()
                .active()
                .filter(front -> front.isChecked()
                        && !front.runs().isRunning()
                        && !front.runs().isStale()
                        && front.runs().hasEnded())
                .flatMap(front -> front.runs().plotData())
                .map(PlotData::result);
    }
}
