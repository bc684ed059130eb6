package org.kerrline.workbench.editor.properties;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.AxisDeclarations.OfAxis;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.DomainAxis;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Sheet;
import org.kerrline.workbench.base.look.Theme;

/** The settings of the selection, or of the link if nothing is selected. */
public final class PropertiesPart {
    private final Workspace workspace;
    private final Sheet sheet;
    private Optional<Form> form = Optional.empty();
    private List<Object> shape = List.of(this);
    private boolean everything;

    @Inject
    public PropertiesPart(Composite parent, Workspace workspace) {
        this.workspace = workspace;
        sheet = new Sheet(parent);
        workspace.listen(sheet, change -> {
            if (change != Change.RESULT && change != Change.CURSOR) {
                shape = change == Change.ENVIRONMENT ? List.of(this) : shape;
                updateSoon();
            }
        });
        update();
    }

    @Focus
    public void focus() {
        update();
        Arrays.stream(sheet.body().getChildren())
                .filter(control -> control instanceof Text || control instanceof Combo)
                .findFirst()
                .ifPresent(first -> {
                    first.setFocus();
                    if (first instanceof Text field) {
                        field.selectAll();
                    }
                });
    }

    /** Later, since the control that made the edit may be among those that are replaced. */
    private void updateSoon() {
        Controls.later(sheet, this::update);
    }

    private void update() {
        Optional<Document> front = workspace.active();
        List<Object> wanted = front.map(this::shapeOf).orElse(List.of());
        if (!wanted.equals(shape) || form.filter(Form::lacksRows).isPresent()) {
            shape = wanted;
            Control focused = sheet.getDisplay().getFocusControl();
            Object name = focused != null && focused.getParent() == sheet.body() ? focused.getData("name") : null;
            Point caret = focused instanceof Text field ? field.getSelection() : new Point(0, 0);
            form = front.map(document -> new Form(sheet, workspace, document, subject(document), everything, () -> {
                everything = !everything;
                updateSoon();
            }));
            if (form.isEmpty()) {
                sheet.wide(Controls.label(
                        sheet.clear(1), "The settings of what you select appear here.", Fonts.BODY, Theme::muted));
            }
            form.ifPresent(Form::refresh);
            sheet.reflow();
            Arrays.stream(sheet.body().getChildren())
                    .filter(each -> name != null && name.equals(each.getData("name")))
                    .forEach(successor -> {
                        successor.setFocus();
                        if (successor instanceof Text field) {
                            field.setSelection(caret);
                        }
                    });
        } else {
            form.ifPresent(Form::refresh);
        }
    }

    private static Node subject(Document document) {
        return document.selection().isEmpty()
                ? document.link()
                : document.selection().getLast();
    }

    /** All that decides which rows there are. While it stays the same, the form is only refreshed. */
    private List<Object> shapeOf(Document document) {
        Node node = subject(document);
        Link link = document.link();
        Optional<Fiber> fiber = Form.fiberOf(node, link);
        List<Object> parts =
                new ArrayList<>(List.of(node, everything, document.units(), fiber, List.copyOf(link.getFibers())));
        fiber.ifPresent(its -> parts.add(Nodes.text(its, OfFiber.MODEL)));
        parts.add(Form.endFiberOf(node, link).map(end -> List.of(end, Nodes.text(end, OfFiber.MODEL))));
        Parts plugins = document.edits().parts();
        Stream.of(Optional.of(node), Optional.ofNullable(link.getSolver()), fiber, Form.endFiberOf(node, link))
                .<Node>flatMap(Optional::stream)
                .forEach(owner -> parts.add(plugins.parameters(owner).stream()
                        .filter(parameter -> plugins.applies(parameter, owner))
                        .map(Parameter::key)
                        .toList()));
        if (node == link) {
            parts.add(Optional.ofNullable(link.getGrid()));
            Nodes.all(link)
                    .filter(DomainAxis.class::isInstance)
                    .forEach(axis -> parts.add(List.of(axis, Nodes.name(axis), OfAxis.boundary(axis))));
            parts.add(Nodes.text(
                    Objects.requireNonNullElseGet(link.getSolver(), Tag.SOLVER::create), OfSolver.INTEGRATOR));
        }
        plugins.choice(node)
                .ifPresent(
                        choice -> parts.add(List.of(Catalog.ids(choice.installed()), Nodes.text(node, choice.key()))));
        return parts;
    }
}
