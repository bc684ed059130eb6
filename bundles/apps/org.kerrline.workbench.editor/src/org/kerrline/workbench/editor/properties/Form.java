package org.kerrline.workbench.editor.properties;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Label;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.part.Derived;
import org.kerrline.design.Derivation;
import org.kerrline.editing.Alternatives;
import org.kerrline.editing.AxisEdits;
import org.kerrline.editing.Edits;
import org.kerrline.equation.EquationFile;
import org.kerrline.equation.TypedModel;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.FileErrors;
import org.kerrline.link.Declarations;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.DomainAxis;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Solver;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Busy;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.EquationLabel;
import org.kerrline.workbench.base.look.FileChooser;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Sheet;
import org.kerrline.workbench.base.look.Theme;

/** The rows for one node: a source, an element with its fiber, or the link with its grid and solver. */
final class Form {
    static final int LABEL_WIDTH = 112;

    private final Sheet sheet;
    private final Workspace workspace;
    private final Document document;
    private final Parts parts;
    private final Node node;
    private final boolean everything;
    private final List<Row> rows = new ArrayList<>();
    private final Runnable showAll;

    /** The keys of the settings that have no row, by their owners. */
    private final Map<Node, List<String>> hidden = new HashMap<>();

    private boolean hidesSome;

    Form(
            Sheet sheet,
            Workspace workspace,
            Document document,
            Node node,
            boolean everything,
            Runnable toggleEverything) {
        this.sheet = sheet;
        this.workspace = workspace;
        this.document = document;
        this.node = node;
        parts = document.edits().parts();
        this.everything = everything;
        showAll = everything ? () -> {} : toggleEverything;
        sheet.clear(2);
        Link link = document.link();
        Optional<Description> explained = Optional.of(Tag.of(node).description());
        if (node == link) {
            section(Objects.requireNonNullElseGet(link.getGrid(), Tag.GRID::create), "Grid");
            summary();
            axes(link);
            Solver solver = Objects.requireNonNullElseGet(link.getSolver(), LinkFactory.eINSTANCE::createSolver);
            heading("Solver");
            offer(solver, OfSolver.ACCURACY);
            offer(solver, OfSolver.CHECK_GRID);
            explained = plugin(solver);
            section(link, "Link");
            unusedFibers(link);
        } else if (Tag.of(node).isPart() || parts.choice(node).isPresent()) {
            heading(Tag.of(node).description().name());
            explained = plugin(node).or(() -> Optional.of(Parts.describe(Tag.of(node), parts.catalog())));
            offer(node, Declarations.NAME.advanced());
            summary();
        } else {
            section(node, Tag.of(node).description().name());
            summary();
        }
        if (node instanceof Span && fiberOf(node, link).isPresent()) {
            explained = fiber(fiberOf(node, link).get(), "Fiber");
            endFiberOf(node, link).ifPresent(end -> fiber(end, "End fiber"));
        }
        if (hidesSome || everything) {
            sheet.wide(
                    Controls.action(sheet.body(), everything ? "Fewer settings" : "More settings", toggleEverything));
        }
        explained.ifPresent(this::explain);
    }

    static Optional<Fiber> fiberOf(Node node, Link link) {
        return node instanceof Span ? Nodes.fiber(link, Nodes.text(node, OfSpan.FIBER)) : Optional.empty();
    }

    /** The fiber that a span tapers into, if that is another one. */
    static Optional<Fiber> endFiberOf(Node node, Link link) {
        return Nodes.fiberNames(node).stream().distinct().skip(1).findFirst().flatMap(name -> Nodes.fiber(link, name));
    }

    /** Whether a setting with no row has got a value, as by a conversion or an undo. */
    boolean lacksRows() {
        return hidden.entrySet().stream()
                .anyMatch(owner -> owner.getValue().stream()
                        .anyMatch(key -> !Nodes.typed(owner.getKey(), key).isEmpty()));
    }

    void refresh() {
        List<Derived> derived = document.budget()
                .filter(_ -> document.isChecked() && document.isBudgeted())
                .flatMap(budget ->
                        document.check().plan().map(plan -> Derivation.of(node, document.link(), plan, budget)))
                .orElse(List.of());
        boolean changed = false;
        for (Row row : rows) {
            changed |= row.refresh(derived);
        }
        if (changed) {
            sheet.reflow();
        }
    }

    private void heading(String text) {
        Label label = sheet.wide(Controls.label(sheet.body(), text, Fonts.HEADING, Theme::ink));
        ((GridData) label.getLayoutData()).verticalIndent = rows.isEmpty() ? 0 : 10;
    }

    private void section(Node owner, String title) {
        heading(title);
        List<Parameter> declared = Tag.of(owner).description().parameters();
        for (Parameter parameter : declared) {
            if (parameter == OfSpan.FIBER) {
                row(
                        owner,
                        parameter,
                        () -> document.link().getFibers().stream()
                                .map(Nodes::name)
                                .toList());
            } else if (parameter != Declarations.NAME) {
                offer(owner, parameter);
            }
        }
        if (declared.contains(Declarations.NAME)) {
            offer(owner, owner instanceof Link ? Declarations.NAME : Declarations.NAME.advanced());
        }
    }

    private Optional<Description> fiber(Fiber fiber, String title) {
        long uses = Edits.spansOf(Nodes.name(fiber), Stream.of(document.link())).count();
        heading(uses > 1 ? title + ", shared by " + uses + " spans" : title);
        offer(fiber, OfFiber.NAME);
        Optional<Description> model = plugin(fiber);
        offer(fiber, Declarations.DESCRIPTION.advanced());
        sheet.wide(Controls.action(sheet.body(), "Add to my fibers", () -> {
            try {
                workspace.library().add(fiber);
                workspace.fire(Change.ENVIRONMENT);
            } catch (IOException failure) {
                Controls.showError(
                        sheet.getShell(),
                        "The fiber was not stored",
                        FileErrors.explain(workspace.library().userFile(), failure));
            }
        }));
        if (parts.named(fiber)
                .filter(named ->
                        named instanceof TypedModel typed && typed.file().isEmpty())
                .isPresent()) {
            sheet.wide(Controls.action(sheet.body(), "Save the equation as a plug-in…", () -> saveEquation(fiber)));
        }
        return model;
    }

