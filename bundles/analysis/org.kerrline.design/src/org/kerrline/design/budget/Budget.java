package org.kerrline.design.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.Constants;
import org.kerrline.api.format.Keying;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.interference.Interference;
import org.kerrline.design.interference.InterferenceModel;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.light.Saturation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.SignalDeclarations.OfReceiver;
import org.kerrline.receiver.CoherentNoise;
import org.kerrline.receiver.Constellation;
import org.kerrline.signal.Channel;

/** The budget of a link. It is immutable, and quick enough for every edit. */
public final class Budget {
    /** Spans get readings inside too, up to so many in all over the channels, and in one span. */
    private static final int INSIDE = 1500;

    private static final int MOST_INSIDE = 12;
    private static final int MOST_MONITORS = 4000;

    /** The power in a pumped span is no straight line, so it gets this many at least, as long as its passages are kept. */
    private static final int PUMPED_INSIDE = 8;

    private static final int MOST_PUMPED = 200;

    private final Plan plan;
    private final List<Carrier> carriers;
    private final List<Reading> readings;
    private final List<Reading> monitors = new ArrayList<>();
    private final List<MapSummary> maps = new ArrayList<>();
    private final List<PumpedPassage> pumped = new ArrayList<>();
    private final List<Stage.Span> doped = new ArrayList<>();
    private final InterferenceModel model;
    private Optional<List<GnEstimate>> estimates = Optional.empty();
    private final Map<Keying, Double> requiredSnrs = new ConcurrentHashMap<>();
    private final List<String> notes;
    private final Optional<String> windowNote;

    private final Optional<Stage> saturable;

    /** By the number of elements passed: before and after the first meeting with each element of the document. */
    private final Map<Long, Reading> atElements = new HashMap<>();

    private final Set<Long> wanted = new HashSet<>();
    private long passed;

    private Budget(Plan plan) {
        this.plan = plan;
        carriers = Carrier.of(plan);

        locateElements(plan.line(), 0);
        LightAccount account = account();
        model = new InterferenceModel(plan.grid(), carriers);
        Caveats caveats = new Caveats(plan, carriers);
        Trace trace = new Trace(plan.line().passes());
        int inside = (int) Math.min(MOST_INSIDE, INSIDE / (plan.line().passes() * carriers.size()));
        trace.add(account.reading());
        atElements.put(0L, account.reading());
        plan.line().walk(stage -> {
            caveats.foresee(stage, account);
            Optional<PumpedPassage> passage = Optional.empty();
            if (account.set(stage) instanceof Stage.Span span && span.length() > 0) {
                model.add(span, account.reading());
                passage = passageOf(span, account);
                int count = Math.max(inside, passage.isPresent() ? PUMPED_INSIDE : 0);
                IntStream.range(0, count)
                        .forEach(k -> trace.add(account.within((Stage.Span) stage, span.length() * k / count)));
            }
            Stage met = account.pass(stage);
            passage.ifPresent(kept -> kept.add((Stage.Span) met, account.reading()));
            if (met.isDoped()
                    && met instanceof Stage.Span span
                    && span.profile().exchange().isPresent()
                    && doped.size() < MOST_PUMPED) {
                doped.add(span);
            }
            caveats.see(met, account.reading());
            trace.add(account.reading());
            if (wanted.contains(++passed)) {
                atElements.put(passed, account.reading());
            }
            if (stage instanceof Stage.Monitor && monitors.size() < MOST_MONITORS) {
                monitors.add(account.reading());
            }
            return true;
        });
        saturable = account.saturable();
        readings = trace.readings();
        notes = caveats.notes(saturable, model);
        windowNote = caveats.windowNote();
    }

    /** @param account before the span */
    private Optional<PumpedPassage> passageOf(Stage.Span span, LightAccount account) {
        return span.profile()
                .stretch()
                .filter(_ -> span.profile().exchange().isPresent())
                .flatMap(place -> {
                    if (pumped.isEmpty() || !pumped.getLast().awaits(place)) {
                        if (pumped.size() == MOST_PUMPED) {
                            return Optional.empty();
                        }
                        pumped.add(new PumpedPassage(place.stretch(), account));
                    }
                    return Optional.of(pumped.getLast());
                });
    }

    /** A budget is that of a fiber link, on a time window. */
    public static boolean suits(Plan plan) {
        return plan.grid().isTimeWindow();
    }

    /** @param plan one that it {@link #suits}. Unless it was planned for a run, its pumps may turn out to have no solution. */
    public static Budget of(Plan plan) {
        return new Budget(plan);
    }

    /** Notes the maps, and where each element is first met. */
    private void locateElements(Stage.Repeat repeat, long start) {
        long position = start;
        for (Stage stage : repeat.body()) {
            if (stage instanceof Stage.Repeat map && map.passes() > 0) {
                maps.add(MapSummary.of(map, 0, plan.grid()));
                locateElements(map, position);
            }
            position += stage instanceof Stage.Repeat map ? (long) map.passes() : 1;
            wanted.add(position);
        }
    }

    public Plan plan() {
        return plan;
    }

    /** In rising frequency. Users count them from 1. */
    public List<Carrier> carriers() {
        return carriers;
    }

    /** The index of the carrier that stands for the link: the one that the receiver names, or else the middle one that is simulated. */
    public int chosen() {
        int[] simulated = simulated();
        return plan.receiver().has(OfReceiver.CHANNEL)
                ? Math.clamp(plan.receiver().integer(OfReceiver.CHANNEL) - 1, 0, carriers.size() - 1)
                : simulated[(simulated.length - 1) / 2];
    }

