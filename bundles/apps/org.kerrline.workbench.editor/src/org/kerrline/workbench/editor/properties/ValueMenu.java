package org.kerrline.workbench.editor.properties;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.editing.Alternatives;
import org.kerrline.link.model.Node;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.Target;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.look.Controls;

/**
 * What a right click on a number offers: to sweep it, to optimise it, to give it a tolerance, or to give it in another way.
 *
 * @param showAll has the form show both ways, for a value that cannot be converted
 */
record ValueMenu(Document document, Node node, Parameter parameter, Runnable showAll) {
    private static final Map<StudyPlan.Kind, String> STUDIES = new EnumMap<>(Map.of(
            StudyPlan.Kind.SWEEP,
            "&Sweep it",
            StudyPlan.Kind.OPTIMISE,
            "&Optimise it",
            StudyPlan.Kind.TOLERANCE,
            "Give it a &tolerance"));

    private Alternatives alternatives() {
        return new Alternatives(document.edits(), node, document.location());
    }

    boolean hasAlternative() {
        return alternatives().to(parameter).isPresent();
    }

    void fill(Menu menu, Text field) {
        addAlternative(menu);
        StudyEdits edits = new StudyEdits(document.edits());
        List<Target> targets = edits.alike(node, parameter);
        if (!targets.isEmpty()) {
            STUDIES.forEach((kind, text) -> Controls.item(
                    menu, SWT.PUSH, text, () -> document.history().execute(edits.vary(kind, targets.subList(0, 1)))));
        }
        if (targets.size() > 1) {
            STUDIES.forEach((kind, text) -> Controls.item(
                    menu,
                    SWT.PUSH,
                    text.replace("&", "") + ", with the " + (targets.size() - 1) + " like it",
                    () -> document.history().execute(edits.vary(kind, targets))));
        }
        if (menu.getItemCount() > 0) {
            new MenuItem(menu, SWT.SEPARATOR);
        }
        Controls.item(menu, SWT.PUSH, "&Copy", field::copy);
        Controls.item(menu, SWT.PUSH, "&Paste", field::paste);
    }

    void addAlternative(Menu menu) {
        alternatives()
                .to(parameter)
                .ifPresent(other ->
                        Controls.item(menu, SWT.PUSH, "&Give it as " + Controls.literal(other.label()), () -> {
                            if (!document.history().execute(alternatives().convert(parameter))) {
                                showAll.run();
                            }
                        }));
    }
}
