package org.kerrline.design.interference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Stage;

/**
 * The Gaussian-noise integral over spans that add coherently, for any profile of power and any dispersion map: Poggiolini,
 * J. Lightwave Technol. 30, 3857 (2012).
 *
 * <pre>
 * G_NLI(f) = c ∬ G(f₁) G(f₂) G(f₁ + f₂ − f) |K((f₁ − f)(f₂ − f))|² df₁ df₂
 * </pre>
 *
 * The shape of K is worked out for a few channels across the comb, and interpolated at the middle of f₁ and f₂. Its size is
 * each channel's own. The result is integrated over the width of a channel.
 */
final class GnIntegral {
    /** The mixing of channels within so many places of the one that takes it is integrated in full. */
    private static final int NEAR = 2;

    /** A map's dispersion may change much across the band, and that of one span does not. */
    private static final int KERNELS_OF_A_LINK = 9;

    private static final int KERNELS_OF_A_SPAN = 3;

    /** A taper, or a pump that is given by its gain, is cut into so many sections. */
    private static final int VARYING_SECTIONS = 32;

    private final Load load;
    private final double[] frequencies;
    private final double[] rates;

    /** √∫(γP)² dz of each channel. */
    private final double[] sizes;

    private final double[] nodes;
    private final List<MixingKernel> kernels = new ArrayList<>();
    private final List<Map<Quadruple, Double>> volumes = new ArrayList<>();

    private GnIntegral(Load load, List<LitSpan> spans, Function<FiberType, FiberBand> fibers) {
        this.load = load;
        frequencies = load.frequencies();
        rates = load.rates();
        int count = Math.min(load.size(), spans.size() > 1 ? KERNELS_OF_A_LINK : KERNELS_OF_A_SPAN);
        int[] sampled = IntStream.range(0, count)
                .map(k -> count == 1 ? 0 : k * (load.size() - 1) / (count - 1))
                .toArray();
        nodes = Arrays.stream(sampled).mapToDouble(k -> frequencies[k]).toArray();
        sizes = new double[load.size()];
        List<double[]> ends = spans.stream().map(lit -> sectionEnds(lit.span())).toList();
        double band = frequencies[load.size() - 1]
                - frequencies[0]
                + Arrays.stream(rates).max().orElseThrow();
        for (int k = 0; k < load.size(); k++) {
            List<MixingKernel.Section> sections = new ArrayList<>();
            double scale = Double.POSITIVE_INFINITY;
            for (int s = 0; s < spans.size(); s++) {
                FiberBand fiber = fibers.apply(spans.get(s).span().fiber());
                cut(spans.get(s), k, fiber, ends.get(s), sections);
                scale = Math.min(
                        scale,
                        Math.abs(fiber.beta2s()[k])
                                * Math.min(spans.get(s).span().length(), 1 / Math.abs(fiber.alphas()[k])));
            }
            sizes[k] = Math.sqrt(
                    sections.stream().mapToDouble(MixingKernel.Section::squared).sum());
            if (Arrays.binarySearch(sampled, k) >= 0) {
                kernels.add(new MixingKernel(sections, scale, band * band));
                volumes.add(new HashMap<>());
            }
        }
    }

    static Terms of(Load load, List<LitSpan> spans, Function<FiberType, FiberBand> fibers) {
        GnIntegral integral = new GnIntegral(load, spans, fibers);
        Terms terms = new Terms(load.size());
        IntStream.range(0, load.size()).filter(i -> integral.sizes[i] > 0).forEach(i -> integral.add(i, terms));
        return terms;
    }

    private static double[] sectionEnds(Stage.Span span) {
        return span.profile().varies()
                ? IntStream.rangeClosed(1, VARYING_SECTIONS)
                        .mapToDouble(k -> span.length() * k / VARYING_SECTIONS)
                        .toArray()
                : span.medium().sectionEnds();
    }

    private void cut(LitSpan lit, int channel, FiberBand fiber, double[] ends, List<MixingKernel.Section> sections) {
        Medium medium = lit.span().medium();
        double omega = load.omega(channel);
        double from = 0;
        double logGain = 0;
        double gdd = 0;
        for (double to : ends) {
            double nextGain = medium.profile().varies()
                    ? medium.logGain(omega, to)
                    : medium.exchanged(omega, to) - fiber.alphas()[channel] * to;
            double nextGdd = medium.profile().taper().isEmpty()
                    ? fiber.beta2s()[channel] * to
                    : Derivatives.of(
                                    each -> medium.phase(each, to),
                                    omega,
                                    medium.fiber().grid())
                            .second();
            double gamma = medium.profile().taper().isEmpty() ? fiber.gamma() : medium.gamma((from + to) / 2);
            sections.add(new MixingKernel.Section(
                    to - from,
                    gamma * lit.powers()[channel] * Math.exp(logGain),
                    nextGain - logGain,
                    lit.gdds()[channel] + gdd,
                    (nextGdd - gdd) / (to - from)));
            from = to;
            logGain = nextGain;
            gdd = nextGdd;
        }
    }

