package org.kerrline.workbench.base;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Widget;
import org.kerrline.link.Problem;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.StudyPlanner;

/** Checks the study of the front link in the background, on a copy, after every edit. */
public final class StudyWatch {
    private record Found(Document document, Document.Check check, Optional<StudyPlan> plan, List<Problem> problems) {}

    private final Workspace workspace;
    private final Runnable changed;
    private final Worker checker = new Worker("Checking the study");
    private Optional<Found> found = Optional.empty();

    /** @param changed is called after each check, for as long as the owner lives */
    public StudyWatch(Workspace workspace, Widget owner, Runnable changed) {
        this.workspace = workspace;
        this.changed = () -> {
            if (!owner.isDisposed()) {
                changed.run();
            }
        };
        workspace.listen(owner, change -> {
            if (change == Change.ACTIVE || change == Change.CHECK) {
                workspace.active().ifPresent(this::check);
            }
        });
        // Later, so that the owner is whole before it is called.
        owner.getDisplay().asyncExec(() -> workspace.active().ifPresent(this::check));
    }

    private void check(Document document) {
        Document.Check check = document.check();
        // A link that has a plan has come through its plug-ins, and none of them hangs.
        if (document.link().getStudy() == null
                || !document.isChecked()
                || check.plan().isEmpty()) {
            deliver(new Found(document, check, Optional.empty(), List.of()));
            return;
        }
        LinkCopy copy = new LinkCopy(document.link());
        Path file = document.location();
        checker.submit(
                () -> {
                    StudyPlanner.Checked checked = StudyPlanner.plan(copy.link(), file, workspace.catalog());
                    return new Found(document, check, checked.plan(), copy.onOriginal(checked.problems()));
                },
                this::deliver);
    }

    private void deliver(Found latest) {
        if (isCurrent(latest)) {
            found = Optional.of(latest);
            changed.run();
        }
    }

    private boolean isCurrent(Found some) {
        return workspace.active().equals(Optional.of(some.document)) && some.document.check() == some.check;
    }

    /** Nothing unless it is of the front link as it is now. */
    public Optional<StudyPlan> plan() {
        return found.filter(known -> isCurrent(known) && known.document.isChecked())
                .flatMap(Found::plan);
    }

    /** On the document's own nodes. They may lag an edit by a moment. */
    public List<Problem> problems() {
        return found.filter(known -> workspace.active().equals(Optional.of(known.document)))
                .map(Found::problems)
                .orElse(List.of());
    }
}
