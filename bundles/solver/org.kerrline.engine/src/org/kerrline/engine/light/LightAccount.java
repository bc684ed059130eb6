package org.kerrline.engine.light;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.element.Response;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;

/**
 * Follows signal and noise along a line, by what its parts state of themselves. The budget, the receivers and the choice of a
 * grid follow the link's channels with it, and a run the noise in each of its bins. One thread uses it.
 *
 * <p>It is exact for linear parts. It leaves out what the Kerr effect does to spectra and to polarisation.
 */
public final class LightAccount {
    /** What parts do is kept for so many frequencies in all, since those in a map are met many times. */
    private static final int CACHED_LINES = 1 << 23;

    private static final int MOST_CACHED = 4096;

    /** 30 dB. An element that states more at the grid's carrier has its passband elsewhere. */
    private static final double MOST_INSERTION_LOSS = 6.9;

    private final Grid grid;
    private final List<Carrier> carriers;
    private final List<Track.Frequencies> frequencies;
    private final boolean polarised;
    private final int cached;
    private final Map<Object, List<Track.Change>> changes;
    private final Map<Object, Accumulation> dispersions;
    private final LightDependence dependence;

    /** The stage that was last set, and its setting. */
    private Optional<Map.Entry<Stage, Stage>> next = Optional.empty();

    private List<Track> tracks;
    private Accumulation dispersion;
    private double[] nonlinearPhases;

    /** For each carrier, the natural logarithm of what elements have cut from it beyond their insertion loss. */
    private double[] cuts;

    private List<Optional<PulseMoments>> pulses;
    private IntFunction<SpanProfile> lastSpan = _ -> new SpanProfile(List.of(), Optional.empty());
    private final Map<Object, SpanProfile.Fiber> fibers = new HashMap<>();
    private int components = 2;
    private double unstatedNoise;
    private double z;
    private String after = "";
    private Optional<Stage> saturable = Optional.empty();
    private @Nullable Reading reading;

    private LightAccount(Plan plan, List<Carrier> carriers, List<Track.Frequencies> frequencies) {
        grid = plan.grid();
        this.carriers = carriers;
        this.frequencies = frequencies;
        dependence = new LightDependence(carriers);
        polarised = plan.line().lumped().anyMatch(element -> element.components() > 1);
        long lines = frequencies.stream()
                .mapToLong(each -> each.signal().length + each.noise().length)
                .sum();
        cached = Math.clamp(CACHED_LINES / Math.max(1, lines), 4, MOST_CACHED);
        changes = new HashMap<>();
        dispersions = new HashMap<>();
        tracks = IntStream.range(0, carriers.size())
                .mapToObj(k -> new Track(
                        signalOf(carriers.get(k)),
                        Spectrum.dark(frequencies.get(k).noise().length)))
                .toList();
        dispersion = Accumulation.none(carriers.size());
        nonlinearPhases = new double[carriers.size()];
        cuts = new double[carriers.size()];
        pulses = carriers.stream().map(Carrier::pulse).toList();
    }

    private LightAccount(LightAccount other) {
        grid = other.grid;
        carriers = other.carriers;
        frequencies = other.frequencies;
        dependence = new LightDependence(carriers);
        polarised = other.polarised;
        cached = other.cached;
        changes = new HashMap<>();
        dispersions = new HashMap<>();
        tracks = other.tracks;
        dispersion = other.dispersion;
        nonlinearPhases = other.nonlinearPhases;
        cuts = other.cuts;
        pulses = other.pulses;
        components = other.components;
        unstatedNoise = other.unstatedNoise;
        z = other.z;
        after = other.after;
        saturable = other.saturable;
    }

    private static Spectrum signalOf(Carrier carrier) {
        double[] shares = carrier.spectrum().shares();
        return new Spectrum(shares.length, Math.log(carrier.power()), shares, List.of(carrier.polarisation()));
    }

    /**
     * At the input. The noise of both polarisations is weighed with the spectrum that each carrier is launched with, as a
     * matched filter would. So a filter takes the same from the signal and from the white noise before it.
     */
    public static LightAccount of(Plan plan, List<Carrier> carriers) {
        List<Track.Frequencies> frequencies = new ArrayList<>();
        for (Carrier carrier : carriers) {
            double[] omegas = Arrays.stream(carrier.spectrum().offsets())
                    .map(offset -> carrier.omega() + offset)
                    .toArray();
            frequencies.add(new Track.Frequencies(
                    omegas,
                    omegas,
                    carrier.spectrum().shares(),
                    carrier.data().isPresent()
                            ? carrier.omega() + carrier.spectrum().mean()
                            : Double.NaN));
        }
        return new LightAccount(plan, carriers, frequencies).withLaunchNoise(plan);
    }

    private LightAccount withLaunchNoise(Plan plan) {
        plan.launch().noise().ifPresent(this::follow);
        return this;
    }

    /** At the input, to follow the noise alone at each of these frequencies. It must be given stages as they were met. */
    public static LightAccount ofNoise(Plan plan, double[] omegas) {
        return beforeLaunch(plan, omegas).withLaunchNoise(plan);
    }

