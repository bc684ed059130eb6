package org.kerrline.workbench.plots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.figures.Figure;
import org.kerrline.workbench.base.look.Controls;

/** Lays out any number of plots in equal cells, in as many columns as gives them the best shape, or one of them enlarged. */
public final class PlotGrid extends Composite {
    private static final double BEST_ASPECT = 1.8;

    private final List<PlotView> views = new ArrayList<>();
    private DoubleConsumer distancePicked = _ -> {};
    private Optional<PlotView> enlarged = Optional.empty();
    private int columns = 1;

    public PlotGrid(Composite parent) {
        super(parent, SWT.NONE);
        addListener(SWT.Resize, _ -> arrange());
    }

    /** Tells of clicks on an axis of distance, in its unit. */
    void onDistancePicked(DoubleConsumer listener) {
        distancePicked = listener;
    }

    public void show(List<Figure> figures) {
        if (figures.size() != views.size()) {
            enlarged = Optional.empty();
        }
        while (views.size() > figures.size()) {
            views.removeLast().dispose();
        }
        while (views.size() < figures.size()) {
            PlotView view = new PlotView(this);
            view.onDistancePicked(distance -> distancePicked.accept(distance));
            view.area().addListener(SWT.Move, _ -> Controls.later(this, this::alignColumns));
            views.add(view);
        }
        arrange();
        for (int k = 0; k < figures.size(); k++) {
            views.get(k).show(figures.get(k));
        }
        alignColumns();
    }

    /** As they are in view. */
    List<Figure> figures() {
        return views.stream().map(PlotView::figure).toList();
    }

    /** Moves the cursor in those plots that have an axis of distance. */
    void setDistance(double distance) {
        for (PlotView view : views) {
            view.setDistance(
                    view.figure().hasDistanceUp() || view.figure().hasDistanceAcross() ? distance : Double.NaN);
        }
    }

    /** A zoom into one link's result means nothing in another's. */
    void forgetZooms() {
        views.forEach(PlotView::forgetZoom);
    }

    /** Gives one plot all the room, or the others theirs again. */
    void toggleEnlarged(PlotView view) {
        enlarged = enlarged.isPresent() ? Optional.empty() : Optional.of(view);
        arrange();
        alignColumns();
    }

    private void arrange() {
        Point size = getSize();
        columns = IntStream.rangeClosed(1, views.size())
                .boxed()
                .min(Comparator.comparingDouble(count -> misfit(size, count)))
                .orElse(1);
        int width = size.x / columns;
        int height = size.y / Math.max(1, Math.ceilDiv(views.size(), columns));
        for (int k = 0; k < views.size(); k++) {
            PlotView view = views.get(k);
            view.setVisible(enlarged.orElse(view) == view);
            view.setBounds(
                    enlarged.equals(Optional.of(view))
                            ? getClientArea()
                            : new Rectangle(k % columns * width, k / columns * height, width, height));
        }
    }

    private double misfit(Point size, int across) {
        int rows = Math.ceilDiv(views.size(), across);
        double aspect = (size.x + 1.0) / across / ((size.y + 1.0) / rows);
        return Math.abs(Math.log(aspect / BEST_ASPECT)) + 0.3 * (rows * across - views.size());
    }

    /** A line plot over a map with the same abscissa gets the map's margins, so that the eye can go from one to the other. */
    private void alignColumns() {
        for (int k = 0; k < views.size(); k++) {
            PlotView view = views.get(k);
            Optional<PlotView> below = views.stream().skip(k + columns).findFirst();
            view.alignWith(below.filter(other -> enlarged.isEmpty()
                    && view.figure().map().isEmpty()
                    && other.figure().map().isPresent()
                    && other.figure().x().title().equals(view.figure().x().title())));
        }
    }
}