    /** Each unordered pair of channels that mix is taken once, with the farther one first. */
    private void add(int own, Terms terms) {
        double reach = kernels.stream().mapToDouble(MixingKernel::end).max().orElseThrow();
        for (int first = 0; first < load.size(); first++) {
            int places = Math.abs(first - own);
            if (places > NEAR) {
                addCrossPhase(own, first, terms);
            }
            for (int side = -1; side <= 1; side += 2) {
                for (int away = side < 0 && places <= NEAR ? 0 : 1; away <= places; away++) {
                    int second = own + side * away;
                    if (second < 0
                            || second >= load.size()
                            || places > NEAR && Math.abs(product(own, first, second)) > reach) {
                        break;
                    }
                    addMixing(own, first, second, away == places ? 1 : 2, terms);
                }
            }
        }
    }

    private double product(int own, int first, int second) {
        return (frequencies[first] - frequencies[own]) * (frequencies[second] - frequencies[own]);
    }

    /**
     * A far channel has x = Δ throughout. Both its waves lie in it for (Bᵢ − |y|)(Bₖ − |y|) of the rest, and the second one in
     * its neighbour, past a gap g, for (Bᵢ − |y|)(|y| − g).
     */
    private void addCrossPhase(int own, int other, Terms terms) {
        double apart = Math.abs(frequencies[other] - frequencies[own]);
        int inner = other < own ? other + 1 : other - 1;
        double width = Math.min(rates[own], rates[other]);
        double gap = Math.clamp(
                Math.abs(frequencies[inner] - frequencies[other]) - (rates[inner] + rates[other]) / 2, 0, width);
        double volume = between((frequencies[own] + frequencies[other]) / 2, node -> {
            MixingKernel kernel = kernels.get(node);
            double upToWidth = quadratic(kernel, apart, width, rates[own], rates[other]);
            return upToWidth
                    - quadratic(kernel, apart, width, rates[own], gap)
                    + quadratic(kernel, apart, gap, rates[own], gap);
        });
        terms.addCross(
                own,
                4 * load.strength() * volume * Math.pow(sizes[other] / rates[other], 2) / rates[own],
                load.simulated()[other]);
    }

    /** ∫ (a − y)(b − y) |K(Δy)|² dy from 0 to a limit. */
    private static double quadratic(MixingKernel kernel, double apart, double limit, double a, double b) {
        double nu = apart * limit;
        return (a * b * kernel.moment(0, nu) - ((a + b) * kernel.moment(1, nu) - kernel.moment(2, nu) / apart) / apart)
                / apart;
    }

    /** With every third channel that their product may come from. */
    private void addMixing(int own, int first, int second, int orders, Terms terms) {
        double centre = frequencies[first] + frequencies[second] - frequencies[own];
        double spread = (rates[own] + rates[first] + rates[second]) / 2;
        int next = Math.abs(Arrays.binarySearch(frequencies, centre) + 1);
        for (int third = Math.max(0, next - 2); third < Math.min(load.size(), next + 2); third++) {
            double offset = frequencies[third] - centre;
            if (Math.abs(offset) >= spread + rates[third] / 2) {
                continue;
            }
            double volume;
            double middle = (frequencies[first] + frequencies[second]) / 2;
            if (Math.abs(first - own) <= NEAR) {
                Quadruple four = Quadruple.of(load, own, first, second, third);
                volume = between(
                        middle, node -> volumes.get(node).computeIfAbsent(four, _ -> four.volume(kernels.get(node))));
            } else {
                // Far from both ridges the kernel is taken as its mean across the channels.
                double nu = Math.abs(product(own, first, second));
                double share =
                        below((offset + rates[third] / 2) / spread) - below((offset - rates[third] / 2) / spread);
                volume = share
                        * rates[own]
                        * rates[first]
                        * rates[second]
                        * between(middle, node -> kernels.get(node).between(0.75 * nu, 1.25 * nu) / (0.5 * nu));
            }
            double term = orders
                    * load.strength()
                    * volume
                    * sizes[first]
                    * sizes[second]
                    * sizes[third]
                    / (sizes[own] * rates[first] * rates[second] * rates[third]);
            if (first == own && third == own) {
                terms.self()[own] += term;
            } else {
                terms.addCross(
                        own, term, load.simulated()[first] && load.simulated()[second] && load.simulated()[third]);
            }
        }
    }

    /** The chance that the mean of three numbers, each even between −1 and 1, is below a limit. */
    private static double below(double limit) {
        double x = 1.5 * (Math.clamp(limit, -1, 1) + 1);
        return (Math.pow(x, 3) - 3 * Math.pow(Math.max(0, x - 1), 3) + 3 * Math.pow(Math.max(0, x - 2), 3)) / 6;
    }

    /** Interpolates what each kernel gives. */
    private double between(double frequency, IntToDoubleFunction ofNode) {
        int above = Math.abs(Arrays.binarySearch(nodes, frequency) + 1);
        if (above == 0 || above == nodes.length) {
            return ofNode.applyAsDouble(Math.max(0, above - 1));
        }
        double share = (frequency - nodes[above - 1]) / (nodes[above] - nodes[above - 1]);
        return (1 - share) * ofNode.applyAsDouble(above - 1) + share * ofNode.applyAsDouble(above);
    }
}
