package org.kerrline.workbench.editor;

import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.editing.Edits;
import org.kerrline.editing.Fragment;
import org.kerrline.editing.History;
import org.kerrline.editing.Slot;
import org.kerrline.editing.Templates;
import org.kerrline.link.Tag;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Source;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.look.Controls;

/** The commands that work on a schematic. Each has a command of its name in the application model. */
public enum EditAction {
    UNDO,
    REDO,
    CUT,
    COPY,
    PASTE,
    DUPLICATE,
    DELETE,
    SELECT_ALL,
    WRAP,
    UNWRAP,
    FOLD,
    MOVE_LEFT,
    MOVE_RIGHT,
    ZOOM_IN,
    ZOOM_OUT,
    ZOOM_FIT,
    DESIGN_MAP;

    private static final double ZOOM_STEP = 1.2;

    public boolean appliesTo(Document document) {
        List<Node> selection = document.selection();
        return switch (this) {
            case UNDO -> document.history().canUndo();
            case REDO -> document.history().canRedo();
            case CUT, COPY, DUPLICATE, DELETE -> !selection.isEmpty();
            case WRAP, MOVE_LEFT, MOVE_RIGHT -> selection.stream().anyMatch(Element.class::isInstance);
            case UNWRAP, FOLD -> selection.size() == 1 && selection.getFirst() instanceof DispersionMap;
            case DESIGN_MAP -> document.units() == UnitSystem.PHYSICAL;
            case PASTE, SELECT_ALL, ZOOM_IN, ZOOM_OUT, ZOOM_FIT -> true;
        };
    }

    public void perform(Schematic schematic) {
        Document document = schematic.document();
        History history = document.history();
        Edits edits = document.edits();
        List<Node> chosen = edits.outermost(document.selection());
        List<Element> elements = chosen.stream()
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .toList();
        switch (this) {
            case UNDO -> history.undo();
            case REDO -> history.redo();
            case COPY -> copy(Fragment.copyOf(chosen, document.link()).text());
            case CUT -> {
                COPY.perform(schematic);
                DELETE.perform(schematic);
            }
            case PASTE ->
                Fragment.parse(Controls.clipboardText())
                        .ifPresent(fragment -> insert(document, fragment, insertionPoint(document)));
            case DUPLICATE ->
                insert(
                        document,
                        Fragment.copyOf(chosen, document.link()),
                        elements.isEmpty() ? insertionPoint(document) : Slot.after(elements.getLast()));
            case DELETE -> {
                int place = schematic.flow().nodes().indexOf(chosen.getFirst());
                history.execute(edits.delete(chosen));
                List<Node> left = schematic.flow().nodes();
                document.select(left.isEmpty() ? left : List.of(left.get(Math.clamp(place, 0, left.size() - 1))));
            }
            case SELECT_ALL -> document.select(schematic.flow().nodes());
            case WRAP -> {
                DispersionMap map = (DispersionMap) Templates.of(
                                Tag.DISPERSION_MAP,
                                document.units(),
                                document.edits().parts().catalog())
                        .nodes()
                        .getFirst();
                if (history.execute(edits.wrap(chosen, map))) {
                    document.select(List.of(map));
                }
            }
            case UNWRAP -> history.execute(edits.unwrap((DispersionMap) chosen.getFirst()));
            case FOLD -> schematic.toggleFold(chosen.getFirst());
            case MOVE_LEFT ->
                history.execute(
                        edits.move(elements, Slot.before(elements.getFirst()).previous()));
            case MOVE_RIGHT ->
                history.execute(
                        edits.move(elements, Slot.after(elements.getLast()).next()));
            case ZOOM_IN -> schematic.zoomBy(ZOOM_STEP);
            case ZOOM_OUT -> schematic.zoomBy(1 / ZOOM_STEP);
            case ZOOM_FIT -> schematic.fit();
            case DESIGN_MAP -> new MapDialog(schematic).open();
        }
    }

    /** After the selection, or inside it if it is an empty map, or else at the end. */
    static Slot insertionPoint(Document document) {
        List<Node> chosen = document.edits().outermost(document.selection());
        return switch (chosen.isEmpty() ? document.link() : chosen.getLast()) {
            case DispersionMap map when map.getElements().isEmpty() -> new Slot(map, 0);
            case Element element -> Slot.after(element);
            case Source _ -> new Slot(document.link(), 0);
            default -> Slot.endOf(document.link());
        };
    }

    static void insert(Document document, Fragment fragment, Slot slot) {
        if (document.history().execute(document.edits().insert(fragment, slot))) {
            document.select(fragment.nodes().stream()
                    .filter(node -> node.eContainer() != null)
                    .toList());
        }
    }

    private static void copy(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
    }
}
