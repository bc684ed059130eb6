package org.kerrline.workbench.editor.properties;

import java.util.List;
import org.eclipse.swt.widgets.Label;
import org.kerrline.api.part.Derived;
import org.kerrline.workbench.base.look.Controls;

/** One line of a form. It is brought up to date after every edit and check. */
interface Row {
    /** @return whether its height may have changed */
    boolean refresh(List<Derived> derived);

    /** Sets a label's text, and takes an empty one out of the layout. */
    static boolean show(Label label, String text) {
        boolean changed = !label.getText().equals(Controls.literal(text)) || label.getVisible() == text.isEmpty();
        if (changed) {
            label.setText(Controls.literal(text));
            Controls.reveal(label, !text.isEmpty());
        }
        return changed;
    }
}
