package org.kerrline.workbench.plots;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.LineStyle;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.Theme;

/** Shows a figure with SWTChart, under a header that has its title, its legend and the value under the pointer. */
public final class PlotView extends Composite {
    /** A plot that is lower than this names its abscissa in the header, if there is room. */
    private static final int LOW = 135;

    /** The width of a character of the axes, in pixels. */
    static final int CHARACTER = 7;

    private final Chart chart;
    private final PlotHeader header;
    private final ColourBar bar;
    private final MapPainter painter;
    private Figure whole = Figure.of(new Axis("", "", 0, 1), new Axis("", "", 0, 1), List.of());
    private Figure shown = whole;
    private String ordinateTitle = "";
    private boolean zoomed;
    private double cursor = Double.NaN;
    private DoubleConsumer distancePicked = _ -> {};

    public PlotView(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        header = new PlotHeader(this);
        GridDataFactory.fillDefaults().span(2, 1).hint(0, PlotHeader.HEIGHT).applyTo(header);
        chart = new Chart(this, Chart.NO_AXIS_POSITION_UPDATE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
        // A blank title keeps the room that the highest label of the ordinate needs.
        chart.getTitle().setText("\u00a0");
        chart.getTitle().setFont(Fonts.SPACER.get());
        chart.getLegend().setVisible(false);
        bar = new ColourBar(this);
        GridDataFactory.fillDefaults().hint(ColourBar.WIDTH, 0).exclude(true).applyTo(bar);
        painter = new MapPainter(this);
        chart.getPlotArea().addCustomPaintListener(painter);
        chart.getPlotArea().addCustomPaintListener(new BandPainter(this));
        chart.getPlotArea().addCustomPaintListener(new PlotGestures(this));
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTick().setFont(Fonts.SMALL.get());

            axis.getTitle().setFont(Fonts.SMALL.get());
            axis.getGrid().setStyle(LineStyle.SOLID);
        }
        area().setMenu(PlotExport.menu(this));
        header.addListener(SWT.MouseDoubleClick, _ -> toggleEnlarged());
        chart.addListener(SWT.Resize, _ -> refresh());
        chart.addListener(SWT.Paint, event -> paintOrdinateTitle(event.gc));
        area().addListener(SWT.Resize, _ -> Controls.later(this, this::refit));
        addListener(SWT.Dispose, _ -> painter.discard());
    }

    /** A zoom is kept for as long as the axes stay in the same units. */
    public void show(Figure figure) {
        zoomed &= figure.x().title().equals(whole.x().title())
                && figure.y().title().equals(whole.y().title());
        whole = figure;
        shown = zoomed ? figure.over(shown.x(), shown.y()) : figure;
        Controls.named(this, figure.title());
        if (bar.getVisible() != figure.map().isPresent()) {
            Controls.reveal(bar, figure.map().isPresent());
            layout();
        }
        refresh();
    }

    /** The figure with the ranges that are in view. */
    public Figure figure() {
        return shown;
    }

    /** Marks a distance, in the unit of the figure's distance axis; NaN marks none. */
    void setDistance(double distance) {
        cursor = distance;
        area().redraw();
    }

    void onDistancePicked(DoubleConsumer listener) {
        distancePicked = listener;
    }

    public Control area() {
        return chart.getPlotArea().getControl();
    }

    double distance() {
        return cursor;
    }

    void pickDistance(double distance) {
        distancePicked.accept(distance);
    }

    void readOut(String text) {
        header.setReadOut(text);
    }

    void zoom(Axis x, Axis y) {
        zoomed = true;
        shown = whole.over(x, y);
        refresh();
    }

    /** How many times longer the distance axis is drawn than with no zoom. */
    double magnification() {
        Function<Figure, Axis> distance = shown.hasDistanceUp() ? Figure::y : Figure::x;
        return 1
                / (distance.apply(whole).share(distance.apply(shown).high())
                        - distance.apply(whole).share(distance.apply(shown).low()));
    }

    /** The next figure is shown whole. */
    void forgetZoom() {
        zoomed = false;
    }

    void toggleEnlarged() {
        if (getParent() instanceof PlotGrid grid) {
            grid.toggleEnlarged(this);
        }
    }

    /** Gives the plot area the left and right margins that a map has, or its own again. */
    void alignWith(Optional<PlotView> map) {
        GridLayout layout = (GridLayout) getLayout();
        int left = map.map(other -> Math.max(0, other.area().getLocation().x - area().getLocation().x))
                .orElse(0);
        int right = map.isPresent() ? ColourBar.WIDTH : 0;
        if (left != layout.marginLeft || right != layout.marginRight) {
            layout.marginLeft = left;
            layout.marginRight = right;
            layout();
        }
    }

