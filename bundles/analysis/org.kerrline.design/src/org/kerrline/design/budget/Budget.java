package org.kerrline.design.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.light.Saturation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.SignalDeclarations.OfReceiver;
import org.kerrline.results.Warning;

/** The budget of a link. It is immutable, and quick enough for every edit. */
public final class Budget {
    /** Spans get readings inside too, up to so many in all over the channels, and in one span. */
    private static final int INSIDE = 4000;

    private static final int MOST_INSIDE = 12;

    private final Plan plan;
    private final List<Carrier> carriers;
    private final List<Reading> readings;
    private final List<Reading> monitors = new ArrayList<>();
    private final List<MapSummary> maps = new ArrayList<>();
    private final List<GnEstimate> estimates;
    private final List<String> notes;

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
        GnModel model = new GnModel(plan.grid(), carriers);
        Caveats caveats = new Caveats(plan, carriers);
        Trace trace = new Trace(plan.line().passes());
        int inside = (int) Math.min(MOST_INSIDE, INSIDE / (plan.line().passes() * carriers.size()));
        trace.add(account.reading());
        atElements.put(0L, account.reading());
        plan.line().walk(stage -> {
            if (stage instanceof Stage.Span span) {
                model.add(span, account.reading());
                IntStream.range(0, span.length() > 0 ? inside : 0)
                        .forEach(k -> trace.add(account.within(span, span.length() * k / inside)));
            }
            caveats.see(account.pass(stage), account.reading());
            trace.add(account.reading());
            if (wanted.contains(++passed)) {
                atElements.put(passed, account.reading());
            }
            if (stage instanceof Stage.Monitor && monitors.size() < INSIDE) {
                monitors.add(account.reading());
            }
            return true;
        });
        saturable = account.saturable();
        readings = trace.readings();
        estimates = saturable.isPresent() ? List.of() : model.estimates(end());
        notes = caveats.notes(saturable, saturable.isPresent() ? "" : model.objection());
    }

    /** A budget is that of a fiber link, on a time window. */
    public static boolean suits(Plan plan) {
        return plan.grid().isTimeWindow();
    }

    /** @param plan one that it {@link #suits} */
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

    /** The index of the carrier that stands for the link: the one that the receiver names, or else the middle one. */
    public int chosen() {
        long named = plan.receiver().has(OfReceiver.CHANNEL)
                ? plan.receiver().integer(OfReceiver.CHANNEL)
                : (carriers.size() + 1) / 2;
        return Math.clamp(named - 1, 0, carriers.size() - 1);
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

    /** One for each carrier, or none if the Gaussian-noise model does not apply. A note then says why. */
    public List<GnEstimate> estimates() {
        return estimates;
    }

    /** Whole sentences on what the figures assume or leave out. */
    public List<String> notes() {
        return notes;
    }

    /** The note that a run's window is too short for the link's dispersion, if it is. */
    public Optional<String> windowNote() {
        return plan.warnings().stream()
                .filter(warning -> warning.code().equals(Warning.SHORT_WINDOW))
                .map(Warning::message)
                .findFirst();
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
}
