package org.kerrline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.library.KerrlineException;
import org.kerrline.link.LinkResource;
import org.kerrline.planner.Catalog;
import org.kerrline.study.LinkSweep;
import org.kerrline.study.Resources;
import org.kerrline.study.StudyRun;
import org.kerrline.study.slurm.Cluster;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where runs are done: on the cores of this machine, or on Slurm. */
final class PlaceOptions {
    private static final Pattern SIZE = Pattern.compile("(?i)(\\d{1,6}(?:\\.\\d+)?) ?([MGT])(?:i?B)?");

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

    @Mixin
    private SlurmOptions slurm = new SlurmOptions();

    void check() {
        if (!List.of("local", "slurm").contains(place)) {
            throw KerrlineException.badInput("--on takes local or slurm.");
        }
        if (slurm.isUsed() && !isSlurm()) {
            throw KerrlineException.badInput("Options for Slurm need --on slurm.");
        }
    }

    boolean isSlurm() {
        return place.equals("slurm");
    }

    boolean detaches() {
        return slurm.detaches();
    }

    Resources resources() {
        return new Resources(
                cores().orElse(Resources.all().threads()),
                Math.min(bytes().orElse(Long.MAX_VALUE), Resources.all().bytes()));
    }

    Cluster cluster(LinkResource link, StudyRun run, Path folder) {
        return new Cluster(link, run, folder, slurm.request(cores(), bytes()), System.err::println);
    }

    /** For the rounds of a design, which keep their runs in the output folder, or else in the user's. */
    LinkSweep simulator(Catalog catalog, Optional<Path> out) {
        check();
        if (detaches()) {
            throw KerrlineException.badInput(
                    "Each round of runs depends on the one before, so --detach does not apply. A repeated command resumes.");
        }
        Resources resources = resources();
        return new LinkSweep(
                catalog,
                out.map(folder -> folder.resolve("trials")).orElseGet(LinkSweep::usualFolder),
                (link, run, folder) -> {
                    try {
                        return isSlurm() ? cluster(link, run, folder).complete() : run.run(resources);
                    } catch (InterruptedException interrupted) {
                        Thread.currentThread().interrupt();
                        return run.outcome();
                    }
                });
    }

    private OptionalInt cores() {
        if (!(threads instanceof Integer count)) {
            return OptionalInt.empty();
        }
        if (count < 1 || count > 4096) {
            throw KerrlineException.badInput("--threads must be from 1 to 4096.");
        }
        return OptionalInt.of(count);
    }

    private OptionalLong bytes() {
        if (!(memory instanceof String text)) {
            return OptionalLong.empty();
        }
        Matcher size = SIZE.matcher(text.strip());
        if (!size.matches() || Double.parseDouble(size.group(1)) == 0) {
            throw KerrlineException.badInput("--memory \"" + text + "\" is no size. Write it like 500M or 8G.");
        }
        int power = 20 + 10 * "MGT".indexOf(size.group(2).toUpperCase(Locale.ROOT));
        return OptionalLong.of((long) Math.scalb(Double.parseDouble(size.group(1)), power));
    }
}
