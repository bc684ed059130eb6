package org.kerrline.engine.light;

import java.util.List;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.engine.plan.Stage;

/** Tells where a part does not promise that strong light meets the gain or the loss that weak light does. */
public final class Saturation {
    private Saturation() {}

    /** Whether its gain or loss may depend on the power, in a way that it does not state. One that has neither cannot. */
    public static boolean isPossible(Stage stage) {
        return switch (stage) {
            case Stage.Span span ->
                span.length() > 0
                        && span.fiber()
                                .equation()
                                .capability(ConservedQuantity.class)
                                .isEmpty();
            case Stage.Lumped element ->
                element.transfer().linearity() == Transfer.Linearity.NONLINEAR && element.logGain(0) != 0;
            default -> false;
        };
    }

    /** Whether weak light gains at one of the carriers, leaving out a span's pump and connectors. */
    static boolean gains(Stage stage, List<Carrier> carriers) {
        Stage bare =
                stage instanceof Stage.Span span ? new Stage.Span(span.label(), span.fiber(), span.length()) : stage;
        return carriers.stream().anyMatch(carrier -> bare.logGain(carrier.omega()) > 0);
    }

    /** Such as "fiber Erbium". */
    public static String name(Stage stage) {
        return stage instanceof Stage.Span span ? "fiber " + span.fiber().name() : "element " + stage.label();
    }
}
