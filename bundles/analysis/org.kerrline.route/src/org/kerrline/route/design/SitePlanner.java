package org.kerrline.route.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerrline.api.Constants;
import org.kerrline.engine.light.Level;
import org.kerrline.link.Interval;
import org.kerrline.route.AmplifierPart;
import org.kerrline.route.Datasheet;
import org.kerrline.route.ModulePart;
import org.kerrline.route.Requirements;
import org.kerrline.route.search.Demand;

/**
 * Finds the ways to equip a site at one launch level. Each site brings the light to the launch power of the next hop, with no
 * amplifier, or one before or after its module, or two about it, or one that holds it in its mid-stage.
 */
final class SitePlanner {
    /** A fiber module may be launched so many dB above its best power. That doubles its nonlinear phase, and costs 1.8 dB of its SNR. */
    private static final double MODULE_EXCESS = 3;

    /** Light is kept so many dB from the level of a ROADM, and from the overload of a receiver. */
    private static final double HEADROOM = 1;

    /** A launch window is narrowed by this many dB where Raman scattering leaves a ripple. */
    private static final double RIPPLE = 0.1;

    /** The powers that are accepted somewhere, and the one to aim at. */
    record Target(double least, double aim, double most) {
        Target plus(double loss) {
            return new Target(least + loss, aim + loss, most + loss);
        }
    }

    private final Survey survey;
    private final Requirements needs;
    private final List<AmplifierPart> amplifiers;
    private final double level;
    private final boolean thrifty;
    private final double[] launches;
    private final Interval unevenness;

    /** hν · 12.5 GHz over the power of the weakest channel, where the mean has 0 dBm. */
    private final double quantum;

    SitePlanner(Survey survey, Requirements needs, List<AmplifierPart> amplifiers, double level, boolean thrifty) {
        this.thrifty = thrifty;
        this.survey = survey;
        this.needs = needs;
        this.amplifiers = amplifiers;
        this.level = level;
        unevenness = survey.unevenness();
        Interval window = launchWindow(survey, needs);
        launches = Arrays.stream(survey.offsets())
                .map(offset -> window.nearest(level + offset))
                .toArray();
        quantum = 1e3
                * Constants.PLANCK
                * Constants.SPEED_OF_LIGHT
                / survey.grid().wavelength()
                * Level.REFERENCE_BANDWIDTH
                / Datasheet.ratio(unevenness.low());
    }

    /** For the mean channel. */
    static Interval launchWindow(Survey survey, Requirements needs) {
        Interval window = needs.launchPower()
                .narrowed(-survey.unevenness().low(), survey.unevenness().high());
        Interval inner = window.narrowed(RIPPLE, RIPPLE);
        return survey.hops().stream().anyMatch(hop -> hop.tilt() != 0) && !inner.isEmpty() ? inner : window;
    }

    /** Of a hop in dB/THz. That of Raman scattering goes with the power. */
    double tilt(int hop) {
        return survey.hops().get(hop).tilt() * Datasheet.ratio(launches[hop] - survey.sentPower());
    }

    /** A receiver that states no range gets the power that was sent. Only for the sake of the cost does it get less than the middle of its range. */
    Target target(int site) {
        if (site < launches.length || !needs.receivedPower().isBounded()) {
            double power = site < launches.length ? launches[site] : survey.sentPower();
            return new Target(power, power, power);
        }
        Interval range = needs.receivedPower().narrowed(needs.margin() - unevenness.low(), unevenness.high());
        double middle = (range.low() + range.high()) / 2;
        double aim = Double.isFinite(middle)
                ? Datasheet.rounded(middle, 1)
                : range.narrowed(HEADROOM, HEADROOM).nearest(survey.sentPower());
        return new Target(
                thrifty && Double.isFinite(range.low()) ? range.low() : aim,
                aim,
                Math.max(aim, range.high() - HEADROOM));
    }

