package org.kerrline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.files.FileErrors;
import org.kerrline.files.OverwriteException;
import org.kerrline.link.LinkResource;
import org.kerrline.study.Resources;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.StudyRun;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.StudyPlanner;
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
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,6}(?:\\.\\d+)?) ?([MGT])(?:i?B)?");

    private final Services services;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Keeps the runs here, and writes table.csv, study.json and the plots. Without it, NAME.study beside the link.")
    private @Nullable Path out;

    @Option(names = "--on", paramLabel = "PLACE", description = "local, the default, or slurm.")
    private String place = "local";

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many runs go at once: one for each core if omitted. On Slurm, the cores of a task.")
    private @Nullable Integer threads;

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            description = "What the runs may take together, such as 8G. On Slurm, the memory of a task.")
    private @Nullable String memory;

    @Option(names = "--retry-failed", description = "Runs the points that failed before again.")
    private boolean retryFailed;

    @Mixin
    private SlurmOptions slurm = new SlurmOptions();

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
        if (!List.of("local", "slurm").contains(place)) {
            throw Exit.badInput("--on takes local or slurm.");
        }
        if (slurm.isUsed() && place.equals("local")) {
            throw Exit.badInput("Options for Slurm need --on slurm.");
        }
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
            throw Exit.badInput(refused.getFile() + " cannot be written: " + refused.getReason());
        } catch (SlurmException refused) {
            throw Exit.failed(String.valueOf(refused.getMessage()));
        } catch (IOException failure) {
            throw Exit.failed("The study cannot be kept in " + folder + ": " + FileErrors.explain(folder, failure));
        }
    }

    private int runTask(JobFolder submitted, Path folder) throws IOException {
        StudyRun run = new StudyRun(plan(submitted.link(link.file())), folder);
        run.run(Resources.all(), submitted.rows(task)::contains);
        System.out.println("Task " + task + " did " + run.computed() + " runs.");
        return Exit.DONE;
    }

    private StudyPlan plan(LinkResource resource) {
        StudyPlanner.Checked checked = StudyPlanner.plan(resource.link(), resource.file(), services.catalog());
        return checked.plan().orElseThrow(() -> Exit.badLink(link.file(), checked.problems()));
    }

    private int runStudy(Path folder) throws IOException, InterruptedException {
        LinkResource resource = link.resource(services.catalog());
        StudyPlan plan = plan(resource);
        StudyRun run = new StudyRun(plan, folder);
        Resources resources = new Resources(
                cores().orElse(Resources.all().threads()),
                Math.min(bytes().orElse(Long.MAX_VALUE), Resources.all().bytes()));
        Cluster cluster = new Cluster(resource, run, folder, slurm.request(cores(), bytes()), System.err::println);
        StudyFiles files = new StudyFiles(folder, plan, link.inputs());
        files.prepare();
        if (retryFailed) {
            run.forgetFailures();
        }
        if (slurm.detaches() && cluster.detach()) {
            return Exit.DONE;
        }
        long started = System.nanoTime();
        StudyOutcome outcome = place.equals("slurm") ? cluster.complete() : runHere(run, resources);
        String effort = place.equals("slurm")
                ? ""
                : " " + run.computed() + " computed now, in " + Quantity.format((System.nanoTime() - started) * 1e-9, 3)
                        + " s.";
        StudyReport report = StudyReport.of(outcome);
        files.write(report);
        Reports.print(report.report(), link.file());
        System.out.println(outcome.describe() + "." + effort + " The table is " + folder.resolve("table.csv") + ".");
        if (!outcome.complete()) {
            throw Exit.failed("The study is incomplete. The tasks' logs are in " + folder.resolve("slurm")
                    + ". Repeat the command to submit what is missing.");
        }
        if (outcome.failed() == outcome.finished()
                || outcome.failed() > 0 && outcome.plan().hasNodes()) {
            throw Exit.failed("The study has no result, as its runs failed. The table says why.");
        }
        return Exit.DONE;
    }

    private static StudyOutcome runHere(StudyRun run, Resources resources) throws IOException {
        try (ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor()) {
            ticker.scheduleWithFixedDelay(
                    () -> ProgressBar.say(run.outcome().describe()), 500, 250, TimeUnit.MILLISECONDS);
            return run.run(resources);
        } finally {
            ProgressBar.say("");
        }
    }

    private OptionalInt cores() {
        if (!(threads instanceof Integer count)) {
            return OptionalInt.empty();
        }
        if (count < 1 || count > 4096) {
            throw Exit.badInput("--threads must be from 1 to 4096.");
        }
        return OptionalInt.of(count);
    }

    private OptionalLong bytes() {
        if (!(memory instanceof String text)) {
            return OptionalLong.empty();
        }
        Matcher size = SIZE.matcher(text.strip());
        if (!size.matches() || Double.parseDouble(size.group(1)) == 0) {
            throw Exit.badInput("--memory \"" + text + "\" is no size. Write it like 500M or 8G.");
        }
        int power = 20 + 10 * "MGT".indexOf(size.group(2).toUpperCase(Locale.ROOT));
        return OptionalLong.of((long) Math.scalb(Double.parseDouble(size.group(1)), power));
    }
}
