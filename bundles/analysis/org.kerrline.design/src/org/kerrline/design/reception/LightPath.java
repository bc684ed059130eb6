package org.kerrline.design.reception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.results.Sample;

/** The way from the input to one sample of a run, as the budget knows it. */
final class LightPath {
    /**
     * A stage, or the first part of a span.
     *
     * @param stage with its gain settled
     */
    record Leg(Stage stage, double length) {}

    private final List<Leg> legs = new ArrayList<>();

    /** How often each stage that may turn the phase is passed in full. */
    private final Map<Stage, Long> counts = new LinkedHashMap<>();

    private Optional<Leg> partial = Optional.empty();
    private Reading reading;
    private long passed;

    private final Plan plan;

    LightPath(Plan plan, LightAccount account, Sample sample) {
        this.plan = plan;
        reading = account.reading();
        plan.line().walk(stage -> {
            if (passed++ == sample.elements()) {
                double within = Math.min(sample.z() - reading.z(), stage.length());
                if (stage instanceof Stage.Span span && sample.after().isEmpty() && within > 0) {
                    partial = Optional.of(new Leg(account.set(span), within));
                    reading = account.within(span, within);
                }
                return false;
            }
            Stage settled = account.pass(stage);
            reading = account.reading();
            legs.add(new Leg(settled, stage.length()));
            if (!(settled instanceof Stage.Lumped element && element.weak().isFlat())) {
                counts.merge(settled, 1L, Long::sum);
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

    /** The density of the noise in one polarisation at the end, at each of these frequencies; 0 where it is not known. */
    double[] noiseDensities(double[] omegas) {
        double[] densities = new double[omegas.length];
        if (reading.levels().stream().anyMatch(level -> Double.isFinite(level.logNoise()))) {
            LightAccount account = LightAccount.ofNoise(plan, omegas);
            for (Leg leg : legs) {
                if (leg.stage instanceof Stage.Span span) {
                    account.enter(span, leg.length);
                } else {
                    account.pass(leg.stage);
                }
            }
            Arrays.setAll(densities, k -> account.noiseDensity(k) / 2);
        }
        return densities;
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
