package org.kerrline.workbench.plots;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swtchart.ICustomPaintListener;
import org.kerrline.figures.Figure;
import org.kerrline.figures.LimitBand;
import org.kerrline.workbench.base.look.Theme;

/** Paints the bands of a figure's limits behind its lines. */
record BandPainter(PlotView view) implements ICustomPaintListener {
    private static final int ALPHA = 80;

    @Override
    public boolean drawBehindSeries() {
        return true;
    }

    @Override
    public void paintControl(@Nullable PaintEvent event) {
        if (event == null) {
            return;
        }
        Figure figure = view.figure();
        Point size = view.area().getSize();
        event.gc.setAlpha(ALPHA);
        for (LimitBand band : figure.bands()) {
            int left = pixel(figure.x().share(band.from()), size.x);
            int top = pixel(1 - figure.y().share(band.high()), size.y);
            event.gc.setBackground(
                    band.broken() ? Theme.current().error() : Theme.current().series(2));
            event.gc.fillRectangle(
                    left,
                    top,
                    pixel(figure.x().share(band.to()), size.x) - left,
                    Math.max(1, pixel(1 - figure.y().share(band.low()), size.y) - top));
        }
        event.gc.setAlpha(255);
    }

    private static int pixel(double share, int length) {
        return (int) Math.round(length * Math.clamp(share, -0.01, 1.01));
    }
}
