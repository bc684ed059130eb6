package org.kerrline.workbench.base.look;

import java.util.function.Function;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Scrollable;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Gives every widget the theme's colours as it is made, and again when the theme changes. */
public final class Skin {
    private static final String INK = "kerrline.ink";
    private static final String GROUND = "kerrline.ground";

    private Skin() {}

    public static void install(Display display, Theme theme) {
        display.addListener(SWT.Skin, event -> {
            if (event.widget instanceof Control control) {
                dress(control);
            }
        });
        change(display, theme);
    }

    public static void change(Display display, Theme theme) {
        Theme.setCurrent(theme);
        preferDarkControls(theme == Theme.DARK);
        for (Shell shell : display.getShells()) {
            shell.reskin(SWT.ALL);
        }
    }

    /** SWT has this switch on each platform, but not in its API. Without it, only menus and scroll bars stay light. */
    private static void preferDarkControls(boolean dark) {
        try {
            Class.forName("org.eclipse.swt.internal." + SWT.getPlatform() + ".OS", true, SWT.class.getClassLoader())
                    .getMethod("gtk".equals(SWT.getPlatform()) ? "setDarkThemePreferred" : "setTheme", boolean.class)
                    .invoke(null, dark);
        } catch (ReflectiveOperationException absent) {
            ILog.get().info("Native controls keep the system's theme", absent);
        }
    }

    /** Chooses the colour of a control's text. */
    public static <T extends Control> T ink(T control, Function<Theme, Color> colour) {
        control.setData(INK, new Role(colour));
        dress(control);
        return control;
    }

    /** Chooses the background of a control and of all within it. */
    public static <T extends Control> T ground(T control, Function<Theme, Color> colour) {
        control.setData(GROUND, new Role(colour));
        dress(control);
        return control;
    }

    private record Role(Function<Theme, Color> colour) {}

    private static void dress(Control control) {
        Theme theme = Theme.current();
        if (control instanceof Combo
                || control instanceof Text
                || control instanceof Spinner
                || control instanceof Button) {
            control.setFont(Fonts.BODY.get());
            return;
        }
        if (control instanceof Scrollable scrollable && scrollable.getVerticalBar() != null) {
            // A bar that shows only under the pointer would let what is out of sight pass for clipped, or for absent.
            scrollable.setScrollbarsMode(SWT.NONE);
        }
        control.setBackground(background(control).apply(theme));
        control.setForeground(control.getData(INK) instanceof Role role ? role.colour.apply(theme) : theme.ink());
        if (control instanceof org.eclipse.swt.widgets.Link link) {
            link.setLinkForeground(theme.accent());
        }
        if (control instanceof Table table) {
            table.setHeaderBackground(theme.chrome());
            table.setHeaderForeground(theme.ink());
        }
        if (control instanceof CTabFolder tabs) {
            tabs.setFont(Fonts.BODY.get());
            tabs.setSimple(true);
            tabs.setBorderVisible(false);
            tabs.setForeground(theme.muted());
            tabs.setSelectionForeground(theme.ink());
            tabs.setSelectionBackground(theme.paper());
            tabs.setTabHeight(26);
            tabs.setMinimizeVisible(false);
            tabs.setMaximizeVisible(false);
            if (!(tabs.getRenderer() instanceof FlatTabs)) {
                tabs.setRenderer(new FlatTabs(tabs));
            }
        }
        control.redraw();
    }

    private static Function<Theme, Color> background(Control control) {
        for (Control each = control; each != null; each = each.getParent()) {
            if (each.getData(GROUND) instanceof Role role) {
                return role.colour;
            }
        }
        return Theme::chrome;
    }
}
