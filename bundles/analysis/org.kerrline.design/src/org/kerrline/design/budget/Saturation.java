package org.kerrline.design.budget;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Profile;
import org.kerrline.engine.plan.Stage;

/** The budget knows only what weak light meets. This tells where a plug-in does not promise the same for strong light. */
final class Saturation {
    private static final Class<?> LINEAR = Transfer.linear(_ -> 1).getClass();

    private Saturation() {}

    /** The first stage with a gain that may saturate. Beyond it the budget's powers could be out by any factor. */
    static Optional<Stage> firstGain(Plan plan, List<Carrier> carriers) {
        return plan.line()
                .distinct()
                .filter(stage -> isPossible(stage)
                        && carriers.stream().anyMatch(carrier -> ownLogGain(stage, carrier.omega()) > 0))
                .findFirst();
    }

    /** Whether its gain or loss may depend on the power. An element that only adds noise has neither. */
    static boolean isPossible(Stage stage) {
        return switch (stage) {
            case Stage.Span span ->
                span.length() > 0
                        && span.fiber()
                                .equation()
                                .capability(ConservedQuantity.class)
                                .isEmpty();
            case Stage.Contributed element -> element.transfer().getClass() != LINEAR && element.logGain(0) != 0;
            default -> false;
        };
    }

    /** Without a span's pump and connectors. */
    private static double ownLogGain(Stage stage, double omega) {
        return stage instanceof Stage.Span span
                ? new Medium(span.fiber(), span.length(), Profile.PLAIN).logGain(omega, span.length())
                : stage.logGain(omega);
    }

    /** Such as "fiber Erbium". */
    static String name(Stage stage) {
        return stage instanceof Stage.Span span ? "fiber " + span.fiber().name() : "element " + stage.label();
    }
}
