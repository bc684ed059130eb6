package org.kerrline.study.slurm;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Slurm's own commands. They are started with no shell.
 *
 * @param clusters those to ask, with commas between; nothing for the local one
 */
record Scheduler(Optional<String> clusters) {
    private static final int PATIENCE_SECONDS = 120;
    private static final Pattern ARRAY_LIMIT =
            Pattern.compile("(?:\\bMaxArraySize\\s*=\\s*|\\bmax_array_tasks=)(\\d{1,9})");
    private static final Pattern JOB_LIMIT = Pattern.compile("\\bMaxJobCount\\s*=\\s*(\\d{1,9})");

    /** What sbatch says when the queue has no room, before it tries again in silence for two minutes. */
    private static final String RETRYING = "sleeping and retrying";

    private static final String FULL =
            "Slurm's queue has no room for the job: each task counts against MaxJobCount, also for some"
                    + " minutes after its end. Try again later, or ask for fewer with --tasks.";

    /**
     * What sbatch answers.
     *
     * @param cluster the one that it chose, if it was given any
     */
    record Submission(String id, Optional<String> cluster) {}

    /** The most tasks that one array may have now, on whichever of the clusters takes it. */
    int arrayLimit() throws IOException {
        int limit = Integer.MAX_VALUE;
        // scontrol asks one cluster at a time, and knows no "all".
        for (String name : clusters.orElse("").split(",")) {
            limit = Math.min(
                    limit, new Scheduler(Optional.of(name).filter(each -> !each.matches("|all"))).ownArrayLimit());
        }
        return limit;
    }

    private int ownArrayLimit() throws IOException {
        String configuration = ask("scontrol", "show", "config");
        int limit = least(ARRAY_LIMIT, configuration).orElse(0);
        if (limit == 0) {
            throw new SlurmException("This cluster has no job arrays. Run the study within a job of your own.");
        }
        OptionalInt jobs = least(JOB_LIMIT, configuration);
        if (jobs.isEmpty()) {
            return limit;
        }
        // Slurm takes an array only if the count stays below its limit.
        long room = jobs.getAsInt() - 1 - queue().total();
        if (room < 1) {
            throw new SlurmException(FULL);
        }
        return (int) Math.min(limit, room);
    }

    private static OptionalInt least(Pattern setting, String configuration) {
        return setting.matcher(configuration)
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .min();
    }

    static Submission submit(List<String> options, Path script) throws IOException {
        String answer = call(Stream.of(List.of("sbatch", "--parsable"), options, List.of(script.toString()))
                .flatMap(List::stream)
                .toList());
        String[] cells =
                answer.strip().lines().reduce((_, last) -> last).orElse("").split(";", 2);
        return new Submission(
                cells[0],
                Arrays.stream(cells).skip(1).filter(name -> !name.isBlank()).findFirst());
    }

    /** By the job's name, which is unique, whereas Slurm uses an id again. */
    TaskStates states(String name) throws IOException {
        return queue("--name=" + name);
    }

    private TaskStates queue(String... filters) throws IOException {
        Stream<String> options =
                Stream.of("--noheader", "--all", "--array", "--states=all", "--format=" + TaskStates.FORMAT);
        return TaskStates.parse(
                ask("squeue", Stream.concat(options, Stream.of(filters)).toArray(String[]::new)));
    }

    void cancel(String name) throws IOException {
        ask("scancel", "--name=" + name);
    }

    private String ask(String program, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(program));
        clusters.ifPresent(names -> command.add("--clusters=" + names));
        command.addAll(List.of(arguments));
        return call(command);
    }

    private static String call(List<String> command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(command);
        // These would filter or reshape the answers.
        builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_") || name.startsWith("SCANCEL_"));
        Process process;
        try {
            process = builder.start();
        } catch (IOException absent) {
            throw new SlurmException("Slurm's " + command.getFirst()
                    + " cannot be started. Submit from a login node, or leave out --on slurm.");
        }
        process.getOutputStream().close();
        process.onExit().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).exceptionally(_ -> stop(process));
        FutureTask<String> errors = new FutureTask<>(() -> errors(process));
        Thread.ofVirtual().start(errors);
        // A child that was forked just as the command was stopped keeps the pipe open, so only an answer is waited for.
        FutureTask<byte[]> answer = new FutureTask<>(process.getInputStream()::readAllBytes);
        Thread.ofPlatform().daemon().start(answer);
        try {
            if (process.waitFor() != 0) {
                String reason = errors.get();
                throw new SlurmException(
                        reason.contains(RETRYING)
                                ? FULL + " It said: " + reason
                                : "Slurm's " + command.getFirst() + " failed: "
                                        + (reason.isEmpty() ? "it gave no answer." : reason));
            }
            return new String(answer.get(), StandardCharsets.UTF_8);
        } catch (InterruptedException | ExecutionException broken) {
            stop(process);
            throw new SlurmException("Slurm's " + command.getFirst() + " was broken off.");
        }
    }

    /** The lines of standard error, as one. */
    private static String errors(Process process) throws IOException {
        List<String> lines = new ArrayList<>();
        try (BufferedReader reader = process.errorReader(StandardCharsets.UTF_8)) {
            while (reader.readLine() instanceof String line) {
                lines.add(line.strip());
                if (line.contains(RETRYING)) {
                    stop(process);
                    break;
                }
            }
        }
        return lines.stream().filter(line -> !line.isEmpty()).collect(Collectors.joining("; "));
    }

    /** A site's command may be a script around Slurm's. Killing by handle leaves the streams open for their readers. */
    private static Process stop(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.toHandle().destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        return process;
    }
}
