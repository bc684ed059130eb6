package org.kerrline.study.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Slurm's own commands. They are started with no shell. */
final class Scheduler {
    private static final int PATIENCE_SECONDS = 120;
    private static final Pattern ARRAY_LIMIT =
            Pattern.compile("(?:\\bMaxArraySize\\s*=\\s*|\\bmax_array_tasks=)(\\d{1,9})");
    private static final Set<String> ENDED = Set.of(
            "BOOT_FAIL",
            "CANCELLED",
            "COMPLETED",
            "DEADLINE",
            "FAILED",
            "NODE_FAIL",
            "OUT_OF_MEMORY",
            "PREEMPTED",
            "REVOKED",
            "TIMEOUT");

    /** How many tasks of a job are in each state. A job that Slurm has forgotten has none. */
    record States(SortedMap<String, Long> counts) {
        boolean isActive() {
            return !ENDED.containsAll(counts.keySet());
        }

        boolean wasCancelled() {
            return counts.containsKey("CANCELLED");
        }

        /** Such as "2 running, 7 pending". */
        @Override
        public String toString() {
            return counts.entrySet().stream()
                    .map(state -> state.getValue() + " "
                            + state.getKey().toLowerCase(Locale.ROOT).replace('_', ' '))
                    .collect(Collectors.joining(", "));
        }
    }

    private Scheduler() {}

    /** The most tasks that one array may have. */
    static int arrayLimit() throws IOException {
        int limit = ARRAY_LIMIT
                .matcher(call(List.of("scontrol", "show", "config")))
                .results()
                .mapToInt(found -> Integer.parseInt(found.group(1)))
                .min()
                .orElse(0);
        if (limit == 0) {
            throw new SlurmException("This cluster has no job arrays. Run the study within a job of your own.");
        }
        return limit;
    }

    /** @return the job's id */
    static String submit(List<String> options, Path script) throws IOException {
        String answer = call(Stream.of(List.of("sbatch", "--parsable"), options, List.of(script.toString()))
                .flatMap(List::stream)
                .toList());
        return answer.strip().lines().reduce((_, last) -> last).orElse("").replaceFirst(";.*", "");
    }

    /** By the job's name, which is unique, whereas Slurm uses an id again. */
    static States states(String name) throws IOException {
        String answer = call(
                List.of("squeue", "--noheader", "--all", "--array", "--states=all", "--format=%T", "--name=" + name));
        return new States(answer.lines()
                .map(String::strip)
                .filter(state -> !state.isEmpty())
                .collect(Collectors.groupingBy(state -> state, TreeMap::new, Collectors.counting())));
    }

    static void cancel(String name) throws IOException {
        call(List.of("scancel", "--name=" + name));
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
        process.onExit().orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).exceptionally(_ -> process.destroyForcibly());
        FutureTask<byte[]> errors = new FutureTask<>(process.getErrorStream()::readAllBytes);
        Thread.ofVirtual().start(errors);
        String answer = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        try {
            if (process.waitFor() != 0) {
                String reason =
                        new String(errors.get(), StandardCharsets.UTF_8).strip().replaceAll("\\s*\\n\\s*", "; ");
                throw new SlurmException("Slurm's " + command.getFirst() + " failed: "
                        + (reason.isEmpty() ? "it gave no answer." : reason));
            }
            return answer;
        } catch (InterruptedException | ExecutionException broken) {
            process.destroy();
            throw new SlurmException("Slurm's " + command.getFirst() + " was broken off.");
        }
    }
}