    /** The model's id is the name of its file. */
    private void saveEquation(Fiber fiber) {
        FileChooser.toSave(
                        sheet.getShell(),
                        "Save the equation",
                        Nodes.name(fiber).toLowerCase(Locale.ROOT),
                        EquationFile.ENDING.substring(1))
                .ifPresent(file -> {
                    String id = String.valueOf(file.getFileName())
                            .replaceFirst("\\.equation$", "")
                            .replaceAll("[^\\w]+", "-")
                            .replaceFirst("^[-_]*", "");
                    try {
                        String text = EquationFile.write(id.isEmpty() ? "my-equation" : id, Nodes.settings(fiber));
                        Busy.exporting(sheet.getShell(), file, () -> AtomicFile.write(file, text));
                    } catch (ParameterException wrong) {
                        Controls.showError(
                                sheet.getShell(), "The equation was not saved", String.valueOf(wrong.getMessage()));
                    }
                });
    }

    /** The choice of plug-in, then its parameters. Values that nothing declares are shown too, so that they can be cleared. */
    private Optional<Description> plugin(Node owner) {
        parts.choice(owner).ifPresent(choice -> row(owner, choice.key(), () -> Catalog.ids(choice.installed())));
        parts.pluginParameters(owner).forEach(parameter -> offer(owner, parameter));
        List<String> declared =
                parts.parameters(owner).stream().map(Parameter::key).toList();
        Nodes.settings(owner).keySet().stream()
                .filter(key -> !declared.contains(key))
                .forEach(key -> offer(owner, Parameter.text(key, key)));
        return parts.named(owner).map(Contribution::description);
    }

    private void offer(Node owner, Parameter parameter) {
        boolean set = !Nodes.typed(owner, parameter.key()).isEmpty();
        boolean applies = parameter.appliesTo(document.units()) && parts.applies(parameter, owner);
        if (set
                || applies
                        && (everything
                                || !parameter.isAdvanced()
                                        && !new Alternatives(document.edits(), owner, document.location())
                                                .isSpare(parameter))) {
            row(owner, parameter, parameter == OfSpan.END_FIBER ? this::endFibers : parameter::choices);
        } else {
            hidesSome |= applies;
            hidden.computeIfAbsent(owner, _ -> new ArrayList<>()).add(parameter.key());
        }
    }

    /** The blank choice takes the taper away. */
    private List<String> endFibers() {
        return Stream.concat(Stream.of(""), document.link().getFibers().stream().map(Nodes::name))
                .toList();
    }

    private void row(Node owner, Parameter parameter, Supplier<List<String>> options) {
        rows.add(new SettingRow(
                        sheet,
                        document,
                        owner,
                        parameter,
                        options,
                        text -> document.edits().set(owner, parameter.key(), text))
                .withMenu(new ValueMenu(document, owner, parameter, showAll)));
    }

    private void summary() {
        Label label =
                Controls.named(sheet.wide(Controls.label(sheet.body(), "", Fonts.SMALL, Theme::muted)), "Derived");
        label.setAlignment(SWT.RIGHT);
        Row.show(label, "");
        rows.add(derived -> document.isChecked()
                && Row.show(
                        label,
                        derived.stream()
                                .filter(value -> value.beside().isEmpty())
                                .map(value -> value.label() + " = " + value.value())
                                .collect(Collectors.joining("\n"))));
    }

    /** A link on a time window is offered axes only among its further settings. */
    private void axes(Link link) {
        AxisEdits edits = new AxisEdits(document.edits());
        List<DomainAxis> axes =
                link.getGrid() == null ? List.of() : link.getGrid().getAxes();
        for (DomainAxis axis : axes) {
            heading("Axis " + Nodes.name(axis));
            Tag.AXIS.description().parameters().forEach(parameter -> offer(axis, parameter));
            sheet.wide(Controls.action(
                    sheet.body(),
                    "Remove the axis " + Nodes.name(axis),
                    () -> document.history().execute(edits.remove(axis))));
        }
        hidesSome |= edits.canAdd() && axes.isEmpty();
        if (edits.canAdd() && (everything || !axes.isEmpty())) {
            sheet.wide(Controls.action(
                    sheet.body(),
                    axes.isEmpty() ? "Use axes, for a beam or walls" : "Add an axis",
                    () -> document.history().execute(edits.add())));
        }
    }

    private void unusedFibers(Link link) {
        for (Fiber fiber : link.getFibers()) {
            if (Edits.spansOf(Nodes.name(fiber), Stream.of(link)).findAny().isEmpty()) {
                sheet.wide(Controls.action(
                        sheet.body(),
                        "Remove the unused fiber " + Nodes.name(fiber),
                        () -> document.history().execute(document.edits().delete(List.of(fiber)))));
            }
        }
    }

    private void explain(Description description) {
        heading("About");
        sheet.wide(Controls.label(sheet.body(), description.summary(), Fonts.BODY, Theme::ink));
        if (!description.equation().isEmpty()) {
            sheet.wide(new EquationLabel(sheet.body(), description.equation()));
        }
        if (!description.citation().isEmpty()) {
            sheet.wide(Controls.label(sheet.body(), description.citation(), Fonts.SMALL, Theme::muted));
        }
    }
}
