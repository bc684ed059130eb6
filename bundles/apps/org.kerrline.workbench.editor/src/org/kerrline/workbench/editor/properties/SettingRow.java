package org.kerrline.workbench.editor.properties;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Text;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.part.Derived;
import org.kerrline.editing.BareNumbers;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfParam;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problem;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Param;
import org.kerrline.tables.FileReference;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.FileChooser;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Sheet;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.Theme;
import org.kerrline.workbench.editor.Captions;

/** The label, the field and the note of one setting. Every keystroke goes into the link; a number's label can be dragged. */
final class SettingRow implements Row {
    private final Document document;
    private final Node node;
    private final Parameter parameter;
    private final Label label;
    private final Control field;
    private final Label note;
    private final Supplier<List<String>> options;
    private Object gesture = new Object();
    private boolean busy;
    private int dragStart;
    private Optional<String> dragged = Optional.empty();

    /**
     * @param options what a list offers; none for a field that is typed in
     * @param choose makes the command for a chosen option
     */
    SettingRow(
            Sheet sheet,
            Document document,
            Node node,
            Parameter parameter,
            Supplier<List<String>> options,
            Function<String, Command> choose) {
        this.document = document;
        this.node = node;
        this.parameter = parameter;
        this.options = options;
        label = Controls.label(sheet.body(), parameter.label(), Fonts.BODY, Theme::ink);
        GridDataFactory.swtDefaults().hint(Form.LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
        if (parameter.kind() == Parameter.Kind.FLAG) {
            Button box = new Button(sheet.body(), SWT.CHECK);
            box.addListener(
                    SWT.Selection, _ -> document.history().execute(choose.apply(Boolean.toString(box.getSelection()))));
            field = box;
        } else if (options.get().isEmpty()) {
            field = textField(sheet.body());
        } else {
            Combo list = new Combo(sheet.body(), SWT.READ_ONLY);

            list.addListener(SWT.Selection, _ -> document.history().execute(choose.apply(list.getText())));
            list.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
            field = list;
        }
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(60, SWT.DEFAULT)
                .applyTo(field);
        if (isFormula()) {
            sheet.wide(label);
            sheet.wide(field);
        }
        Controls.named(field, Tag.of(node).id() + "." + parameter.key());
        // On the field itself, the tip would cover the next rows while the user types.
        label.setToolTipText(Controls.literal(parameter.key() + ": " + parameter.explain()));
        if (parameter.kind() == Parameter.Kind.FILE) {
            Control browse = Controls.action(sheet.body(), "Choose a file…", this::chooseFile);
            GridDataFactory.swtDefaults()
                    .span(2, 1)
                    .align(SWT.END, SWT.CENTER)
                    .applyTo(Controls.named(browse, field.getData("name") + " file"));
        }
        note = sheet.wide(Controls.label(sheet.body(), " ", Fonts.SMALL, Theme::muted));
    }

    private void chooseFile() {
        FileChooser.toOpen(field.getShell(), parameter.label(), "*").stream()
                .findFirst()
                .ifPresent(file -> document.history()
                        .execute(document.edits()
                                .set(node, parameter.key(), FileReference.nameFrom(document.location(), file))));
    }

    /** A model's formula gets the whole width, and as many lines as it needs. */
    private boolean isFormula() {
        return node instanceof Fiber
                && parameter.kind() == Parameter.Kind.TEXT
                && Tag.FIBER.description().parameter(parameter.key()).isEmpty()
                && !parameter.help().isEmpty();
    }

    /** Gives a number its menu. One that can be given in another way is marked, and a click on its label offers that. */
    SettingRow withMenu(ValueMenu values) {
        if (isNumeric() && field instanceof Text text) {
            text.setMenu(Controls.menu(text, menu -> values.fill(menu, text)));
            label.setMenu(Controls.menu(label, menu -> values.fill(menu, text)));
            if (values.hasAlternative()) {
                label.setText(label.getText() + "\u00a0▾");
                Menu switching = Controls.menu(label, values::addAlternative);
                label.addListener(SWT.MouseUp, event -> {
                    if (event.button == 1 && event.x == dragStart) {
                        switching.setVisible(true);
                    }
                });
            }
        }
        return this;
    }

    private Text textField(Composite parent) {
        Text text = new Text(parent, isFormula() ? SWT.BORDER | SWT.WRAP : SWT.BORDER);
        if (isFormula()) {
            text.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
            text.addListener(SWT.Verify, event -> event.doit = event.character != SWT.CR);
        }
        text.setMessage(hint());
        text.addListener(SWT.FocusIn, _ -> gesture = new Object());
        text.addListener(SWT.Modify, _ -> commit(text.getText()));
        text.addListener(SWT.DefaultSelection, _ -> complete(text));
        text.addListener(SWT.FocusOut, _ -> complete(text));
        if (isNumeric()) {
            text.addListener(SWT.KeyDown, event -> {
                if (event.keyCode == SWT.ARROW_UP || event.keyCode == SWT.ARROW_DOWN) {
                    scrub(event.keyCode == SWT.ARROW_UP ? 1 : -1, text.getText(), text);
                    event.doit = false;
                }
            });
            Controls.named(label, Tag.of(node).id() + "." + parameter.key() + " label");
            label.setCursor(label.getDisplay().getSystemCursor(SWT.CURSOR_SIZEWE));
            label.addListener(SWT.MouseDown, event -> {
                gesture = new Object();
                dragStart = event.x;
                dragged = event.button == 1 ? Optional.of(text.getText()) : Optional.empty();
            });
            label.addListener(
                    SWT.MouseMove,
                    event -> dragged.ifPresent(
                            from -> scrub((event.x - dragStart) / Scrub.stride(parameter), from, text)));
            label.addListener(SWT.MouseUp, _ -> dragged = Optional.empty());
        }
        return text;
    }

    /** What an empty field stands for, or else its unit. */
    private String hint() {
        if (parameter == OfGrid.POINTS || parameter == OfGrid.WINDOW) {
            return "automatic";
        }
        return parameter
                .defaultText(document.units())
                .filter(fallback -> !fallback.startsWith("0 "))
                .orElse(parameter.unit(document.units()).toString());
    }

    private boolean isNumeric() {
        return parameter.kind() == Parameter.Kind.QUANTITY || parameter.kind() == Parameter.Kind.INTEGER;
    }

    private void scrub(int notches, String from, Text text) {
        Scrub.by(notches, from, parameter, document.units())
                .filter(value -> !value.equals(text.getText()))
                .ifPresent(text::setText);
    }

    private void commit(String text) {
        if (!busy) {
            busy = true;
            document.history().amend(gesture, () -> document.edits().set(node, parameter.key(), text));
            busy = false;
        }
    }

    /** A bare number gets the customary unit when the user is done with it, in plain sight. */
    private void complete(Text text) {
        String whole = isNumeric()
                ? BareNumbers.withUnit(
                        text.getText(), parameter.unit(document.units()).toString())
                : text.getText();
        if (!whole.equals(text.getText())) {
            text.setText(whole);
            text.setSelection(text.getCharCount());
        }
        gesture = new Object();
        showValue();
    }

    private void showValue() {
        if (busy || field.isDisposed()) {
            return;
        }
        busy = true;
        // A field of several lines has no hint, so it shows the default itself.
        String typed = Nodes.typed(node, parameter.key());
        String shown = typed.isEmpty()
                        && isFormula()
                        && !(field.isFocusControl() && ((Text) field).getText().isEmpty())
                ? parameter.defaultText(document.units()).orElse("")
                : typed;
        String effective =
                typed.isEmpty() ? parameter.defaultText(document.units()).orElse("") : typed.strip();
        switch (field) {
            case Button box -> box.setSelection(Boolean.parseBoolean(effective));
            case Combo list -> {
                String[] items = options.get().toArray(String[]::new);
                if (!Arrays.equals(items, list.getItems())) {
                    list.setItems(items);
                }
                list.deselectAll();
                IntStream.range(0, items.length)
                        .filter(k -> items[k].equalsIgnoreCase(effective))
                        .forEach(list::select);
            }
            case Text text
            when !text.getText().strip().equals(shown.strip()) -> {
                text.setText(shown);
                // The end of a path says more than its beginning.
                text.setSelection(parameter.kind() == Parameter.Kind.FILE ? typed.length() : 0);
            }
            default -> {}
        }
        busy = false;
    }

    @Override
    public boolean refresh(List<Derived> derived) {
        // A fiber refuses a blank or taken name, which may be only on the way to the one that is meant.
        if (!(field.isFocusControl() && parameter == OfFiber.NAME)) {
            showValue();
        }
        if (!document.isChecked()) {
            return note.getText().equals(" ") && Row.show(note, "");
        }
        Optional<Problem> problem = document.check().problems().stream()
                .filter(found -> Captions.subject(found)
                        .filter(subject -> subject == node)
                        .isPresent())
                .filter(found -> parameter
                        .key()
                        .equals(found.node() instanceof Param param ? Nodes.text(param, OfParam.NAME) : found.key()))
                .findFirst();
        String beside = derived.stream()
                .filter(value -> value.beside().equals(parameter.key())
                        && !Nodes.typed(node, parameter.key()).isEmpty())
                .map(value -> value.label() + " = " + value.value())
                .collect(Collectors.joining(", "));
        Skin.ink(note, problem.isPresent() ? Theme::error : Theme::muted);
        note.setAlignment(problem.isPresent() ? SWT.LEFT : SWT.RIGHT);
        return Row.show(note, problem.map(Problem::message).orElse(beside)) || isFormula();
    }
}
