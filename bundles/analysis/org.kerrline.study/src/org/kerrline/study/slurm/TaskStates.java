package org.kerrline.study.slurm;

import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How many tasks of a job are in each state. A job that Slurm has forgotten has none.
 *
 * @param reasons why tasks are pending, in Slurm's words
 */
record TaskStates(SortedMap<String, Long> counts, SortedSet<String> reasons) {
    /** For squeue. */
    static final String FORMAT = "%T %r";

    private static final String PENDING = "PENDING";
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

    /** The reasons that no waiting cures. */
    private static final Pattern LASTING = Pattern.compile(
            "Partition(TimeLimit|NodeLimit|Config)|DependencyNeverSatisfied|BadConstraints|Invalid.*|.*NotAllowed|MaxMemPerLimit|.*PerJob(Limit)?|.*PerNode");

    /** With several clusters, squeue heads the lines of each even when told not to. */
    static TaskStates parse(String answer) {
        TaskStates states = new TaskStates(new TreeMap<>(), new TreeSet<>());
        answer.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("CLUSTER:"))
                .forEach(line -> {
                    String[] cells = line.split(" +", 2);
                    states.counts.merge(cells[0], 1L, Long::sum);
                    if (cells[0].equals(PENDING) && cells.length == 2 && !cells[1].equals("None")) {
                        states.reasons.add(cells[1]);
                    }
                });
        return states;
    }

    long total() {
        return counts.values().stream().mapToLong(Long::longValue).sum();
    }

    boolean isActive() {
        return !ENDED.containsAll(counts.keySet());
    }

    boolean wasCancelled() {
        return counts.containsKey("CANCELLED");
    }

    /** Such as "Tasks: 7 pending (Resources), 2 running." */
    String describe() {
        String tasks = counts.entrySet().stream()
                .map(state -> state.getValue() + " "
                        + state.getKey().toLowerCase(Locale.ROOT).replace('_', ' ')
                        + (state.getKey().equals(PENDING) && !reasons.isEmpty()
                                ? " (" + String.join(", ", reasons) + ")"
                                : ""))
                .collect(Collectors.joining(", ", "Tasks: ", "."));
        return reasons.stream().anyMatch(LASTING.asMatchPredicate())
                ? tasks
                        + " They cannot start as they were submitted. Stop the job with --cancel, and change what it asks for, such as --time or --partition."
                : tasks;
    }
}
