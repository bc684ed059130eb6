package org.kerrline.design.budget;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Stage;

/** Follows carriers along a line, stage by stage. */
public final class Ledger {
    private final Grid grid;
    private final List<Carrier> carriers;
    private final double[][] shares;

    /** A stage in a map is met many times, and worked out once. */
    private final Map<Object, Change> changes = new IdentityHashMap<>();

    private final Optional<Stage> saturable;
    private Reading reading;

    /** What a stage does to each carrier, to the dispersion at the grid's carrier, and to the square of the mean DGD. */
    private record Change(List<Effect> effects, double gdd, double squaredDgd) {}

    /** @param saturable from this stage on, powers and all that follows from them are NaN */
    Ledger(Grid grid, List<Carrier> carriers, Optional<Stage> saturable) {
        this.saturable = saturable;
        this.grid = grid;
        this.carriers = carriers;
        shares =
                carriers.stream().map(carrier -> carrier.spectrum().y().clone()).toArray(double[][]::new);
        List<Level> levels = carriers.stream()
                .map(carrier -> new Level(Math.log(carrier.power()), Double.NEGATIVE_INFINITY, 0, 0))
                .toList();
        reading = new Reading(0, "", levels, 0, 0);
    }

    /** After the stages so far. */
    public Reading reading() {
        return reading;
    }

    /** @return the stage, or for an amplifier the same at the gain that the signal gives it */
    public Stage pass(Stage stage) {
        Stage settled = stage instanceof Stage.Amplifier amplifier ? settled(amplifier) : stage;
        Change change = switch (settled) {
            case Stage.Amplifier amplifier -> change(amplifier);
            case Stage.Span span -> changes.computeIfAbsent(span, _ -> change(span, span.length()));
            default -> changes.computeIfAbsent(stage, _ -> change(stage));
        };
        reading = after(stage, change, stage.length(), stage.label());
        for (int k = 0; k < shares.length; k++) {
            change.effects.get(k).reshape(shares[k]);
        }
        return settled;
    }

    /** So far into the span that comes next. */
    public Reading within(Stage.Span span, double z) {
        return after(span, change(span, z), z, "");
    }

    private Reading after(Stage stage, Change change, double length, String label) {
        boolean unknown = saturable.filter(first -> first == stage).isPresent();
        List<Level> levels = new ArrayList<>(shares.length);
        for (int k = 0; k < shares.length; k++) {
            Carrier carrier = carriers.get(k);
            Level level = reading.levels().get(k);
            Effect effect = change.effects.get(k);
            boolean turns = carrier.power() > 0 && effect.phasePerPower() != 0;
            double power = turns ? Math.exp(level.logPower()) * carrier.phasePower() / carrier.power() : 0;
            levels.add(
                    unknown
                            ? new Level(Double.NaN, Double.NaN, level.gdd() + effect.gdd(), Double.NaN)
                            : new Level(
                                    level.logPower() + effect.logGainOf(shares[k]),
                                    Level.logSum(level.logNoise() + effect.logGain(), Math.log(effect.noise())),
                                    level.gdd() + effect.gdd(),
                                    level.nonlinearPhase() + effect.phasePerPower() * power));
        }
        double dgd = Math.sqrt(reading.meanDgd() * reading.meanDgd() + change.squaredDgd);
        return new Reading(reading.z() + length, label, levels, reading.gdd() + change.gdd, dgd);
    }

    private Change change(Stage stage) {
        List<Effect> effects = carriers.stream()
                .map(carrier -> Effect.of(stage, carrier, grid))
                .toList();
        return new Change(effects, Effect.gdd(stage, 0, grid), 0);
    }

    /** The squared DGD has the mean 12νz, and a Maxwellian's squared mean is 8/3π of that. */
    private Change change(Stage.Span span, double z) {
        Medium medium = span.medium();
        double connector = Math.exp(-span.profile().connectorLoss());
        double phase = connector * medium.nonlinearPhase(0, z);
        double noise = (z < span.length() ? 1 : connector) * medium.noiseDensity(0, z, z);
        return new Change(
                carriers.stream()
                        .map(carrier -> Effect.of(span, z, carrier, grid, phase, noise))
                        .toList(),
                Derivatives.of(omega -> medium.phase(omega, z), 0, grid).second(),
                32 / Math.PI * medium.birefringence(0, z) * z);
    }

    private Change change(Stage.Amplifier amplifier) {
        List<Effect> shapes = shape(amplifier);
        List<Effect> effects = new ArrayList<>(shares.length);
        for (int k = 0; k < shares.length; k++) {
            effects.add(shapes.get(k)
                    .amplified(
                            amplifier.control().smallSignal(),
                            amplifier.noiseDensity(carriers.get(k).omega())));
        }
        return new Change(effects, 0, 0);
    }

    private List<Effect> shape(Stage.Amplifier amplifier) {
        return changes.computeIfAbsent(amplifier.shape(), _ -> change((Stage) amplifier.at(0))).effects;
    }

    private Stage.Amplifier settled(Stage.Amplifier amplifier) {
        if (!amplifier.followsPower() || Double.isNaN(reading.logPower())) {
            return amplifier;
        }
        double shaped = 0;
        for (int k = 0; k < shares.length; k++) {
            shaped += Math.exp(
                    reading.levels().get(k).logPower() + shape(amplifier).get(k).logGainOf(shares[k]));
        }
        return amplifier.at(amplifier.control().logGain(Math.exp(reading.logPower()), shaped));
    }
}
