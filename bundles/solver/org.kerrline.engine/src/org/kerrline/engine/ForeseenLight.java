package org.kerrline.engine;

import java.util.List;
import java.util.Optional;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Comb;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.engine.raman.RamanSolver;

/**
 * What a run takes from the account of the light, since its field cannot tell: the Raman exchange, and all that follows the
 * power of a full load of which it has only a part. One thread uses it.
 */
final class ForeseenLight {
    private final Optional<LightAccount> account;
    private final boolean partial;

    /** For light that is not the link's launch, of which the account knows nothing. */
    ForeseenLight() {
        account = Optional.empty();
        partial = false;
    }

    ForeseenLight(Plan plan) {
        boolean dependent = plan.grid().isTimeWindow()
                && plan.line()
                        .distinct()
                        .anyMatch(stage -> stage instanceof Stage.Span span
                                ? RamanSolver.concerns(span, Long.MAX_VALUE) || span.isDoped()
                                : stage instanceof Stage.Lumped element && element.followsPower());
        List<Carrier> carriers = dependent ? Carrier.of(plan) : List.of();
        partial = !carriers.stream().allMatch(Carrier::simulated);
        boolean needed = partial
                || dependent
                        && plan.line()
                                .distinct()
                                .anyMatch(stage -> stage instanceof Stage.Span span
                                        ? RamanSolver.concerns(span, carriers.size())
                                                || span.isDoped() && Comb.isAllOf(plan.launch())
                                        : stage instanceof Stage.Lumped element
                                                && element.followsPower()
                                                && !element.type().isAmplifier());
        account = needed ? Optional.of(LightAccount.of(plan, carriers)) : Optional.empty();
    }

    /** The stage that a run applies in place of the next one of the line. */
    Stage meet(Stage stage) {
        if (account.isEmpty()) {
            return stage;
        }
        Stage set = account.get().set(stage);
        Stage held = account.get().pass(stage);
        return partial && account.get().saturable().isEmpty() ? held : set;
    }
}
