package org.kerrline.workbench.editor.properties;

import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.kerrline.api.Description;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problem;
import org.kerrline.link.StudyDeclarations.OfMeasure;
import org.kerrline.link.StudyDeclarations.OfStudy;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Drive;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Param;
import org.kerrline.link.model.Study;
import org.kerrline.link.model.Variable;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.StudyPlanner;
import org.kerrline.study.plan.StudyRules;
import org.kerrline.study.plan.Target;
import org.kerrline.workbench.base.Change;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.StudyWatch;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Sheet;
import org.kerrline.workbench.base.look.Theme;

/** The editor of the front link's study. Each problem stands under the tag that it concerns. */
public final class StudyFormPart {
    private final Workspace workspace;
    private final Sheet sheet;
    private final StudyWatch watch;
    private final List<Row> rows = new ArrayList<>();
    private List<Object> shape = List.of(this);
    private List<String> paths = List.of();

    @Inject
    public StudyFormPart(Composite parent, Workspace workspace, EPartService parts) {
        this.workspace = workspace;
        sheet = new Sheet(parent);
        watch = new StudyWatch(workspace, sheet, this::updateSoon);
        workspace.listen(sheet, change -> {
            if (change == Change.SELECTION) {
                parts.bringToTop(parts.findPart("properties"));
            } else if (change != Change.RESULT && change != Change.CURSOR) {
                shape = change == Change.ENVIRONMENT ? List.of(this) : shape;
                updateSoon();
            }
        });
        update();
    }

    @Focus
    public void focus() {
        sheet.setFocus();
    }

    /** Later, since the control that made the edit may be among those that are replaced. */
    private void updateSoon() {
        Controls.later(sheet, this::update);
    }

    private void update() {
        Optional<Document> front = workspace.active();
        paths = front.stream()
                .flatMap(document -> Target.all(document.link(), workspace.catalog()).stream())
                .map(Target::path)
                .toList();
        List<Object> wanted = front.map(StudyFormPart::shapeOf).orElse(List.of());
        if (!wanted.equals(shape)) {
            shape = wanted;
            rows.clear();
            sheet.clear(2);
            front.ifPresent(this::build);
        }
        rows.forEach(row -> row.refresh(List.of()));
        sheet.reflow();
    }

    /** All that decides which rows there are. */
    private static List<Object> shapeOf(Document document) {
        Study study = document.link().getStudy();
        return study == null
                ? List.of(document)
                : List.of(
                        Nodes.all(study)
                                .filter(node -> !(node instanceof Param))
                                .toList(),
                        study.getObservations().stream()
                                .map(measure -> Nodes.text(measure, OfMeasure.METRIC))
                                .toList(),
                        study.getObservations().stream()
                                .map(measure -> metricParameters(document, measure).stream()
                                        .map(Parameter::key)
                                        .toList())
                                .toList(),
                        Nodes.text(study, OfStudy.KIND),
                        Nodes.text(study, OfStudy.METHOD),
                        document.units());
    }

    /** Those that a measure's plug-in declares, if they apply or have a value. */
    private static List<Parameter> metricParameters(Document document, Node node) {
        Parts parts = document.edits().parts();
        return parts.pluginParameters(node).stream()
                .filter(parameter -> !Nodes.typed(node, parameter.key()).isEmpty()
                        || parts.applies(parameter, node) && parameter.appliesTo(document.units()))
                .toList();
    }

    /** What the chosen metric is, and its own settings. */
    private void metricRows(Document document, Node node) {
        if (document.edits().parts().named(node).orElse(Tag.MEASURE) instanceof Metric metric) {
            Controls.named(
                    sheet.wide(
                            Controls.label(sheet.body(), Parts.describe(metric).summary(), Fonts.SMALL, Theme::muted)),
                    "measure help");
        }
        for (Parameter parameter : metricParameters(document, node)) {
            rows.add(new SettingRow(
                    sheet,
                    document,
                    node,
                    parameter,
                    parameter::choices,
                    text -> document.edits().set(node, parameter.key(), text)));
        }
    }

