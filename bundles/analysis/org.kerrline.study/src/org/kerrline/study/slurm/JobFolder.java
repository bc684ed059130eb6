package org.kerrline.study.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.OverwriteException;
import org.kerrline.files.UserFolder;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;

/**
 * What one submission leaves for its tasks: the script, the rows of each task, and the link as it was then, so that editing
 * the file cannot change a job that waits. The folder has the job's name.
 */
public record JobFolder(Path path) {
    private static final String SCRIPT = "job.sh";
    private static final String TASKS = "tasks";
    private static final String LINK = "study.link";
    private static final String IDENTITY = "identity";
    private static final String LATEST = "latest";
    private static final String CLUSTERS = "clusters";
    private static final String NAME = "kerrline-\\w+";

    /** The last one that was submitted for a study's folder. */
    static Optional<JobFolder> latest(Path study) throws IOException {
        Path pointer = study.resolve("slurm").resolve(LATEST);
        return Files.exists(pointer)
                ? Optional.of(Files.readString(pointer).strip())
                        .filter(name -> name.matches(NAME))
                        .map(name -> new JobFolder(pointer.resolveSibling(name)))
                : Optional.empty();
    }

    /** Makes the folder that holds the jobs of a study. */
    static Path parentIn(Path study) throws IOException {
        Path pointer = study.resolve("slurm").resolve(LATEST);
        if (Files.exists(pointer)
                && (Files.isDirectory(pointer) || latest(study).isEmpty())) {
            throw new OverwriteException(
                    pointer,
                    "it is already there, and names no job of Kerrline's. Move it away, or choose another folder.");
        }
        return Files.createDirectories(pointer.resolveSibling(""));
    }

    /** It becomes the latest before it is submitted, so that no kill can leave a job that nobody knows of. */
    static JobFolder create(
            Path study, LinkResource link, String identity, List<List<Integer>> tasks, Cluster.Request request)
            throws IOException {
        String name = "kerrline-" + HexFormat.of().toHexDigits(new SecureRandom().nextLong());
        JobFolder job =
                new JobFolder(Files.createDirectories(study.resolve("slurm").resolve(name)));
        Files.writeString(job.path.resolve(LINK), LinkWriter.write(link.link()));
        Files.writeString(job.path.resolve(IDENTITY), identity);
        Files.write(
                job.path.resolve(TASKS),
                tasks.stream()
                        .map(rows -> rows.stream().map(String::valueOf).collect(Collectors.joining(" ")))
                        .toList());
        Files.writeString(job.script(), job.script(link.file(), study, request));
        AtomicFile.write(job.path.resolveSibling(LATEST), name + "\n");
        return job;
    }

    String name() {
        return String.valueOf(path.getFileName());
    }

    /** Notes where the job is, if not on the local cluster, for later commands to ask there. */
    void setClusters(Optional<String> names) throws IOException {
        if (names.isPresent()) {
            AtomicFile.write(path.resolve(CLUSTERS), names.get() + "\n");
        }
    }

    Scheduler scheduler() throws IOException {
        Path file = path.resolve(CLUSTERS);
        return new Scheduler(
                Files.exists(file) ? Optional.of(Files.readString(file).strip()) : Optional.empty());
    }

    TaskStates states() throws IOException {
        return scheduler().states(name());
    }

    Path script() {
        return path.resolve(SCRIPT);
    }

    boolean belongsTo(String identity) throws IOException {
        return Files.readString(path.resolve(IDENTITY)).equals(identity);
    }

    /** The link, with its file names still relative to its own file. */
    public LinkResource link(Path file) throws IOException {
        try (InputStream bytes = Files.newInputStream(path.resolve(LINK))) {
            return LinkResource.read(bytes, file);
        }
    }

    /** The indices of the rows that a task does. */
    public Set<Integer> rows(int task) throws IOException {
        List<String> lines = Files.readAllLines(path.resolve(TASKS));
        if (task < 0 || task >= lines.size() || !lines.get(task).matches("[\\d ]+")) {
            throw new SlurmException("The job has no task " + task + ". Submit the study again.");
        }
        return Arrays.stream(lines.get(task).split(" ")).map(Integer::valueOf).collect(Collectors.toSet());
    }

    /** It has no #SBATCH line, since those have quoting rules of their own. Options go to sbatch as arguments. */
    private String script(Path link, Path study, Cluster.Request request) {
        return String.format(
                Locale.ROOT,
                """
                #!/bin/sh
                export JAVA_HOME=%s
                export KERRLINE_HOME=%s
                cores=${SLURM_CPUS_PER_TASK:-1}
                # In megabytes. Slurm gives it for the node or for each core, and 0 means all there is.
                memory=${SLURM_MEM_PER_NODE:-0}
                [ "$memory" -gt 0 ] || memory=$((${SLURM_MEM_PER_CPU:-0} * cores))
                [ "$memory" -gt 0 ] || memory=
                export KERRLINE_OPTS="${KERRLINE_OPTS:-} -XX:ActiveProcessorCount=$cores${memory:+ -XX:MaxRAM=${memory}m}"
                exec %s study %s --out %s --job %s --task "$SLURM_ARRAY_TASK_ID"
                """,
                quoted(Path.of(System.getProperty("java.home", ""))),
                quoted(UserFolder.path()),
                quoted(request.launcher()),
                quoted(link),
                quoted(study),
                quoted(path));
    }

    /** Within single quotes a shell takes everything as it stands, but for the quote itself. */
    private static String quoted(Path path) {
        return "'" + path.toAbsolutePath().toString().replace("'", "'\\''") + "'";
    }
}
