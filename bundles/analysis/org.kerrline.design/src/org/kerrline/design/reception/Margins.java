package org.kerrline.design.reception;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.Margin;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.receiver.Detection;
import org.kerrline.receiver.Headroom;
import org.kerrline.receiver.Loading;
import org.kerrline.signal.Channel;

/** What the channels at one place have to spare. Each figure detects them again, and so takes time. It serves one thread at a time. */
public final class Margins {
    /** The dispersion window is scanned in steps of this times the symbol and the width of its pulse, and so many to each side. */
    private static final double DISPERSION_STEP = 0.02;

    private static final int MOST_STEPS = 40;

    /** The reach is sought in steps of this factor, so many times. */
    private static final double LENGTH_STEP = 1.3;

    private static final int MOST_LENGTH_STEPS = 20;

    /** Up to this nonlinear phase in radians, the Kerr effect is a small change to single pulses. */
    private static final double WEAK_KERR = 1;

    private final Budget budget;
    private final ReceiverSite site;
    private final Supplier<ReceiverSite> backToBack;
    private final Map<Integer, Optional<Headroom>> headrooms = new HashMap<>();
    private final Map<Integer, Margin> ownMargins = new HashMap<>();
    private final Map<Integer, Margin> idealMargins = new HashMap<>();

    Margins(Budget budget, ReceiverSite site, Supplier<ReceiverSite> backToBack) {
        this.budget = budget;
        this.site = site;
        this.backToBack = backToBack;
    }

    private Optional<Headroom> headroom(int index, Optional<Detection> detection) {
        return budget.receiver()
                .fecLimit()
                .flatMap(limit -> detection.flatMap(found -> switch (found) {
                    case Detection.Direct direct -> direct.headroom(limit);
                    case Detection.Coherent coherent -> Optional.of(coherent.headroom(budget.requiredSnr(index)));
                }));
    }

    private Optional<Headroom> headroom(int index) {
        return headrooms.computeIfAbsent(index, _ -> headroom(index, site.detect(index)));
    }

    private Level level(int index) {
        return site.reading().levels().get(index);
    }

    /** {@link Margin#NONE} if the link has no FEC limit, or the carrier no data. */
    public Margin margin(int index) {
        return ownMargins.computeIfAbsent(
                index,
                _ -> headroom(index)
                        .map(headroom -> Margin.of(headroom, level(index).osnr(), 1))
                        .orElse(Margin.NONE));
    }

    /** Whether it does as it is. One that has no noise at all may, with no margin to state. */
    public boolean meetsLimit(int index) {
        return headroom(index)
                .filter(headroom ->
                        headroom.under(new Loading(Margin.noise(level(index).osnr()), 1, 1)) >= 0)
                .isPresent();
    }

    /** ∫β₂ dz up to here. */
    public double gdd(int index) {
        return level(index).gdd();
    }

    /** The same with the transmitter straight before the receiver, at the power that arrives here, and no optical noise. */
    public Margin backToBack(int index) {
        double gain =
                Math.exp(level(index).logPower()) / budget.carriers().get(index).power();
        return idealMargins.computeIfAbsent(
                index,
                _ -> headroom(index)
                        .flatMap(_ -> headroom(index, backToBack.get().detect(index)))
                        .map(headroom -> Margin.of(headroom, Double.POSITIVE_INFINITY, gain))
                        .orElse(Margin.NONE));
    }

    /** In dB, against back to back: of the required OSNR, or with no optical noise of the required power. */
    public double penalty(int index) {
        Margin own = margin(index);
        Margin ideal = backToBack(index);
        double ofOsnr = own.requiredOsnr() - ideal.requiredOsnr();
        return Double.isFinite(own.osnr()) && Double.isFinite(ofOsnr)
                ? ofOsnr
                : ideal.powerMargin() - own.powerMargin();
    }

    /** In dB, of the eye with no noise against that back to back; NaN if it is shut, or the channel has none. */
    public double eyePenalty(int index) {
        return isDirect(index)
                ? Level.DECIBELS * Math.log(opening(backToBack.get(), index) / opening(site, index))
                : Double.NaN;
    }

