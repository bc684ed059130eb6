package org.kerrline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BiConsumer;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.plan.Plan;
import org.kerrline.files.FileErrors;
import org.kerrline.files.ProtectedFiles;
import org.kerrline.io.Inputs;
import org.kerrline.io.SavedResult;
import org.kerrline.library.KerrlineException;
import org.kerrline.library.LinkRun;
import org.kerrline.planner.Catalog;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;

/** Where a command gets a result: from a saved one, or by running a link. */
record ResultSource(LinkOptions link, Catalog catalog) {

    static final String HELP =
            "FILE is a link, which is run, or a result that was saved: the folder of \"run --out\", or an NPZ file.";

    /** @param beforeRun is told the grid and the inputs as soon as they are known, so that bad input need not wait for the run */
    SavedResult get(BiConsumer<Grid, ProtectedFiles> beforeRun) {
        if (!SavedResult.isNamedBy(link.file())) {
            Plan plan = link.plan(catalog);
            beforeRun.accept(plan.grid(), link.inputs());
            return run(plan, true).saved();
        }
        if (link.changesTheLink()) {
            throw KerrlineException.badInput(
                    link.file() + " is a saved result, so its link cannot be changed. Name the link instead.");
        }
        SavedResult saved = read(link.file());
        beforeRun.accept(saved.result().grid(), Inputs.of(saved, link.file()));
        return saved;
    }

    static SavedResult read(Path path) {
        try {
            return SavedResult.read(path);
        } catch (IOException unreadable) {
            throw KerrlineException.badInput(
                    "The result " + path + " cannot be read: " + FileErrors.explain(path, unreadable));
        }
    }

    /** @param sampled whether the field along the link is wanted */
    static LinkRun run(Plan plan, boolean sampled) {
        try (ProgressBar bar = new ProgressBar(plan.setup())) {
            return new LinkRun(plan, sampled, bar);
        }
    }

    /**
     * Prints the warnings and any failure.
     *
     * @param kept a sentence on where a failed run's samples are, or nothing
     * @return the exit status
     */
    int report(Result result, String kept) {
        for (Warning warning : result.warnings()) {
            String apply = warning.remedy()
                    .map(grid -> " Use --set grid.points=" + grid.points()
                            + (grid.window() == result.grid().window()
                                    ? ""
                                    : " --set \"grid.window=" + GridAdvice.windowText(grid) + "\"")
                            + ".")
                    .orElse("");
            System.err.println(link.file() + ": warning: " + warning.message() + apply + " [" + warning.code() + "]");
        }
        result.shortfall().ifPresent(reason -> System.err.println(link.file() + ": error: " + reason + kept));
        return result.shortfall().isEmpty() ? Exit.DONE : Exit.FAILED;
    }
}
