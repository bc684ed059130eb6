package org.kerrline.design.reception;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import org.kerrline.api.field.Field;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.SignalDeclarations.OfReceiver;
import org.kerrline.numerics.Interpolation;
import org.kerrline.receiver.Arrival;
import org.kerrline.receiver.CoherentNoise;
import org.kerrline.receiver.CoherentReceiver;
import org.kerrline.receiver.Detection;
import org.kerrline.receiver.DirectReceiver;
import org.kerrline.receiver.OpticalNoise;
import org.kerrline.signal.Channel;
import org.kerrline.signal.Laser;

/** The link's receiver at one place, for any of the channels that a run has. It serves one thread at a time. */
final class ReceiverSite {
    /** Without other settings, the optical filter is this many symbol rates wide, or this over the pulses' FWHM. */
    private static final double OPTICAL_RATES = 4;

    private static final double OPTICAL_PULSE = 1.3;

    /** It is at most this share of the distance to the next channel. */
    private static final double OPTICAL_SPACING = 0.8;

    private static final double ELECTRICAL_RATES = 0.75;

    /** The noise is followed at so many frequencies across the optical filter. */
    private static final int NOISE_PLACES = 2049;

    private static final int OSCILLATOR_NOISE = 5;

    private final Budget budget;
    private final Plan plan;
    private final Values settings;
    private final LightPath path;
    private final Field field;
    private final boolean noisy;
    private final int steps;
    private final boolean wholeField;
    private final Arrival light;
    private final Map<Integer, Detection> detections = new HashMap<>();
    private Optional<Arrival> mixed = Optional.empty();

    /** @param noisy false for the light as it is launched with no noise, back to back */
    ReceiverSite(Budget budget, LightPath path, Field field, boolean noisy) {
        this.budget = budget;
        this.path = path;
        this.field = field;
        this.noisy = noisy;
        plan = budget.plan();
        settings = plan.receiver();
        steps = (int) settings.integer(OfReceiver.BACK_PROPAGATION);
        wholeField = settings.text(OfReceiver.BACK_PROPAGATION_BAND).equals("all");
        light = Arrival.of(field, plan.fourier());
    }

    Reading reading() {
        return path.reading();
    }

    /** Nothing unless the carrier has data. */
    Optional<Detection> detect(int index) {
        return budget.carriers()
                .get(index)
                .data(Channel.class)
                .map(channel -> detections.computeIfAbsent(
                        index, _ -> channel.isCoherent() ? coherent(channel, index) : direct(index, 0)));
    }

    private OptionalInt optional(Parameter parameter) {
        return settings.has(parameter)
                ? OptionalInt.of(Math.clamp(settings.integer(parameter), 1, Integer.MAX_VALUE))
                : OptionalInt.empty();
    }

    /** @param gdd dispersion that is added before the receiver */
    Detection.Direct direct(int index, double gdd) {
        Channel channel = budget.carriers().get(index).data(Channel.class).orElseThrow();
        DirectReceiver receiver = directReceiver(channel, index);
        double reach = receiver.opticalReach();
        double[] offsets = new double[NOISE_PLACES];
        Arrays.setAll(offsets, k -> reach * (2.0 * k / (NOISE_PLACES - 1) - 1));
        double[] densities = noisy
                ? path.noiseDensities(Arrays.stream(offsets)
                        .map(offset -> channel.omega() + 2 * Math.PI * offset)
                        .toArray())
                : new double[NOISE_PLACES];
        Level level = reading().levels().get(index);
        double density = noisy && Double.isFinite(level.logNoise()) ? Math.exp(level.logNoise()) : 0;
        return receiver.receive(
                channel,
                light,
                new OpticalNoise(Interpolation.monotone(offsets, densities), density, Math.exp(level.logPower())),
                gdd);
    }

    private DirectReceiver directReceiver(Channel channel, int index) {
        double rate = channel.modulation().rate();
        double optical = Math.max(
                OPTICAL_RATES * rate,
                OPTICAL_PULSE / budget.carriers().get(index).width());
        for (Carrier other : budget.carriers()) {
            double apart = Math.abs(other.omega() - channel.omega()) / (2 * Math.PI);
            optical = apart > 0 ? Math.min(optical, OPTICAL_SPACING * apart) : optical;
        }
        return new DirectReceiver(
                settings.numberOr(OfReceiver.OPTICAL_BANDWIDTH, optical),
                settings.number(OfReceiver.OPTICAL_ORDER),
                settings.numberOr(OfReceiver.ELECTRICAL_BANDWIDTH, ELECTRICAL_RATES * rate),
                settings.numberOr(OfReceiver.THERMAL_NOISE, 0),
                settings.has(OfReceiver.QUANTUM_EFFICIENCY)
                        ? budget.receiver().shotEnergy(budget.wavelength(channel.omega()))
                        : 0,
                optional(OfReceiver.FFE_TAPS).orElse(1));
    }

    private Detection coherent(Channel channel, int index) {
        CoherentReceiver receiver =
                new CoherentReceiver(optional(OfReceiver.EQUALISER_TAPS), optional(OfReceiver.PHASE_WINDOW));
        CoherentNoise known = budget.coherentNoise(index, reading(), absentInterference(index));

        CoherentNoise noise =
                noisy ? known : new CoherentNoise(known.band(), 0, known.receiver(), known.electronics(), 0);
        Arrival arrival = steps > 0 && !wholeField ? new BackPropagation(path, steps).undo(mixed(), channel) : mixed();
        return receiver.receive(
                channel,
                arrival,
                compensation(channel),
                noise,
                Math.exp(reading().levels().get(index).logPower()));
    }

    /** That of the channels which the run leaves out. On the way it is taken to grow with the nonlinear phase. */
    private double absentInterference(int index) {
        if (budget.simulated().length == budget.carriers().size()) {
            return 0;
        }
        double absent = budget.estimate(index).nonlinear().absent()
                * reading().levels().get(index).nonlinearPhase()
                / budget.end().levels().get(index).nonlinearPhase();
        return Double.isFinite(absent) ? absent : 0;
    }

    private DoubleUnaryOperator compensation(Channel channel) {
        if (steps > 0) {
            return _ -> 0;
        }
        if (!settings.has(OfReceiver.DISPERSION) || !noisy) {
            return path::phase;
        }
        double gdd = settings.number(OfReceiver.DISPERSION) / budget.dispersion(1, channel.omega());
        double delay = Derivatives.of(path::phase, channel.omega(), plan.grid()).first();
        return omega -> (delay + gdd * (omega - channel.omega()) / 2) * (omega - channel.omega());
    }

    /** The light with the local oscillator's phase noise, which comes before any compensation. */
    private Arrival mixed() {
        if (mixed.isEmpty()) {
            Field samples = field.copy();
            RandomGenerator random = Channel.of(plan.launch()).getFirst().random(OSCILLATOR_NOISE);
            Laser.addPhaseNoise(
                    samples,
                    settings.numberOr(OfReceiver.LINEWIDTH, 0),
                    plan.grid().window(),
                    random);
            Arrival arrival = Arrival.of(samples, plan.fourier());
            mixed = Optional.of(
                    steps > 0 && wholeField ? new BackPropagation(path, steps).undo(arrival, plan.grid()) : arrival);
        }
        return mixed.get();
    }
}
