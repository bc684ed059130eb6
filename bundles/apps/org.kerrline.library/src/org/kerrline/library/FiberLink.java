package org.kerrline.library;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.design.FiberLibrary;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.Progress;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.UnsolvedSpan;
import org.kerrline.files.AtomicFile;
import org.kerrline.io.Inputs;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Overrides;
import org.kerrline.link.Problem;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.InputFiles;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;
import org.kerrline.reports.BudgetReport;
import org.kerrline.reports.Report;
import org.kerrline.route.Catalogue;
import org.kerrline.route.RouteException;
import org.kerrline.route.RouteTable;
import org.kerrline.route.design.Brief;
import org.kerrline.study.Resources;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.StudyRun;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.StudyPlanner;
import org.kerrline.study.report.StudyReport;
import org.kerrline.tables.FileReference;

/**
 * A link in memory. Changing it never changes its file. One thread uses it at a time. Each method that computes checks the link
 * first, and throws a {@link KerrlineException} with all its errors.
 */
public final class FiberLink {
    private static final long TICK_MILLIS = 200;

    private final LinkResource resource;
    private final Path file;
    private final Catalog catalog;

    /** @hidden for Kerrline itself */
    public FiberLink(LinkResource resource, Path file, Catalog catalog) {
        this.resource = resource;
        this.file = file;
        this.catalog = catalog;
    }

    /**
     * Changes one setting, as {@code --set} does.
     *
     * @param path such as {@code grid.points}, {@code SSMF.loss} or {@code span[2].length}
     * @param value with its unit; an empty one removes the setting
     * @return this link
     */
    public FiberLink set(String path, String value) {
        try {
            Overrides.set(resource.link(), path, value);
        } catch (IllegalArgumentException wrong) {
            throw KerrlineException.badInput("\"" + path + "=" + value + "\": " + wrong.getMessage());
        }
        return this;
    }

    /** As a link file holds it. */
    public String text() {
        return LinkWriter.write(resource.link());
    }

    /** Writes it for the workbench, with its file names fit for the new place. It replaces the file in one step. */
    public void save(Path target) throws IOException {
        Inputs.namedBy(resource.link(), resource.file()).requireAbsent(target);
        Link copy = EcoreUtil.copy(resource.link());
        InputFiles.rebased(copy, resource.file(), target)
                .forEach((place, text) -> Overrides.replace(copy, place, text));
        AtomicFile.write(target, LinkWriter.write(copy));
    }

    /** Power, dispersion, OSNR and more along the link, with no simulation. */
    public Findings budget() {
        List<String> warnings = new ArrayList<>();
        Budget budget = budget(problem -> warnings.add(problem.message() + " [" + problem.code() + "]"));
        return new Findings(BudgetReport.of(budget), warnings);
    }

    /** Simulates it. */
    public LinkRun run() {
        return run(true, Watcher.NONE);
    }

    /** @param evolution whether the field along the link is kept, and not only that at its ends */
    public LinkRun run(boolean evolution, Watcher watcher) {
        Plan plan = planning().plan().orElseThrow();
        return new LinkRun(plan, evolution, new Progress() {
            private String purpose = "";

            @Override
            public void begins(String reason) {
                purpose = reason;
            }

            @Override
            public void reached(double z) {
                watcher.progress(z / plan.setup().length(), purpose);
            }

            @Override
            public boolean isCancelled() {
                return watcher.isCancelled();
            }
        });
    }

    /**
     * Runs the link's study on all cores. The JSON is that of study.json, and has the runs by column under the key "table".
     *
     * @param folder keeps the runs, so that a study resumes where it was stopped
     */
    public Findings study(Path folder, Watcher watcher) throws IOException {
        StudyOutcome outcome = follow(new StudyRun(studyPlan(), folder), Resources.all(), watcher);
        if (!outcome.complete()) {
            throw KerrlineException.failed("The study was stopped early. The runs that are done are kept.");
        }
        StudyReport found = StudyReport.of(outcome);
        Report report = found.withTable();
        if (outcome.hasNoResult()) {
            throw KerrlineException.failed("The study has no result. " + String.join(" ", report.notes()));
        }
        return new Findings(
                report, found.caveat().isEmpty() ? List.of() : List.of(found.caveat() + ". The notes tell more."));
    }

