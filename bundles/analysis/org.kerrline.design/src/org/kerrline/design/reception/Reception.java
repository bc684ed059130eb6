package org.kerrline.design.reception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicLong;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Field;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.SignalDeclarations.OfReceiver;
import org.kerrline.numerics.Interpolation;
import org.kerrline.receiver.Arrival;
import org.kerrline.receiver.CoherentReceiver;
import org.kerrline.receiver.Detection;
import org.kerrline.receiver.DirectReceiver;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.signal.Channel;
import org.kerrline.signal.Laser;

/** Measures the samples of a run of the budget's plan. The link's receiver can be put at any of them. */
public final class Reception {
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
    private final Result result;
    private final Values settings;

    public Reception(Budget budget, Result result) {
        this.budget = budget;
        this.result = result;
        plan = budget.plan();
        settings = plan.receiver();
    }

    public Budget budget() {
        return budget;
    }

    /** The samples at the link's monitors, as far as the run has them. */
    public List<Sample> monitors() {
        Map<Long, Sample> ends = new HashMap<>();
        result.samples().stream()
                .filter(sample -> !sample.after().isEmpty())
                .forEach(sample -> ends.put(sample.elements(), sample));
        List<Sample> monitors = new ArrayList<>();
        AtomicLong passed = new AtomicLong();
        plan.line().walk(stage -> {
            long count = passed.incrementAndGet();
            if (stage instanceof Stage.Monitor && ends.get(count) instanceof Sample sample) {
                monitors.add(sample);
            }
            return count < result.last().elements();
        });
        return monitors;
    }

    /** Every channel, in rising frequency. */
    public List<Measurement> all(Sample sample) {
        return IntStream.range(0, budget.carriers().size())
                .mapToObj(new Place(sample)::measure)
                .toList();
    }

    /** The channel that stands for the link. */
    public Measurement chosen(Sample sample) {
        return new Place(sample).measure(budget.chosen());
    }

    private OptionalInt optional(Parameter parameter) {
        return settings.has(parameter)
                ? OptionalInt.of(Math.clamp(settings.integer(parameter), 1, Integer.MAX_VALUE))
                : OptionalInt.empty();
    }

    private DirectReceiver direct(Channel channel, int index) {
        double rate = channel.modulation().rate();
        double optical = Math.max(
                OPTICAL_RATES * rate,
                OPTICAL_PULSE / budget.carriers().get(index).width());
        for (Carrier other : budget.carriers()) {
            double apart = Math.abs(other.omega() - channel.omega()) / (2 * Math.PI);
            optical = apart > 0 ? Math.min(optical, OPTICAL_SPACING * apart) : optical;
        }
        double shotEnergy = settings.has(OfReceiver.QUANTUM_EFFICIENCY)
                ? Constants.PLANCK
                        * Constants.SPEED_OF_LIGHT
                        / budget.wavelength(channel.omega())
                        / settings.number(OfReceiver.QUANTUM_EFFICIENCY)
                : 0;
        return new DirectReceiver(
                settings.numberOr(OfReceiver.OPTICAL_BANDWIDTH, optical),
                settings.number(OfReceiver.OPTICAL_ORDER),
                settings.numberOr(OfReceiver.ELECTRICAL_BANDWIDTH, ELECTRICAL_RATES * rate),
                settings.numberOr(OfReceiver.THERMAL_NOISE, 0),
                shotEnergy);
    }

    /** What the channels at one sample share. */
    private final class Place {
        private final Sample sample;
        private final Route route;
        private final SpectrumAnalyser analyser;
        private final int steps = (int) settings.integer(OfReceiver.BACK_PROPAGATION);
        private final boolean wholeField =
                settings.text(OfReceiver.BACK_PROPAGATION_BAND).equals("all");
        private final Arrival light;
        private Optional<Arrival> mixed = Optional.empty();
        private double[] foreseen = {};

        Place(Sample sample) {
            this.sample = sample;
            route = new Route(plan, budget.account(SpectrumAnalyser.probes(result.grid())), sample);
            analyser = new SpectrumAnalyser(budget, result, sample.field(), route.reading());
            light = Arrival.of(sample.field(), plan.fourier());
        }

        Measurement measure(int index) {
            SpectrumAnalyser.Read read = analyser.read(index, this::foreseenNoise);
            Level expected = route.reading().levels().get(index);
            Optional<Detection> detection = budget.carriers()
                    .get(index)
                    .data(Channel.class)
                    .map(channel -> channel.isCoherent() ? coherent(channel) : detect(channel, direct(channel, index)));
            return new Measurement(index, sample.z(), sample.after(), read.power(), read.osnr(), expected, detection);
        }

        private double[] foreseenNoise() {
            if (foreseen.length == 0) {
                foreseen = route.noiseDensities(analyser.omegas());
            }
            return foreseen;
        }

        private Detection detect(Channel channel, DirectReceiver receiver) {
            double reach = receiver.opticalReach();
            double[] offsets = new double[NOISE_PLACES];
            Arrays.setAll(offsets, k -> reach * (2.0 * k / (NOISE_PLACES - 1) - 1));
            double[] densities = route.noiseDensities(Arrays.stream(offsets)
                    .map(offset -> channel.omega() + 2 * Math.PI * offset)
                    .toArray());
            return receiver.receive(channel, light, Interpolation.monotone(offsets, densities));
        }

        private Detection coherent(Channel channel) {
            CoherentReceiver receiver =
                    new CoherentReceiver(optional(OfReceiver.EQUALISER_TAPS), optional(OfReceiver.PHASE_WINDOW));
            if (steps > 0) {
                return receiver.receive(
                        channel,
                        wholeField ? mixed() : new BackPropagation(route, steps).undo(mixed(), channel),
                        _ -> 0);
            }
            if (!settings.has(OfReceiver.DISPERSION)) {
                return receiver.receive(channel, mixed(), route::phase);
            }
            double gdd = settings.number(OfReceiver.DISPERSION) / budget.dispersion(1, channel.omega());
            double delay =
                    Derivatives.of(route::phase, channel.omega(), plan.grid()).first();
            return receiver.receive(
                    channel,
                    mixed(),
                    omega -> (delay + gdd * (omega - channel.omega()) / 2) * (omega - channel.omega()));
        }

        /** The light with the local oscillator's phase noise, which comes before any compensation. */
        private Arrival mixed() {
            if (mixed.isEmpty()) {
                Field samples = sample.field().copy();
                RandomGenerator random = Channel.of(plan.launch()).getFirst().random(OSCILLATOR_NOISE);
                Laser.addPhaseNoise(
                        samples,
                        settings.numberOr(OfReceiver.LINEWIDTH, 0),
                        plan.grid().window(),
                        random);
                Arrival arrival = Arrival.of(samples, plan.fourier());
                mixed = Optional.of(
                        steps > 0 && wholeField
                                ? new BackPropagation(route, steps).undo(arrival, result.grid())
                                : arrival);
            }
            return mixed.get();
        }
    }
}
