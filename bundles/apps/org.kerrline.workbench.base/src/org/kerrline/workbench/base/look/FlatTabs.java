package org.kerrline.workbench.base.look;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabFolderRenderer;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Tabs as plain text with room around it, and a bar on the selected one. */
@NonNullByDefault({})
final class FlatTabs extends CTabFolderRenderer {
    private static final int PADDING = 7;
    private static final int BAR = 2;

    FlatTabs(CTabFolder parent) {
        super(parent);
    }

    @Override
    protected Point computeSize(int part, int state, GC gc, int widthHint, int heightHint) {
        Point size = super.computeSize(part, state, gc, widthHint, heightHint);
        return part >= 0 ? new Point(size.x + 2 * PADDING, size.y) : size;
    }

    @Override
    protected void draw(int part, int state, Rectangle bounds, GC gc) {
        Theme theme = Theme.current();
        if (part == PART_HEADER || part == PART_BODY) {
            gc.setBackground(part == PART_HEADER ? theme.chrome() : theme.paper());
            int header = parent.getTabHeight() + 1;
            gc.fillRectangle(
                    0,
                    part == PART_HEADER ? 0 : header,
                    parent.getSize().x,
                    part == PART_HEADER ? header : parent.getSize().y);
        } else if (part < 0) {
            super.draw(part, state, bounds, gc);
        } else if (parent.getItem(part).isShowing()) {
            drawTab(parent.getItem(part), (state & SWT.SELECTED) != 0, bounds, gc);
        }
    }

    private void drawTab(CTabItem item, boolean selected, Rectangle bounds, GC gc) {
        Theme theme = Theme.current();
        gc.setBackground(selected ? theme.paper() : theme.chrome());
        gc.fillRectangle(bounds.x, bounds.y, bounds.width, bounds.height + 1);
        if (selected) {
            gc.setBackground(theme.accent());
            gc.fillRectangle(bounds.x, bounds.y, bounds.width, BAR);
        }
        gc.setFont(parent.getFont());
        gc.setForeground(selected ? theme.ink() : theme.muted());
        int middle = bounds.y + bounds.height / 2 + 1;
        String text = Controls.fit(
                gc,
                item.getText().replace("&&", "&"),
                bounds.width - PADDING - (selected && item.getShowClose() ? 24 : 4));
        gc.drawString(text, bounds.x + PADDING + 2, middle - gc.getFontMetrics().getHeight() / 2, true);
        if (selected && item.getShowClose()) {
            // The folder keeps the last 16 pixels or so of a tab for its close button.
            int x = bounds.x + bounds.width - 12;
            gc.setForeground(theme.muted());
            gc.drawLine(x - 3, middle - 3, x + 3, middle + 3);
            gc.drawLine(x - 3, middle + 3, x + 3, middle - 3);
        }
    }
}