    /** The light as it comes to a site, with the noise of the hop before. */
    Arrangement arrival(int site) {
        if (site == 0) {
            return new Arrangement(List.of(), Demand.NONE, survey.sentPower(), 0);
        }
        SectionFigures hop = survey.hops().get(site - 1);
        double noise = hop.noise() * Datasheet.ratio(survey.sentPower() - launches[site - 1]);
        return new Arrangement(
                List.of(),
                new Demand(0, noise, 0),
                launches[site - 1] - hop.loss(),
                needs.allowance(survey.length(site - 1)));
    }

    /** For no module, and then for each. A site that cannot take one has no arrangement for it. */
    List<List<Arrangement>> arrangements(int site, List<ModulePart> modules) {
        Arrangement arrival = arrival(site);
        Target target = target(site);
        return Stream.concat(
                        Stream.of(Optional.<ModulePart>empty()),
                        modules.stream().map(Optional::of))
                .map(module -> new Equipping(site, module, arrival, target).all())
                .toList();
    }

    /** One site with one module. */
    private final class Equipping {
        private final int site;
        private final Optional<ModulePart> module;
        private final SectionFigures fixed;
        private final Arrangement arrival;
        private final Target target;
        private final double middleLoss;
        private final Target middleInput;

        /** The tilt of the hop leaves an outer channel weaker by this ratio. */
        private final double weakness;

        Equipping(int site, Optional<ModulePart> module, Arrangement arrival, Target target) {
            this.site = site;
            this.module = module;
            this.arrival = arrival;
            this.target = target;
            fixed = survey.sites().get(site);
            middleLoss = fixed.loss() + module.map(ModulePart::loss).orElse(0.0);
            weakness = site == 0
                    ? 1
                    : Datasheet.ratio(Math.abs(tilt(site - 1)) * SectionFigures.band(survey.carriers()) / 2);
            double most = module.map(part -> part.maxPower() - survey.load()).orElse(Double.POSITIVE_INFINITY);
            double aim =
                    Double.isFinite(fixed.ceiling()) ? Math.max(level, fixed.ceiling() + middleLoss + HEADROOM) : level;
            if (module.filter(part -> part.length() > 0).isPresent()) {
                aim = level
                        + Math.min(
                                0,
                                survey.offset(module.get().loss(), module.get().phasePerPower(survey.grid())));
                most = Math.min(most, aim + MODULE_EXCESS);
            }
            middleInput = new Target(Double.NEGATIVE_INFINITY, Math.min(aim, most), most);
        }

        List<Arrangement> all() {
            List<Arrangement> found = new ArrayList<>();
            Arrangement unamplified = middle(arrival);
            finish(unamplified).ifPresent(found::add);
            boolean hasMiddle = module.isPresent() || !survey.fixedAt(site).isEmpty();
            for (AmplifierPart part : amplifiers) {
                amplify(unamplified, part, target).ifPresent(found::add);
                if (hasMiddle) {
                    amplify(arrival, part, target.plus(middleLoss))
                            .map(this::middle)
                            .flatMap(this::finish)
                            .ifPresent(found::add);
                    aroundMidStage(part).ifPresent(found::add);
                }
            }
            List<Arrangement> pairs = pairs(middleInput);
            if (pairs.isEmpty() && Double.isFinite(middleInput.most)) {
                pairs = pairs(new Target(middleInput.least, middleInput.most, middleInput.most));
            }
            // With nothing between them, two amplifiers are taken only where one is dearer.
            double single = found.stream()
                    .mapToDouble(each -> each.demand().cost())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
            pairs.stream()
                    .filter(pair -> hasMiddle || pair.demand().undercuts(single))
                    .forEach(found::add);
            return Arrangement.undominated(found, false);
        }

        /** Two elements that bear the name of one amplifier with a mid-stage are its two stages, so no pair has two of those. */
        private List<Arrangement> pairs(Target between) {
            List<Arrangement> firsts = new ArrayList<>();
            amplifiers.forEach(
                    part -> amplify(arrival, part, between).map(this::middle).ifPresent(firsts::add));
            List<Arrangement> pairs = new ArrayList<>();
            for (Arrangement first : Arrangement.undominated(firsts, true)) {
                for (AmplifierPart part : amplifiers) {
                    if (part.midStageLoss() == 0
                            || first.steps().stream()
                                    .noneMatch(step -> step instanceof Arrangement.Gain gain && gain.part() == part)) {
                        amplify(first, part, target).ifPresent(pairs::add);
                    }
                }
            }
            return pairs;
        }

