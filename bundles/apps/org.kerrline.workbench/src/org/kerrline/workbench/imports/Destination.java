package org.kerrline.workbench.imports;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.UnexecutableCommand;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.editing.BareNumbers;
import org.kerrline.editing.Imports;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Planner;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Layout;
import org.kerrline.tables.MeasuredPulse;
import org.kerrline.tables.Purpose;
import org.kerrline.tables.Role;
import org.kerrline.workbench.base.look.Controls;

/** The part of the import dialog that says where a file goes: into a fiber or the amplifiers, to the input, or over the spectrum. */
final class Destination {

    /**
     * What Import would do, as the controls stood. It can be tried on a copy of the link, on any thread.
     *
     * @param edit nothing for a spectrum, which is no part of the link
     */
    record Choice(Optional<BiFunction<Imports, FileReference, Command>> edit, String resolution) {}

    private static final List<String> CONVENTIONS = List.of("", "exp(-iwt)", "exp(+iwt)", "flat");

    private final Supplier<Choice> choice;

    /** @param parent a grid of three columns */
    Destination(Composite parent, Layout layout, Link link, Catalog catalog, Runnable changed) {
        choice = switch (layout.purpose()) {
            case PULSE -> pulse(parent, layout, changed);
            case SPECTRUM -> {
                Text resolution = resolution(parent, changed);
                yield () -> new Choice(Optional.empty(), BareNumbers.withUnit(resolution.getText(), "nm"));
            }
            case AMPLIFIER_GAIN -> {
                row(parent, "Into", () -> Frame.label(parent, "every amplifier of the link"));
                yield () -> new Choice(Optional.of(Imports::gainTable), "");
            }
            default -> fiber(parent, layout.purpose(), link, catalog, changed);
        };
    }

    Choice choice() {
        return choice.get();
    }

    static boolean isPhased(Layout layout) {
        return layout.among(List.of(Role.REAL, Role.PHASE)).isPresent();
    }

    private static <T extends Control> T row(Composite parent, String label, Supplier<T> making) {
        Frame.label(parent, label);
        T control = making.get();
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .hint(80, SWT.DEFAULT)
                .applyTo(Controls.frameOf(control));
        return control;
    }

    private static Text resolution(Composite parent, Runnable changed) {
        return row(
                parent,
                "Resolution",
                () -> Frame.field(parent, "Resolution", "nm, if the file does not list it", changed));
    }

    private static Supplier<Choice> pulse(Composite parent, Layout layout, Runnable changed) {
        Combo convention = row(parent, "Phase", () -> Frame.list(parent, "Convention", changed));
        String known = isPhased(layout)
                ? MeasuredPulse.statedIn(layout.data())
                        .map(MeasuredPulse.Convention::id)
                        .orElse("")
                : "flat";
        Frame.fill(
                convention,
                List.of("sign not known", "for a carrier exp(−iωt)", "for a carrier exp(+iωt)", "taken as flat"),
                CONVENTIONS.indexOf(known));
        Text energy =
                row(parent, "Energy", () -> Frame.field(parent, "Energy", "pJ, if not the file's own level", changed));
        Text resolution = resolution(parent, changed);
        Button alone = row(parent, "", () -> Controls.named(new Button(parent, SWT.CHECK), "Alone"));
        alone.setText("In place of the other sources");
        alone.setSelection(true);
        alone.addListener(SWT.Selection, _ -> changed.run());
        return () -> {
            String id = CONVENTIONS.get(convention.getSelectionIndex());
            String joules = BareNumbers.withUnit(energy.getText(), "pJ");
            String width = BareNumbers.withUnit(resolution.getText(), "nm");
            boolean replacing = alone.getSelection();
            Map<String, String> settings = Map.of("convention", id, "energy", joules, "resolution", width);
            return new Choice(Optional.of((imports, file) -> imports.pulse(file, settings, replacing)), "");
        };
    }

    private static Supplier<Choice> fiber(
            Composite parent, Purpose purpose, Link link, Catalog catalog, Runnable changed) {
        SequencedMap<String, BiFunction<Imports, FileReference, Command>> targets = new LinkedHashMap<>();
        for (Fiber fiber : link.getFibers()) {
            int index = link.getFibers().indexOf(fiber);
            Planner.describe(fiber, link, catalog)
                    .flatMap(model -> Imports.parameter(model, purpose))
                    .ifPresent(parameter -> targets.put(
                            "the fiber " + Nodes.name(fiber),
                            (imports, file) -> imports.table(
                                    imports.edits().link().getFibers().get(index), parameter, file)));
        }
        catalog.models().stream()
                .map(Model::description)
                .sorted(Comparator.comparing(
                        model -> !OfFiber.MODEL.defaultText(UnitSystem.PHYSICAL).equals(Optional.of(model.id()))))
                .forEach(model -> Imports.parameter(model, purpose)
                        .ifPresent(parameter -> targets.put(
                                "1 m of a new " + model.id() + " fiber",
                                (imports, file) -> imports.newFiber(model, parameter, file))));
        Combo target = row(parent, "Into", () -> Frame.list(parent, "Into", changed));
        Frame.fill(target, List.copyOf(targets.keySet()), 0);
        return () -> new Choice(
                Optional.of(targets.getOrDefault(target.getText(), (_, _) -> UnexecutableCommand.INSTANCE)), "");
    }
}
