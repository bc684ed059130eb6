package org.kerrline.design.budget;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.light.Saturation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.signal.Channel;

/** Gathers what a reader of the budget must be told. */
final class Caveats {
    private final Plan plan;
    private final List<Carrier> carriers;
    private final List<Channel> channels;
    private final Set<String> met = new LinkedHashSet<>();
    private boolean noisy;
    private Optional<String> noiseless = Optional.empty();
    private double mostGdd;

    Caveats(Plan plan, List<Carrier> carriers) {
        this.plan = plan;
        this.carriers = carriers;
        channels = Channel.of(plan.launch());
    }

    /** @param stage as the light met it */
    void see(Stage stage, Reading after) {
        mostGdd = Math.max(mostGdd, Math.abs(after.gdd()));
        noisy |= after.levels().getFirst().logNoise() > Double.NEGATIVE_INFINITY;
        if (stage instanceof Stage.Lumped amplifier && amplifier.type().isAmplifier()) {
            if (noiseless.isEmpty()
                    && amplifier.insertionLoss() < 0
                    && carriers.stream().allMatch(carrier -> amplifier.weak().noiseDensity(carrier.omega()) == 0)) {
                noiseless = Optional.of(stage.label());
            }
            if (amplifier.isHeld() && amplifier.insertionLoss() > 1e-9) {
                met.add("An amplifier (" + stage.label() + ") gets more than its output power, and so attenuates.");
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
    List<String> notes(Optional<Stage> saturable, String objection) {
        Set<String> notes = new LinkedHashSet<>();
        saturable.ifPresent(stage -> notes.add("The budget of powers does not apply from the " + Saturation.name(stage)
                + " on: its gain may saturate, and the budget knows only that of weak light. Run the link for them."));
        if (plan.grid().units() == UnitSystem.PHYSICAL
                && plan.setup().repetitionRate().isEmpty()) {
            notes.add(
                    "The link has no repetitionRate, so powers and OSNR are those of the pulses repeating with the window.");
        }
        plan.launch().sought().forEach(light -> light.caveat().ifPresent(notes::add));
        onComponents(notes);
        plan.line().distinct().forEach(stage -> {
            if (saturable.isEmpty() && Saturation.isPossible(stage)) {
                notes.add("The " + Saturation.name(stage)
                        + " counts with its loss for weak light, and may treat strong light otherwise.");
            }
            if (stage instanceof Stage.Lumped element) {
                onElement(element, notes);
            }
        });
        notes.addAll(met);
        if (noisy && noiseless.isPresent()) {
            notes.add("An amplifier (" + noiseless.get() + ") has no noiseFigure, and the OSNR takes it as noiseless.");
        }
        windowNote().ifPresent(notes::add);
        if (!objection.isEmpty()) {
            notes.add("The Gaussian-noise model does not apply: " + objection + ".");
        }
        return List.copyOf(notes);
    }

    private void onComponents(Set<String> notes) {
        int components = plan.launch().components();
        for (Stage stage : plan.line().distinct().toList()) {
            if (stage instanceof Stage.Span span && span.components() < components) {
                notes.add("The fiber " + span.fiber().name()
                        + " has fewer components than the light before it. A run drops"
                        + " the others, and the budget does not.");
            }
            components = Math.max(components, stage.components());
        }
    }

    private void onElement(Stage.Lumped element, Set<String> notes) {
        String name = "The element " + element.label();
        if (element.transfer().response().isEmpty()) {
            notes.add(name + " states no linear response, and is taken as transparent.");
        }
        if (element.transfer().noiseDensity() > 0) {
            notes.add(name + " adds noise, which the OSNR leaves out.");
        }
        if (element.components() > 1 && !plan.line().fibers().isEmpty()) {
            notes.add(name
                    + " depends on the polarisation. The budget follows that of weak light, and takes the mean after"
                    + " random birefringence.");
        }
    }
}
