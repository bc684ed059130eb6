package org.kerrline.route.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kerrline.api.field.Grid;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.Optics;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Span;
import org.kerrline.route.Requirements;
import org.kerrline.route.Route;

/** The light after every element of a route: as it is built, and at the end of its life. Elements are counted from 0. */
public final class LineReadings {
    private final Budget budget;
    private final List<Stage> stages = new ArrayList<>();
    private final List<Reading> fresh = new ArrayList<>();
    private final List<Reading> aged = new ArrayList<>();

    /** An aged hop has more loss. The next amplifier is turned up by as much, and so adds more noise. */
    LineReadings(Budget budget, Route route, Requirements limits) {
        this.budget = budget;
        budget.plan().line().walk(stages::add);
        Map<Integer, Double> allowances = new HashMap<>();
        route.hops().forEach(hop -> allowances.put(hop.end() - 1, limits.allowance(length(stages, hop))));
        boolean ages = limits.allowance(1) > 0;
        LightAccount now = budget.account();
        LightAccount later = now.copy();
        fresh.add(now.reading());
        aged.add(now.reading());
        for (int k = 0; k < stages.size(); k++) {
            now.pass(stages.get(k));
            fresh.add(now.reading());
            if (ages) {
                later.pass(stages.get(k));
                boolean restores = stages.get(k) instanceof Stage.Lumped element
                        && element.type().isAmplifier();
                later.scale(
                        restores
                                ? now.reading().logPower() - later.reading().logPower()
                                : -allowances.getOrDefault(k, 0.0) / Level.DECIBELS);
            }
            aged.add(ages ? later.reading() : now.reading());
        }
    }

    /** In km. */
    public static double length(List<Stage> stages, Route.Hop hop) {
        return stages.subList(hop.from(), hop.end()).stream()
                        .mapToDouble(Stage::length)
                        .sum()
                / 1e3;
    }

    /** The sum of the squares of the dispersions that a hop's spans have by their type alone, in (ps/nm)². */
    public static double squaredUnmeasured(List<Stage> stages, Route.Hop hop, Grid grid) {
        return IntStream.range(0, hop.elements().size())
                .filter(k -> hop.elements().get(k) instanceof Span span
                        && Nodes.text(span, OfSpan.DISPERSION).isEmpty())
                .mapToDouble(k -> Math.pow(dispersion(stages.get(hop.from() + k), 0, grid), 2))
                .sum();
    }

    /** Of one stage in ps/nm, at an angular frequency from the carrier. */
    public static double dispersion(Stage stage, double omega, Grid grid) {
        return 1e3 * Optics.dispersion(Derivatives.of(stage, omega, grid).second(), grid.carrier() + omega);
    }

    public List<Stage> stages() {
        return Collections.unmodifiableList(stages);
    }

    public Reading before(int element) {
        return fresh.get(element);
    }

    Reading agedBefore(int element) {
        return aged.get(element);
    }

    /** In ps/nm. */
    public double dispersion(Reading reading, int channel) {
        return 1e3
                * budget.dispersion(
                        reading.levels().get(channel).gdd(),
                        budget.carriers().get(channel).omega());
    }
}
