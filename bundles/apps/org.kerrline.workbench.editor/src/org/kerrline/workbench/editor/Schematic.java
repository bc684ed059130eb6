package org.kerrline.workbench.editor;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.editing.Slot;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Theme;

/** The canvas of one link: its layout, zoom and scrolling. Folding and zoom belong to the view, and are not saved. */
public final class Schematic extends Canvas {
    private static final int SCROLL_BAR = 8;
    private static final double LEAST_ZOOM = 0.1;
    private static final double MOST_ZOOM = 3;

    /** Until the user zooms, a link that does not fit is drawn at the first of these that lets it, or else at the last. */
    private static final double[] AUTOMATIC_ZOOMS = {1, 0.92, 0.84, 0.75};

    /** Where a drag would drop: the slot, and the place of its marker. */
    record Target(Slot slot, int x, int y) {}

    private final Workspace workspace;
    private final Document document;
    private final Set<Node> folded = new HashSet<>();
    private final Map<String, String> lastMapDesign = new HashMap<>();
    private Flow flow;
    private double zoom = 1;
    private boolean zoomedByUser;
    private Optional<Target> target = Optional.empty();

    Schematic(Composite parent, Workspace workspace, Document document) {
        super(parent, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED);
        this.workspace = workspace;
        this.document = document;
        flow = new Flow(document.edits().parts(), folded, 800);
        Controls.named(this, "Schematic");
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, _ -> reflow());
        getVerticalBar().addListener(SWT.Selection, _ -> redraw());
        workspace.listenToAll(this, (change, which) -> {
            if (which.orElse(document) != document) {
                return;
            }
            switch (change) {
                case EDIT -> reflow();
                case SELECTION -> revealSelection();
                case CHECK, BUDGET, ENVIRONMENT -> redraw();
                default -> {}
            }
        });
    }

    Workspace workspace() {
        return workspace;
    }

    Document document() {
        return document;
    }

    /** What the map designer was last asked for in this link, by key, to begin from the next time. */
    Map<String, String> lastMapDesign() {
        return lastMapDesign;
    }

    Flow flow() {
        return flow;
    }

    /** Where a node's first cell is on the canvas; for the link itself, where the output is. */
    public Rectangle boundsOf(Node node) {
        Cell cell = node instanceof Link
                ? flow.cells().getLast()
                : flow.cells().stream()
                        .filter(each -> each.node() == node)
                        .findFirst()
                        .orElseThrow();
        Rectangle box = cell.bounds();
        return new Rectangle((int) (box.x * zoom), (int) (box.y * zoom) - scroll(), (int) (box.width * zoom), (int)
                (box.height * zoom));
    }

    Point toLayout(int x, int y) {
        return new Point((int) (x / zoom), (int) ((y + scroll()) / zoom));
    }

    void zoomBy(double factor) {
        zoomedByUser = true;
        zoom = Math.clamp(zoom * factor, LEAST_ZOOM, MOST_ZOOM);
        reflow();
    }

    /** The largest zoom at which the whole link is in sight, up to a little above its natural size. */
    void fit() {
        zoomedByUser = true;
        zoom = 1.5;
        while (zoom > LEAST_ZOOM && heightAt(getSize().x, zoom) > getSize().y) {
            zoom *= 0.96;
        }
        reflow();
    }

    /** The height of the whole link at the zoom that it gets in a canvas of this size, unless the user has chosen one. */
    int heightWithin(int width, int height) {
        return heightAt(width, automaticZoom(width, height));
    }

    private int heightAt(int width, double scale) {
        return (int) (scale * layOut(width, scale).height());
    }

    private double automaticZoom(int width, int height) {
        return Arrays.stream(AUTOMATIC_ZOOMS)
                .filter(scale -> heightAt(width, scale) <= height)
                .findFirst()
                .orElse(AUTOMATIC_ZOOMS[AUTOMATIC_ZOOMS.length - 1]);
    }

    /** The room of the scroll bar is always kept free, so that showing it moves nothing. */
    private Flow layOut(int width, double scale) {
        return new Flow(document.edits().parts(), folded, (int) ((width - SCROLL_BAR) / scale));
    }

    void toggleFold(Node map) {
        if (!folded.remove(map)) {
            folded.add(map);
        }
        document.select(List.of(map));
        reflow();
    }

    /** Shows where a drop at this point of the display would go, and scrolls if it is near an edge. */
    void aimAt(Point onDisplay) {
        Point point = toControl(onDisplay);
        Rectangle area = getClientArea();
        target = Optional.empty();
        if (area.contains(point)) {
            getVerticalBar().setSelection(scroll() + (point.y < 12 ? -12 : point.y > area.height - 12 ? 12 : 0));
            Point place = toLayout(point.x, point.y);
            Cell cell = flow.near(place);
            Rectangle box = cell.bounds();
            boolean right = cell.kind() != Cell.Kind.OUTPUT && place.x > box.x + box.width / 2;
            target = Optional.of(
                    new Target(cell.slot(right, document.link()), right ? box.x + box.width : box.x, box.y));
        }
        redraw();
    }

    /** Ends a drag, and tells where it was aimed. */
    Optional<Slot> drop() {
        Optional<Slot> slot = target.map(Target::slot);
        target = Optional.empty();
        redraw();
        return slot;
    }

    private int scroll() {
        return getVerticalBar().getSelection();
    }

    private void reflow() {
        if (!zoomedByUser) {
            zoom = automaticZoom(getSize().x, getSize().y);
        }
        flow = layOut(getSize().x, zoom);
        int page = Math.max(1, getSize().y);
        int total = Math.max(page, (int) (flow.height() * zoom));
        getVerticalBar().setValues(Math.min(scroll(), total - page), 0, total, page, 30, page);
        getVerticalBar().setVisible(total > page);
        redraw();
    }

    private void revealSelection() {
        if (!document.selection().isEmpty()) {
            Node last = document.selection().getLast();
            folded.removeIf(map -> map != last && EcoreUtil.isAncestor(map, last));
            reflow();
            Rectangle box = boundsOf(last);
            int below = box.y + box.height + Flow.MARGIN - getClientArea().height;
            getVerticalBar().setSelection(scroll() + (box.y < 0 ? box.y - Flow.MARGIN : Math.max(0, below)));
        }
        redraw();
    }

    private void paint(GC gc) {
        Transform transform = new Transform(getDisplay(), (float) zoom, 0, 0, (float) zoom, 0, -scroll());
        gc.setAntialias(SWT.ON);
        gc.setTransform(transform);
        Rectangle visible = new Rectangle(0, toLayout(0, 0).y, 0, (int) (getClientArea().height / zoom));
        new SchematicPainter(gc, document, Theme.current()).paint(flow, visible);
        target.ifPresent(aim -> {
            gc.setBackground(Theme.current().accent());
            gc.fillRoundRectangle(aim.x - 2, aim.y, 4, Flow.HEIGHT, 4, 4);
        });
        gc.setTransform(null);
        transform.dispose();
    }
}
