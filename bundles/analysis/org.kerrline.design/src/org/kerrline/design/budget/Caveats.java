package org.kerrline.design.budget;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.element.Junction;
import org.kerrline.api.model.ConservedQuantity;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.interference.InterferenceModel;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.light.Saturation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.planner.RamanReview;
import org.kerrline.planner.SymbolWindow;

/** Gathers what a reader of the budget must be told. */
final class Caveats {
    private static final int MOST_NAMED = 4;

    /** Distortion of this share of the power limits the SNR to 25 dB, unless the receiver equalises it. */
    private static final double NOTABLE_DISTORTION = 3e-3;

    /** Steady light of this nonlinear phase φ raises the noise next to it by up to 1 + 2φ², which is 3 dB. */
    private static final double NOTABLE_PHASE = 0.7;

    /** A continuous wave keeps its phase, and so comes nearest to that bound. Here it is 0.27 dB. */
    private static final double NOTABLE_STEADY_PHASE = 0.18;

    /** An error of this share of the power, 0.04 dB, is worth a note. */
    private static final double NOTABLE_ERROR = 0.01;

    private static final int FEWEST_OF_A_COMB = 4;

    private final Plan plan;
    private final List<Carrier> carriers;

    private final Set<String> met = new LinkedHashSet<>();
    private final boolean isComb;
    private final RamanReview raman;
    private final Map<String, String> onRaman = new LinkedHashMap<>();
    private double mostGdd;
    private boolean noisy;
    private Optional<String> noiseless = Optional.empty();
    private final Set<Integer> blocked = new TreeSet<>();
    private Optional<Stage> afterKerr = Optional.empty();
    private Optional<Reading> last = Optional.empty();

    Caveats(Plan plan, List<Carrier> carriers) {
        this.plan = plan;
        this.carriers = carriers;
        raman = new RamanReview(carriers, onRaman::putIfAbsent);
        isComb = carriers.size() >= FEWEST_OF_A_COMB
                && carriers.stream().allMatch(carrier -> carrier.data().isPresent());
    }

    /** @param account before the stage */
    void foresee(Stage stage, LightAccount account) {
        raman.see(stage, account);
    }

    Optional<String> windowNote() {
        return SymbolWindow.shortfall(plan, mostGdd);
    }

