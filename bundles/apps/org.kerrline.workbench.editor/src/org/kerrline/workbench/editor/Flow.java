package org.kerrline.workbench.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.kerrline.api.part.Symbol;
import org.kerrline.link.Declarations.OfMap;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Sequence;
import org.kerrline.planner.Parts;

/** Lays a link out from left to right, wrapping like text. */
final class Flow {
    static final int CELL = 96;
    static final int HEIGHT = 100;
    static final int ROW = HEIGHT + 22;
    static final int MARGIN = 14;

    /** How far below the top of a cell the fiber runs. */
    static final int WIRE = 30;

    private final List<Cell> cells = new ArrayList<>();
    private final Parts parts;
    private final Set<Node> folded;
    private final int right;
    private int x = MARGIN;
    private int y = MARGIN;

    Flow(Parts parts, Set<Node> folded, int width) {
        this.parts = parts;
        Link link = parts.link();
        this.folded = folded;
        right = width - MARGIN;
        if (link.getSources().isEmpty()) {
            place(Cell.Kind.NO_SOURCE, link, CELL, 0);
        }
        link.getSources().forEach(source -> place(Cell.Kind.SYMBOL, source, CELL, 0));
        place(link, 0);
        place(Cell.Kind.OUTPUT, link.getReceiver() == null ? link : link.getReceiver(), 76, 0);
    }

    private void place(Sequence sequence, int depth) {
        for (Element element : sequence.getElements()) {
            if (element instanceof DispersionMap map && !folded.contains(map)) {
                place(Cell.Kind.OPEN, map, 22, depth + 1);
                if (map.getElements().isEmpty()) {
                    place(Cell.Kind.VACANT, map, 72, depth + 1);
                }
                place(map, depth + 1);
                place(
                        Cell.Kind.CLOSE,
                        map,
                        30 + 8 * Math.min(8, Nodes.text(map, OfMap.REPEAT).length()),
                        depth + 1);
            } else {
                place(Cell.Kind.SYMBOL, element, parts.symbol(element).frame() == Symbol.Frame.BOX ? CELL : 80, depth);
            }
        }
    }

    private void place(Cell.Kind kind, Node node, int width, int depth) {
        // An opening bracket keeps with what follows it.
        if (x > MARGIN && x + width + (kind == Cell.Kind.OPEN ? CELL : 0) > right) {
            x = MARGIN;
            y += ROW;
        }
        cells.add(new Cell(kind, node, new Rectangle(x, y, width, HEIGHT), depth));
        x += width;
    }

    List<Cell> cells() {
        return cells;
    }

    int height() {
        return y + HEIGHT + MARGIN;
    }

    Optional<Cell> at(Point point) {
        return cells.stream().filter(cell -> cell.bounds().contains(point)).findFirst();
    }

    /** The nearest cell of the nearest row. */
    Cell near(Point point) {
        int top = MARGIN + ROW * Math.clamp(Math.floorDiv(point.y, ROW), 0, (y - MARGIN) / ROW);
        return cells.stream()
                .filter(cell -> cell.bounds().y == top && cell.bounds().x <= Math.max(MARGIN, point.x))
                .toList()
                .getLast();
    }

    /** The sources, elements, maps and receiver that can be seen, in order. */
    List<Node> nodes() {
        return cells.stream()
                .map(Cell::node)
                .filter(node -> !(node instanceof Link))
                .distinct()
                .toList();
    }
}
