package org.kerrline.workbench.editor;

import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.kerrline.api.parameter.Measure;
import org.kerrline.link.Declarations.OfMap;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problem;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Receiver;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Parts;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Theme;

/** Draws the cells of a link with their captions, the selection and the problems. */
record SchematicPainter(GC gc, Document document, Theme theme) {
    private static final int LINE = 14;

    void paint(Flow flow, Rectangle visible) {
        Set<Node> selected = Set.copyOf(document.selection());
        List<Cell> cells = flow.cells();
        for (int k = 0; k < cells.size(); k++) {
            Cell cell = cells.get(k);
            if (cell.bounds().y + Flow.ROW >= visible.y && cell.bounds().y <= visible.y + visible.height) {
                ground(cell, selected.contains(cell.node()));
                wire(cell, k > 0 ? cells.get(k - 1) : cell, k + 1 < cells.size() ? cells.get(k + 1) : cell);
                content(cell);
                badge(cell);
            }
        }
    }

    private void ground(Cell cell, boolean selected) {
        Rectangle box = cell.bounds();
        gc.setBackground(theme.muted());
        gc.setAlpha(20);
        for (int level = 0; level < cell.depth(); level++) {
            int inset = Math.min(3 * level, 9);
            gc.fillRectangle(box.x, box.y + inset, box.width, box.height - 2 * inset);
        }
        gc.setAlpha(255);
        if (selected) {
            gc.setBackground(theme.highlight());
            gc.setForeground(theme.accent());
            gc.setLineWidth(1);
            gc.fillRoundRectangle(box.x + 1, box.y + 1, box.width - 3, box.height - 3, 10, 10);
            gc.drawRoundRectangle(box.x + 1, box.y + 1, box.width - 3, box.height - 3, 10, 10);
        }
    }

    private void wire(Cell cell, Cell previous, Cell next) {
        Rectangle box = cell.bounds();
        int y = box.y + Flow.WIRE;
        int end = box.x + box.width;
        gc.setForeground(theme.muted());
        gc.setLineWidth(2);
        gc.drawLine(previous == cell ? box.x + box.width / 2 : box.x, y, next == cell ? box.x + box.width / 2 : end, y);
        if (next.bounds().y > box.y) {
            int between = (box.y + box.height + next.bounds().y) / 2;
            int left = next.bounds().x;
            int below = next.bounds().y + Flow.WIRE;
            gc.setForeground(theme.rule());
            gc.drawPolyline(
                    new int[] {end, y, end + 7, y, end + 7, between, left - 7, between, left - 7, below, left, below});
        }
        if (cell.node() instanceof Source && previous != cell) {
            gc.setBackground(theme.paper());
            gc.setForeground(theme.muted());
            gc.setLineWidth(1);
            gc.fillOval(box.x - 6, y - 6, 12, 12);
            gc.drawOval(box.x - 6, y - 6, 12, 12);
            gc.drawLine(box.x - 3, y, box.x + 3, y);
            gc.drawLine(box.x, y - 3, box.x, y + 3);
        }
    }

