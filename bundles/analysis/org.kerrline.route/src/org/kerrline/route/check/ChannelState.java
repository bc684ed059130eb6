package org.kerrline.route.check;

import java.util.Optional;
import java.util.stream.DoubleStream;
import org.kerrline.api.Constants;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.Margin;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.Reading;
import org.kerrline.link.Interval;
import org.kerrline.receiver.Headroom;
import org.kerrline.route.Datasheet;
import org.kerrline.route.Requirements;
import org.kerrline.signal.Channel;

/**
 * One channel at its receiver, at the end of life.
 *
 * @param index among the budget's carriers
 * @param site the index of that at which it is received
 * @param needs the link's limits with those of its transceiver
 * @param osnr of the amplifiers' noise
 * @param ageing the OSNR that it loses in its life
 * @param budgetMargin in OSNR, with any interference of the Gaussian-noise model; NaN if nothing says what it needs
 */
public record ChannelState(
        int index,
        int site,
        Requirements needs,
        double dispersion,
        double power,
        double osnr,
        double ageing,
        double budgetMargin,
        Optional<RunFigure> run) {
    /** No receiver does with fewer photons in a symbol: it is what counting them takes for a BER of 1e-9. */
    private static final int FEWEST_PHOTONS = 10;

    static ChannelState of(int index, int site, Requirements needs, Budget budget, LineReadings line, int end) {
        Reading aged = line.agedBefore(end);
        Level level = aged.levels().get(index);
        double share = level.nonlinearPhase() / budget.end().levels().get(index).nonlinearPhase();
        double interference = budget.estimates().isEmpty() || !Double.isFinite(share)
                ? 0
                : share * budget.estimate(index).nonlinear().expected();
        double margin = level.osnr() - needs.osnr();
        if (level.isBlocked()) {
            margin = Double.NEGATIVE_INFINITY;
        } else if (!budget.estimates().isEmpty() && !Double.isNaN(needs.osnr())) {
            margin = -Datasheet.decibels(Datasheet.ratio(-level.osnr()) + asOpticalNoise(budget, index, interference))
                    - needs.osnr();
        } else if (!budget.estimates().isEmpty() && budget.receiver().fecLimit().isPresent()) {
            Headroom headroom = budget.coherentNoise(index, aged, interference).headroom(budget.requiredSnr(index));
            margin = orFailing(Margin.of(headroom, level.osnr(), 1).margin(), level.osnr());
        }
        double lost = line.before(end).levels().get(index).osnr() - level.osnr();
        return new ChannelState(
                index,
                site,
                withQuantumLimit(needs, budget, index, level.dBm()),
                line.dispersion(aged, index),
                level.dBm(),
                level.osnr(),
                Double.isFinite(lost) ? lost : 0,
                margin,
                Optional.empty());
    }

    /** A line with no amplifiers keeps its OSNR however faint it gets, so it must fail by its power. */
    private static Requirements withQuantumLimit(Requirements needs, Budget budget, int index, double power) {
        Carrier carrier = budget.carriers().get(index);
        double photon = Constants.PLANCK * (budget.plan().grid().carrier() + carrier.omega()) / (2 * Math.PI);
        return carrier.data(Channel.class)
                .map(channel -> Datasheet.decibels(
                        1e3 * FEWEST_PHOTONS * photon * channel.modulation().rate()))
                .filter(least -> power < least)
                .map(least -> needs.receiving(new Interval(least, Double.POSITIVE_INFINITY)))
                .orElse(needs);
    }

    /** The inverse of the OSNR that would do as much harm as some interference, which is over the signal within the symbol rate. */
    public static double asOpticalNoise(Budget budget, int index, double interference) {
        return 2
                * Level.REFERENCE_BANDWIDTH
                * interference
                / budget.carriers()
                        .get(index)
                        .data(Channel.class)
                        .orElseThrow()
                        .modulation()
                        .noiseBand();
    }

    /** A channel with noise and no margin cannot meet its limit at any OSNR. One with no noise has nothing to state a margin in. */
    private static double orFailing(double margin, double osnr) {
        return Double.isNaN(margin) && Double.isFinite(osnr) ? Double.NEGATIVE_INFINITY : margin;
    }

    ChannelState with(RunFigure figure) {
        return new ChannelState(
                index,
                site,
                needs,
                dispersion,
                power,
                osnr,
                ageing,
                budgetMargin,
                Optional.of(run.map(figure::worse).orElse(figure)));
    }

    ChannelState withoutRun() {
        return new ChannelState(index, site, needs, dispersion, power, osnr, ageing, budgetMargin, Optional.empty());
    }

    /** A stated requirement holds back to back, so the run's penalty is added to it. Otherwise the simulated receiver says what it needs. */
    public double osnrMargin() {
        return run.filter(RunFigure::limited)
                .map(figure -> orFailing(
                        Double.isNaN(needs.osnr()) ? figure.margin() - ageing : osnr - needs.osnr() - figure.penalty(),
                        osnr))
                .orElse(budgetMargin);
    }

    public double powerMargin() {
        return power - needs.receivedPower().low();
    }

    /** That in OSNR, or that in power if it lacks power or has no noise; NaN if it has neither. */
    public double margin() {
        return DoubleStream.of(
                        powerMargin() < Math.min(needs.margin() - Breach.SLACK, osnrMargin())
                                ? powerMargin()
                                : osnrMargin(),
                        powerMargin())
                .filter(each -> each < Double.POSITIVE_INFINITY)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Whether that is from a run, and not from the budget. */
    public boolean isFromRun() {
        return run.filter(RunFigure::limited).isPresent() && margin() == osnrMargin();
    }
}
