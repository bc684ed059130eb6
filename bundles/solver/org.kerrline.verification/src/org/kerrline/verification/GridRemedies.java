package org.kerrline.verification;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.grid.Extent;
import org.kerrline.engine.grid.GridAdvice;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;

/**
 * Adds to the warnings about a grid which one would do.
 *
 * @param band the frequencies that the light had
 */
record GridRemedies(Plan plan, Extent band) {
    List<Warning> advised(Result result) {
        if (!plan.grid().isTimeWindow()) {
            return result.warnings();
        }
        boolean wider =
                result.warnings().stream().anyMatch(warning -> warning.code().equals(Warning.TIME_WINDOW));
        boolean finer =
                result.warnings().stream().anyMatch(warning -> warning.code().equals(Warning.ALIASING));
        Optional<Grid> advice = wider || finer
                ? GridAdvice.after(plan, band, wider, finer, Double.POSITIVE_INFINITY)
                : Optional.empty();
        Optional<Grid> remedy = advice.filter(grid -> plan.origin().on(grid).isPresent());
        return result.warnings().stream()
                .map(warning -> switch (warning.code()) {
                    case Warning.TIME_WINDOW, Warning.ALIASING -> advised(warning, advice, remedy.isPresent());
                    default -> warning;
                })
                .toList();
    }

    private Warning advised(Warning warning, Optional<Grid> advice, boolean feasible) {
        if (advice.isEmpty()) {
            return new Warning(
                    warning.code(),
                    warning.message() + " A grid that would do has millions of points. Check the link's values.");
        }
        String sentence = " A grid of " + GridAdvice.describe(advice.get()) + " should do"
                + (feasible ? "." : ", but the link cannot be moved onto it as it is: give its source for that grid.");
        return new Warning(warning.code(), warning.message() + sentence, feasible ? advice : Optional.empty());
    }
}
