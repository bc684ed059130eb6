package org.kerrline.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.element.Junction;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.engine.plan.Loop;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.results.BuildUp;
import org.kerrline.results.Failure;
import org.kerrline.results.Result;

/**
 * Does for one run what its walk along the line leaves out, where the ends of a map are joined: all round trips of a cavity but the last,
 * and the second beam of a loop mirror. Those are runs of their own, of which nothing is kept.
 */
final class Loops {
    /** A run within a loop has failed. */
    static final class Broken extends RuntimeException {
        private static final long serialVersionUID = 1;
        private final transient Failure failure;

        Broken(Failure failure) {
            this.failure = failure;
        }

        Failure failure() {
            return failure;
        }
    }

    private final Plan plan;
    private final Recorder recorder;

    /** By the first stage that light meets in them, the outer ones first. */
    private final Map<Stage, List<Stage.Repeat>> beginning = new IdentityHashMap<>();

    /** The second beam of each mirror that the light is in, by its coupler. */
    private final Map<Stage, Field> returning = new IdentityHashMap<>();

    /** The last stages of the loops that the light is in. Their first stages may come again, in a map within. */
    private final Set<Stage> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private final List<BuildUp> cavities = new CopyOnWriteArrayList<>();
    private long runs;

    Loops(Plan plan, Recorder recorder) {
        this.plan = plan;
        this.recorder = recorder;
        plan.line()
                .loops()
                .forEach(map -> beginning
                        .computeIfAbsent(map.distinct().findFirst().orElseThrow(), _ -> new ArrayList<>())
                        .add(map));
    }

    boolean isEmpty() {
        return beginning.isEmpty();
    }

    List<BuildUp> cavities() {
        return cavities;
    }

    /** The field that goes on into a stage, after the loops that begin there. */
    Field enter(Stage stage, Field arriving, Progress progress) {
        Field field = arriving;
        for (Stage.Repeat map :
                beginning.getOrDefault(stage instanceof Stage.Lumped element ? element.declared() : stage, List.of())) {
            if (!open.add(map.body().getLast())) {
                continue;
            }
            recorder.update(RunStatistics::pastExactSolution);
            Loop loop = map.loop().orElseThrow();
            List<Stage> inside = map.body().subList(0, map.body().size() - 1);
            if (loop.junction() instanceof Junction.Sagnac mirror) {
                Field second = sum(field, new Complex(0, Math.sqrt(1 - mirror.share())), field, Complex.ZERO);
                returning.put(
                        loop.coupler(),
                        run(
                                reversed(new Stage.Repeat(map.label(), 1, inside)),
                                second,
                                ++runs,
                                (_, _) -> false,
                                progress,
                                true));
                field = sum(field, Complex.polar(Math.sqrt(mirror.share()), mirror.bias()), field, Complex.ZERO);
            } else {
                field = settle(
                        map,
                        Stream.concat(inside.stream(), Stream.of(loop.coupler()))
                                .toList(),
                        field,
                        progress);
            }
        }
        return field;
    }

    /** It is told of every element, and gives what leaves a mirror if this is the coupler of one. */
    Optional<Field> leave(Stage.Lumped element, Field first) {
        open.remove(element.declared());
        if (!(returning.remove(element.declared()) instanceof Field second
                && element.transfer().junction().orElseThrow() instanceof Junction.Sagnac mirror)) {
            return Optional.empty();
        }
        Complex straight = new Complex(Math.sqrt(mirror.share()), 0);
        Complex across = new Complex(0, Math.sqrt(1 - mirror.share()));
        return Optional.of(
                mirror.reflecting() ? sum(first, across, second, straight) : sum(first, straight, second, across));
    }

    private static Field sum(Field one, Complex factor, Field other, Complex otherFactor) {
        Field matched = ElementRunner.resized(other, one.components());
        return new Field(IntStream.range(0, one.components())
                .mapToObj(c -> ComplexArray.of(
                        one.points(),
                        k -> one.component(c)
                                .get(k)
                                .times(factor)
                                .plus(matched.component(c).get(k).times(otherFactor))))
                .toList());
    }

    private static Stage.Repeat reversed(Stage.Repeat map) {
        return new Stage.Repeat(
                map.label(),
                map.count(),
                map.body().reversed().stream()
                        .map(stage -> stage instanceof Stage.Repeat inner ? reversed(inner) : stage)
                        .toList());
    }

    /**
     * A free pulse has drifted to anywhere, and is moved to the middle. A trial tells whether the cavity has a clock, such as a
     * modulator. The pulse must then come to rest in time as well.
     */
    private Field settle(Stage.Repeat map, List<Stage> trip, Field seed, Progress progress) {
        Loop loop = map.loop().orElseThrow();
        Settling settling = new Settling(plan.grid(), recorder.transform());
        Field field = run(
                new Stage.Repeat(map.label(), loop.mostTrips(), trip),
                seed.copy(),
                ++runs,
                settling::isOverAfter,
                progress,
                false);
        Stage.Repeat once = new Stage.Repeat(map.label(), 1, trip);
        UnaryOperator<Field> afterTrip = start -> run(once, start.copy(), 0, (_, _) -> false, progress, false);
        if (settling.areAlike(afterTrip.apply(field), afterTrip.apply(Settling.rotated(field)))) {
            field = settling.centred(field);
        } else if (settling.hasPeriod() && settling.trips() < loop.mostTrips()) {
            settling.watchTime();
            field = run(
                    new Stage.Repeat(map.label(), loop.mostTrips() - settling.trips(), trip),
                    field,
                    ++runs,
                    settling::isOverAfter,
                    progress,
                    false);
        }
        if (!progress.isCancelled()) {
            BuildUp found = settling.outcome(
                    map.label(),
                    field,
                    Math.exp(map.body().getLast().logGain(0) - loop.coupler().logGain(0)));
            cavities.add(found);
            if (found.outcome() != BuildUp.Outcome.STEADY) {
                recorder.update(statistics -> statistics.withWarning(
                        BuildUp.WARNING, found.describe(plan.grid().units())));
            }
        }
        return field;
    }

    /**
     * @param field is used up
     * @param ends is asked after each round, with the field and whether it has noise
     * @param watched whether its warnings count
     */
    private Field run(
            Stage.Repeat line,
            Field field,
            long number,
            BiPredicate<Field, Boolean> ends,
            Progress progress,
            boolean watched) {
        Result result = Simulation.within(
                        plan.along(line, Seeds.derive(plan.setup().seed(), -1 - number)), field)
                .runRounds(ends, progress.cancelling());
        result.failure().ifPresent(failure -> {
            throw new Broken(failure);
        });
        recorder.update(statistics ->
                statistics.withSteps(result.effort().steps(), result.effort().rejectedSteps()));
        result.warnings().stream()
                .filter(_ -> watched)
                .forEach(warning ->
                        recorder.update(statistics -> statistics.withWarning(warning.code(), warning.message())));
        return result.last().field().copy();
    }
}