    /** @param stage as the light met it */
    void see(Stage stage, Reading after) {
        for (int k = 0; k < carriers.size(); k++) {
            if (after.levels().get(k).isBlocked() && blocked.add(k) && blocked.size() <= MOST_NAMED) {
                met.add(name(k) + " is blocked at " + stage.label()
                        + ": over 30 dB of it is filtered away, and it has no OSNR.");
            }
        }
        if (stage instanceof Stage.Span span) {
            span.profile().exchange().ifPresent(gain -> gain.warn((_, message) -> met.add(message)));
        }
        if (afterKerr.isEmpty() && meetsChangedSpectrum(stage, after)) {
            afterKerr = Optional.of(stage);
        }
        last = Optional.of(after);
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

    private String name(int carrier) {
        return carriers.size() == 1 ? "The signal" : "Channel " + (carrier + 1);
    }

    /**
     * The account leaves out what the Kerr effect does to spectra. A nonlinear phase φ moves about min(φ, 1) of the power, by up
     * to 1 + φ times the bandwidth. This tells whether a stage treats the power there differently enough to matter.
     */
    private boolean meetsChangedSpectrum(Stage stage, Reading after) {
        // The channels of a comb walk through each other too fast to move power far, so one of them is judged by
        // itself.
        int first = isComb ? carriers.size() / 2 : 0;
        int end = isComb ? first + 1 : carriers.size();
        double phase = after.levels().subList(first, end).stream()
                .mapToDouble(level -> Math.abs(level.nonlinearPhase()))
                .sum();
        if (!(phase > NOTABLE_ERROR)
                || stage instanceof Stage.Monitor
                || stage instanceof Stage.Lumped element && element.weak().isFlat()) {
            return false;
        }
        double lowest =
                carriers.get(first).omega() + carriers.get(first).spectrum().offsets()[0];
        double band =
                carriers.get(end - 1).omega() + carriers.get(end - 1).spectrum().highest() - lowest;
        double centre = lowest + band / 2;
        // The lines reach to 1e-9 of the power, and so a quarter of their width is about two bandwidths.
        double reach = Math.min(
                Math.max(band / 4, plan.grid().omega(1)) * (1 + phase),
                Math.PI / plan.grid().step());
        DoubleSummaryStatistics gains = DoubleStream.of(-reach, 0, reach)
                .map(offset -> stage.logGain(centre + offset) + logPhotonEnergy(stage, centre + offset))
                .summaryStatistics();
        return !(Math.min(phase, 1) * -Math.expm1(gains.getMin() - gains.getMax()) <= NOTABLE_ERROR);
    }

    /** A fiber that conserves photons takes energy from light that it shifts to the red. */
    private static double logPhotonEnergy(Stage stage, double omega) {
        return stage instanceof Stage.Span span
                ? span.fiber()
                        .equation()
                        .capability(ConservedQuantity.class)
                        .map(quantity -> -Math.log(quantity.weight(0, omega)))
                        .orElse(0.0)
                : 0;
    }

    private void onSpectra(Reading end, Set<String> notes) {
        afterKerr.ifPresent(stage -> notes.add("The Kerr effect changes the spectrum, and the " + Saturation.name(stage)
                + " treats its frequencies differently. The budget keeps the launched spectrum, so run the link for the"
                + " powers from there on."));
        double phase = end.levels().stream()
                .mapToDouble(level -> Math.abs(level.nonlinearPhase()))
                .max()
                .orElse(0);
        boolean steady = carriers.stream()
                .anyMatch(carrier -> carrier.data().isEmpty() && carrier.pulse().isEmpty());
        if (noisy && phase > (steady ? NOTABLE_STEADY_PHASE : NOTABLE_PHASE)) {
            notes.add(
                    "The nonlinear phase comes to " + Quantity.format(phase, 2)
                            + " rad, so the signal may amplify the noise beside it. The OSNR leaves that out, and a run has it.");
        }
        IntStream.range(0, carriers.size())
                .filter(k -> carriers.get(k).data().isPresent() && !blocked.contains(k))
                .boxed()
                .max(Comparator.comparingDouble(k -> end.levels().get(k).distortion()))
                .filter(k -> end.levels().get(k).distortion() > NOTABLE_DISTORTION)
                .ifPresent(k -> notes.add(name(k) + " is distorted by filters: "
                        + Quantity.format(100 * end.levels().get(k).distortion(), 2)
                        + "% of its power is out of shape. The OSNR and the GN SNR leave that out, and a run has it."));
    }

    List<String> notes(Optional<Stage> saturable, InterferenceModel model) {
        Set<String> notes = new LinkedHashSet<>();
        saturable.ifPresent(stage -> notes.add("The budget of powers does not apply from the " + Saturation.name(stage)
                + " on: its gain may saturate, and the budget knows only that of weak light. Run the link for them."));
        if (plan.grid().units() == UnitSystem.PHYSICAL
                && plan.setup().repetitionRate().isEmpty()) {
            notes.add(
                    "The link has no repetitionRate, so powers and OSNR are those of the pulses repeating with the window.");
        }
        plan.line()
                .loops()
                .filter(map -> map.loop().orElseThrow().junction() instanceof Junction.Ring)
                .forEach(map -> notes.add("The budget follows the launched light once round the cavity " + map.label()
                        + ". Run the link for the light that builds up."));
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
        last.ifPresent(end -> onSpectra(end, notes));
        if (noisy && noiseless.isPresent()) {
            notes.add("An amplifier (" + noiseless.get() + ") has no noiseFigure, and the OSNR takes it as noiseless.");
        }
        notes.addAll(onRaman.values());
        windowNote().ifPresent(notes::add);
        if (saturable.isEmpty() && !model.objection().isEmpty()) {
            notes.add("The Gaussian-noise model does not apply: " + model.objection() + ".");
        }
        model.caveat().filter(_ -> saturable.isEmpty()).ifPresent(notes::add);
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
