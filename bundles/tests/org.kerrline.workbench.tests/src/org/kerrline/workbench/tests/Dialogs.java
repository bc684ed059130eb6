package org.kerrline.workbench.tests;

import static org.kerrline.workbench.tests.Window.act;
import static org.kerrline.workbench.tests.Window.ask;
import static org.kerrline.workbench.tests.Window.await;
import static org.kerrline.workbench.tests.Window.click;
import static org.kerrline.workbench.tests.Window.focusWindow;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.shell;
import static org.kerrline.workbench.tests.Window.visible;
import static org.kerrline.workbench.tests.Window.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Finds and works the controls of the window's own dialogs. */
final class Dialogs {
    private Dialogs() {}

    private static Optional<Shell> lookUpDialog(String title) {
        return Arrays.stream(shell().getDisplay().getShells())
                .filter(each -> each.isVisible() && each.getText().equals(title))
                .findFirst();
    }

    static Shell dialog(String title) {
        await(title, () -> lookUpDialog(title).isPresent());
        return ask(() -> lookUpDialog(title).orElseThrow());
    }

    /** The control of this name, or the button with this text, in any dialog. */
    static Control inDialog(String name) {
        Supplier<Optional<Control>> search = () -> Arrays.stream(shell().getShells())
                .filter(Shell::isVisible)
                .flatMap(dialog -> named(dialog, name))
                .findFirst();
        await(name, () -> search.get().isPresent());
        return ask(search).orElseThrow();
    }

    private static Stream<Control> named(Shell dialog, String name) {
        return visible(dialog)
                .filter(control -> name.equals(control.getData("name"))
                        || control instanceof Button button
                                && button.getText().replace("&", "").equals(name));
    }

    static String labels(Control root) {
        return ask(() -> visible(root)
                .filter(Label.class::isInstance)
                .map(label -> ((Label) label).getText())
                .collect(Collectors.joining("\n")));
    }

    static void push(Shell dialog, String text) {
        await(
                text,
                () -> lookUpDialog("Progress Information").isEmpty()
                        && named(dialog, text).anyMatch(Control::isEnabled));
        click(within(ask(() -> named(dialog, text).findFirst().orElseThrow()), 0.5, 0.5));
    }

    /** Pushes a button that ends its dialog, and goes back to the window. */
    static void closeWith(String text) {
        Shell dialog = ask(inDialog(text)::getShell);
        push(dialog, text);
        await("the dialog to close", dialog::isDisposed);
        focusWindow();
    }

    static void fillIn(String name, String value) {
        Text field = (Text) inDialog(name);
        act(() -> field.setText(value));
    }

    /** Chooses from a list. */
    static void choose(Control list, String item) {
        Combo combo = (Combo) list;
        act(() -> {
            combo.select(combo.indexOf(item));
            combo.notifyListeners(SWT.Selection, new Event());
        });
    }

    static void startImport(Path file) {
        FileDialogs.answer(() -> press(SWT.MOD1, SWT.SHIFT, 'i'), file);
    }

    static void awaitImportStatus(String part) {
        Label status = (Label) inDialog("Import status");
        await(part, () -> status.getText().contains(part));
    }
}