    private void build(Document document) {
        Study study = document.link().getStudy();
        StudyEdits edits = new StudyEdits(document.edits());
        if (study == null) {
            sheet.wide(Controls.label(sheet.body(), Tag.STUDY.description().summary(), Fonts.BODY, Theme::muted));
            action(document, "Add a study", () -> edits.create(workspace.catalog()));
            return;
        }
        StudyPlan.Kind kind = StudyPlanner.kind(study);
        section(document, study);
        for (Variable variable : study.getVariables()) {
            section(document, variable);
            variable.getDrives().forEach(drive -> section(document, drive));
            action(document, "Let it drive another setting", () -> edits.addDrive(variable));
        }
        if (kind != StudyPlan.Kind.ENSEMBLE) {
            action(document, "Add a variable", () -> edits.addVariable(workspace.catalog()));
        }
        study.getCorrelations().forEach(correlation -> section(document, correlation));
        if (kind == StudyPlan.Kind.TOLERANCE && study.getVariables().size() > 1) {
            action(document, "Add a correlation", edits::addCorrelation);
        }
        study.getObservations().forEach(measure -> section(document, measure));
        action(document, "Add a measure", edits::addMeasure);
    }

    private void action(Document document, String text, Supplier<Command> command) {
        Controls.named(
                sheet.wide(Controls.action(
                        sheet.body(), text, () -> document.history().execute(command.get()))),
                text);
    }

    private void section(Document document, Node node) {
        Description tag = Tag.of(node).description();
        int indent = rows.isEmpty() ? 0 : 10;
        Label heading = Controls.label(
                sheet.body(), tag.name(), node instanceof Drive ? Fonts.STRONG : Fonts.HEADING, Theme::ink);
        GridDataFactory.swtDefaults().indent(0, indent).applyTo(heading);
        Control remove = Controls.action(
                sheet.body(),
                "Remove",
                () -> document.history().execute(document.edits().delete(List.of(node))));
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .indent(0, indent)
                .applyTo(Controls.named(remove, "Remove " + tag.id()));
        Study study = document.link().getStudy();
        for (Parameter parameter : tag.parameters()) {
            if (!Nodes.typed(node, parameter.key()).isEmpty()
                    || StudyRules.applies(parameter, study) && parameter.appliesTo(document.units())) {
                rows.add(new SettingRow(
                        sheet,
                        document,
                        node,
                        parameter,
                        () -> options(node, parameter, study),
                        text -> parameter == OfStudy.KIND || parameter == OfStudy.METHOD
                                ? new StudyEdits(document.edits()).choose(parameter, text)
                                : document.edits().set(node, parameter.key(), text)));
            }
            if (parameter == OfMeasure.METRIC) {
                metricRows(document, node);
            }
        }
        Label problems = Controls.named(
                sheet.wide(Controls.label(sheet.body(), " ", Fonts.SMALL, Theme::error)), tag.id() + " problems");
        rows.add(_ -> Row.show(
                problems,
                watch.problems().stream()
                        .filter(problem -> problem.node() == node
                                || problem.node() instanceof Param param && param.eContainer() == node)
                        .map(Problem::message)
                        .collect(Collectors.joining("\n"))));
    }

    /** What the file says is always among them, so that it can be seen even if it leads nowhere. */
    private List<String> options(Node node, Parameter parameter, Study study) {
        Stream<String> offered = switch (parameter.key()) {
            case "path" -> Stream.concat(Stream.of(""), paths.stream());
            case "metric" -> Catalog.ids(workspace.catalog().metrics()).stream();
            case "between", "and" -> study.getVariables().stream().map(StudyPlanner::name);
            default -> Stream.empty();
        };
        List<String> known = offered.toList();
        return known.isEmpty()
                ? parameter.choices()
                : Stream.concat(known.stream(), Stream.of(Nodes.text(node, parameter)))
                        .distinct()
                        .toList();
    }
}
