package org.kerrline.planner;

import java.util.ArrayList;
import java.util.List;
import org.kerrline.api.element.Pump;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.model.RamanExchange;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.PumpedStretch;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Problems;
import org.kerrline.link.model.Node;

/** Gives the pumps of a sequence of stages to the spans that they reach. */
final class PumpPlanner {
    private PumpPlanner() {}

    /**
     * @param nodes the node of each stage, to report a pump that would have no effect
     * @return the same stages, with each span that a pump reaches in its {@link PumpedStretch}
     */
    static List<Stage> attach(List<Stage> stages, List<? extends Node> nodes, Problems problems) {
        List<Stage> attached = new ArrayList<>(stages);
        int from = 0;
        for (int to = 0; to <= stages.size(); to++) {
            if (to == stages.size() || stopsPumps(stages.get(to))) {
                List<Stage> between = stages.subList(from, to);
                if (between.stream().anyMatch(stage -> !stage.pumps().isEmpty())) {
                    check(between, nodes.subList(from, to), problems);
                    attach(new PumpedStretch(between), attached.subList(from, to));
                }
                from = to + 1;
            }
        }
        return attached;
    }

    /** An amplifier has an isolator. What a map, or an element that depends on the light, does to a pump is not known beforehand. */
    private static boolean stopsPumps(Stage stage) {
        return stage instanceof Stage.Repeat
                || stage.isDoped()
                || stage instanceof Stage.Lumped element
                        && stage.pumps().isEmpty()
                        && (element.type().isAmplifier()
                                || element.transfer().linearity() != Transfer.Linearity.LINEAR);
    }

    private static void attach(PumpedStretch stretch, List<Stage> stages) {
        for (int k = 0; k < stages.size(); k++) {
            if (stages.get(k) instanceof Stage.Span span) {
                stages.set(k, span.with(span.profile().within(new PumpedStretch.Place(stretch, k))));
            }
        }
    }

    private static void check(List<Stage> stages, List<? extends Node> nodes, Problems problems) {
        for (int k = 0; k < stages.size(); k++) {
            if (stages.get(k) instanceof Stage.Span span
                    && span.profile().pump().isPresent()) {
                problems.error(
                        nodes.get(k),
                        OfSpan.RAMAN_GAIN.key(),
                        "The span has a ramanGain, and a pump reaches it too. Keep one of them.");
            }
            for (Pump pump : stages.get(k).pumps()) {
                List<FiberType> reached = (pump.backward() ? stages.subList(0, k) : stages.subList(k, stages.size()))
                        .stream()
                                .filter(stage -> stage.length() > 0)
                                .map(stage -> ((Stage.Span) stage).fiber())
                                .toList();
                if (reached.isEmpty() && !problems.hasErrors()) {
                    problems.error(
                            nodes.get(k),
                            "",
                            "The pump reaches no fiber. Put it " + (pump.backward() ? "after" : "before")
                                    + " a span, in the same map and with no amplifier between.");
                } else if (!reached.isEmpty()
                        && reached.stream()
                                .allMatch(fiber -> fiber.equation()
                                        .capability(RamanExchange.class)
                                        .isEmpty())) {
                    problems.error(
                            nodes.get(k),
                            "",
                            "The pump has no effect on the fiber \""
                                    + reached.getFirst().name() + "\". Set its ramanExchange to true.");
                }
            }
        }
    }
}
