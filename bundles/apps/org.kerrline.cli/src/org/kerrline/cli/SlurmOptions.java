package org.kerrline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.library.KerrlineException;
import org.kerrline.study.slurm.Cluster;
import picocli.CommandLine.Option;

/** How {@code kerrline study} submits to Slurm. */
final class SlurmOptions {
    @Option(names = "--partition", paramLabel = "NAME", description = "The Slurm partition.")
    private @Nullable String partition;

    @Option(
            names = "--time",
            paramLabel = "LIMIT",
            description = "The time limit of a task, as Slurm writes it, such as 2:00:00.")
    private @Nullable String time;

    @Option(
            names = "--tasks",
            paramLabel = "N",
            description = "The most tasks in the array. Without it each run has its own, as far as the cluster allows.")
    private @Nullable Integer tasks;

    @Option(
            names = "--sbatch",
            paramLabel = "OPTION",
            description = "Passes one more option to sbatch, as in --sbatch=--account=optics. It may be repeated.")
    private List<String> more = new ArrayList<>();

    @Option(
            names = "--resubmit",
            paramLabel = "N",
            description = "How often to submit again what is still missing after a job; 2 if omitted.")
    private @Nullable Integer resubmit;

    @Option(
            names = "--detach",
            description = "Submits and returns. Repeat the command to follow the job and gather its results.")
    private boolean detach;

    boolean isUsed() {
        return partition != null || time != null || tasks != null || resubmit != null || detach || !more.isEmpty();
    }

    boolean detaches() {
        return detach;
    }

    /** @param bytes the memory of a task */
    Cluster.Request request(OptionalInt cores, OptionalLong bytes) {
        List<String> options = new ArrayList<>(more);
        if (more.stream().anyMatch(option -> !option.startsWith("-"))) {
            throw KerrlineException.badInput("--sbatch takes one whole option, as in --sbatch=--account=optics.");
        }
        Optional.ofNullable(partition).ifPresent(name -> options.add("--partition=" + name));
        Optional.ofNullable(time).ifPresent(limit -> options.add("--time=" + limit));
        cores.ifPresent(count -> options.add("--cpus-per-task=" + count));
        bytes.ifPresent(size -> options.add("--mem=" + Math.ceilDiv(size, 1 << 20) + "M"));
        int most = tasks instanceof Integer given ? given : Integer.MAX_VALUE;
        int again = resubmit instanceof Integer given ? given : 2;
        if (most < 1 || again < 0) {
            throw KerrlineException.badInput("--tasks must be at least 1, and --resubmit at least 0.");
        }
        return new Cluster.Request(Path.of(System.getProperty("kerrline.launcher", "kerrline")), options, most, again);
    }
}
