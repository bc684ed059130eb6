package org.kerrline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.plan.UnsolvedSpan;
import org.kerrline.files.ProtectedFiles;
import org.kerrline.io.Inputs;
import org.kerrline.link.LinkResource;
import org.kerrline.link.Overrides;
import org.kerrline.link.UnreadableLinkException;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;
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

    static LinkResource read(Path file) {
        try {
            return LinkResource.read(file);
        } catch (UnreadableLinkException unreadable) {
            throw Exit.badLink(file, unreadable.problems());
        }
    }

    boolean changesTheLink() {
        return seed != null || !settings.isEmpty();
    }

    Path file() {
        return file;
    }

    /** Checks the link, and ends the command if it has an error. */
    Planning plan(Catalog catalog) {
        return plan(resource(catalog), catalog);
    }

    /** The same, for a link that {@link #resource} has read. */
    Planning plan(LinkResource resource, Catalog catalog) {
        return checked(Planner.plan(resource, catalog));
    }

    Planning planForBudget(LinkResource resource, Catalog catalog) {
        return checked(Planner.forBudget(resource.link(), resource.file(), catalog));
    }

    /** Prints the link's warnings, and ends the command if it has no budget. */
    Budget budget(LinkResource resource, Catalog catalog) {
        Planning planning = planForBudget(resource, catalog);
        planning.problems().forEach(problem -> System.err.println(problem.describe(file)));
        if (!Budget.suits(planning.plan().orElseThrow())) {
            throw Exit.badInput(file + ": A budget needs a time window, and this grid has axes. Run the link instead.");
        }
        try {
            return Budget.of(planning.plan().orElseThrow());
        } catch (UnsolvedSpan unsolved) {
            throw Exit.badInput(file + ": " + unsolved.getMessage());
        }
    }

    private Planning checked(Planning planning) {
        if (planning.plan().isEmpty()) {
            throw Exit.badLink(file, planning.problems());
        }
        return planning;
    }

    /** The link with the changes made, and not yet checked. */
    LinkResource resource(Catalog catalog) {
        LinkResource resource = read(file);
        Link link = resource.link();
        ProtectedFiles unchanged = Inputs.of(link, resource.file());
        change(link, catalog);
        if (seed instanceof String text) {
            link.setSeed(text);
        }
        settings.forEach(setting -> apply(link, setting));
        inputs = changesTheLink() ? unchanged.and(Inputs.namedBy(link, resource.file())) : unchanged;
        return resource;
    }

    /** Once the link is read: it, and the files that it names with the changes or without. */
    ProtectedFiles inputs() {
        return inputs;
    }

    /** For the options of a subclass. They come first, so that --set has the last word. */
    void change(Link link, Catalog catalog) {}

    private static void apply(Link link, String setting) {
        String[] parts = setting.split("=", 2);
        try {
            if (parts.length < 2) {
                throw new IllegalArgumentException("Write it as PATH=VALUE, such as grid.points=4096.");
            }
            Overrides.set(link, parts[0], parts[1]);
        } catch (IllegalArgumentException wrong) {
            throw Exit.badInput("--set \"" + setting + "\": " + wrong.getMessage());
        }
    }
}