    /** The same with no noise yet, for a run, which has the signal in its field and adds all noise itself. */
    public static LightAccount beforeLaunch(Plan plan, double[] omegas) {
        return new LightAccount(
                plan,
                List.of(Carrier.probe(0)),
                List.of(new Track.Frequencies(new double[] {0}, omegas, new double[0], Double.NaN)));
    }

    /** An account that goes on from here by itself. It knows nothing of pumps that earlier spans have met. */
    public LightAccount copy() {
        return new LightAccount(this);
    }

    /** Whether it follows polarisation, which it does only in a line where that matters. */
    public boolean isPolarised() {
        return polarised;
    }

    /**
     * The stage that comes next, as the light sets it: a span with its Raman exchange, or an amplifier with the gain that
     * restores the loss. Beyond a gain that may saturate, where the powers are not known, it stays as it is.
     *
     * @throws org.kerrline.engine.plan.UnsolvedSpan if the exchange has no solution
     */
    public Stage set(Stage stage) {
        if (next.filter(known -> known.getKey() == stage).isEmpty()) {
            next = Optional.of(Map.entry(stage, saturable.isPresent() ? stage : dependence.set(stage, tracks)));
        }
        return next.orElseThrow().getValue();
    }

    /** @return the stage as it was {@link #set}, and held at what the signal made of it if it follows the power */
    public Stage pass(Stage stage) {
        Stage met = set(stage);
        List<Track> before = tracks;
        next = Optional.empty();
        watchSaturation(stage);
        after = stage.label();
        reading = null;
        switch (met) {
            case Stage.Span span -> enter(span, span.length());
            case Stage.Lumped element -> {
                Stage.Lumped held = element.followsPower()
                        ? element.heldAt(element.transfer()
                                .responseTo(new AccountedLight(carriers, frequencies, tracks))
                                .orElse(element.weak()))
                        : element;
                enter(held);
                met = held;
            }
            case Stage.Monitor _ -> {}
            case Stage.Repeat map -> throw new IllegalArgumentException("Walk " + map.label() + " for its stages");
        }
        dependence.passed(met, before);
        return met;
    }

    private void watchSaturation(Stage stage) {
        if (saturable.isEmpty() && Saturation.isPossible(stage) && Saturation.gains(stage, carriers)) {
            saturable = Optional.of(stage);
        }
    }

    /** So far into the span that comes next. */
    public Reading within(Stage.Span span, double length) {
        LightAccount inside = copy();
        inside.after = "";
        inside.watchSaturation(span);
        inside.enter((Stage.Span) set(span), length);
        return inside.reading();
    }

    private void enter(Stage.Lumped element) {
        List<Track> before = tracks;
        follow(element);
        if (Accumulation.addsNothing(element.weak())) {
            return;
        }
        Accumulation added = cache(dispersions, element, () -> Accumulation.of(element, carriers, grid));
        dispersion = dispersion.plus(added);
        double[] earlier = cuts;
        cuts = new double[earlier.length];
        for (int k = 0; k < cuts.length; k++) {
            double cut = before.get(k).signal().isDark() || element.type().isAmplifier()
                    ? 0
                    : tracks.get(k).signal().logTotal()
                            - before.get(k).signal().logTotal()
                            + Math.min(element.insertionLoss(), MOST_INSERTION_LOSS);
            // What an element that follows the power takes from a channel on purpose does not add up to a block.
            cuts[k] = element.isHeld() ? Math.min(earlier[k], cut) : earlier[k] + cut;
        }
        List<Optional<PulseMoments>> arriving = pulses;
        pulses = IntStream.range(0, arriving.size())
                .mapToObj(k -> arriving.get(k)
                        .map(pulse -> pulse.through(
                                        element.weak(), carriers.get(k).omega())
                                .dispersed(added.gdds()[k])))
                .toList();
    }

    /** Goes so far into a span. The far connector counts only for the whole of it. */
    public void enter(Stage.Span span, double length) {
        FiberResponse fiber = new FiberResponse(span.medium(), 0, length, true);
        Accumulation added = cache(dispersions, fiber, () -> Accumulation.of(fiber, carriers, grid));
        scale(-span.profile().connectorLoss());
        lastSpan = profiles(fiber, added);
        nonlinearPhases = nonlinearPhases.clone();
        pulses = new ArrayList<>(pulses);
        for (int k = 0; k < carriers.size(); k++) {
            if (pulses.get(k).isPresent()) {
                SpanProfile profile = lastSpan.apply(k);
                nonlinearPhases[k] += profile.phase();
                pulses.set(k, profile.output());
            } else if (added.phasePerPower() != 0 && carriers.get(k).power() > 0) {
                nonlinearPhases[k] += added.phasePerPower() * undilutedPeak(tracks, k);
            }
        }
        follow(fiber);
        scale(length < span.length() ? 0 : -span.profile().connectorLoss());
        dispersion = dispersion.plus(added);
        z += length;
    }

