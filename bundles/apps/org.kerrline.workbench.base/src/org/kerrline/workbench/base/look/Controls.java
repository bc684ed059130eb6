package org.kerrline.workbench.base.look;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;

/** Small pieces that several parts make or draw. */
public final class Controls {
    private Controls() {}

    /** The root of a part: a grid with no margins, on paper. */
    public static Composite page(Composite parent) {
        Composite page = Skin.ground(new Composite(parent, SWT.NONE), Theme::paper);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        return page;
    }

    public static Label label(Composite parent, String text, Fonts font, Function<Theme, Color> ink) {
        Label label = Skin.ink(new Label(parent, SWT.WRAP), ink);
        label.setFont(font.get());
        label.setText(literal(text));
        return label;
    }

    /** Keeps an ampersand in users' text from being taken for a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    /** Text that acts when it is clicked. */
    public static Control action(Composite parent, String text, Runnable action) {
        org.eclipse.swt.widgets.Link link = new org.eclipse.swt.widgets.Link(parent, SWT.NONE);
        link.setFont(Fonts.BODY.get());

        link.setText("<a>" + literal(text).replace('<', '‹') + "</a>");
        link.addListener(SWT.Selection, _ -> action.run());
        return link;
    }

    /** Names a drawn control for screen readers and for tests. */
    public static <T extends Control> T named(T control, String name) {
        control.setData("name", name);
        control.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        return control;
    }

    /** The text on one line, with an ellipsis if it is wider than this in the current font. */
    public static String fit(GC gc, String text, int width) {
        String line = text.replaceAll("\\s+", " ");
        int length = Math.min(line.length(), Math.max(0, width / 3));
        if (length == line.length() && gc.stringExtent(line).x <= width) {
            return line;
        }
        while (length > 0 && gc.stringExtent(line.substring(0, length) + "…").x > width) {
            length -= 1 + length / 30;
        }
        return line.substring(0, length) + "…";
    }

    public static void drawCentred(GC gc, String text, int centre, int y, int width) {
        String fitted = fit(gc, text, width);
        gc.drawString(fitted, centre - gc.stringExtent(fitted).x / 2, y, true);
    }

    /** Empty if the clipboard holds no text. */
    public static String clipboardText() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object contents = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return contents instanceof String text ? text : "";
    }

    public static void showError(Shell shell, String title, String message) {
        MessageDialog.openError(shell, title, literal(message));
    }

    /** Runs after the present event, unless the control is gone by then. */
    public static void later(Control owner, Runnable task) {
        owner.getDisplay().asyncExec(() -> {
            if (!owner.isDisposed()) {
                task.run();
            }
        });
    }

    public static MenuItem item(Menu menu, int style, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(text);
        item.addListener(SWT.Selection, _ -> action.run());
        return item;
    }

    /** A menu that is filled anew whenever it opens. */
    public static Menu menu(Control owner, Consumer<Menu> fill) {
        Menu menu = new Menu(owner);
        menu.addListener(SWT.Show, _ -> {
            Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
            fill.accept(menu);
        });
        owner.addListener(SWT.Dispose, _ -> menu.dispose());
        return menu;
    }

    public static void empty(Composite parent) {
        Arrays.stream(parent.getChildren()).forEach(Control::dispose);
    }

    /** Takes a control of a grid out of sight and out of the layout, or puts it back. */
    public static void reveal(Control control, boolean visible) {
        frameOf(control).setVisible(visible);
        ((GridData) frameOf(control).getLayoutData()).exclude = !visible;
    }

    /** A list that may be hidden. It lies in a frame, since SWT on GTK goes on clipping a list that is itself hidden, and logs errors. */
    public static Combo list(Composite parent, String name, GridDataFactory place) {
        Composite frame = new Composite(parent, SWT.NONE);
        frame.setLayout(new FillLayout());
        place.applyTo(frame);
        Combo list = named(new Combo(frame, SWT.READ_ONLY), name);
        list.setData("frame", frame);
        return list;
    }

    /** What stands for a control in its grid. */
    public static Control frameOf(Control control) {
        return control.getData("frame") instanceof Control frame ? frame : control;
    }

    /** Over the middle of its parent, and no larger than the screen. */
    public static void placeOverParent(Shell shell, int width, int height) {
        Rectangle parent = shell.getParent().getBounds();
        Rectangle screen = shell.getMonitor().getClientArea();
        Point size = new Point(Math.min(width, screen.width), Math.min(height, screen.height));
        shell.setBounds(
                parent.x + Math.max(0, parent.width - size.x) / 2,
                parent.y + Math.max(0, parent.height - size.y) / 2,
                size.x,
                size.y);
    }
}
