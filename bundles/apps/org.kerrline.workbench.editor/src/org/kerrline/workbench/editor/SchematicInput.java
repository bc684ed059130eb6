package org.kerrline.workbench.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.kerrline.link.Problem;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.look.Controls;

/** Selecting and dragging with the mouse, and moving the selection with the keys. Commands have their own key bindings. */
final class SchematicInput {
    static final int DRAG_DISTANCE = 5;

    private final Schematic schematic;
    private final Document document;
    private Optional<Point> pressed = Optional.empty();
    private boolean dragging;

    private SchematicInput(Schematic schematic) {
        this.schematic = schematic;
        document = schematic.document();
    }

    static void attachTo(Schematic schematic) {
        new SchematicInput(schematic).listen();
    }

    private void listen() {
        schematic.addListener(SWT.MouseDown, this::press);
        schematic.addListener(SWT.MouseMove, this::move);
        schematic.addListener(SWT.MouseUp, this::release);
        schematic.addListener(SWT.KeyDown, this::key);
        schematic.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        schematic.addListener(
                SWT.MouseDoubleClick,
                event -> cellAt(event)
                        .filter(cell -> cell.node() instanceof DispersionMap && cell.kind() != Cell.Kind.OPEN)
                        .ifPresent(cell -> schematic.toggleFold(cell.node())));
        schematic.addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                schematic.zoomBy(event.count > 0 ? 1.1 : 1 / 1.1);
                event.doit = false;
            }
        });
    }

    private Optional<Cell> cellAt(Event event) {
        return schematic.flow().at(schematic.toLayout(event.x, event.y));
    }

    private void press(Event event) {
        schematic.forceFocus();
        Optional<Cell> cell = cellAt(event).filter(hit -> !(hit.node() instanceof Link));
        if (cell.isEmpty()) {
            document.select(List.of());
            return;
        }
        Node node = cell.get().node();
        List<Node> selection = new ArrayList<>(document.selection());
        if ((event.stateMask & SWT.MOD1) != 0) {
            if (!selection.remove(node)) {
                selection.add(node);
            }
            document.select(selection);
        } else if ((event.stateMask & SWT.SHIFT) != 0) {
            extendTo(node);
        } else if (event.button == 1
                && cell.get().kind() == Cell.Kind.OPEN
                && schematic.toLayout(event.x, event.y).y > cell.get().bounds().y + 62) {
            schematic.toggleFold(node);
        } else {
            document.select(selection.contains(node) ? selection : List.of(node));
            pressed = event.button == 1 ? Optional.of(new Point(event.x, event.y)) : Optional.empty();
        }
    }

    private void extendTo(Node node) {
        List<Node> nodes = schematic.flow().nodes();
        int to = nodes.indexOf(node);
        int from = document.selection().isEmpty()
                ? to
                : Math.max(0, nodes.indexOf(document.selection().getFirst()));
        document.select(
                from <= to
                        ? nodes.subList(from, to + 1)
                        : nodes.subList(to, from + 1).reversed());
    }

    private void move(Event event) {
        dragging |= pressed.filter(start -> Math.hypot(event.x - start.x, event.y - start.y) > DRAG_DISTANCE)
                .isPresent();
        if (dragging) {
            schematic.aimAt(schematic.toDisplay(event.x, event.y));
            return;
        }
        String problems = cellAt(event).stream()
                .flatMap(cell -> SchematicPainter.problemsOf(cell, document).stream())
                .map(Problem::message)
                .collect(Collectors.joining("\n"));
        schematic.setToolTipText(Controls.literal(problems));
    }

    private void release(Event event) {
        if (dragging) {
            schematic
                    .drop()
                    .ifPresent(
                            slot -> document.history().execute(document.edits().move(document.selection(), slot)));
        } else if (pressed.isPresent()) {
            cellAt(event)
                    .filter(cell -> !(cell.node() instanceof Link))
                    .ifPresent(cell -> document.select(List.of(cell.node())));
        }
        pressed = Optional.empty();
        dragging = false;
    }

    private void key(Event event) {
        List<Node> nodes = schematic.flow().nodes();
        int at = document.selection().isEmpty()
                ? -1
                : nodes.indexOf(document.selection().getLast());
        switch (event.keyCode) {
            case SWT.ARROW_RIGHT -> go(nodes, at + 1, event);
            case SWT.ARROW_LEFT -> go(nodes, at < 0 ? nodes.size() - 1 : at - 1, event);
            case SWT.ARROW_UP, SWT.ARROW_DOWN ->
                go(nodes, at < 0 ? 0 : neighbour(nodes, at, event.keyCode == SWT.ARROW_UP ? -1 : 1), event);
            case SWT.HOME -> go(nodes, 0, event);
            case SWT.END -> go(nodes, nodes.size() - 1, event);
            case SWT.ESC -> {
                document.select(dragging ? document.selection() : List.of());
                schematic.drop();
                pressed = Optional.empty();
                dragging = false;
            }
            default -> {}
        }
    }

    private int neighbour(List<Node> nodes, int at, int rows) {
        Rectangle box = schematic.boundsOf(nodes.get(at));
        Point centre = schematic.toLayout(box.x + box.width / 2, box.y + box.height / 2);
        int found = nodes.indexOf(schematic
                .flow()
                .near(new Point(centre.x, centre.y + rows * Flow.ROW))
                .node());
        return found < 0 ? nodes.size() - 1 : found;
    }

    private void go(List<Node> nodes, int index, Event event) {
        event.doit = false;
        if (!nodes.isEmpty()) {
            Node node = nodes.get(Math.clamp(index, 0, nodes.size() - 1));
            if ((event.stateMask & SWT.SHIFT) != 0) {
                extendTo(node);
            } else {
                document.select(List.of(node));
            }
        }
    }
}