    private IntFunction<SpanProfile> profiles(FiberResponse fiber, Accumulation added) {
        List<Track> input = tracks;
        List<Optional<PulseMoments>> arriving = pulses;
        return k -> SpanProfile.of(
                cache(fibers, fiber, () -> SpanProfile.Fiber.of(fiber.medium(), fiber.to())),
                undilutedPeak(input, k),
                added.gdds()[k],
                arriving.get(k),
                carriers.get(k).pulse().map(PulseMoments::width).orElse(Double.NaN));
    }

    /** A carrier along the span that was passed last. After a gain that may saturate, its powers are those of weak light. */
    public SpanProfile lastSpan(int carrier) {
        return lastSpan.apply(carrier);
    }

    /** The noise through an element, as it was met. */
    public void follow(Stage.Lumped element) {
        follow(element.weak(), element);
        unstatedNoise += element.transfer().noiseDensity();
    }

    /** The light through a length of fiber, or through a gain or a source of noise that a span has. */
    public void follow(Response response) {
        follow(response, response);
        if (polarised && response instanceof FiberResponse && response.meanDgd() > 0) {
            tracks = tracks.stream().map(Track::depolarised).toList();
        }
    }

    private void follow(Response response, Object key) {
        List<Track.Change> change = cache(
                changes,
                key,
                () -> frequencies.stream()
                        .map(omegas -> new Track.Change(response, omegas, polarised))
                        .toList());
        Track[] next = new Track[tracks.size()];
        Arrays.setAll(next, k -> tracks.get(k).after(change.get(k), components));
        tracks = List.of(next);
        if (unstatedNoise > 0) {
            unstatedNoise *= Math.exp(change.getFirst().ofNoise().logPeak());
        }
        reading = null;
    }

    /** Multiplies the noise at each frequency of {@link #ofNoise} by the exponential of its own gain. */
    public void amplifyNoise(double[] logGains) {
        Track track = tracks.getFirst();
        tracks = List.of(new Track(track.signal(), track.noise().after(Gains.of(logGains, List.of()))));
    }

    /** A flat gain, as a natural logarithm. */
    public void scale(double logGain) {
        if (logGain != 0) {
            tracks = tracks.stream()
                    .map(track -> new Track(
                            track.signal().scaled(logGain), track.noise().scaled(logGain)))
                    .toList();
            unstatedNoise *= Math.exp(logGain);
            reading = null;
        }
    }

    /** From here on, noise is added to so many components. A budget counts both polarisations, and a run those of its field. */
    public void setComponents(int count) {
        components = count;
    }

    /** What an element was held at is met once, and is not kept. */
    private <T> T cache(Map<Object, T> known, Object key, Supplier<@NonNull T> making) {
        if (key instanceof Stage.Lumped element && element.isHeld()) {
            return making.get();
        }
        if (known.size() >= cached) {
            known.clear();
        }
        return known.computeIfAbsent(key, _ -> making.get());
    }

    /** The peak of a lone pulse, were it as long as it was launched, or else the mean power. */
    private double undilutedPeak(List<Track> at, int carrier) {
        Carrier launched = carriers.get(carrier);
        return launched.power() > 0
                ? Math.exp(at.get(carrier).signal().logTotal()) * launched.phasePower() / launched.power()
                : 0;
    }

    /** ∫ β₂ dz at the grid's carrier. */
    public double gdd() {
        return dispersion.gdd();
    }

    /** dφ/dω at a carrier's centre, as the mean over the components. */
    public double delay(int carrier) {
        return dispersion.delays()[carrier];
    }

    /** The delay of the first component there, less that of the last. */
    public double skew(int carrier) {
        return dispersion.skews()[carrier];
    }

    /** The density of the noise at one of the frequencies of a run, summed over the components. */
    public double noiseDensity(int bin) {
        return tracks.getFirst().noise().at(bin);
    }

    /** A density that the noise in one component exceeds at no frequency of a run. */
    public double highestNoiseDensity() {
        return tracks.getFirst().noise().peak() / components + unstatedNoise;
    }

    /** The first stage so far with a gain that may saturate. Beyond it readings have no powers. */
    public Optional<Stage> saturable() {
        return saturable;
    }

    /** After the stages so far. */
    public Reading reading() {
        Reading known = reading;
        if (known == null) {
            Level[] levels = new Level[tracks.size()];
            Arrays.setAll(levels, this::level);
            known = new Reading(
                    z,
                    after,
                    List.of(levels),
                    dispersion.gdd(),
                    Math.sqrt(dispersion.squaredDgd()),
                    Math.sqrt(dispersion.squaredPdl()));
            reading = known;
        }
        return known;
    }

    private Level level(int k) {
        double gdd = dispersion.gdds()[k];
        Track track = tracks.get(k);
        return saturable.isPresent()
                ? new Level(Double.NaN, Double.NaN, gdd, Double.NaN, 0, 0)
                : new Level(
                        track.signal().logTotal(),
                        track.noise().logTotal() - Math.log(2),
                        gdd,
                        nonlinearPhases[k],
                        cuts[k],
                        track.signal().distortion(carriers.get(k).spectrum().shares()));
    }
}