    void resetZoom() {
        zoomed = false;
        shown = whole;
        refresh();
    }

    private void refresh() {
        if (!zoomed) {
            shown = whole.fitted(area().getSize().x, area().getSize().y);
        }
        Theme theme = Theme.current();
        chart.suspendUpdate(true);
        Skin.ground(chart, Theme::paper);
        Skin.ground(area(), Theme::paper);
        boolean low = getSize().y < LOW && !shown.isProjection() && header.hasRoomForAbscissa(shown);
        spaceTicks(
                chart.getAxisSet().getXAxis(0),
                shown.x(),
                getSize().x,
                Math.max(Math.min(getSize().x / 7, 110), labelWidth(shown.x())));
        spaceTicks(chart.getAxisSet().getYAxis(0), shown.y(), getSize().y, Math.clamp(getSize().y / 7, 20, 70));
        configure(chart.getAxisSet().getXAxis(0), shown.x(), !low, theme);
        configure(chart.getAxisSet().getYAxis(0), shown.y(), shown.map().isPresent() || shown.hasDistanceUp(), theme);
        ChartLines.replace(chart, shown, theme);
        chart.suspendUpdate(false);
        header.show(shown, low);
        chart.redraw();
        bar.redraw();
    }

    /** The plot's area settles only after its axes are laid out. Small changes are let be, or the two could chase each other. */
    private void refit() {
        if (!zoomed) {
            Figure fitted = whole.fitted(area().getSize().x, area().getSize().y);
            if (Math.abs(shown.x().share(fitted.x().high()) - 1)
                            + Math.abs(shown.y().share(fitted.y().high()) - 1)
                    > 0.04) {
                refresh();
            }
        }
    }

    /** Over two decades or more, ticks are at least a decade apart. */
    private static void spaceTicks(IAxis target, Axis axis, int length, int spacing) {
        double range = axis.high() - axis.low();
        target.getTick()
                .setTickMarkStepHint(
                        axis.logarithmic() && range >= 2 ? Math.max(spacing, (int) (0.85 * length / range)) : spacing);
    }

    /** With room around it. SWTChart would leave out some of the labels that touch, and so space the rest unevenly. */
    private static int labelWidth(Axis axis) {
        return 3 * CHARACTER
                + CHARACTER
                        * Arrays.stream(axis.ticks(8))
                                .mapToObj(axis::label)
                                .mapToInt(String::length)
                                .max()
                                .orElse(0);
    }

    private void configure(IAxis target, Axis axis, boolean titled, Theme theme) {
        target.setRange(new org.eclipse.swtchart.Range(axis.low(), axis.high()));
        target.getTick().setFormat(new TickFormat(axis));
        boolean cut = CHARACTER * axis.title().length() > getSize().y - 40;
        boolean up = target.getDirection() == IAxis.Direction.Y;
        if (up) {
            ordinateTitle = !titled ? "" : cut && !axis.unit().isEmpty() ? axis.unit() : axis.title();
        }
        target.getTitle().setText(up ? "\u00a0" : axis.title());
        target.getTitle().setVisible(titled && !shown.isProjection());
        target.getTick().setVisible(!shown.isProjection());
        target.getTitle().setForeground(theme.muted());
        target.getTick().setForeground(theme.muted());
        target.getGrid().setForeground(theme.chrome());
        target.getGrid().setStyle(shown.map().isEmpty() && !shown.isProjection() ? LineStyle.SOLID : LineStyle.NONE);
    }

    /** SWTChart turns a title as a picture, which blurs on a scaled screen. So its own is blank, and only keeps the room. */
    private void paintOrdinateTitle(GC gc) {
        Transform outer = new Transform(getDisplay());
        Transform turned = new Transform(getDisplay());
        gc.getTransform(outer);
        gc.getTransform(turned);
        gc.setFont(Fonts.SMALL.get());
        gc.setForeground(Theme.current().muted());
        turned.translate(4, area().getLocation().y + (area().getSize().y + gc.stringExtent(ordinateTitle).x) / 2);
        turned.rotate(-90);
        gc.setTransform(turned);
        gc.drawString(ordinateTitle, 0, 0, true);
        gc.setTransform(outer);
        turned.dispose();
        outer.dispose();
    }
}
