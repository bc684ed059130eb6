package org.kerrline.workbench.base.look;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A grid of controls that is as wide as its part, and scrolls if it is taller. */
public final class Sheet extends ScrolledComposite {
    private static final int LEAST_BAR_WIDTH = 12;

    private final Composite body;

    public Sheet(Composite parent) {
        super(parent, SWT.V_SCROLL);
        Skin.ground(this, Theme::paper);
        body = new Composite(this, SWT.NONE);
        setContent(body);

        setShowFocusedControl(true);
        addListener(SWT.Resize, _ -> reflow());
    }

    public Composite body() {
        return body;
    }

    /** Empties the body, and gives it so many columns. */
    public Composite clear(int columns) {
        Controls.empty(body);
        GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(12, 10)
                .spacing(8, 3)
                .applyTo(body);
        return body;
    }

    /** Lets a control of the body take a whole row. */
    public <T extends Control> T wide(T control) {
        int columns = ((GridLayout) body.getLayout()).numColumns;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(columns, 1)
                .hint(100, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    /** GTK tells of the room that a scroll bar takes only after it has appeared, so that is worked out here. */
    public void reflow() {
        Point size = getSize();
        boolean scrolls = body.computeSize(size.x, SWT.DEFAULT).y > size.y;
        int width = Math.max(
                0,
                size.x - (scrolls ? Math.max(LEAST_BAR_WIDTH, getVerticalBar().getSize().x) : 0));
        body.setSize(width, scrolls ? body.computeSize(width, SWT.DEFAULT).y : size.y);
        body.layout();
    }
}
