package org.kerrline.workbench.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.design.MapDesigner;
import org.kerrline.design.budget.Budget;
import org.kerrline.editing.BareNumbers;
import org.kerrline.editing.Fragment;
import org.kerrline.editing.History;
import org.kerrline.editing.Templates;
import org.kerrline.figures.Figure;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Source;
import org.kerrline.planner.Planner;
import org.kerrline.reports.BudgetFigures;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Worker;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.Theme;
import org.kerrline.workbench.plots.PlotGrid;

/** Asks what a dispersion map is to do, shows the result as it is typed, and makes it as one edit. */
final class MapDialog extends Dialog {
    private final Workspace workspace;
    private final Document document;
    private final List<Fiber> fibers;
    private final Map<String, String> lastDesign;
    private final Map<Parameter, Supplier<String>> entries = new LinkedHashMap<>();
    private final Worker previewer = new Worker("Previewing the map");
    private BooleanSupplier replacing = () -> true;
    private Runnable preview = () -> {};

    MapDialog(Schematic schematic) {
        super(schematic.getShell());
        workspace = schematic.workspace();
        document = schematic.document();
        lastDesign = schematic.lastMapDesign();
        fibers = MapDesigner.fibersFor(document.link(), workspace.ownFibers());
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText("Design a dispersion map");
        Composite area = Controls.page(Objects.requireNonNull(parent));
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(12, 12)
                .spacing(16, 8)
                .applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        Composite form = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 4).applyTo(form);
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(form);
        MapDesigner.PARAMETERS.forEach(parameter -> field(form, parameter));
        Button replace = Controls.named(new Button(form, SWT.CHECK), "map.replace");
        replace.setText("Replace the link's elements");
        replace.setToolTipText("Otherwise the map comes after them.");
        replace.setSelection(true);
        replace.addListener(SWT.Selection, _ -> preview.run());
        replacing = replace::getSelection;
        GridDataFactory.swtDefaults().span(2, 1).applyTo(replace);
        PlotGrid plots = new PlotGrid(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(520, 380).applyTo(plots);
        Label summary = Controls.named(Controls.label(area, "", Fonts.BODY, Theme::ink), "map.summary");
        GridDataFactory.fillDefaults().span(2, 1).hint(700, 54).applyTo(summary);
        preview = () -> show(plots, summary);
        area.getDisplay().asyncExec(() -> preview.run());
        area.addListener(SWT.Dispose, _ -> preview = () -> {});
        return area;
    }

    private void field(Composite form, Parameter parameter) {
        Controls.label(form, parameter.label(), Fonts.BODY, Theme::ink);
        Control field;
        if (parameter.kind() == Parameter.Kind.TEXT) {
            Combo list = new Combo(form, SWT.READ_ONLY);
            List<String> names = fibers.stream().map(Nodes::name).toList();
            list.setItems(names.toArray(String[]::new));
            list.select(parameter == MapDesigner.LINE ? 0 : Math.max(0, names.indexOf("DCF")));
            list.select(names.indexOf(lastDesign.getOrDefault(parameter.key(), list.getText())));
            entries.put(parameter, list::getText);
            field = list;
        } else {
            Text text = new Text(form, SWT.BORDER);
            text.setText(lastDesign.getOrDefault(
                    parameter.key(), parameter.defaultText(UnitSystem.PHYSICAL).orElse("")));
            Supplier<String> complete = () -> BareNumbers.withUnit(
                    text.getText(), parameter.unit(UnitSystem.PHYSICAL).toString());
            text.addListener(SWT.FocusOut, _ -> text.setText(complete.get()));
            entries.put(parameter, complete);
            field = text;
        }
        field.addListener(SWT.Modify, _ -> preview.run());
        Controls.named(field, "map." + parameter.key()).setToolTipText(Controls.literal(parameter.explain()));
        GridDataFactory.fillDefaults().hint(130, SWT.DEFAULT).applyTo(field);
    }

    private MapDesigner.Design design() {
        Map<String, String> texts = new HashMap<>();
        entries.forEach((parameter, text) -> texts.put(parameter.key(), text.get()));
        Values values = Values.of(MapDesigner.PARAMETERS, texts, UnitSystem.PHYSICAL);
        return MapDesigner.design(values, fibers, document.link(), workspace.catalog());
    }

    private static Fragment fragment(MapDesigner.Design design) {
        return new Fragment(List.copyOf(design.elements()), design.fibers());
    }

    private void show(PlotGrid plots, Label summary) {
        boolean sound = true;
        try {
            MapDesigner.Design design = design();
            summary.setText(Controls.literal(String.join(";  ", design.summary())));
            Link trial = EcoreUtil.copy(document.link());
            new History(trial, workspace::catalog, () -> {})
                    .edits()
                    .layOut(fragment(design), replacing.getAsBoolean())
                    .execute();
            Path file = document.location();
            draw(plots, () -> figures(trial, file));
        } catch (ParameterException wrong) {
            sound = false;
            summary.setText(Controls.literal(String.valueOf(wrong.getMessage())));
            draw(plots, List::of);
        }
        Skin.ink(summary, sound ? Theme::ink : Theme::error);
        getButton(IDialogConstants.OK_ID).setEnabled(sound);
    }

    private void draw(PlotGrid plots, Supplier<List<Figure>> making) {
        previewer.submit(making, figures -> {
            if (!plots.isDisposed()) {
                plots.show(figures);
            }
        });
    }

    /** A link with no source yet is previewed with a steady milliwatt. */
    private List<Figure> figures(Link trial, Path file) {
        if (trial.getSources().isEmpty()) {
            trial.getSources().add((Source) Templates.of(Tag.CW, UnitSystem.PHYSICAL, workspace.catalog())
                    .nodes()
                    .getFirst());
        }

        return Planner.plan(trial, file, workspace.catalog())
                .plan()
                .filter(Budget::suits)
                .map(plan -> new BudgetFigures(Budget.of(plan)))
                .map(figures -> List.of(figures.dispersion(), figures.power()))
                .orElse(List.of(BudgetFigures.lacking("No preview: the link has an error elsewhere")));
    }

    @Override
    protected void okPressed() {
        document.history().execute(document.edits().layOut(fragment(design()), replacing.getAsBoolean()));
        entries.forEach((parameter, text) -> lastDesign.put(parameter.key(), text.get()));
        super.okPressed();
    }
}
