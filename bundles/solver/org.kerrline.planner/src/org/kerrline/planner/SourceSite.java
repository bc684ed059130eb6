package org.kerrline.planner;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.eclipse.jdt.annotation.NonNull;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.source.LightSource;
import org.kerrline.api.source.SourceContext;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.LineContext;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.Declarations.OfLink;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Source;

/**
 * What one source of a link is lent.
 *
 * @param wholeLine nothing if the line has errors
 */
record SourceSite(
        Link link,
        Source node,
        Grid grid,
        Fourier fourier,
        Warnings warnings,
        Supplier<Optional<Stage.Repeat>> wholeLine)
        implements LineContext {
    /** The source needs the line, whose errors have been reported. */
    private static final class LineHasErrors extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Asks a source for something. Nothing comes of it if its values are wrong, which is reported, or if it needs a line that is. */
    <T> Optional<T> ask(
            LightSource source,
            Values values,
            Path file,
            Problems problems,
            BiFunction<Values, SourceContext, @NonNull T> question) {
        try {
            return problems.attempt(
                    node, () -> question.apply(new FileValues(file, grid, warnings).read(source, values), this));
        } catch (LineHasErrors reported) {
            return Optional.empty();
        }
    }

    private Values ofLink() {
        return Values.of(Tag.LINK.description().parameters(), Nodes.attributes(link), grid.units(), _ -> {});
    }

    /** The complement keeps these streams apart from those of the elements along the line. */
    @Override
    public RandomGenerator random() {
        Values settings = ofLink();
        long seed = settings.has(OfLink.SEED) ? settings.integer(OfLink.SEED) : OfLink.DEFAULT_SEED;
        return new SplittableRandom(~new SplittableRandom(seed).nextLong()
                        - link.getSources().indexOf(node))
                .split();
    }

    @Override
    public OptionalDouble repetitionRate() {
        Values settings = ofLink();
        return settings.has(OfLink.REPETITION_RATE)
                ? OptionalDouble.of(settings.number(OfLink.REPETITION_RATE))
                : OptionalDouble.empty();
    }

    @Override
    public Stage.Repeat line() {
        return wholeLine.get().orElseThrow(LineHasErrors::new);
    }

    @Override
    public Optional<Equation> firstFiber() {
        return line().fibers().stream().findFirst().map(FiberType::equation);
    }
}