    private void content(Cell cell) {
        Rectangle box = cell.bounds();
        int x = box.x + box.width / 2;
        int y = box.y + Flow.WIRE;
        Node node = cell.node();
        gc.setForeground(theme.accent());
        gc.setLineWidth(2);
        switch (cell.kind()) {
            case SYMBOL -> {
                Link link = document.link();
                int fiber = node instanceof Span
                        ? Nodes.fiber(link, Nodes.text(node, OfSpan.FIBER))
                                .map(link.getFibers()::indexOf)
                                .orElse(0)
                        : 0;
                Parts parts = document.edits().parts();
                Symbols.draw(gc, Tag.of(node), parts.symbol(node), x, y, Symbols.fiberColour(fiber));
                if (node instanceof Span && !Nodes.text(node, OfSpan.RAMAN_GAIN).isEmpty()) {
                    Symbols.pump(gc, x, y, Nodes.text(node, OfSpan.RAMAN_PUMP));
                }
                if (Nodes.fiberNames(node).size() > 1) {
                    Symbols.taper(gc, x, y, Symbols.fiberColour(fiber));
                }
                caption(box, Captions.title(node, parts), Captions.values(node, parts));
            }
            case OPEN -> {
                Symbols.bracket(gc, box.x + 7, y, 22, 1);
                gc.drawPolyline(new int[] {x - 4, y + 42, x, y + 47, x + 4, y + 42});
            }
            case CLOSE -> {
                Symbols.bracket(gc, box.x + 8, y, 22, -1);
                gc.setFont(Fonts.STRONG.get());
                gc.drawString(
                        Controls.fit(gc, "× " + Nodes.text(node, OfMap.REPEAT), box.width - 6),
                        box.x + 12,
                        y - 24,
                        true);
            }
            case VACANT -> vacancy(box, "", List.of("Drop", "elements"));
            case NO_SOURCE -> vacancy(box, "No source", List.of("Drag one from", "the palette"));
            case OUTPUT -> {
                Symbols.receiver(gc, x, y);
                caption(
                        box,
                        node instanceof Receiver ? "Receiver" : "Output",
                        document.check().plan().stream()
                                .map(plan -> Measure.DISTANCE.format(
                                        plan.setup().length(), plan.grid().units()))
                                .toList());
            }
        }
    }

    private void vacancy(Rectangle box, String title, List<String> lines) {
        gc.setBackground(theme.paper());
        gc.setForeground(theme.muted());
        gc.setLineWidth(1);
        gc.setLineStyle(SWT.LINE_DOT);
        gc.fillRoundRectangle(box.x + box.width / 2 - 21, box.y + Flow.WIRE - 17, 42, 34, 8, 8);
        gc.drawRoundRectangle(box.x + box.width / 2 - 21, box.y + Flow.WIRE - 17, 42, 34, 8, 8);
        gc.setLineStyle(SWT.LINE_SOLID);
        caption(box, title, lines);
    }

    private void caption(Rectangle box, String title, List<String> lines) {
        int top = box.y + Flow.WIRE + 22;
        gc.setFont(Fonts.STRONG.get());
        gc.setForeground(theme.ink());
        Controls.drawCentred(gc, title, box.x + box.width / 2, top, box.width - 4);
        gc.setFont(Fonts.SMALL.get());
        gc.setForeground(theme.muted());
        for (int k = 0; k < lines.size(); k++) {
            Controls.drawCentred(gc, lines.get(k), box.x + box.width / 2, top + 2 + LINE * (k + 1), box.width - 2);
        }
    }

    private void badge(Cell cell) {
        List<Problem> problems = problemsOf(cell, document);
        if (!problems.isEmpty()) {
            int x = cell.bounds().x + cell.bounds().width / 2 + (cell.kind() == Cell.Kind.CLOSE ? 0 : 22);
            int y = cell.bounds().y + (cell.kind() == Cell.Kind.CLOSE ? 44 : 12);
            gc.setBackground(problems.stream().anyMatch(Problem::isError) ? theme.error() : theme.warning());
            gc.fillOval(x - 8, y - 8, 16, 16);
            gc.setBackground(theme.paper());
            gc.fillRectangle(x - 1, y - 5, 2, 6);
            gc.fillRectangle(x - 1, y + 3, 2, 2);
        }
    }

    /** A span shows its fiber's problems, a folded map those within it, and the output those of the link as a whole. */
    static List<Problem> problemsOf(Cell cell, Document document) {
        return document.problems().stream()
                .filter(problem -> switch (cell.kind()) {
                    case SYMBOL -> Nodes.all(cell.node()).anyMatch(node -> Captions.concerns(problem, node));
                    case CLOSE -> problem.node() == cell.node();
                    case OUTPUT ->
                        Captions.concerns(problem, cell.node()) && cell.node() instanceof Receiver
                                || Captions.isGeneral(problem)
                                        && !document.link().getSources().isEmpty();
                    default -> false;
                })
                .toList();
    }
}
