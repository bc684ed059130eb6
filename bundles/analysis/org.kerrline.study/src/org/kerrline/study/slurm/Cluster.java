package org.kerrline.study.slurm;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.kerrline.files.FolderLock;
import org.kerrline.link.LinkResource;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.StudyRun;

/** Runs a study as Slurm job arrays. The tasks store their runs in the study's folder, which all nodes must share. */
public final class Cluster {
    private static final Duration FIRST_PAUSE = Duration.ofMillis(500);
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(30);

    /** A controller may be away for a moment, so a job is given up only after so many failed questions in a row. */
    private static final int MOST_SILENCES = 5;

    /**
     * How to submit.
     *
     * @param launcher the start script of this installation
     * @param options for sbatch
     * @param tasks the most in the array, whatever the cluster allows
     * @param resubmissions how often what is still missing is submitted again
     */
    public record Request(Path launcher, List<String> options, int tasks, int resubmissions) {}

    private final LinkResource link;
    private final StudyRun run;
    private final Path folder;
    private final Request request;
    private final Consumer<String> news;

    /** @param news takes a sentence whenever something has changed */
    public Cluster(LinkResource link, StudyRun run, Path folder, Request request, Consumer<String> news) {
        this.link = link;
        this.run = run;
        this.folder = folder.toAbsolutePath();
        this.request = request;
        this.news = news;
    }

    /** @return whether a job of this folder was waiting or running */
    public static boolean cancel(Path folder) throws IOException {
        Optional<JobFolder> job = active(folder);
        if (job.isPresent()) {
            job.get().scheduler().cancel(job.get().name());
        }
        return job.isPresent();
    }

    private static Optional<JobFolder> active(Path folder) throws IOException {
        Optional<JobFolder> job = JobFolder.latest(folder);
        return job.isPresent() && job.get().states().isActive() ? job : Optional.empty();
    }

    /** Submits what is missing, unless a job is already at it. Nothing if the study is complete. */
    private Optional<JobFolder> submit() throws IOException {
        // Two commands must not both find that there is no job.
        return FolderLock.holding(JobFolder.parentIn(folder), this::submitUnlessActive);
    }

    private Optional<JobFolder> submitUnlessActive() throws IOException {
        Optional<JobFolder> job = active(folder);
        StudyOutcome stored = run.gather();
        if (stored.complete()) {
            return Optional.empty();
        }
        if (job.isEmpty()) {
            return Optional.of(submit(stored));
        }
        if (!job.get().belongsTo(run.identity())) {
            throw new SlurmException(
                    "The job " + job.get().name()
                            + " is still at work on another version of this study. Stop it with --cancel, or choose another folder.");
        }
        news.accept("The job " + job.get().name() + " is already under way, with " + stored.describe() + ".");
        return job;
    }

    /** With more runs than tasks, they are dealt out in turn, so that the slow end of a sweep is shared. */
    private JobFolder submit(StudyOutcome stored) throws IOException {
        List<Integer> missing = IntStream.range(0, stored.rows().size())
                .filter(k -> stored.rows().get(k).run().isEmpty())
                .boxed()
                .toList();
        SbatchOptions sbatch = new SbatchOptions(request.options, System.getenv());
        sbatch.overruled()
                .forEach(option ->
                        news.accept("The option " + option + " has no effect, since Kerrline sets that itself."));
        int count = Math.min(
                Math.min(request.tasks, new Scheduler(sbatch.clusters()).arrayLimit()),
                stored.plan().isCoupled() ? 1 : missing.size());
        List<List<Integer>> tasks = IntStream.range(0, count)
                .mapToObj(task -> IntStream.iterate(task, k -> k < missing.size(), k -> k + count)
                        .mapToObj(missing::get)
                        .toList())
                .toList();
        JobFolder job = JobFolder.create(folder, link, run.identity(), tasks, request);
        job.setClusters(sbatch.clusters());
        List<String> options = new ArrayList<>(sbatch.passedOn());
        // In the name of a log, % begins a pattern, and a backslash turns all patterns off.
        String logs = job.path().toString();
        options.addAll(List.of(
                "--job-name=" + job.name(),
                sbatch.array(count),
                "--chdir=" + logs,
                "--output="
                        + (logs.contains("\\")
                                ? logs.replace("\\", "\\\\") + "/tasks.log"
                                : logs.replace("%", "%%") + "/task-%a.log"),
                "--open-mode=append"));
        Scheduler.Submission submitted = Scheduler.submit(options, job.script());
        job.setClusters(submitted.cluster());
        news.accept("Submitted " + (stored.plan().isCoupled() ? "the study" : missing.size() + " runs") + " as job "
                + submitted.id()
                + submitted.cluster().map(name -> " on " + name).orElse("") + ", in an array of " + count + ".");
        return job;
    }

    /** Submits without following, and tells if Slurm already knows why the job waits. False if the study is complete. */
    public boolean detach() throws IOException {
        Optional<JobFolder> job = submit();
        if (job.isPresent()) {
            TaskStates states = job.get().states();
            if (!states.reasons().isEmpty()) {
                news.accept(states.describe());
            }
        }
        return job.isPresent();
    }

    /** Submits, follows and resubmits until the study is complete, somebody cancels its job, or the resubmissions are used up. */
    public StudyOutcome complete() throws IOException, InterruptedException {
        for (int round = 0; round <= request.resubmissions; round++) {
            Optional<JobFolder> job = submit();
            if (job.isEmpty()) {
                return run.outcome();
            }
            if (follow(job.get()).wasCancelled()) {
                news.accept("The job was cancelled.");
                break;
            }
        }
        return run.gather();
    }

    private TaskStates follow(JobFolder job) throws IOException, InterruptedException {
        String told = "";
        int silences = 0;
        for (Duration pause = FIRST_PAUSE;
                ;
                pause = Collections.min(List.of(pause.multipliedBy(6).dividedBy(5), LONGEST_PAUSE))) {
            Thread.sleep(pause);
            try {
                TaskStates states = job.states();
                silences = 0;
                if (!states.counts().isEmpty() && !told.equals(states.describe())) {
                    told = states.describe();
                    news.accept(told);
                }
                if (!states.isActive()) {
                    return states;
                }
            } catch (SlurmException silent) {
                if (++silences == MOST_SILENCES) {
                    throw new SlurmException(
                            silent.getMessage() + " The job may still be running: repeat the command to follow it.");
                }
            }
        }
    }
}
