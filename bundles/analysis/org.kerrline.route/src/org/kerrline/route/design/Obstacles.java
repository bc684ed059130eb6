package org.kerrline.route.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.kerrline.link.Interval;
import org.kerrline.route.AmplifierPart;
import org.kerrline.route.Datasheet;
import org.kerrline.route.Requirements;
import org.kerrline.route.check.Breach;
import org.kerrline.route.search.Demand;
import org.kerrline.route.search.NearestMiss;
import org.kerrline.route.search.Way;

/** Says which limit stands in the way of any design, where and for which channel, and what would mend that. */
record Obstacles(Survey survey, Requirements needs, DispersionSetup setup) {
    /**
     * The way with the least noise at one power.
     *
     * @param otherNoise that which is not the sites'
     */
    record Attempt(Options options, Way way, double otherNoise, Demand limits) {
        double noise() {
            return way.demand().noise() + otherNoise;
        }
    }

    private String name(int site) {
        return survey.route().sites().get(site).name();
    }

    /** For a route with a site that no amplifier suits, at any launch power. */
    String ofPower(Options options, List<AmplifierPart> amplifiers) {
        if (options.impossibleSite().isEmpty()) {
            return "At " + name(0) + ", the channels differ in power by "
                    + Datasheet.text(
                            survey.unevenness().high() - survey.unevenness().low(), 2, "dB")
                    + ", which is more than the launch power, "
                    + needs.launchPower().describe("dBm") + ", allows. Widen that, or level the transmitters.";
        }
        int site = options.impossibleSite().getAsInt();
        Arrangement arrival = options.planner().arrival(site);
        double output = options.planner().target(site).least();
        double gain = output
                - arrival.power()
                + arrival.ageing()
                + survey.sites().get(site).loss();
        OptionalDouble highestGain =
                amplifiers.stream().mapToDouble(part -> part.gain().high()).max();
        double highestPower =
                amplifiers.stream().mapToDouble(AmplifierPart::maxPower).max().orElse(0);
        return "At " + name(site) + ", all channels need " + Datasheet.text(gain, 1, "dB") + " of gain"
                + (arrival.ageing() > 0 ? " at the end of life" : "")
                + ", up to " + Datasheet.text(output + survey.load(), 1, "dBm") + " together. "
                + (highestGain.isEmpty()
                        ? "The catalogue has no amplifier. Add one."
                        : "No amplifier of the catalogue gives that, nor do two: their greatest gain is "
                                + Datasheet.text(highestGain.getAsDouble(), 1, "dB")
                                + (Double.isFinite(highestPower)
                                        ? ", and their greatest power " + Datasheet.text(highestPower, 1, "dBm")
                                        : "")
                                + ". Add one that does, or put a site into the span before.");
    }

    /** @param costs by site and module */
    String ofDispersion(double[][] costs) {
        return NearestMiss.of(setup.problem(), costs)
                .map(this::ofDispersion)
                .orElse(
                        "No modules that keep the windows suit the amplifiers at one launch power. Add an amplifier with more gain, or modules with less loss.");
    }

    private String ofDispersion(NearestMiss miss) {
        int site = miss.site();
        double spread = setup.spread(site);
        double value = miss.dispersions()[miss.channel()];
        boolean atReceiver = setup.finalWindow(site, miss.channel()).excess(value)
                >= setup.siteWindow(site, miss.channel()).excess(value);
        IntFunction<Interval> windows = c -> atReceiver ? setup.finalWindow(site, c) : setup.siteWindow(site, c);
        Interval window = windows.apply(miss.channel());
        DoubleSummaryStatistics comb = IntStream.range(0, miss.dispersions().length)
                .filter(c -> setup.finalWindow(site, c).isBounded()
                        || setup.siteWindow(site, c).isBounded())
                .mapToDouble(c -> miss.dispersions()[c])
                .summaryStatistics();
        Interval wider = new Interval(
                Math.min(window.low(), Math.floor(comb.getMin() - spread)),
                Math.max(window.high(), Math.ceil(comb.getMax() + spread)));
        String which = atReceiver ? "final window" : "site window";
        return "At " + name(site) + ", no modules bring every channel into the " + which + ", "
                + (window.isEmpty()
                        ? "as that of the link and that of the transceiver do not overlap"
                        : window.describe("ps/nm"))
                + (atReceiver && setup.assumed().isBounded() ? ", which the receivers are taken to need" : "")
                + ". At best channel " + (miss.channel() + 1) + " has " + Datasheet.text(value, 0, "ps/nm")
                + (spread > 0 ? ", give or take " + Datasheet.text(spread, 0, "ps/nm") : "")
                + ". A " + which + " of " + wider.describe("ps/nm") + " would let the design pass that site."
                + miss.wanted()
                        .map(module -> " So would a module there of " + Datasheet.text(module.low(), 0, "ps/nm")
                                + (comb.getCount() > 1
                                        ? " with a slope of " + Datasheet.text(module.slope(), 2, "ps/nm^2")
                                        : "")
                                + ".")
                        .orElse("");
    }

    /**
     * For a route whose windows can be kept.
     *
     * @param leastDgd the square of the least that its sites add
     * @param refuted what the budget had against the last design that was found
     */
    List<String> ofBudget(Attempt best, double leastDgd, List<Breach> refuted) {
        List<String> found = new ArrayList<>();
        int last = survey.sites().size() - 1;
        int channel = IntStream.range(0, survey.carriers().size())
                .boxed()
                .min(Comparator.comparing((Integer c) -> -survey.route().receiverOf(c))
                        .thenComparing(c -> survey.carriers().get(c).power()))
                .orElseThrow();
        String where = "At " + name(last) + ", channel " + (channel + 1);
        if (best.way.demand().noise() > best.limits.noise()) {
            IntToDoubleFunction noise =
                    site -> best.options
                            .demands()[site][best.way.modules()[site]][best.way.options()[site]].noise();
            int noisiest = IntStream.rangeClosed(0, last)
                    .boxed()
                    .max(Comparator.comparingDouble(noise::applyAsDouble))
                    .orElseThrow();
            double needed = -Datasheet.decibels(best.limits.noise() + best.otherNoise);
            found.add(where + " has an OSNR of " + Datasheet.text(-Datasheet.decibels(best.noise()), 1, "dB")
                    + " at best, and needs "
                    + Datasheet.text(needed, 1, "dB") + " with its margin. " + name(noisiest) + " adds the most noise, "
                    + Datasheet.text(100 * noise.applyAsDouble(noisiest) / best.noise(), 0, "%")
                    + " of it. Put a site into the span before that, "
                    + (survey.isCoherent() ? "" : "allow a higher launch power, ")
                    + "or take quieter amplifiers or a transceiver that needs less.");
        }
        if (leastDgd > best.limits.squaredDgd()) {
            found.add(where + " has a mean DGD of " + Datasheet.text(Math.sqrt(leastDgd + survey.squaredDgd()), 2, "ps")
                    + " at best, and bears "
                    + Datasheet.text(needs.dgd(), 2, "ps") + ". The line alone has "
                    + Datasheet.text(Math.sqrt(survey.squaredDgd()), 2, "ps")
                    + ". Take a transceiver that bears more, or regenerate on the way.");
        }
        if (found.isEmpty()) {
            refuted.forEach(breach -> found.add(breach.message()));
            found.add(
                    refuted.isEmpty()
                            ? where
                                    + " can have its OSNR or its DGD, but not both. Add modules with less loss and less PMD, or ease one of the two limits."
                            : "That is so in the best design that was found. Ease that limit, or add parts to the catalogue.");
        }
        return found;
    }
}
