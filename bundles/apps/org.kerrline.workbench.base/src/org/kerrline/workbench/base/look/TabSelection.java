package org.kerrline.workbench.base.look;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** Selects the text of a field that is reached with Tab, which SWT does not. Otherwise 100 typed over "80 km" is "10080 km". */
public final class TabSelection {
    private boolean traversing;

    private TabSelection() {}

    public static void install(Display display) {
        TabSelection state = new TabSelection();
        display.addFilter(
                SWT.Traverse,
                event -> state.traversing =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        display.addFilter(SWT.MouseDown, _ -> state.traversing = false);
        display.addFilter(SWT.FocusIn, event -> {
            if (state.traversing && event.widget instanceof Text field) {
                field.selectAll();
            }
            state.traversing = false;
        });
    }
}
