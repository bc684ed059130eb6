package org.kerrline.design.interference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.RandomBirefringence;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Stage;
import org.kerrline.signal.Channel;

/** Gathers the spans of a link, and gives each the model of interference that holds for it. One thread fills it. */
public final class InterferenceModel {
    /** Below these the closed forms fail. Semrau's takes a span as endless, and so needs more loss. */
    private static final double LEAST_LOSS = 7 / Level.DECIBELS;

    private static final double LEAST_LOSS_FOR_FORMAT = 10 / Level.DECIBELS;
    private static final double LEAST_BETA2 = 3e-27;
    private static final double LEAST_RATE = 10e9;

    /** They have the Raman gain to first order, which holds up to this share of the loss. */
    private static final double MOST_TILT = 0.7;

    /** A shorter span is a patch cord, whose dispersion manages nothing. */
    private static final double SHORTEST = 1e3;

    /** A link is compensated if this share of a span's dispersion is taken away or added before the next. */
    private static final double COMPENSATED = 0.1;

    private static final int MOST_SPANS = 2000;
    private static final int MOST_COHERENT_SPANS = 400;

    private final List<LitSpan> spans = new ArrayList<>();
    private final Map<FiberType, FiberBand> fibers = new HashMap<>();
    private final Optional<Load> load;
    private String objection;
    private boolean managed;
    private double shortLength;
    private double length;
    private double lastGdd;
    private double lastEnd;

    public InterferenceModel(Grid grid, List<Carrier> carriers) {
        objection = objectionTo(grid, carriers);
        load = objection.isEmpty() ? Optional.of(Load.of(carriers)) : Optional.empty();
    }

    private static String objectionTo(Grid grid, List<Carrier> carriers) {
        if (grid.units() == UnitSystem.NORMALIZED) {
            return "the link is normalized";
        }
        List<Channel> channels = carriers.stream()
                .flatMap(carrier -> carrier.data(Channel.class).stream())
                .filter(Channel::isCoherent)
                .toList();
        if (channels.size() < carriers.size()) {
            return "it is a model of QAM channels";
        }
        long states = channels.stream()
                .map(channel -> channel.modulation().polarisations() == 2
                        ? Double.NaN
                        : channel.laser().angle())
                .distinct()
                .count();
        return states > 1 ? "the channels differ in polarisation" : "";
    }

    /**
     * @param span with its Raman exchange
     * @param input the reading before it
     */
    public void add(Stage.Span span, Reading input) {
        if (!objection.isEmpty()
                || span.length() == 0
                || span.medium().gamma(0) == 0 && span.profile().taper().isEmpty()) {
            return;
        }
        FiberBand fiber = fiber(span.fiber());
        if (Double.isNaN(fiber.gamma())
                || load.orElseThrow().dual()
                        && span.fiber()
                                .equation()
                                .capability(RandomBirefringence.class)
                                .isEmpty()) {
            objection = span.length() < SHORTEST
                    ? ""
                    : "the span " + span.label() + " is no Kerr fiber of random birefringence";
            return;
        }
        spans.add(LitSpan.of(span, input));
        length += span.length();
        shortLength += fiber.alphas()[0] * span.length() < LEAST_LOSS * (1 - 1e-9)
                        && span.profile().stretch().isEmpty()
                ? span.length()
                : 0;
        if (span.length() >= SHORTEST) {
            int middle = fiber.beta2s().length / 2;
            double start = input.levels().get(middle).gdd();
            double gdd = fiber.beta2s()[middle] * span.length();
            managed |= gdd * lastGdd < 0
                    || lastGdd != 0
                            && Math.abs(start - lastEnd) > COMPENSATED * Math.max(Math.abs(gdd), Math.abs(lastGdd))
                    || !isDispersive(fiber);
            lastGdd = gdd;
            lastEnd = start + gdd;
        }
        int most = managed ? MOST_COHERENT_SPANS : MOST_SPANS;
        objection = spans.size() > most ? "the link has over " + most + " spans" : "";
    }

    private FiberBand fiber(FiberType type) {
        return fibers.computeIfAbsent(type, _ -> FiberBand.of(type, load.orElseThrow()));
    }