    private static double opening(ReceiverSite at, int index) {
        return ((Detection.Direct) at.detect(index).orElseThrow()).model().opening();
    }

    private boolean isDirect(int index) {
        return site.detect(index).filter(Detection.Direct.class::isInstance).isPresent();
    }

    /**
     * The margin against the whole ∫β₂ dz, were it trimmed before the receiver. It is scanned from 0 and from the link's own, for
     * as long as the limit can be met. A coherent receiver undoes dispersion, and so has no such curve.
     */
    public Optional<Curve> dispersionWindow(int index) {
        if (!isDirect(index) || headroom(index).isEmpty()) {
            return Optional.empty();
        }
        Carrier carrier = budget.carriers().get(index);
        double symbol =
                1 / carrier.data(Channel.class).orElseThrow().modulation().rate();
        double step = DISPERSION_STEP * symbol * carrier.width();
        double own = level(index).gdd();
        SortedMap<Long, Double> margins = new TreeMap<>();
        for (long start : new long[] {0, Math.round(-own / step)}) {
            for (int side = -1; side <= 1; side += 2) {
                int failures = 0;
                for (long k = start; Math.abs(k - start) <= MOST_STEPS && failures < 2; k += side) {
                    double margin = margins.computeIfAbsent(
                            k,
                            place -> Margin.of(
                                            headroom(index, Optional.of(site.direct(index, place * step)))
                                                    .orElseThrow(),
                                            level(index).osnr(),
                                            1)
                                    .margin());
                    failures = Double.isNaN(margin) ? failures + 1 : 0;
                }
            }
        }
        return Optional.of(new Curve(
                margins.keySet().stream().mapToDouble(k -> own + k * step).toArray(),
                margins.values().stream().mapToDouble(Double::doubleValue).toArray()));
    }

    /**
     * The length at which the margin would be gone, were the link made longer or shorter as it is. The line's noise, the
     * interference and the residual dispersion then grow in proportion, and so does the loss of a link with no amplifier. The
     * distortion of single pulses by the Kerr effect stays as it is. So a photodiode's reach ends where that is no longer small, or
     * one step beyond the link if it is not small now. NaN if it is not found.
     */
    public double reach(int index) {
        if (headroom(index).isEmpty() || site.reading().z() == 0) {
            return Double.NaN;
        }
        Level launched = budget.readings().getFirst().levels().get(index);
        double own = Margin.noise(launched.osnr());
        double line = Math.max(0, Margin.noise(level(index).osnr()) - own);
        boolean amplified =
                budget.plan().line().lumped().anyMatch(element -> element.type().isAmplifier());
        double gain = amplified ? 0 : level(index).logPower() - launched.logPower();
        DoubleUnaryOperator stretched = logFactor -> {
            double factor = Math.exp(logFactor);
            Optional<Headroom> headroom = isDirect(index)
                    ? headroom(
                            index,
                            Optional.of(site.direct(
                                    index, (factor - 1) * level(index).gdd())))
                    : headroom(index);
            return headroom.orElseThrow()
                    .under(new Loading(own + factor * line, Math.exp((factor - 1) * gain), factor));
        };
        double step = (stretched.applyAsDouble(0) > 0 ? 1 : -1) * Math.log(LENGTH_STEP);
        double most = amplified && isDirect(index)
                ? Math.max(LENGTH_STEP, WEAK_KERR / Math.abs(level(index).nonlinearPhase()))
                : Double.POSITIVE_INFINITY;
        return IntStream.rangeClosed(1, MOST_LENGTH_STEPS)
                .filter(k -> stretched.applyAsDouble(k * step) * step < 0)
                .limit(1)
                .mapToDouble(k -> site.reading().z()
                        * Math.min(
                                most,
                                Math.exp(Headroom.crossing(
                                        stretched,
                                        Math.min(k * step, (k - 1) * step),
                                        Math.max(k * step, (k - 1) * step)))))
                .findFirst()
                .orElse(Double.NaN);
    }
}
