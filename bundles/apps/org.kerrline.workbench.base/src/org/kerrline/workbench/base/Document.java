package org.kerrline.workbench.base;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Budget;
import org.kerrline.editing.Edits;
import org.kerrline.editing.History;
import org.kerrline.editing.Recovery;
import org.kerrline.engine.Watchdog;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.UnsolvedSpan;
import org.kerrline.figures.View;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problem;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;
import org.kerrline.reports.Verdict;
import org.kerrline.route.RouteException;
import org.kerrline.route.check.Breach;
import org.kerrline.route.check.LimitCheck;

/** One open link. It is checked in the background, on a copy, after every edit. */
public final class Document {
    /**
     * What a check found.
     *
     * @param revision counts the edits before it
     * @param text the link as a file
     * @param problems on the document's own nodes
     */
    public record Check(long revision, String text, Optional<Plan> plan, List<Problem> problems) {
        /** Tells whether a result still belongs to the link. */
        public ResultKey subject() {
            return ResultKey.of(text, plan);
        }
    }

    /** @param breaches on the document's own nodes */
    private record Budgeted(Optional<Budget> budget, Optional<LimitCheck> limits, List<Problem> breaches) {
        static final Budgeted NONE = new Budgeted(Optional.empty(), Optional.empty(), List.of());
    }

    private final Workspace workspace;
    private final LinkResource resource;
    private final History history;
    private final String id;
    private final Worker checker = new Worker("Checking the link");
    private final Worker budgeter = new Worker("Making the budget");
    private final Worker keeper = new Worker("Keeping unsaved work");
    private final Worker watcher = new Worker("Looking for changed files");
    private final Runs runs;
    private boolean ownsFile;
    private boolean recovered;
    private boolean runWanted;
    private boolean studyWanted;
    private Verdict studyVerdict = Verdict.NONE;
    private volatile boolean disposed;
    private volatile long revision;
    private Check check = new Check(-1, "", Optional.empty(), List.of());
    private Budgeted budget = Budgeted.NONE;
    private long budgeted = -1;
    private List<Node> selection = List.of();

    Document(Workspace workspace, LinkResource resource, boolean ownsFile, Optional<String> draft) {
        this.workspace = workspace;
        this.resource = resource;
        this.ownsFile = ownsFile;
        recovered = draft.isPresent();
        id = draft.orElseGet(() -> UUID.randomUUID().toString());
        history = new History(resource.link(), workspace::catalog, this::edited);
        runs = new Runs(this, View.DEFAULT.withColours(workspace.settings().colours()));
    }

    public Link link() {
        return resource.link();
    }

    public UnitSystem units() {
        return Nodes.units(link());
    }

    public History history() {
        return history;
    }

    public Edits edits() {
        return history.edits();
    }

    public Runs runs() {
        return runs;
    }

    /** Empty until a new link or a sample is saved. */
    public Optional<Path> file() {
        return ownsFile ? Optional.of(resource.file()) : Optional.empty();
    }

    /** What the link's file names are relative to. */
    public Path location() {
        return resource.file();
    }

    public String title() {
        String name = Nodes.name(link());
        return file().map(file -> file.getFileName().toString()).orElse(name.isEmpty() ? "Untitled" : name);
    }

    public boolean isDirty() {
        return recovered || history.isDirty();
    }

    /** If this fails, the document and the file are as they were. */
    public void saveAs(Path file) throws IOException {
        Path before = resource.file();
        boolean rebased = !before.equals(file) && history.execute(edits().rebase(before, file));
        resource.moveTo(file);
        try {
            resource.save(Map.of());
        } catch (IOException failure) {
            resource.moveTo(before);
            if (rebased) {
                history.undo();
            }
            throw failure;
        }
        ownsFile = true;
        recovered = false;
        history.markSaved();
        workspace.settings().addRecentFile(resource.file());
        // Only a name that leads elsewhere from the new place can change the result, and a run under way goes on.
        check(false);
        fire(Change.EDIT);
    }

    /** What its study has found; it has no text before that has run. */
    public Verdict studyVerdict() {
        return studyVerdict;
    }

    public void setStudyVerdict(Verdict verdict) {
        if (!verdict.equals(studyVerdict)) {
            studyVerdict = verdict;
            fire(Change.CURSOR);
        }
    }

    /** Asks for its study to be run as soon as that is checked. */
    public void wantStudy() {
        studyWanted = true;
    }

    /** Whether that was asked for since the last call. */
    public boolean takeStudyWish() {
        boolean wanted = studyWanted;
        studyWanted = false;
        return wanted;
    }

    /** Sources and elements; the link itself is meant when there are none. */
    public List<Node> selection() {
        return selection;
    }

    public void select(List<? extends Node> nodes) {
        if (!selection.equals(nodes)) {
            selection = List.copyOf(nodes);
            fire(Change.SELECTION);
        }
    }

    /** The latest check, which may lag an edit by a moment. */
    public Check check() {
        return check;
    }

    public boolean isChecked() {
        return check.revision == revision;
    }

    public boolean isBudgeted() {
        return budgeted == revision;
    }

    /** The latest budget, which does not wait for the check. There is none if the link has errors, or a grid with axes. */
    public Optional<Budget> budget() {
        return budget.budget;
    }