    private static boolean isDispersive(FiberBand fiber) {
        DoubleSummaryStatistics range = Arrays.stream(fiber.beta2s()).summaryStatistics();
        return range.getMin() >= LEAST_BETA2 || range.getMax() <= -LEAST_BETA2;
    }

    /** The Raman gain of each channel per length, at the start. */
    private double[] gains(Stage.Span span) {
        double first = 1e-6 * span.length();
        Medium medium = span.medium();
        return IntStream.range(0, load.orElseThrow().size())
                .mapToDouble(k -> medium.exchanged(load.get().omega(k), first) / first)
                .toArray();
    }

    private boolean hasClosedForm(Stage.Span span, double leastLoss) {
        FiberBand fiber = fiber(span.fiber());
        double[] gains = gains(span);
        Load channels = load.orElseThrow();
        return !span.profile().varies()
                && span.profile().stretch().isEmpty()
                && isDispersive(fiber)
                && IntStream.range(0, gains.length)
                        .allMatch(k -> fiber.alphas()[k] * span.length() >= leastLoss * (1 - 1e-9)
                                && Math.abs(gains[k]) <= MOST_TILT * fiber.alphas()[k]
                                && channels.rates()[k] >= LEAST_RATE
                                && (k == 0
                                        || channels.frequencies()[k] - channels.frequencies()[k - 1]
                                                > 0.9 * (channels.rates()[k] + channels.rates()[k - 1]) / 2));
    }

    /** Why no model applies, as a clause; empty if one does. */
    public String objection() {
        return objection;
    }

    /** What a reader must know about the figures, if they come from the integral. */
    public Optional<String> caveat() {
        if (!objection.isEmpty() || spans.isEmpty()) {
            return Optional.empty();
        }
        if (managed) {
            return Optional.of(
                    "The Gaussian-noise model gives an estimate for Gaussian symbols. With so little dispersion building up, real ones"
                            + " interfere less: QPSK by up to 6.5 dB, and 16-QAM by up to 3.5 dB. It cannot choose a pre-compensation. Run the link for both.");
        }
        return spans.stream()
                .filter(lit -> lit.span().length() >= SHORTEST && !hasClosedForm(lit.span(), LEAST_LOSS_FOR_FORMAT))
                .findFirst()
                .map(lit ->
                        "The Gaussian-noise model has no correction for the format in a short, pumped or steeply tilted span, such as "
                                + lit.span().label()
                                + ". There it gives an estimate for Gaussian symbols, and real ones interfere less.");
    }

    /** For each channel; none if no model applies. Working it out takes milliseconds, or more for a long managed link. */
    public List<Interference> interference() {
        if (!objection.isEmpty()) {
            return List.of();
        }
        Load channels = load.orElseThrow();
        SpanSum sum = new SpanSum(channels);
        // Short spans have too little dispersion for their interference to add in power.
        if (managed || shortLength > length / 2 && spans.size() <= MOST_COHERENT_SPANS) {
            sum.addCoherent(GnIntegral.of(channels, spans, this::fiber));
            return sum.interference();
        }
        ClosedForms closed = new ClosedForms(channels);
        Map<Stage.Span, Map.Entry<LitSpan, ClosedForms.Span>> known = new HashMap<>();
        for (LitSpan lit : spans) {
            Map.Entry<LitSpan, ClosedForms.Span> last = known.get(lit.span());
            ClosedForms.Span terms = last != null && last.getKey().isLike(lit) ? last.getValue() : terms(lit, closed);
            known.put(lit.span(), Map.entry(lit, terms));
            sum.add(terms, fiber(lit.span().fiber()), lit.span().length());
        }
        return sum.interference();
    }

    private ClosedForms.Span terms(LitSpan lit, ClosedForms closed) {
        Stage.Span span = lit.span();
        Optional<ClosedForms.Span> formulas = hasClosedForm(span, LEAST_LOSS)
                ? Optional.of(closed.of(fiber(span.fiber()), span.length(), lit.powers(), gains(span)))
                : Optional.empty();
        if (hasClosedForm(span, LEAST_LOSS_FOR_FORMAT)) {
            return formulas.orElseThrow();
        }
        Terms integral = GnIntegral.of(load.orElseThrow(), List.of(lit), this::fiber);
        double[] none = new double[lit.powers().length];
        return new ClosedForms.Span(formulas.map(ClosedForms.Span::classical).orElse(integral), integral, none, none);
    }
}
