package org.kerrline.route.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kerrline.route.AmplifierPart;
import org.kerrline.route.search.Demand;

/**
 * The equipment of one site as far as it has been laid out, and the light that leaves it. It is immutable.
 *
 * @param power of the mean channel
 * @param ageing the loss that the light may gain in its life, and that no amplifier has yet had to make good
 */
record Arrangement(List<Step> steps, Demand demand, double power, double ageing) {
    /** One piece of it. */
    sealed interface Step {}

    record Pad(double loss) implements Step {}

    /** An amplifier, or one of its two stages. */
    record Gain(AmplifierPart part, double gain, double noiseFigure, boolean secondStage) implements Step {}

    /** The site's module, if it has one, and then its fixed equipment. */
    record Middle() implements Step {}

    /** Less than this many dB is round-off. */
    static final double SLACK = 1e-6;

    Arrangement then(Step step, Demand more, double output, double ageingLeft) {
        Step[] all = steps.toArray(new Step[steps.size() + 1]);
        all[steps.size()] = step;
        return new Arrangement(List.of(all), demand.plus(more), output, ageingLeft);
    }

    /** With a pad, if the light is above some power. */
    Arrangement downTo(double most) {
        if (power <= most + SLACK) {
            return this;
        }
        if (!steps.isEmpty() && steps.getLast() instanceof Pad(double loss)) {
            return new Arrangement(steps.subList(0, steps.size() - 1), demand, power + loss, ageing)
                    .then(new Pad(loss + power - most), Demand.NONE, most, ageing);
        }
        return then(new Pad(power - most), Demand.NONE, most, ageing);
    }

    /** Those that no other beats in cost, noise and DGD at once, the cheapest first. */
    static List<Arrangement> undominated(List<Arrangement> all, boolean countsPower) {
        List<Arrangement> kept = new ArrayList<>();
        List<Arrangement> sorted = new ArrayList<>(all);
        sorted.sort(Comparator.comparingDouble((Arrangement each) -> each.demand.cost())
                .thenComparingDouble(each -> each.demand.noise()));
        for (Arrangement next : sorted) {
            if (kept.stream()
                    .noneMatch(other -> other.demand.isWithin(next.demand)
                            && (!countsPower || other.power >= next.power - SLACK))) {
                kept.add(next);
            }
        }
        return kept;
    }
}
