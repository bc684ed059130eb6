package org.kerrline.route.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Margins;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.light.Carrier;
import org.kerrline.receiver.Detection;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;

/**
 * What a run made of one channel, in dB.
 *
 * @param quality its Q or its SNR; NaN if the receiver finds neither
 * @param limited whether the receiver had a FEC limit. Without one the other two are NaN, and with one they are if it cannot be met.
 */
public record RunFigure(double quality, boolean limited, double margin, double penalty) {
    /** The worse of each. */
    public RunFigure worse(RunFigure other) {
        return new RunFigure(
                Math.min(quality, other.quality),
                limited,
                Math.min(margin, other.margin),
                Math.max(penalty, other.penalty));
    }

    /** Those of the channels that a finished run has, with their neighbours, at their receivers. */
    public static Map<Integer, RunFigure> of(LimitCheck check, Budget budget, Result result) {
        Reception reception = new Reception(budget, result);
        Map<Integer, RunFigure> figures = new HashMap<>();
        List<Carrier> carriers = budget.carriers();
        for (ChannelState channel :
                result.status() == Result.Status.DONE ? check.channels() : List.<ChannelState>of()) {
            int index = channel.index();
            int end = check.route().sites().get(channel.site()).end();
            boolean whole = carriers.subList(Math.max(0, index - 1), Math.min(carriers.size(), index + 2)).stream()
                    .allMatch(Carrier::simulated);
            Optional<Sample> sample = result.samples().stream()
                    .filter(each ->
                            whole && each.elements() == end && (!each.after().isEmpty() || each == result.last()))
                    .findFirst();
            sample.flatMap(there -> reception.detection(there, index)).ifPresent(detection -> {
                Margins margins = reception.margins(sample.orElseThrow());
                double quality = switch (detection) {
                    case Detection.Direct direct -> 20 * Math.log10(direct.q());
                    case Detection.Coherent coherent -> coherent.snr();
                };
                figures.put(
                        index,
                        new RunFigure(
                                quality,
                                budget.receiver().fecLimit().isPresent(),
                                margins.margin(index).margin(),
                                margins.penalty(index)));
            });
        }
        return figures;
    }
}
