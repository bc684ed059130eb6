package org.kerrline.workbench.editor.route;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.editing.BareNumbers;
import org.kerrline.editing.Edits;
import org.kerrline.link.Declarations;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.RouteDeclarations.OfSite;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Node;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;

/** The table of a link's spans. Each cell is a setting of the link, so an edit shows in the schematic, and is undone like any other. */
final class RouteGrid {
    private final Workspace workspace;
    private final TableViewer viewer;
    private List<RouteRow> rows = List.of();
    private List<Fiber> fibers = List.of();

    RouteGrid(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        viewer = new TableViewer(parent, SWT.FULL_SELECTION | SWT.SINGLE);
        Controls.named(viewer.getTable(), "Route table").setHeaderVisible(true);
        viewer.getTable().setLinesVisible(true);
        viewer.getTable().setFont(Fonts.BODY.get());
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        TableViewerEditor.create(
                viewer,
                new ColumnViewerEditorActivationStrategy(viewer),
                ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
        String name = Declarations.NAME.key();
        text("From", 80, row -> row.from().name(), (row, text) -> row.setSite(edits(), false, name, text));
        text("To", 80, row -> row.to().name(), (row, text) -> row.setSite(edits(), true, name, text));
        fiber();
        setting("Length", OfSpan.LENGTH);
        setting("Loss", OfSpan.LOSS);
        setting("Dispersion", OfSpan.DISPERSION);
        setting("PMD", OfSpan.PMD);
        text(
                "Drop",
                50,
                row -> row.to()
                        .marker()
                        .filter(_ -> row.isLast())
                        .map(marker -> Nodes.text(marker, OfSite.DROP))
                        .orElse(""),
                (row, text) -> row.setSite(edits(), true, OfSite.DROP.key(), text));
        viewer.getTable()
                .addListener(
                        SWT.Selection,
                        _ -> selected()
                                .ifPresent(row ->
                                        workspace.active().ifPresent(front -> front.select(List.of(row.span())))));
    }

    private Edits edits() {
        return workspace.active().orElseThrow().edits();
    }

    void execute(Command command) {
        workspace.active().ifPresent(front -> front.history().execute(command));
    }

    private TableViewerColumn column(String heading, int width, Function<RouteRow, String> shown) {
        TableViewerColumn column = new TableViewerColumn(viewer, SWT.LEFT);
        column.getColumn().setText(heading);
        column.getColumn().setWidth(width);
        column.setLabelProvider(
                ColumnLabelProvider.createTextProvider(row -> shown.apply((RouteRow) Objects.requireNonNull(row))));
        return column;
    }

    private void text(
            String heading, int width, Function<RouteRow, String> shown, BiFunction<RouteRow, String, Command> change) {
        TextCellEditor editor = new TextCellEditor(viewer.getTable());
        column(heading, width, shown)
                .setEditingSupport(new Cell(
                        () -> editor,
                        shown::apply,
                        (row, text) -> change.apply(row, text.toString().strip())));
    }

    private void setting(String heading, Parameter parameter) {
        String unit = parameter.unit(UnitSystem.PHYSICAL).toString();
        text(
                heading,
                parameter == OfSpan.DISPERSION ? 90 : 70,
                row -> Nodes.typed(row.span(), parameter.key()),
                (row, text) -> edits().set(row.span(), parameter.key(), BareNumbers.withUnit(text, unit)));
    }

    private void fiber() {
        ComboBoxCellEditor editor = new ComboBoxCellEditor(viewer.getTable(), new String[0], SWT.READ_ONLY);
        Supplier<CellEditor> filled = () -> {
            editor.setItems(fibers.stream().map(Nodes::name).toArray(String[]::new));
            return editor;
        };
        Function<RouteRow, String> shown = row -> Nodes.text(row.span(), OfSpan.FIBER);
        column("Fiber", 70, shown)
                .setEditingSupport(new Cell(
                        filled,
                        row -> fibers.stream().map(Nodes::name).toList().indexOf(shown.apply(row)),
                        (row, index) -> row.setFiber(edits(), fibers.get((Integer) index))));
    }

    /** Makes a command only of a value that has changed. */
    @NonNullByDefault({})
    private final class Cell extends EditingSupport {
        private final Supplier<CellEditor> editor;
        private final Function<RouteRow, Object> value;
        private final BiFunction<RouteRow, Object, Command> change;

        Cell(
                Supplier<CellEditor> editor,
                Function<RouteRow, Object> value,
                BiFunction<RouteRow, Object, Command> change) {
            super(viewer);
            this.editor = editor;
            this.value = value;
            this.change = change;
        }

        @Override
        protected CellEditor getCellEditor(Object row) {
            return editor.get();
        }

        @Override
        protected boolean canEdit(Object row) {
            return true;
        }

        @Override
        protected Object getValue(Object row) {
            return value.apply((RouteRow) row);
        }

        @Override
        protected void setValue(Object row, Object typed) {
            if (!typed.equals(getValue(row))) {
                execute(change.apply((RouteRow) row, typed));
            }
        }
    }

    Optional<RouteRow> selected() {
        return Optional.of(viewer.getTable().getSelectionIndex())
                .filter(index -> index >= 0)
                .map(rows::get);
    }

    List<RouteRow> rows() {
        return rows;
    }

    /** @param choices the fibers that a span may have */
    void show(List<RouteRow> route, List<Fiber> choices) {
        int index = viewer.getTable().getSelectionIndex();
        rows = route;
        fibers = choices;
        viewer.cancelEditing();
        viewer.setInput(rows);
        viewer.getTable().select(Math.min(index, rows.size() - 1));
    }

    /** For the same rows with other values. A cell that is being edited stays so. */
    void refresh() {
        viewer.update(rows.toArray(), null);
    }

    /** Follows the schematic's selection. */
    void select(List<Node> nodes) {
        if (selected().filter(row -> nodes.contains(row.span())).isEmpty()) {
            viewer.getTable()
                    .setSelection(IntStream.range(0, rows.size())
                            .filter(k -> nodes.contains(rows.get(k).span()))
                            .limit(1)
                            .toArray());
        }
    }
}
