package org.kerrline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.files.FileErrors;
import org.kerrline.files.OverwriteException;
import org.kerrline.library.FiberLink;
import org.kerrline.library.KerrlineException;
import org.kerrline.library.Watcher;
import org.kerrline.study.Resources;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.StudyRun;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.report.StudyReport;
import org.kerrline.study.slurm.Cluster;
import org.kerrline.study.slurm.JobFolder;
import org.kerrline.study.slurm.SlurmException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kerrline study} */
@Command(
        name = "study",
        sortOptions = false,
        description =
                "Runs a link's sweep, optimisation, ensemble or tolerance study. It resumes where it was stopped.")
final class StudyCommand implements Callable<Integer> {
    private final Services services;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Keeps the runs here, and writes table.csv, study.json and the plots. Without it, NAME.study beside the link.")
    private @Nullable Path out;

    @Mixin
    private PlaceOptions place = new PlaceOptions();

    @Option(names = "--retry-failed", description = "Runs the points that failed before again.")
    private boolean retryFailed;

    @Option(names = "--cancel", description = "Cancels the study's Slurm job. Finished runs are kept.")
    private boolean cancel;

    @Option(names = "--job", hidden = true)
    private @Nullable Path job;

    @Option(names = "--task", hidden = true)
    private int task;

    @Mixin
    private RunOptions link = new RunOptions();

    StudyCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() throws InterruptedException {
        Path folder = out instanceof Path given ? given : StudyRun.folderOf(link.file());
        place.check();
        try {
            if (cancel) {
                System.out.println(
                        Cluster.cancel(folder)
                                ? "The job is cancelled."
                                : "No job of " + folder + " is waiting or running.");
                return Exit.DONE;
            }
            return job instanceof Path path ? runTask(new JobFolder(path), folder) : runStudy(folder);
        } catch (OverwriteException refused) {
            throw KerrlineException.badInput(refused.getFile() + " cannot be written: " + refused.getReason());
        } catch (SlurmException refused) {
            throw KerrlineException.failed(String.valueOf(refused.getMessage()));
        } catch (IOException failure) {
            throw KerrlineException.failed(
                    "The study cannot be kept in " + folder + ": " + FileErrors.explain(folder, failure));
        }
    }

    private int runTask(JobFolder submitted, Path folder) throws IOException {
        StudyRun run = new StudyRun(
                new FiberLink(submitted.link(link.file()), link.file(), services.catalog()).studyPlan(), folder);
        run.run(Resources.all(), submitted.rows(task)::contains);
        System.out.println("Task " + task + " did " + run.computed() + " runs.");
        return Exit.DONE;
    }

    private int runStudy(Path folder) throws IOException, InterruptedException {
        FiberLink opened = link.open(services.catalog());
        StudyPlan plan = opened.studyPlan();
        StudyRun run = new StudyRun(plan, folder);
        Resources resources = place.resources();
        Cluster cluster = place.cluster(opened.resource(), run, folder);
        StudyFiles files = new StudyFiles(folder, plan, link.inputs());
        files.prepare();
        if (retryFailed) {
            run.forgetFailures();
        }
        if (place.detaches() && cluster.detach()) {
            return Exit.DONE;
        }
        long started = System.nanoTime();
        StudyOutcome outcome = place.isSlurm() ? cluster.complete() : runHere(run, resources);
        String effort = place.isSlurm()
                ? ""
                : " " + run.computed() + " computed now, in " + Quantity.format((System.nanoTime() - started) * 1e-9, 3)
                        + " s.";
        StudyReport report = StudyReport.of(outcome);
        files.write(report);
        Reports.print(report.report(), link.file());
        System.out.println(outcome.describe() + "." + effort + " The table is " + folder.resolve("table.csv") + ".");
        if (!outcome.complete()) {
            throw KerrlineException.failed("The study is incomplete. The tasks' logs are in " + folder.resolve("slurm")
                    + ". Repeat the command to submit what is missing.");
        }
        if (outcome.hasNoResult()) {
            throw KerrlineException.failed("The study has no result, as its runs failed. The table says why.");
        }
        return Exit.DONE;
    }

    private static StudyOutcome runHere(StudyRun run, Resources resources) throws IOException {
        try {
            return FiberLink.follow(run, resources, new Watcher() {
                @Override
                public void progress(double share, String state) {
                    ProgressBar.say(state);
                }
            });
        } finally {
            ProgressBar.say("");
        }
    }
}