    /**
     * Runs a study on this machine.
     *
     * @hidden for Kerrline itself
     */
    public static StudyOutcome follow(StudyRun run, Resources resources, Watcher watcher) throws IOException {
        Runnable tick = () -> {
            if (watcher.isCancelled()) {
                run.cancel();
            }
            StudyOutcome outcome = run.outcome();
            watcher.progress(outcome.finished() / outcome.plan().size(), outcome.describe());
        };
        try (ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor()) {
            ticker.scheduleWithFixedDelay(tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
            return run.run(resources);
        }
    }

    /** @hidden for Kerrline itself */
    public LinkResource resource() {
        return resource;
    }

    /**
     * Its plan is there.
     *
     * @hidden for Kerrline itself
     */
    public Planning planning() {
        return checked(Planner.plan(resource, catalog));
    }

    private Planning checked(Planning planning) {
        if (planning.plan().isEmpty()) {
            throw KerrlineException.ofLink(file, planning.problems());
        }
        return planning;
    }

    private Planning planningForBudget() {
        return checked(Planner.forBudget(resource.link(), resource.file(), catalog));
    }

    /** @hidden for Kerrline itself */
    public Budget budget(Consumer<Problem> warnings) {
        Planning planning = planningForBudget();
        planning.problems().forEach(warnings);
        if (!Budget.suits(planning.plan().orElseThrow())) {
            throw KerrlineException.badInput(
                    file + ": A budget needs a time window, and this grid has axes. Run the link instead.");
        }
        try {
            return Budget.of(planning.plan().orElseThrow());
        } catch (UnsolvedSpan unsolved) {
            throw KerrlineException.badInput(file + ": " + unsolved.getMessage());
        }
    }

    /** @hidden for Kerrline itself */
    public StudyPlan studyPlan() {
        StudyPlanner.Checked checked = StudyPlanner.plan(resource.link(), resource.file(), catalog);
        return checked.plan().orElseThrow(() -> KerrlineException.ofLink(file, checked.problems()));
    }

    /**
     * What the designer is asked for. A route takes the place of the link's elements.
     *
     * @param settings of {@link Brief#PARAMETERS}
     * @param remarks is told lines on the tables, each beginning with its file
     * @hidden for Kerrline itself
     */
    public Brief brief(
            Optional<String> route, List<String> catalogues, Map<String, String> settings, Consumer<String> remarks) {
        try {
            Catalogue catalogue = catalogues.isEmpty() ? Catalogue.typical() : Catalogue.read(catalogues);
            if (route.isPresent()) {
                RouteTable table = RouteTable.read(route.get(), resource.link(), ownFibers(remarks));
                table.notes()
                        .forEach(note ->
                                remarks.accept(FileReference.parse(route.get()).title() + ": note: " + note));
                resource.link().getElements().clear();
                resource.link().getElements().addAll(table.elements());
                resource.link().getFibers().addAll(table.fibers());
            }
            planningForBudget();
            return new Brief(
                    resource.link(),
                    resource.file(),
                    catalog,
                    catalogue,
                    Values.of(Brief.PARAMETERS, settings, UnitSystem.PHYSICAL));
        } catch (RouteException | ParameterException wrong) {
            throw KerrlineException.badInput(String.valueOf(wrong.getMessage()));
        }
    }

    private static List<Fiber> ownFibers(Consumer<String> remarks) {
        FiberLibrary library = FiberLibrary.ofUser();
        try {
            return library.own();
        } catch (IOException unreadable) {
            remarks.accept(library.userFile() + ": warning: Your fibers cannot be read. " + unreadable.getMessage());
            return List.of();
        }
    }
}