    /** That budget against the link's limits, if it has any, or sites or catalogue parts. It is of a copy of the link. */
    public Optional<LimitCheck> limitCheck() {
        return budget.limits;
    }

    /** Those of the latest check, and the limits that the latest budget breaks. */
    public List<Problem> problems() {
        return Stream.concat(check.problems.stream(), budget.breaches.stream()).toList();
    }

    /** Reads any field files afresh, and runs the link unless it has errors. */
    public void run() {
        check(true);
    }

    /** Another program may have changed a table or a field, or put a missing one in place. */
    void readFilesAgain() {
        Optional<Plan> plan = check.plan;
        watcher.submit(
                () -> plan.map(known -> known.origin().hasChangedInputs()).orElse(true), changed -> {
                    if (changed && !disposed) {
                        check(false);
                    }
                });
    }

    /** What the link means may have changed, so it is checked again, and in live mode run again. */
    void pluginsChanged(boolean inFront) {
        revision++;
        runs.pluginsChanged();
        check(inFront && isLive());
    }

    private void edited() {
        revision++;
        select(selection.stream()
                .filter(node -> EcoreUtil.isAncestor(link(), node))
                .toList());
        runs.linkChanged(workspace.settings().isLive());
        check(false);
        fire(Change.EDIT);
    }

    void check(boolean thenRun) {
        runWanted |= thenRun;
        LinkCopy copy = new LinkCopy(link());
        long checked = revision;
        Path file = resource.file();
        // EMF fills its lists on first use, so each thread has its own copy.
        LinkCopy other = new LinkCopy(link());
        budgeter.submit(
                () -> Watchdog.run(() -> budget(other, file), () -> disposed || revision != checked),
                found -> found.ifPresent(made -> deliver(checked, made)));
        checker.submit(
                () -> Watchdog.run(() -> check(checked, copy, file), () -> disposed || revision != checked),
                found -> found.ifPresent(this::deliver));
    }

    private Check check(long checked, LinkCopy copy, Path file) {
        String text = LinkWriter.write(copy.link());
        try {
            Planning planning = Planner.plan(copy.link(), file, workspace.catalog());
            return new Check(checked, text, planning.plan(), copy.onOriginal(planning.problems()));
        } catch (RuntimeException | LinkageError fault) {
            Problem problem = new Problem("", "A plug-in failed while the link was checked: " + fault, null, "", 0);
            return new Check(checked, text, Optional.empty(), List.of(problem));
        }
    }

    private Budgeted budget(LinkCopy copy, Path file) {
        try {
            return Planner.forBudget(copy.link(), file, workspace.catalog())
                    .plan()
                    .filter(Budget::suits)
                    .map(plan -> withLimits(Budget.of(plan), copy))
                    .orElse(Budgeted.NONE);
        } catch (UnsolvedSpan reportedByTheCheck) {
            return Budgeted.NONE;
        } catch (RuntimeException | LinkageError fault) {
            ILog.get().warn("The budget failed", fault);
            return Budgeted.NONE;
        }
    }

    private Budgeted withLimits(Budget made, LinkCopy copy) {
        if (!LimitCheck.concerns(copy.link())) {
            return new Budgeted(Optional.of(made), Optional.empty(), List.of());
        }
        try {
            LimitCheck limits = LimitCheck.of(copy.link(), made, workspace.catalog());
            return new Budgeted(
                    Optional.of(made),
                    Optional.of(limits),
                    copy.onOriginal(
                            limits.breaches().stream().map(Breach::asProblem).toList()));
        } catch (RouteException unchecked) {
            return new Budgeted(
                    Optional.of(made),
                    Optional.empty(),
                    List.of(new Problem(Breach.CODE, String.valueOf(unchecked.getMessage()), null, "", 0)));
        }
    }

    private void deliver(long checked, Budgeted made) {
        if (checked == revision) {
            budget = made;
            budgeted = checked;
            fire(Change.BUDGET);
        }
    }

    private void deliver(Check found) {
        if (disposed) {
            return;
        }
        keepDraft(
                isDirty() ? Optional.of(new Recovery.Draft(resource.file(), ownsFile, found.text)) : Optional.empty());
        if (found.revision != revision) {
            return;
        }
        found.plan.ifPresent(plan -> {
            runs.start(plan, found.subject(), runWanted, isLive());
            runWanted = false;
        });
        check = found;
        runs.checked(runWanted, workspace.settings().isLive());
        runWanted = false;
        fire(Change.CHECK);
    }

    private void keepDraft(Optional<Recovery.Draft> draft) {
        workspace
                .recovery()
                .ifPresent(recovery -> keeper.submit(() -> {
                    try {
                        if (draft.isPresent()) {
                            recovery.keep(id, draft.get());
                        } else {
                            recovery.forget(id);
                        }
                    } catch (IOException failure) {
                        ILog.get().warn("No copy of the unsaved link could be kept", failure);
                    }
                }));
    }

    Catalog catalog() {
        return workspace.catalog();
    }

    boolean isLive() {
        return workspace.settings().isLive();
    }

    void fire(Change change) {
        if (!disposed) {
            workspace.fire(change, this);
        }
    }

    void dispose() {
        disposed = true;
        runs.cancel();
        keepDraft(Optional.empty());
        keeper.finish();
    }
}
