package org.kerrline.workbench.base.look;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A row of buttons over a page, which ends in a line of status. */
public final class ButtonBar extends Composite {
    public ButtonBar(Composite page) {
        super(page, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(0).margins(12, 5).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
    }

    private <T extends Control> T add(T control, String name, GridDataFactory place) {
        ((GridLayout) getLayout()).numColumns++;
        place.applyTo(control);
        return Controls.named(control, name);
    }

    public Button button(String label, Runnable pressed) {
        Button button = add(new Button(this, SWT.PUSH), label, GridDataFactory.swtDefaults());
        button.setText(label);
        button.addListener(SWT.Selection, _ -> pressed.run());
        return button;
    }

    public Combo list(String name, int width, Runnable chosen) {
        ((GridLayout) getLayout()).numColumns++;
        Combo list = Controls.list(this, name, GridDataFactory.swtDefaults().hint(width, SWT.DEFAULT));
        list.addListener(SWT.Selection, _ -> chosen.run());
        return list;
    }

    /** It takes the room that is left. */
    public Label status(String name) {
        Label label = add(
                Skin.ink(new Label(this, SWT.NONE), Theme::muted),
                name,
                GridDataFactory.fillDefaults()
                        .align(SWT.FILL, SWT.CENTER)
                        .grab(true, false)
                        .hint(50, SWT.DEFAULT));
        label.setFont(Fonts.BODY.get());
        return label;
    }
}
