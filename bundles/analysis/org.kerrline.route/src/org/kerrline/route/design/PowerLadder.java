package org.kerrline.route.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.GnEstimate;
import org.kerrline.design.budget.Margin;
import org.kerrline.link.Interval;
import org.kerrline.link.PartDeclarations;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.route.AmplifierPart;
import org.kerrline.route.Datasheet;
import org.kerrline.route.PartType;
import org.kerrline.route.Requirements;
import org.kerrline.route.RouteException;
import org.kerrline.route.check.ChannelState;

/**
 * The launch powers that are tried, a decibel apart. Step 0 is the best by rule, and gives the first hop a whole number of
 * decibels over what is sent, so that one step needs no booster.
 *
 * @param interference the inverse of the OSNR that would do the harm of the nonlinear interference at step 0, in a coherent link
 * @param requiredOsnr by the FEC limit of a coherent link; NaN if that is not known
 */
record PowerLadder(double origin, int highest, double interference, double requiredOsnr) {
    /** Steps below this one are tried only if the amplifiers allow none above. */
    static final int USUAL_LOWEST = -6;

    static final int LOWEST = -25;

    /** Twice the power. A launch window may allow up to three times as many steps. */
    private static final int USUAL_HIGHEST = 3;

    /** In rad. Photodiodes get half the nonlinear phase up to which the Kerr effect is a small change to single pulses. */
    private static final double USUAL_PHASE = 0.5;

    /** In dBm. Above about this, Brillouin scattering sets in, which no model here has. */
    private static final double MOST_POWER = 10;

    /** It stands in for any amplifier, in finding the best power of a coherent link. */
    private static final AmplifierPart IDEAL = (AmplifierPart) PartType.of(Map.of(
            "name", "Any amplifier", "kind", PartDeclarations.AMPLIFIER, "maxGain", "100 dB", "noiseFigure", "5.5 dB"));

    static PowerLadder of(Brief brief, Survey survey, Requirements needs) throws RouteException {
        double[] offsets = survey.offsets();
        double phase = IntStream.range(0, offsets.length)
                .mapToDouble(k -> 1e-3 * survey.hops().get(k).phasePerPower() * Datasheet.ratio(offsets[k]))
                .sum();
        double best = phase > 0 ? Datasheet.decibels(USUAL_PHASE / phase) : survey.sentPower();
        double tried = Math.min(best, survey.sentPower());
        Optional<Budget> budget = survey.isCoherent() ? withIdealAmplifiers(brief, survey, tried) : Optional.empty();
        double interference = 0;
        double required = Double.NaN;
        if (budget.isPresent()) {
            Budget known = budget.get();
            int worst = IntStream.range(0, survey.carriers().size())
                    .boxed()
                    .max(Comparator.comparingDouble(
                            c -> known.estimate(c).nonlinear().expected()))
                    .orElseThrow();
            GnEstimate estimate = known.estimate(worst);
            interference = ChannelState.asOpticalNoise(
                    known, worst, estimate.nonlinear().expected());
            best = estimate.optimum() > 0
                    ? tried + Datasheet.decibels(estimate.optimum() / estimate.launchPower())
                    : best;
            required = survey.hasFecLimit()
                    ? Margin.of(
                                    known.coherentNoise(worst, known.end(), 0).headroom(known.requiredSnr(worst)),
                                    known.end().levels().get(worst).osnr(),
                                    1)
                            .requiredOsnr()
                    : required;
        }
        Interval window = SitePlanner.launchWindow(survey, needs);
        double unboosted = survey.sentPower() - offsets[0];
        double origin = unboosted + Math.rint(window.nearest(Math.min(best, MOST_POWER - USUAL_HIGHEST)) - unboosted);
        int highest = Double.isFinite(window.high())
                ? Math.clamp((long) Math.ceil(window.high() - origin) + USUAL_HIGHEST, 0, 3 * USUAL_HIGHEST)
                : USUAL_HIGHEST;
        return new PowerLadder(origin, highest, interference * Datasheet.ratio(2 * (origin - tried)), required);
    }

    /** Nothing unless the Gaussian-noise model applies. */
    private static Optional<Budget> withIdealAmplifiers(Brief brief, Survey survey, double level)
            throws RouteException {
        SitePlanner planner = new SitePlanner(
                survey, Requirements.of(LinkFactory.eINSTANCE.createLink()), List.of(IDEAL), level, true);
        List<Selection.SiteChoice> sites = new ArrayList<>();
        for (int site = 0; site < survey.sites().size(); site++) {
            List<Arrangement> found = planner.arrangements(site, List.of()).getFirst();
            if (found.isEmpty()) {
                return Optional.empty();
            }
            sites.add(new Selection.SiteChoice(
                    found.getFirst(), Optional.empty(), 0, site == 0 ? 0 : planner.tilt(site - 1)));
        }
        return Optional.of(new LinkLayout(brief, survey, Map.of())
                        .design(new Selection(level, sites))
                        .check()
                        .budget())
                .filter(budget -> !budget.estimates().isEmpty());
    }

    /** In dBm. */
    double level(int step) {
        return Datasheet.rounded(origin + step, 6);
    }

    /** It grows as the square of the power. */
    double interference(int step) {
        return interference * Datasheet.ratio(2 * step);
    }
}
