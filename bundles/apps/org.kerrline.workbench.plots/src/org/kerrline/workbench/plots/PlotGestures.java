package org.kerrline.workbench.plots;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swtchart.ICustomPaintListener;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.ReadOut;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Theme;

/**
 * What the pointer does in a plot, and the marks drawn over it. Dragging zooms to a box, or pans with Shift or the middle
 * button. The wheel zooms across, or up with Ctrl. A click or a drag of its line moves the distance cursor, and a double
 * click shows everything again.
 */
final class PlotGestures implements ICustomPaintListener {
    private static final int GRIP = 5;

    /** Marks of elements that come closer than so many pixels on average would be a solid bar. */
    private static final int LEAST_SPACING = 4;

    private static final double WHEEL = 0.8;

    private enum Drag {
        NONE,
        BOX,
        PAN,
        CURSOR
    }

    private final PlotView view;
    private Drag drag = Drag.NONE;
    private Point from = new Point(0, 0);
    private Point to = from;

    PlotGestures(PlotView view) {
        this.view = view;
        Control area = view.area();
        area.addListener(SWT.MouseDown, this::press);
        area.addListener(SWT.MouseMove, this::move);
        area.addListener(SWT.MouseUp, _ -> release());
        area.addListener(SWT.MouseExit, _ -> view.readOut(""));
        area.addListener(SWT.MouseVerticalWheel, this::wheel);
        area.addListener(SWT.MouseDoubleClick, _ -> {
            drag = Drag.NONE;
            view.resetZoom();
        });
    }

    private double x(int pixel) {
        return view.figure().x().at((double) pixel / view.area().getSize().x);
    }

    private double y(int pixel) {
        return view.figure().y().at(1 - (double) pixel / view.area().getSize().y);
    }

    /** Where a distance lies along whichever axis is distance. */
    private int pixelOf(double distance) {
        Figure figure = view.figure();
        Point size = view.area().getSize();
        double pixel = figure.hasDistanceUp()
                ? (size.y - 1) * (1 - figure.y().share(distance))
                : (size.x - 1) * figure.x().share(distance);
        return Double.isNaN(pixel) ? -100 : (int) Math.round(Math.clamp(pixel, -100, 20_000));
    }

    private void press(Event event) {
        from = new Point(event.x, event.y);
        to = from;
        if (event.button == 2 || event.button == 1 && (event.stateMask & SWT.SHIFT) != 0) {
            drag = Drag.PAN;
        } else if (event.button == 1) {
            int along = view.figure().hasDistanceUp() ? event.y : event.x;
            drag = Math.abs(along - pixelOf(view.distance())) <= GRIP ? Drag.CURSOR : Drag.BOX;
        }
    }

    private void move(Event event) {
        Point before = to;
        to = new Point(event.x, event.y);
        Figure figure = view.figure();
        switch (drag) {
            case BOX -> view.area().redraw();
            case CURSOR -> pick();
            case PAN ->
                view.zoom(shifted(figure.x(), x(before.x) - x(to.x)), shifted(figure.y(), y(before.y) - y(to.y)));
            case NONE -> {}
        }
        view.readOut(
                ReadOut.at(view.figure(), x(event.x), y(event.y), view.area().getSize().x / PlotView.CHARACTER));
    }

    private static Axis shifted(Axis axis, double by) {
        return axis.over(axis.low() + by, axis.high() + by);
    }

    private void release() {
        if (drag == Drag.BOX) {
            boolean wide = Math.abs(to.x - from.x) > GRIP;
            boolean tall = Math.abs(to.y - from.y) > GRIP;
            Figure figure = view.figure();
            if (wide || tall) {
                view.zoom(
                        wide ? figure.x().over(x(from.x), x(to.x)) : figure.x(),
                        tall ? figure.y().over(y(from.y), y(to.y)) : figure.y());
            } else {
                pick();
            }
        }
        drag = Drag.NONE;
    }

    private void pick() {
        if (view.figure().hasDistanceUp()) {
            view.pickDistance(y(to.y));
        } else if (view.figure().hasDistanceAcross()) {
            view.pickDistance(x(to.x));
        }
    }

    private void wheel(Event event) {
        double factor = Math.pow(WHEEL, Math.signum(event.count));
        Figure figure = view.figure();
        boolean up = (event.stateMask & SWT.MOD1) != 0;
        view.zoom(
                up ? figure.x() : about(figure.x(), x(event.x), factor),
                up ? about(figure.y(), y(event.y), factor) : figure.y());
        event.doit = false;
    }

    private static Axis about(Axis axis, double centre, double factor) {
        double span = factor * (axis.high() - axis.low());
        return span < 1e-6 * Math.abs(centre)
                ? axis
                : axis.over(centre + factor * (axis.low() - centre), centre + factor * (axis.high() - centre));
    }

    @Override
    public void paintControl(@Nullable PaintEvent event) {
        GC gc = Objects.requireNonNull(event).gc;
        Figure figure = view.figure();
        Theme theme = Theme.current();
        Point size = view.area().getSize();
        Color mark = figure.map().isPresent() ? Theme.LIGHT.paper() : theme.muted();
        gc.setForeground(mark);
        gc.setLineWidth(1);
        gc.setLineStyle(SWT.LINE_SOLID);
        if (figure.boundaries().length * LEAST_SPACING
                <= (figure.hasDistanceUp() ? size.y : size.x) * view.magnification()) {
            for (double boundary : figure.boundaries()) {
                rule(gc, pixelOf(boundary), 0, figure.map().isPresent() ? 6 : 3);
            }
        }
        gc.setLineStyle(SWT.LINE_DOT);
        rule(gc, pixelOf(view.distance()), 0, Math.max(size.x, size.y));
        gc.setLineStyle(SWT.LINE_SOLID);
        if (drag == Drag.BOX) {
            gc.drawRectangle(from.x, from.y, to.x - from.x, to.y - from.y);
        }
        if (!figure.note().isEmpty()) {
            gc.setFont(Fonts.STRONG.get());
            String note = Controls.fit(gc, figure.note(), size.x - 24);
            Point extent = gc.stringExtent(note);
            gc.setAntialias(SWT.ON);
            gc.setBackground(theme.warning());
            gc.setForeground(theme.paper());
            gc.fillRoundRectangle(size.x - extent.x - 18, 4, extent.x + 14, extent.y + 4, 8, 8);
            gc.drawString(note, size.x - extent.x - 11, 6, true);
        }
    }

    private void rule(GC gc, int pixel, int start, int end) {
        if (view.figure().hasDistanceUp()) {
            gc.drawLine(start, pixel, end, pixel);
        } else {
            gc.drawLine(pixel, start, pixel, end);
        }
    }
}