        private Arrangement middle(Arrangement before) {
            Arrangement padded = before.downTo(middleInput.most);
            Demand more = new Demand(
                    module.map(ModulePart::cost).orElse(0.0),
                    fixed.noise(),
                    Math.pow(module.map(ModulePart::dgd).orElse(0.0), 2));
            return padded.then(
                    new Arrangement.Middle(),
                    more,
                    Math.min(padded.power() - middleLoss, fixed.ceiling()),
                    padded.ageing());
        }

        /** Only a receiver can bear ageing with no amplifier to make it good. */
        private Optional<Arrangement> finish(Arrangement before) {
            Arrangement padded = before.downTo(target.most);
            return Optional.of(padded)
                    .filter(_ -> padded.power() - padded.ageing() >= target.least - Arrangement.SLACK);
        }

        /** With the pad that keeps an amplifier within its power at its least gain, and the gain that comes nearest to the aim. */
        private Optional<Map.Entry<Arrangement, Double>> set(Arrangement before, AmplifierPart part, Target wanted) {
            double most = part.maxPower() - survey.load();
            Arrangement padded = before.downTo(most - part.gain().low());
            double highest = part.gain().high() - padded.ageing();
            double gain = Math.max(part.gain().low(), Math.min(highest, Math.min(most, wanted.aim) - padded.power()));
            return gain <= highest + Arrangement.SLACK && padded.power() + gain >= wanted.least - Arrangement.SLACK
                    ? Optional.of(Map.entry(padded, gain))
                    : Optional.empty();
        }

        private Optional<Arrangement> amplify(Arrangement before, AmplifierPart part, Target wanted) {
            return set(before, part, wanted)
                    .map(set -> stage(
                                    set.getKey(),
                                    new Arrangement.Gain(
                                            part, set.getValue(), part.noiseFigureAt(set.getValue()), false))
                            .downTo(wanted.most));
        }

        /**
         * The mid-stage is padded to its rated loss M. Both stages get the noise figure F′ that gives the whole its stated F, by
         * Friis's formula: F = F′ + (F′M − 1)/G₁.
         */
        private Optional<Arrangement> aroundMidStage(AmplifierPart part) {
            double room = part.midStageLoss();
            if (room == 0 || room < middleLoss || Double.isFinite(fixed.ceiling())) {
                return Optional.empty();
            }
            return set(arrival, part, target).flatMap(set -> {
                Arrangement before = set.getKey();
                double gain = set.getValue();
                double first = Math.clamp(middleInput.aim - before.power(), room, Math.max(room, gain));
                double figure = Datasheet.decibels((Datasheet.ratio(part.noiseFigureAt(gain)) + Datasheet.ratio(-first))
                        / (1 + Datasheet.ratio(room - first)));
                Arrangement inside = middle(stage(before, new Arrangement.Gain(part, first, figure, false)));
                double entered = before.power() + first - room;
                return inside.power() < entered - Arrangement.SLACK
                        ? Optional.empty()
                        : Optional.of(stage(
                                        inside.downTo(entered),
                                        new Arrangement.Gain(part, gain + room - first, figure, true))
                                .downTo(target.most));
            });
        }

        /** It adds the noise (FG − 1)hν in each Hz, as the budget's amplifier does. */
        private Arrangement stage(Arrangement before, Arrangement.Gain gain) {
            double output = before.power() + gain.gain();
            boolean first = before.steps().stream().noneMatch(Arrangement.Gain.class::isInstance);
            double noise = Math.max(0, Datasheet.ratio(gain.noiseFigure() + gain.gain()) - 1)
                    * quantum
                    * Datasheet.ratio(before.ageing() - output)
                    * (first ? weakness : 1);
            Demand more = gain.secondStage()
                    ? new Demand(0, noise, 0)
                    : new Demand(gain.part().cost(), noise, Math.pow(gain.part().dgd(), 2));
            return before.then(gain, more, output, 0);
        }
    }
}
