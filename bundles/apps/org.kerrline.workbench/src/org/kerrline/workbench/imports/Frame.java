package org.kerrline.workbench.imports;

import java.util.List;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.Theme;

/** A dialog with a body, a line of status, and Import and Cancel. It does not block: Import runs an action and closes it. */
final class Frame {

    private final Shell shell;
    private final Composite body;
    private final Label status;
    private final Button accept;
    private Runnable action = () -> {};

    Frame(Shell parent, String title) {
        shell = Skin.ground(new Shell(parent, SWT.DIALOG_TRIM | SWT.RESIZE | SWT.APPLICATION_MODAL), Theme::paper);
        shell.setText(title);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(14, 12)
                .spacing(8, 10)
                .applyTo(shell);
        body = new Composite(shell, SWT.NONE);
        GridDataFactory.fillDefaults().span(3, 1).grab(true, true).applyTo(body);
        status = Controls.named(Controls.label(shell, "", Fonts.BODY, Theme::muted), "Import status");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(status);
        button("Cancel", shell::close);
        accept = button("Import", () -> {
            Runnable chosen = action;
            shell.close();
            chosen.run();
        });
        accept.setEnabled(false);
        shell.setDefaultButton(accept);
    }

    private Button button(String text, Runnable pressed) {
        Button button = Controls.named(new Button(shell, SWT.PUSH), text);
        button.setText(text);
        button.addListener(SWT.Selection, _ -> pressed.run());
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.END)
                .hint(96, SWT.DEFAULT)
                .applyTo(button);
        return button;
    }

    Composite body() {
        return body;
    }

    boolean isClosed() {
        return shell.isDisposed();
    }

    void open(int width, int height) {
        Controls.placeOverParent(shell, width, height);
        shell.open();
    }

    /** Nothing can be imported until {@link #offer} is called. */
    void hold(String text, Function<Theme, Color> ink) {
        accept.setEnabled(false);
        Skin.ink(status, ink).setText(Controls.literal(text));
        shell.layout(true, true);
    }

    void offer(String text, Function<Theme, Color> ink, Runnable importing) {
        hold(text, ink);
        action = importing;
        accept.setEnabled(true);
    }

    /** Disables Import while what it would do is being worked out. */
    void suspend() {
        accept.setEnabled(false);
    }

    static Combo list(Composite parent, String name, Runnable chosen) {
        Combo list = Controls.list(
                parent, name, GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT));
        list.addListener(SWT.Selection, _ -> chosen.run());
        return list;
    }

    static Text field(Composite parent, String name, String hint, Runnable changed) {
        Text text = Controls.named(new Text(parent, SWT.BORDER), name);
        text.setMessage(hint);
        text.addListener(SWT.Modify, _ -> changed.run());
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(text);
        return text;
    }

    static Label label(Composite parent, String text) {
        return Controls.label(parent, text, Fonts.BODY, Theme::ink);
    }

    /** Shows or hides a control, together with the label before it. */
    static void reveal(Control field, boolean shown) {
        Control control = Controls.frameOf(field);
        List<Control> siblings = List.of(control.getParent().getChildren());
        for (Control each : List.of(siblings.get(siblings.indexOf(control) - 1), control)) {
            GridData place = each.getLayoutData() instanceof GridData given ? given : new GridData();
            place.exclude = !shown;
            each.setLayoutData(place);
            each.setVisible(shown);
        }
        control.requestLayout();
    }

    static void fill(Combo list, List<String> items, int selected) {
        list.setItems(items.toArray(String[]::new));
        list.select(selected);
    }
}
