package org.kerrline.planner;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerrline.api.element.Junction;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.engine.plan.Loop;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.Declarations.OfMap;

/** Makes a map into a cavity or a loop mirror, if its last element joins its ends. It throws where that cannot be done. */
final class LoopPlanner {
    private LoopPlanner() {}

    private static Optional<Junction> junction(Stage stage) {
        return stage instanceof Stage.Lumped element ? element.transfer().junction() : Optional.empty();
    }

    /** Gives back stages none of which joins anything. */
    static List<Stage> requireOpen(List<Stage> stages) {
        stages.stream().filter(stage -> junction(stage).isPresent()).findFirst().ifPresent(stage -> {
            throw new ParameterException(
                    OfMap.REPEAT,
                    "The element " + stage.label() + " joins the ends of a map. Make it the last element of one.");
        });
        return stages;
    }

    static Stage map(String label, long repeat, List<Stage> body) {
        if (repeat == 0 || body.isEmpty()) {
            return new Stage.Repeat(label, repeat, body);
        }
        Stage.Repeat inside = new Stage.Repeat(label, 1, requireOpen(body.subList(0, body.size() - 1)));
        if (!(body.getLast() instanceof Stage.Lumped coupler)
                || junction(coupler).isEmpty()) {
            return new Stage.Repeat(label, repeat, body);
        }
        Junction junction = junction(coupler).orElseThrow();
        if (inside.passes() == 0
                || inside.distinct().anyMatch(stage -> !stage.pumps().isEmpty())) {
            throw new ParameterException(
                    OfMap.REPEAT,
                    "A loop needs something besides its coupler, and takes no Raman pumps. Change what it holds.");
        }
        Stage last = coupler;
        if (junction instanceof Junction.Ring ring) {
            last = coupler.with(Transfer.linear(ring.output()));
        } else {
            requireReciprocal(inside, repeat);
        }
        return new Stage.Repeat(
                label,
                1,
                Stream.concat(inside.body().stream(), Stream.of(last)).toList(),
                Optional.of(new Loop(junction, coupler, repeat)));
    }

    /** The two beams of a mirror are run one after the other, and each meets every stage as the other does. */
    private static void requireReciprocal(Stage.Repeat inside, long repeat) {
        if (repeat != 1 || inside.loops().findAny().isPresent()) {
            throw new ParameterException(
                    OfMap.REPEAT,
                    "A loop mirror is passed once, and holds no other loop. Remove its repeat, or that loop.");
        }
        inside.distinct()
                .filter(stage -> stage instanceof Stage.Span span
                        ? span.isDoped() || span.profile().varies()
                        : stage instanceof Stage.Lumped element
                                && (element.components() > 1
                                        || element.type().isAmplifier()
                                                && element.transfer().linearity() != Transfer.Linearity.LINEAR))
                .findFirst()
                .ifPresent(stage -> {
                    throw new ParameterException(
                            OfMap.REPEAT,
                            "A loop mirror cannot hold " + stage.label()
                                    + ", which has a direction, or a gain that both beams would saturate. Put it outside, or take a fixed gain.");
                });
    }
}
