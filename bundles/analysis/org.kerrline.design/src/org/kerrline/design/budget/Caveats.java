package org.kerrline.design.budget;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.plan.Emitter;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.signal.Channel;

/** Gathers what a reader of the budget must be told. */
final class Caveats {
    private final Plan plan;
    private final List<Channel> channels;
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean noisy;
    private Optional<String> noiseless = Optional.empty();
    private double mostGdd;

    Caveats(Plan plan, List<Carrier> carriers, Optional<Stage> saturable) {
        this.plan = plan;
        channels =
                carriers.stream().flatMap(carrier -> carrier.channel().stream()).toList();
        saturable.ifPresent(stage -> notes.add("The budget of powers does not apply from the " + Saturation.name(stage)
                + " on: its gain may saturate, and the budget knows only that of weak light. Run the link for them."));
        if (plan.grid().units() == UnitSystem.PHYSICAL
                && plan.setup().repetitionRate().isEmpty()) {
            notes.add(
                    "The link has no repetitionRate, so powers and OSNR are those of the pulses repeating with the window.");
        }
        if (plan.launch().emitters().stream().anyMatch(Emitter::isManaged)) {
            notes.add(
                    "The managed soliton is taken as the Gaussian of the variational equations, so its width, or else its power, is good to about a tenth.");
        }
        int components = plan.launch().components();
        for (FiberType fiber : plan.line().fibers()) {
            if (fiber.equation().components() < components) {
                notes.add(
                        "The fiber " + fiber.name()
                                + " has fewer components than the light before it. A run drops the others, and the budget does not.");
            }
            components = Math.max(components, fiber.equation().components());
        }
        plan.line().distinct().forEach(stage -> {
            if (saturable.isEmpty() && Saturation.isPossible(stage)) {
                notes.add("The " + Saturation.name(stage)
                        + " counts with its loss for weak light, and may treat strong light otherwise.");
            }
            if (stage instanceof Stage.Contributed element
                    && element.transfer().response().isEmpty()) {
                notes.add("The element " + stage.label() + " states no linear response, and is taken as transparent.");
            }
            if (stage instanceof Stage.Contributed element && element.transfer().noiseDensity() > 0) {
                notes.add("The element " + stage.label() + " adds noise, which the OSNR leaves out.");
            }
        });
    }

    /** @param stage with its gain settled */
    void see(Stage stage, Reading after) {
        mostGdd = Math.max(mostGdd, Math.abs(after.gdd()));
        noisy |= after.levels().getFirst().logNoise() > Double.NEGATIVE_INFINITY;
        if (stage instanceof Stage.Amplifier amplifier) {
            if (amplifier.noise() == 0 && noiseless.isEmpty()) {
                noiseless = Optional.of(stage.label());
            }
            if (amplifier.control().smallSignal() < -1e-9) {
                notes.add("An amplifier (" + stage.label() + ") gets more than its output power, and so attenuates.");
            }
        }
    }

    Optional<String> windowNote() {
        if (channels.isEmpty()) {
            return Optional.empty();
        }
        double band = channels.getLast().frequency()
                - channels.getFirst().frequency()
                + channels.getFirst().modulation().rate();
        double spread = 2 * Math.PI * band * mostGdd;
        return Optional.of(
                        "Dispersion spreads the signal over "
                                + Measure.TIME.format(spread, plan.grid().units(), 3)
                                + ", which is more than the window, so in a run symbols meet the same data twice. Use more symbols.")
                .filter(_ -> spread > plan.grid().window());
    }

    /** @param objection to the Gaussian-noise model, or empty */
    List<String> notes(String objection) {
        if (noisy && noiseless.isPresent()) {
            notes.add("An amplifier (" + noiseless.get() + ") has no noiseFigure, and the OSNR takes it as noiseless.");
        }
        windowNote().ifPresent(notes::add);
        if (!objection.isEmpty()) {
            notes.add("The Gaussian-noise model does not apply: " + objection + ".");
        }
        return List.copyOf(notes);
    }
}
