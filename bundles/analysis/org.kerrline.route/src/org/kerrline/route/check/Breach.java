package org.kerrline.route.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.kerrline.link.Interval;
import org.kerrline.link.Problem;
import org.kerrline.link.model.Node;
import org.kerrline.route.Datasheet;

/**
 * A limit that is not met.
 *
 * @param limit such as "site window"
 * @param channel the worst, from 1; 0 if it concerns all together
 * @param node to mark; the link itself where a site has no element
 * @param message whole sentences that name the site and the channel
 */
public record Breach(String limit, String site, int channel, Node node, String message) {
    /** Of the warning that it becomes. */
    public static final String CODE = "limit";

    /** What is allowed for rounding, in dB and in ps/nm. */
    static final double SLACK = 0.01;

    public Problem asProblem() {
        return new Problem(CODE, message, node, "", 0);
    }

    /**
     * One for all channels that lie outside a window: that of the furthest.
     *
     * @param values by the index of a channel
     * @param windows likewise
     */
    static Optional<Breach> ofWindow(
            String limit,
            SiteState site,
            List<Integer> channels,
            IntToDoubleFunction values,
            IntFunction<Interval> windows,
            String unit) {
        ToDoubleFunction<Integer> excess = k -> windows.apply(k).excess(values.applyAsDouble(k));
        List<Integer> outside =
                channels.stream().filter(k -> excess.applyAsDouble(k) > SLACK).toList();
        int decimals = unit.equals("ps/nm") ? 1 : 2;
        return outside.stream()
                .max(Comparator.comparingDouble(excess))
                .map(k -> new Breach(
                        limit,
                        site.name(),
                        k + 1,
                        site.node(),
                        "At " + site.name() + ", channel " + (k + 1) + " has "
                                + Datasheet.text(values.applyAsDouble(k), decimals, unit)
                                + ". That is "
                                + Datasheet.text(excess.applyAsDouble(k), decimals, unit.equals("dBm") ? "dB" : unit)
                                + (values.applyAsDouble(k) > windows.apply(k).high() ? " above the " : " below the ")
                                + limit + ", "
                                + new Interval(
                                                Datasheet.rounded(
                                                        windows.apply(k).low(), decimals),
                                                Datasheet.rounded(
                                                        windows.apply(k).high(), decimals))
                                        .describe(unit)
                                + "." + others(outside.size())));
    }

    static String others(int failing) {
        return failing == 1
                ? ""
                : failing == 2 ? " One more channel fails too." : " " + (failing - 1) + " more channels fail too.";
    }
}