    /** The indices of the carriers that a run takes. */
    public int[] simulated() {
        return IntStream.range(0, carriers.size())
                .filter(k -> carriers.get(k).simulated())
                .toArray();
    }

    /** In the order in which light makes them; of a long link, the first ones. */
    public List<PumpedPassage> pumped() {
        return List.copyOf(pumped);
    }

    /** The doped spans with the gain that the light leaves them, in its order; of a long link, the first ones. */
    public List<Stage.Span> doped() {
        return List.copyOf(doped);
    }

    public ReceiverSettings receiver() {
        return new ReceiverSettings(plan.receiver());
    }

    /** A new account at the input, whose levels are those of the carriers and then the noise at further frequencies. */
    public LightAccount account(double... probes) {
        return LightAccount.of(
                plan,
                Stream.concat(carriers.stream(), Arrays.stream(probes).mapToObj(Carrier::probe))
                        .toList());
    }

    /** Along the link, from its input to its end. */
    public List<Reading> readings() {
        return readings;
    }

    public Reading end() {
        return readings.getLast();
    }

    public List<Reading> monitors() {
        return List.copyOf(monitors);
    }

    /** After so many elements, if that is where light first enters or leaves an element of the document. */
    public Optional<Reading> after(long elements) {
        return Optional.ofNullable(atElements.get(elements));
    }

    /** In the order of the file. */
    public List<MapSummary> maps() {
        return List.copyOf(maps);
    }

    /** One for each carrier, or none if the Gaussian-noise model does not apply. A note then says why. The first call works them out. */
    public synchronized List<GnEstimate> estimates() {
        if (estimates.isEmpty()) {
            List<Interference> each = saturable.isPresent() ? List.of() : model.interference();
            estimates = Optional.of(IntStream.range(0, each.size())
                    .mapToObj(k -> estimate(k, each.get(k)))
                    .toList());
        }
        return estimates.get();
    }

    /** {@link GnEstimate#NONE} if the model does not apply. */
    public GnEstimate estimate(int carrier) {
        return estimates().isEmpty() ? GnEstimate.NONE : estimates().get(carrier);
    }

    private GnEstimate estimate(int index, Interference interference) {
        Channel channel = carriers.get(index).data(Channel.class).orElseThrow();
        CoherentNoise noise = coherentNoise(index, end(), 0);
        Level launched = readings.getFirst().levels().get(index);
        double own = channel.modulation().noiseBand() * Math.exp(launched.logNoise() - launched.logPower());
        return new GnEstimate(
                channel.power(),
                Math.max(0, noise.optical() - own) + noise.receiver(),
                own + noise.electronics(),
                interference);
    }

    /** What a coherent channel meets at some place; NaN if it is blocked. */
    public CoherentNoise coherentNoise(int index, Reading reading, double interference) {
        Channel channel = carriers.get(index).data(Channel.class).orElseThrow();
        Level level = reading.levels().get(index);
        double band = level.isBlocked() ? Double.NaN : channel.modulation().noiseBand();
        double receiver =
                plan.grid().units() == UnitSystem.PHYSICAL ? receiver().coherentNoise(wavelength(channel.omega())) : 0;
        return new CoherentNoise(
                band,
                band * Math.exp(level.logNoise() - level.logPower()),
                receiver == 0 ? 0 : band * receiver * Math.exp(-level.logPower()),
                1 / channel.transceiver().snr(),
                interference);
    }

    /** Whole sentences on what the figures assume or leave out. */
    public List<String> notes() {
        return notes;
    }

    /** The note that a run's window is too short for the link's dispersion, if it is. */
    public Optional<String> windowNote() {
        return windowNote;
    }

    /** What has a gain that may saturate, such as "fiber Erbium". From there on the budget has no powers. */
    public Optional<String> saturable() {
        return saturable.map(Saturation::name);
    }

    /** Whether the powers are the link's own. Lone pulses with no repetition rate have a mean only over the window. */
    public boolean isAbsolute() {
        return plan.grid().units() == UnitSystem.PHYSICAL
                && plan.setup().repetitionRate().isPresent();
    }

    /** ∫ D dz from ∫ β₂ dz, at an angular frequency from the carrier of a physical link: D = −2πcβ₂/λ². */
    public double dispersion(double gdd, double omega) {
        return Optics.dispersion(gdd, plan.grid().carrier() + omega);
    }

    /** In vacuum, in a physical link. */
    public double wavelength(double omega) {
        return 2 * Math.PI * Constants.SPEED_OF_LIGHT / (plan.grid().carrier() + omega);
    }

    /** Of a coherent channel at the end, by the Gaussian-noise model. It leaves out what filters and PMD do to the symbols. */
    public Margin margin(int index) {
        if (receiver().fecLimit().isEmpty() || estimates().isEmpty()) {
            return Margin.NONE;
        }

        return Margin.of(
                coherentNoise(index, end(), estimate(index).nonlinear().expected())
                        .headroom(requiredSnr(index)),
                end().levels().get(index).osnr(),
                1);
    }

    /** Of a coherent channel in a link with a FEC limit, as a ratio. Finding it for an NGMI takes long, so it is kept. */
    public double requiredSnr(int index) {
        Keying keying = carriers.get(index).data(Channel.class).orElseThrow().keying();
        return requiredSnrs.computeIfAbsent(
                keying,
                _ -> new Constellation(keying).requiredSnr(receiver().fecLimit().orElseThrow()));
    }
}
