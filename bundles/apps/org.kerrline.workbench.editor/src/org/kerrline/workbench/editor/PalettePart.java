package org.kerrline.workbench.editor;

import jakarta.inject.Inject;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SequencedMap;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.kerrline.design.FiberLibrary;
import org.kerrline.editing.Fragment;
import org.kerrline.editing.Slot;
import org.kerrline.files.FileErrors;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Fiber;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.Theme;

/** What can be put into a link. Drag a row onto the schematic; a double click or Enter inserts it after the selection. */
public final class PalettePart {
    private static final int ROW = 24;
    private static final float ICON_SCALE = 0.5f;

    private final Workspace workspace;
    private final Editors editors;
    private final Text search;
    private final Canvas canvas;
    private final Set<String> folded = new HashSet<>(PaletteEntry.RARE);
    private final SequencedMap<String, Integer> headings = new LinkedHashMap<>();
    private final List<Fiber> common = FiberLibrary.builtIn();
    private List<Fiber> own = List.of();
    private List<PaletteEntry> offered = List.of();

    /** Those of the offered that are sought and not folded away. */
    private List<PaletteEntry> entries = List.of();

    private int[] tops = {};
    private int chosen;
    private Optional<Point> pressed = Optional.empty();
    private boolean dragging;

    @Inject
    public PalettePart(Composite parent, Workspace workspace, Editors editors) {
        this.workspace = workspace;
        this.editors = editors;
        Composite page = Controls.page(parent);
        search = Controls.named(new Text(page, SWT.SEARCH | SWT.ICON_CANCEL), "Search the palette");
        search.setMessage("Search");
        GridDataFactory.fillDefaults().grab(true, false).hint(40, SWT.DEFAULT).applyTo(search);
        canvas = Controls.named(
                Skin.ground(new Canvas(page, SWT.V_SCROLL | SWT.DOUBLE_BUFFERED), Theme::paper), "Palette");

        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        search.addListener(SWT.Modify, _ -> {
            chosen = 0;
            fill();
        });
        search.addListener(SWT.KeyDown, event -> {
            if (Set.of(SWT.ARROW_UP, SWT.ARROW_DOWN, (int) SWT.CR, SWT.KEYPAD_CR, (int) SWT.ESC)
                    .contains(event.keyCode)) {
                key(event);
            }
        });
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, _ -> fill());
        canvas.addListener(SWT.FocusIn, _ -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, _ -> canvas.redraw());
        canvas.getVerticalBar().addListener(SWT.Selection, _ -> canvas.redraw());
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, _ -> release());
        canvas.addListener(SWT.MouseDoubleClick, event -> rowAt(event.y).ifPresent(_ -> insert(Optional.empty())));
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        workspace.listen(canvas, change -> {
            if (change == Change.ENVIRONMENT) {
                readOwnFibers();
            }
            if (change == Change.ENVIRONMENT || change == Change.ACTIVE || change == Change.CHECK) {
                offer();
            }
        });
        readOwnFibers();
        offer();
    }

    @Focus
    public void focus() {
        if (!canvas.isFocusControl()) {
            search.setFocus();
        }
    }

    private void readOwnFibers() {
        try {
            own = workspace.library().own();
        } catch (IOException unreadable) {
            String message = workspace.library().userFile() + ": " + unreadable.getMessage();
            canvas.getDisplay()
                    .asyncExec(() -> Controls.showError(canvas.getShell(), "Your fibers cannot be read", message));
        }
    }

    private void offer() {
        offered = PaletteEntry.all(workspace, workspace.active(), common, own);
        fill();
    }

    private void fill() {
        String sought = search.getText().strip();
        List<PaletteEntry> all = PaletteEntry.matching(offered, sought);
        entries = all.stream().filter(entry -> !isFolded(entry.group())).toList();
        tops = new int[entries.size()];
        headings.clear();
        int y = 0;
        int row = 0;
        for (PaletteEntry entry : all) {
            if (headings.putIfAbsent(entry.group(), y) == null) {
                y += ROW;
            }
            if (!isFolded(entry.group())) {
                tops[row++] = y;
                y += ROW;
            }
        }
        chosen = Math.max(0, Math.min(chosen, tops.length - 1));
        int page = Math.max(1, canvas.getClientArea().height);
        canvas.getVerticalBar().setValues(scroll(), 0, Math.max(page, y + 6), page, ROW, page);
        canvas.getVerticalBar().setVisible(y + 6 > page);
        canvas.redraw();
    }

    /** A search looks into all groups. */
    private boolean isFolded(String group) {
        return search.getText().isBlank() && folded.contains(group);
    }

    private int scroll() {
        return canvas.getVerticalBar().getSelection();
    }

    /** The centre of the first row of this name, which is brought into sight. */
    public Point placeOf(String name) {
        offered.stream()
                .filter(entry -> entry.name().equals(name))
                .limit(1)
                .forEach(entry -> folded.remove(entry.group()));
        fill();
        reveal(entries.stream().map(PaletteEntry::name).toList().indexOf(name));
        return new Point(
                60, tops[entries.stream().map(PaletteEntry::name).toList().indexOf(name)] + ROW / 2 - scroll());
    }

    private OptionalInt rowAt(int y) {
        return IntStream.range(0, tops.length)
                .filter(k -> y + scroll() >= tops[k] && y + scroll() < tops[k] + ROW)
                .findFirst();
    }

    private void press(Event event) {
        canvas.forceFocus();
        headings.entrySet().stream()
                .filter(heading -> Math.floorDiv(event.y + scroll() - heading.getValue(), ROW) == 0)
                .map(Map.Entry::getKey)
                .findFirst()
                .ifPresent(group -> {
                    if (!folded.remove(group)) {
                        folded.add(group);
                    }
                    fill();
                });
        rowAt(event.y).ifPresent(row -> {
            chosen = row;
            pressed = event.button == 1 ? Optional.of(new Point(event.x, event.y)) : Optional.empty();
        });
        canvas.redraw();
    }

    private void move(Event event) {
        dragging |= pressed.filter(
                        start -> Math.hypot(event.x - start.x, event.y - start.y) > SchematicInput.DRAG_DISTANCE)
                .isPresent();
        canvas.setCursor(dragging ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        OptionalInt row = dragging ? OptionalInt.empty() : rowAt(event.y);
        canvas.setToolTipText(
                row.isPresent() ? Controls.literal(entries.get(row.getAsInt()).help()) : "");
        if (dragging) {
            editors.schematic().ifPresent(schematic -> schematic.aimAt(canvas.toDisplay(event.x, event.y)));
        }
    }

    private void release() {
        if (dragging) {
            editors.schematic().flatMap(Schematic::drop).ifPresent(slot -> insert(Optional.of(slot)));
        }
        pressed = Optional.empty();
        dragging = false;
        canvas.setCursor(null);
    }

    private void insert(Optional<Slot> slot) {
        Fragment fragment = entries.get(chosen).make().get();
        editors.schematic().ifPresent(schematic -> {
            Document document = schematic.document();
            EditAction.insert(document, fragment, slot.orElseGet(() -> EditAction.insertionPoint(document)));
            schematic.forceFocus();
        });
        search.setText("");
    }

    private void key(Event event) {
        event.doit = false;
        if (entries.isEmpty()) {
            return;
        }
        switch (event.keyCode) {
            case SWT.ARROW_UP -> chosen = Math.max(0, chosen - 1);
            case SWT.ARROW_DOWN -> chosen = Math.min(entries.size() - 1, chosen + 1);
            case SWT.HOME -> chosen = 0;
            case SWT.CR, SWT.KEYPAD_CR -> insert(Optional.empty());
            case SWT.ESC -> editors.schematic().ifPresent(Schematic::forceFocus);
            case SWT.DEL -> forgetOwnFiber();
            default -> {
                if (Character.isLetterOrDigit(event.character)) {
                    search.setFocus();
                    search.append(String.valueOf(event.character));
                }
            }
        }
        if (entries.isEmpty()) {
            return;
        }
        reveal(chosen);
    }

    private void reveal(int row) {
        int lowest = tops[row] + ROW - canvas.getClientArea().height;
        canvas.getVerticalBar().setSelection(Math.min(Math.max(scroll(), lowest), tops[row] - ROW));
        canvas.redraw();
    }

    private void forgetOwnFiber() {
        PaletteEntry entry = entries.get(chosen);
        String question = Controls.literal(
                "Remove \"" + entry.name() + "\" from your fibers? Links that use it keep their copy.");
        if (entry.group().equals(PaletteEntry.OWN)
                && MessageDialog.openConfirm(canvas.getShell(), "Remove fiber", question)) {
            try {
                workspace.library().remove(entry.name());
                workspace.fire(Change.ENVIRONMENT);
            } catch (IOException failure) {
                Controls.showError(
                        canvas.getShell(),
                        "The fiber was not removed",
                        FileErrors.explain(workspace.library().userFile(), failure));
            }
        }
    }

    private void paint(GC gc) {
        Theme theme = Theme.current();
        int width = canvas.getClientArea().width;
        Transform transform = new Transform(canvas.getDisplay());
        gc.setAntialias(SWT.ON);
        gc.setFont(Fonts.SMALL.get());
        gc.setForeground(theme.muted());
        headings.forEach(
                (group, top) -> gc.drawString((isFolded(group) ? "▸ " : "▾ ") + group, 8, top - scroll() + 8, true));
        if (headings.isEmpty()) {
            gc.drawString("Nothing has these words.", 8, 8, true);
        }
        for (int k = 0; k < tops.length; k++) {
            PaletteEntry entry = entries.get(k);
            int y = tops[k] - scroll();
            if (k == chosen && (canvas.isFocusControl() || !search.getText().isBlank())) {
                gc.setBackground(theme.highlight());
                gc.fillRoundRectangle(4, y, width - 8, ROW, 6, 6);
            }
            gc.setFont(Fonts.BODY.get());
            gc.setForeground(workspace.active().isPresent() ? theme.ink() : theme.muted());
            gc.drawString(Controls.fit(gc, entry.name(), width - 46), 42, y + 4, true);
            transform.setElements(ICON_SCALE, 0, 0, ICON_SCALE, 22, y + ROW / 2 + (entry.tag() == Tag.SPAN ? 5 : 0));
            gc.setTransform(transform);
            Symbols.draw(
                    gc,
                    entry.tag(),
                    entry.symbol(),
                    0,
                    0,
                    entry.colour() < 0 ? theme.muted() : Symbols.fiberColour(entry.colour()));
            gc.setTransform(null);
        }
        transform.dispose();
    }
}
