package org.kerrline.workbench.base.look;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Shows either its content, or in its place a sentence on why there is none. */
public final class Deck extends Composite {
    private final StackLayout stack = new StackLayout();
    private final Composite notice;
    private final Composite content;
    private List<String> said = List.of();

    public Deck(Composite parent) {
        super(parent, SWT.NONE);
        Skin.ground(this, Theme::paper);
        setLayout(stack);
        notice = Controls.page(this);
        GridLayoutFactory.fillDefaults().margins(24, 8).applyTo(notice);
        content = Controls.page(this);
    }

    /** A grid of one column. */
    public Composite content() {
        return content;
    }

    public boolean showsContent() {
        return stack.topControl == content;
    }

    public void showContent() {
        bringToTop(content);
    }

    public void explain(String reason) {
        explain(reason, "", () -> {});
    }

    /** @param remedy the text of a link that runs the action; none if it is empty */
    public void explain(String reason, String remedy, Runnable action) {
        if (showsContent() || !remedy.isEmpty() || !said.equals(List.of(reason, remedy))) {
            said = List.of(reason, remedy);
            Controls.empty(notice);
            Label label = Controls.label(notice, reason, Fonts.BODY, Theme::muted);
            label.setAlignment(SWT.CENTER);
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, remedy.isEmpty() ? SWT.CENTER : SWT.END)
                    .grab(true, true)
                    .hint(100, SWT.DEFAULT)
                    .applyTo(label);
            if (!remedy.isEmpty()) {
                Control link =
                        Controls.named(Controls.action(notice, remedy, () -> Controls.later(this, action)), remedy);
                GridDataFactory.swtDefaults()
                        .align(SWT.CENTER, SWT.BEGINNING)
                        .grab(true, true)
                        .applyTo(link);
            }
            bringToTop(notice);
            notice.layout();
        }
    }

    private void bringToTop(Control control) {
        if (stack.topControl != control) {
            stack.topControl = control;
            layout();
        }
    }
}
