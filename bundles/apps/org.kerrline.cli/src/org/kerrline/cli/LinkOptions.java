package org.kerrline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.plan.Plan;
import org.kerrline.files.ProtectedFiles;
import org.kerrline.io.Inputs;
import org.kerrline.library.FiberLink;
import org.kerrline.library.Kerrline;
import org.kerrline.library.KerrlineException;
import org.kerrline.link.LinkResource;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A link file, with the changes that the command line makes to it. The file itself is never changed. */
sealed class LinkOptions permits RunOptions {
    @Parameters(paramLabel = "FILE", description = "The link file.")
    private Path file = Path.of("");

    @Option(names = "--seed", paramLabel = "N", description = "Uses this seed for all random numbers.")
    private @Nullable String seed;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description =
                    "Changes one setting, such as grid.points=4096, solver.tolerance=1e-12, \"SSMF.loss=0.18 dB/km\""
                            + " or \"span[2].length=10 km\". An empty value removes it. It may be repeated.")
    private List<String> settings = new ArrayList<>();

    private ProtectedFiles inputs = ProtectedFiles.NONE;

    boolean changesTheLink() {
        return seed != null || !settings.isEmpty();
    }

    Path file() {
        return file;
    }

    /** Checks the link, and ends the command if it has an error. */
    Plan plan(Catalog catalog) {
        return open(catalog).planning().plan().orElseThrow();
    }

    /** Prints the link's warnings, and ends the command if it has no budget. */
    Budget budget(FiberLink link) {
        return link.budget(problem -> System.err.println(problem.describe(file)));
    }

    /** The link with the changes made, and not yet checked. */
    FiberLink open(Catalog catalog) {
        FiberLink opened = new Kerrline(catalog).load(file);
        LinkResource resource = opened.resource();
        Link link = resource.link();
        ProtectedFiles unchanged = Inputs.of(link, resource.file());
        change(link, catalog);
        if (seed instanceof String text) {
            link.setSeed(text);
        }
        settings.forEach(setting -> apply(opened, setting));
        inputs = changesTheLink() ? unchanged.and(Inputs.namedBy(link, resource.file())) : unchanged;
        return opened;
    }

    /** Once the link is read: it, and the files that it names with the changes or without. */
    ProtectedFiles inputs() {
        return inputs;
    }

    /** For the options of a subclass. They come first, so that --set has the last word. */
    void change(Link link, Catalog catalog) {}

    private static void apply(FiberLink link, String setting) {
        String[] parts = setting.split("=", 2);
        if (parts.length < 2) {
            throw KerrlineException.badInput(
                    "--set \"" + setting + "\": Write it as PATH=VALUE, such as grid.points=4096.");
        }
        try {
            link.set(parts[0], parts[1]);
        } catch (KerrlineException wrong) {
            throw KerrlineException.badInput("--set " + wrong.getMessage());
        }
    }
}
