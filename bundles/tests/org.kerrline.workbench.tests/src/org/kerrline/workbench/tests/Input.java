package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;

/** Mouse and key events, made in the X server by xdotool, so that they take the same way as a user's. */
final class Input {
    private static final Map<Integer, String> KEYS = Map.ofEntries(
            Map.entry(SWT.CTRL, "ctrl"),
            Map.entry(SWT.SHIFT, "shift"),
            Map.entry(SWT.ALT, "alt"),
            Map.entry(SWT.HOME, "Home"),
            Map.entry(SWT.END, "End"),
            Map.entry(SWT.ARROW_LEFT, "Left"),
            Map.entry(SWT.ARROW_RIGHT, "Right"),
            Map.entry(SWT.ARROW_UP, "Up"),
            Map.entry(SWT.ARROW_DOWN, "Down"),
            Map.entry((int) SWT.CR, "Return"),
            Map.entry((int) SWT.DEL, "Delete"),
            Map.entry((int) SWT.ESC, "Escape"),
            Map.entry((int) SWT.TAB, "Tab"),
            Map.entry((int) SWT.SPACE, "space"));

    private Input() {}

    static void move(Point point) {
        send("mousemove", Integer.toString(point.x), Integer.toString(point.y));
    }

    static void click(int button) {
        send("mousedown", Integer.toString(button), "mouseup", Integer.toString(button));
    }

    /** By xdotool's names. */
    static void pressInTurn(String... keys) {
        send(Stream.concat(Stream.of("key"), Arrays.stream(keys)).toArray(String[]::new));
    }

    static void button(boolean down) {
        send(down ? "mousedown" : "mouseup", "1");
    }

    /** SWT key codes, held down together. */
    static void press(int... keys) {
        send("key", Arrays.stream(keys).mapToObj(Input::name).collect(Collectors.joining("+")));
    }

    /** Does what a window manager would. Windows are listed from the bottom up. */
    static void focusTopWindow() {
        send("search", "--onlyvisible", "--name", " ", "windowfocus", "%@");
    }

    static void type(String text) {
        send("type", "--", text);
    }

    private static String name(int key) {
        return key >= SWT.F1 && key <= SWT.F12
                ? "F" + (key - SWT.F1 + 1)
                : KEYS.containsKey(key) ? KEYS.get(key) : Character.toString(key);
    }

    /** There is then no window to wait for. */
    static void quit() {
        run("key", "ctrl+q");
    }

    private static void send(String... arguments) {
        run(arguments);
        Window.settle();
    }

    private static void run(String... arguments) {
        List<String> command =
                Stream.concat(Stream.of("xdotool"), Arrays.stream(arguments)).toList();
        try {
            assertEquals(0, new ProcessBuilder(command).start().onExit().join().exitValue(), command::toString);
        } catch (IOException absent) {
            throw new UncheckedIOException(absent);
        }
    }
}
