package org.kerrline.design.budget;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.RandomBirefringence;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.Reading;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.Stage;
import org.kerrline.numerics.Pointwise;
import org.kerrline.signal.Channel;
import org.kerrline.signal.Modulation;

/**
 * The Gaussian-noise model of an uncompensated link, in the closed form for rectangular channels, with the spans adding in
 * power: Poggiolini, J. Lightwave Technol. 30, 3857 (2012). A span of attenuation α adds to channel i the density
 *
 * <pre>
 * c γ² L_eff² Gᵢ Σⱼ (2 − δᵢⱼ) Gⱼ² ψᵢⱼ,    ψᵢⱼ = α/(4π|β₂|) · [asinh(π²|β₂| Rᵢ f/α)] from f = Δf − Rⱼ/2 to Δf + Rⱼ/2
 * </pre>
 *
 * where c is 2 for one polarisation, and ¾ for two, which with the Manakov equation's 8/9 in γ is the usual 16/27.
 */
final class GnModel {
    /** Below these the closed form fails, or the interference is far from Gaussian. */
    private static final double LEAST_LOSS = 7 / Level.DECIBELS;

    private static final double LEAST_BETA2 = 3e-27;
    private static final double LEAST_RATE = 10e9;

    /** A shorter span is a patch cord. */
    private static final double SHORTEST = 1e3;

    /** A link is compensated if this share of a span's dispersion is taken away or added before the next. */
    private static final double COMPENSATED = 0.1;

    private static final int MOST_SPANS = 2000;

    private final Grid grid;
    private final List<Channel> channels;
    private final double[] interference;
    private final Map<Stage.Span, double[][]> efficiencies = new IdentityHashMap<>();
    private String objection;
    private int spans;
    private double lastGdd;
    private double lastEnd;

    GnModel(Grid grid, List<Carrier> carriers) {
        this.grid = grid;
        channels = carriers.stream()
                .flatMap(carrier -> carrier.data(Channel.class).stream())
                .toList();
        interference = new double[channels.size()];
        objection = objectionTo(carriers);
    }

    private String objectionTo(List<Carrier> carriers) {
        if (grid.units() == UnitSystem.NORMALIZED) {
            return "the link is normalized";
        }
        if (channels.size() < carriers.size() || !channels.stream().allMatch(channel -> channel.isCoherent())) {
            return "it is a model of QAM channels";
        }
        if (channels.stream().anyMatch(channel -> channel.modulation().rate() < LEAST_RATE)) {
            return "a symbol rate is below 10 GBd";
        }
        long states = channels.stream()
                .map(channel -> channel.modulation().polarisations() == 2
                        ? Double.NaN
                        : channel.laser().angle())
                .distinct()
                .count();
        return states > 1 ? "the channels differ in polarisation" : "";
    }

    /** @param input the reading before the span */
    void add(Stage.Span span, Reading input) {
        if (!objection.isEmpty() || span.length() < SHORTEST) {
            return;
        }
        Optics optics = Optics.of(span.fiber());
        if (optics.gamma() == 0 && !span.profile().varies()) {
            return;
        }
        objection = objectionTo(span, optics, input);
        spans++;
        lastGdd = optics.beta2() * span.length();
        lastEnd = input.gdd() + lastGdd;
        double[][] efficiency = efficiencies.computeIfAbsent(span, _ -> efficiency(span, optics));
        for (int j = 0; j < interference.length; j++) {
            double squared = Math.exp(
                    2 * (input.levels().get(j).logPower() - span.profile().connectorLoss()));
            Pointwise.addScaled(interference, squared, efficiency[j], interference);
        }
    }

    private String objectionTo(Stage.Span span, Optics optics, Reading input) {
        String name = "the span " + span.label();
        if (spans > 0
                && (optics.beta2() * lastGdd < 0
                        || Math.abs(input.gdd() - lastEnd) > COMPENSATED * Math.abs(lastGdd))) {
            return "the dispersion is compensated along the line";
        }
        if (span.profile().varies()) {
            return name + " is tapered or pumped";
        }
        if (Double.isNaN(optics.gamma())
                || isDual()
                        && span.fiber()
                                .equation()
                                .capability(RandomBirefringence.class)
                                .isEmpty()) {
            return name + " is no Kerr fiber of random birefringence";
        }
        if (optics.alpha() * span.length() < LEAST_LOSS) {
            return name + " loses less than 7 dB";
        }
        if (Math.abs(optics.beta2()) < LEAST_BETA2) {
            return name + " has less than 3 ps²/km of dispersion";
        }
        return spans == MOST_SPANS ? "the link has over " + MOST_SPANS + " spans" : "";
    }

    private boolean isDual() {
        return channels.getFirst().modulation().polarisations() == 2;
    }

    /** At [j][i], the interference in channel i over its power, for a watt squared in channel j. */
    private double[][] efficiency(Stage.Span span, Optics optics) {
        double alpha = optics.alpha();
        double strength =
                (isDual() ? 0.75 : 2) * Math.pow(optics.gamma() * Math.expm1(-alpha * span.length()) / alpha, 2);
        double[] beta2s = channels.stream()
                .mapToDouble(
                        channel -> Derivatives.of(span, channel.omega(), grid).second() / span.length())
                .toArray();
        double[][] efficiency = new double[channels.size()][channels.size()];
        for (int j = 0; j < channels.size(); j++) {
            double rate = channels.get(j).modulation().rate();
            for (int i = 0; i < channels.size(); i++) {
                double beta2 = Math.abs(beta2s[i] + beta2s[j]) / 2;
                double scale =
                        Math.PI * Math.PI * beta2 * channels.get(i).modulation().rate() / alpha;
                double apart =
                        Math.abs(channels.get(j).frequency() - channels.get(i).frequency());
                double psi = (asinh(scale * (apart + rate / 2)) - asinh(scale * (apart - rate / 2)))
                        * alpha
                        / (4 * Math.PI * beta2);
                efficiency[j][i] = strength * (i == j ? 1 : 2) * psi / (rate * rate);
            }
        }
        return efficiency;
    }

    private static double asinh(double x) {
        return Math.copySign(Math.log(Math.abs(x) + Math.hypot(x, 1)), x);
    }

    /** Why the model does not apply, as a clause; empty if it does. */
    String objection() {
        return objection;
    }

    /** One for each channel at a place that the spans so far lead to; none if the model does not apply. */
    List<GnEstimate> estimates(Reading reading) {
        return IntStream.range(0, objection.isEmpty() ? channels.size() : 0)
                .mapToObj(k -> {
                    Modulation modulation = channels.get(k).modulation();
                    Level level = reading.levels().get(k);
                    double noise = (level.isBlocked() ? Double.NaN : 1)
                            * modulation.polarisations()
                            * modulation.rate()
                            * Math.exp(level.logNoise() - level.logPower());
                    return new GnEstimate(channels.get(k).power(), noise, interference[k]);
                })
                .toList();
    }
}
