package org.kerrline.engine.light;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Capability;
import org.kerrline.api.source.Emitter;
import org.kerrline.engine.plan.Launch;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.SoughtLight;

/**
 * One channel at the input: a transmitter's, or all other light that shares a centre.
 *
 * @param omega from the grid's carrier
 * @param power the mean; that of lone pulses is over the window if the link has no repetition rate
 * @param phasePower what the nonlinear phase is reckoned with: the peak of lone pulses, or else the mean
 * @param width the FWHM of its pulses, or else the length of a symbol; NaN if it has neither
 * @param pulse of lone pulses, the strongest
 * @param data what its source knows of it besides, such as its bits
 * @param simulated false for a channel of a full load that a run leaves out
 */
public record Carrier(
        double omega,
        double power,
        double phasePower,
        double width,
        Lines spectrum,
        Polarisation polarisation,
        Optional<PulseMoments> pulse,
        Optional<Capability> data,
        boolean simulated) {
    /** The spectrum of light that is sampled on the link's grid is gathered into at most so many lines. */
    private static final int LINES = 2048;

    /** In rising frequency. */
    public static List<Carrier> of(Plan plan) {
        List<Carrier> carriers = new ArrayList<>();
        Map<Double, List<Emitter>> others = new TreeMap<>();
        for (Emitter emitter : plan.launch().emitters()) {
            if (emitter instanceof Comb comb) {
                carriers.addAll(comb.carriers());
            } else {
                // Adding 0 makes −0 the same key as 0.
                others.computeIfAbsent(emitter.centre() + 0.0, _ -> new ArrayList<>())
                        .add(emitter instanceof SoughtLight sought ? sought.estimate() : emitter);
            }
        }
        others.forEach((omega, emitters) -> {
            Launch light = new Launch(emitters, plan.launch().components());
            carriers.add(sampled(omega, light, light.field(plan.grid()), plan));
        });
        carriers.sort(Comparator.comparingDouble(Carrier::omega));
        return List.copyOf(carriers);
    }

    /** @param field the samples of the light */
    public static Carrier sampled(double omega, Launch light, Field field, Plan plan) {
        Grid grid = plan.grid();
        double mean = field.squaredNorm()
                * grid.step()
                * plan.setup().repetitionRate().orElse(1 / grid.window());
        double width = light.emitters().stream()
                .limit(1)
                .flatMap(emitter -> emitter.pulseSize().stream())
                .mapToDouble(Emitter.PulseSize::fwhm)
                .findFirst()
                .orElse(Double.NaN);
        double peak = IntStream.range(0, field.points())
                .mapToDouble(field::power)
                .max()
                .orElse(0);
        return new Carrier(
                omega,
                mean,
                light.isPeriodic() ? mean : peak,
                width,
                Lines.of(field, grid.window(), plan.fourier(), omega, LINES),
                Polarisation.of(field),
                light.isPeriodic()
                        ? Optional.empty()
                        : PulseMoments.of(
                                strongest(light, field, grid),
                                grid,
                                plan.fourier().transform(grid.points())),
                Optional.empty(),
                true);
    }

    /** The moments of several pulses together would be those of their pattern. */
    private static Field strongest(Launch light, Field all, Grid grid) {
        if (light.emitters().size() < 2) {
            return all;
        }
        Emitter strongest = Collections.max(
                light.emitters(),
                Comparator.comparingDouble(emitter ->
                        emitter.pulseSize().map(Emitter.PulseSize::peakPower).orElse(0.0)));
        return new Launch(List.of(strongest), light.components()).field(grid);
    }

    /** A place in the spectrum with no light, at which to follow the noise and the delay. */
    public static Carrier probe(double omega) {
        return new Carrier(
                omega, 0, 0, Double.NaN, Lines.CENTRE, Polarisation.NONE, Optional.empty(), Optional.empty(), true);
    }

    public <C extends Capability> Optional<C> data(Class<C> type) {
        return data.filter(type::isInstance).map(type::cast);
    }
}
