package org.kerrline.design.reception;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerrline.design.budget.Ledger;
import org.kerrline.design.budget.Reading;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.results.Sample;

/** The way from the input to one sample of a run, as the budget knows it. */
final class Route {
    /**
     * A stage, or the first part of a span.
     *
     * @param stage with its gain settled
     */
    record Leg(Stage stage, double length) {}

    private final List<Leg> legs = new ArrayList<>();

    /** How often each stage that may turn the phase is passed in full. */
    private final Map<Stage, Long> counts = new IdentityHashMap<>();

    private Optional<Leg> partial = Optional.empty();
    private Reading reading;
    private long passed;

    /** @param keepsLegs whether {@link #legs} is wanted, which takes memory for each repeat */
    Route(Plan plan, Ledger ledger, Sample sample, boolean keepsLegs) {
        reading = ledger.reading();
        plan.line().walk(stage -> {
            if (passed++ == sample.elements()) {
                double within = Math.min(sample.z() - reading.z(), stage.length());
                if (stage instanceof Stage.Span span && sample.after().isEmpty() && within > 0) {
                    partial = Optional.of(new Leg(span, within));
                    reading = ledger.within(span, within);
                }
                return false;
            }
            Stage settled = ledger.pass(stage);
            reading = ledger.reading();
            if (keepsLegs) {
                legs.add(new Leg(settled, stage.length()));
            }
            if (!(stage instanceof Stage.Amplifier)) {
                counts.merge(stage, 1L, Long::sum);
            }
            return true;
        });
        partial.ifPresent(legs::add);
    }

    Reading reading() {
        return reading;
    }

    List<Leg> legs() {
        return legs;
    }

    /** What weak light has gained on the way. */
    double phase(double omega) {
        double sum = partial.isPresent()
                ? ((Stage.Span) partial.get().stage).medium().phase(omega, partial.get().length)
                : 0;
        for (Map.Entry<Stage, Long> entry : counts.entrySet()) {
            sum += entry.getValue() * entry.getKey().phase(omega);
        }
        return sum;
    }
}
