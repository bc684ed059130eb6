package org.kerrline.route.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.Constants;
import org.kerrline.link.Interval;
import org.kerrline.route.ModulePart;
import org.kerrline.route.Requirements;
import org.kerrline.route.search.DispersionProblem;

/** States the windows of a route, and the modules of a catalogue, as a problem for the search. */
final class DispersionSetup {
    /**
     * With no window set, a photodiode is kept within this share of {@link Survey#dispersionScale} of zero. That is where its
     * eye has lost about 1 dB: 1200 ps/nm for NRZ at 10 GBd.
     */
    private static final double USUAL_WINDOW = 0.15;

    private final Survey survey;
    private final List<ModulePart> modules;
    private final List<Requirements> needs;
    private final Interval assumed;
    private final double[] spreads;
    private final int[] receivers;
    private final DispersionProblem problem;

    /** A dispersion and its slope in ps/nm and ps/nm², at a wavelength in m. Like a compensator, it has no β₄. */
    private record Chromatic(double dispersion, double slope, double wavelength) {
        Chromatic at(double other) {
            double scale = wavelength / Constants.angularFrequency(wavelength);
            double tod = scale * scale * (1e9 * slope + 2 * dispersion / wavelength);
            double gdd = -scale * dispersion
                    + tod * (Constants.angularFrequency(other) - Constants.angularFrequency(wavelength));
            double there = other / Constants.angularFrequency(other);
            return other == wavelength
                    ? this
                    : new Chromatic(-gdd / there, 1e-9 * (tod / (there * there) + 2 * gdd / there / other), other);
        }
    }

    /** @param needs of each channel */
    DispersionSetup(Survey survey, List<ModulePart> modules, List<Requirements> needs) {
        this.survey = survey;
        this.modules = modules;
        this.needs = needs;
        double reach = Math.rint(USUAL_WINDOW * survey.dispersionScale());
        boolean open = needs.stream()
                .noneMatch(each ->
                        each.siteWindow().isBounded() || each.finalWindow().isBounded());
        assumed = open && !survey.isCoherent() ? new Interval(-reach, reach) : Interval.ALL;
        receivers =
                IntStream.range(0, needs.size()).map(survey.route()::receiverOf).toArray();
        spreads = new double[survey.sites().size()];
        double share = needs.getFirst().spread();
        Arrays.setAll(
                spreads,
                site -> site == 0 || share == 0
                        ? 0
                        : Math.hypot(spreads[site - 1], share * Math.sqrt(survey.squaredUnmeasured(site - 1))));
        // Totals are kept at the modules' own wavelength, where their round values make many of them equal.
        double reference = modules.isEmpty()
                ? survey.grid().wavelength()
                : modules.getFirst().reference(survey.grid());
        List<DispersionProblem.Compensation> steps = new ArrayList<>(List.of(DispersionProblem.Compensation.NONE));
        for (ModulePart module : modules) {
            Chromatic low = new Chromatic(module.dispersion().low(), module.slope(), module.reference(survey.grid()))
                    .at(reference);
            steps.add(new DispersionProblem.Compensation(
                    low.dispersion,
                    low.dispersion
                            + (module.dispersion().high() - module.dispersion().low()),
                    low.slope));
        }
        problem = new DispersionProblem(
                byChannel(new Chromatic(1, 0, reference)), byChannel(new Chromatic(0, 1, reference)), steps, bounds());
    }

    private double[] byChannel(Chromatic unit) {
        return survey.carriers().stream()
                .mapToDouble(carrier ->
                        unit.at(Constants.angularFrequency(survey.grid().carrier() + carrier.omega())).dispersion)
                .toArray();
    }

    private List<DispersionProblem.Bounds> bounds() {
        List<DispersionProblem.Bounds> bounds = new ArrayList<>();
        for (int k = 0; k < spreads.length; k++) {
            int site = k;
            double[] fiber = new double[needs.size()];
            Arrays.setAll(
                    fiber,
                    c -> survey.sites().get(site).dispersion()[c]
                            + (site == 0
                                    ? 0
                                    : bounds.get(site - 1).fiber()[c]
                                            + survey.hops().get(site - 1).dispersion()[c]));
            List<Interval> windows = IntStream.range(0, fiber.length)
                    .mapToObj(c -> siteWindow(site, c)
                            .intersection(finalWindow(site, c))
                            .narrowed(spreads[site], spreads[site]))
                    .toList();
            bounds.add(new DispersionProblem.Bounds(
                    fiber,
                    windows.stream().mapToDouble(Interval::low).toArray(),
                    windows.stream().mapToDouble(Interval::high).toArray()));
        }
        return bounds;
    }

    /** Unbounded for a channel that has been dropped. */
    Interval siteWindow(int site, int channel) {
        return receivers[channel] >= site ? needs.get(channel).siteWindow() : Interval.ALL;
    }

    /** Unbounded unless the channel is received there. */
    Interval finalWindow(int site, int channel) {
        return receivers[channel] == site ? needs.get(channel).finalWindow().intersection(assumed) : Interval.ALL;
    }

    /** The final window that stands in for one that is not set. */
    Interval assumed() {
        return assumed;
    }

    double spread(int site) {
        return spreads[site];
    }

    DispersionProblem problem() {
        return problem;
    }

    /** @param index as the problem counts it */
    Optional<ModulePart> module(int index) {
        return index == 0 ? Optional.empty() : Optional.of(modules.get(index - 1));
    }

    /** What a module is set to at its own wavelength, from the dispersion that the search gave it. */
    double setting(int index, double dispersion) {
        return module(index)
                .map(ModulePart::dispersion)
                .map(range -> range.nearest(
                        range.low() + dispersion - problem.modules().get(index).low()))
                .orElse(0.0);
    }
}
