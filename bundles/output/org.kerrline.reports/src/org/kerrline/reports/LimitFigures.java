package org.kerrline.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import org.kerrline.analysis.Curve;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.light.Reading;
import org.kerrline.figures.Figure;
import org.kerrline.figures.LimitBand;
import org.kerrline.figures.Line;
import org.kerrline.link.Interval;
import org.kerrline.route.Datasheet;
import org.kerrline.route.check.Breach;
import org.kerrline.route.check.ChannelState;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.route.check.SiteState;

/** The plots of a budget with its limits: the channels that are highest and lowest at each place, and a band wherever a limit holds. */
public final class LimitFigures {
    /** A band reaches this share of the link to each side of its site, unless the sites are closer. */
    private static final double HALF_WIDTH = 0.012;

    private final LimitCheck check;
    private final Along along;
    private final List<Breach> breaches;

    public LimitFigures(LimitCheck check) {
        this.check = check;
        along = new Along(check.budget().plan().setup().length(), UnitSystem.PHYSICAL);
        breaches = check.breaches();
    }

    /** By the names of their files. */
    public SequencedMap<String, Figure> all() {
        SequencedMap<String, Figure> figures = new LinkedHashMap<>();
        figures.put("power", power());
        figures.put("dispersion", dispersion());
        if (Double.isFinite(check.lowestOsnr())) {
            figures.put("osnr", osnr());
        }
        return figures;
    }

    private Figure dispersion() {
        return comb("Accumulated dispersion", "ps/nm", check.line()::dispersion)
                .withBands(bands(
                        "window",
                        site -> check.sites()
                                .get(site)
                                .narrowed(check.limits()
                                        .siteWindow()
                                        .intersection(strictest(
                                                site, channel -> channel.needs().finalWindow())))));
    }

    private Figure power() {
        int last = check.sites().size() - 1;
        return comb(
                        "Channel power",
                        "dBm",
                        (reading, channel) -> reading.levels().get(channel).dBm())
                .withBands(bands(
                        "power",
                        site -> site < last
                                ? check.limits().launchPower()
                                : strictest(site, channel -> channel.needs().receivedPower())));
    }

    /** Its band begins where the margin would just be met, with the penalties and the ageing. */
    private Figure osnr() {
        return comb(
                        "OSNR",
                        "dB",
                        (reading, channel) -> reading.levels().get(channel).osnr())
                .withBands(bands(
                        "margin",
                        site -> strictest(
                                site,
                                channel -> Double.isFinite(channel.osnrMargin())
                                        ? new Interval(
                                                channel.osnr()
                                                        + channel.ageing()
                                                        - channel.osnrMargin()
                                                        + check.limits().margin(),
                                                Double.POSITIVE_INFINITY)
                                        : Interval.ALL)));
    }

    private Interval strictest(int site, Function<ChannelState, Interval> window) {
        return check.receivedAt(site).stream().map(window).reduce(Interval.ALL, Interval::intersection);
    }

    /** @param limit ends the name of those that break a band */
    private List<LimitBand> bands(String limit, IntFunction<Interval> windows) {
        double half =
                along.axis().high() * Math.min(HALF_WIDTH, 0.3 / check.sites().size());
        List<LimitBand> bands = new ArrayList<>();
        for (int k = 0; k < check.sites().size(); k++) {
            SiteState site = check.sites().get(k);
            Interval window = windows.apply(k);
            double z = along.unit().fromSi(site.leaving().z());
            if (window.isBounded()) {
                boolean broken = breaches.stream()
                        .anyMatch(breach -> breach.channel() > 0
                                && breach.node() == site.node()
                                && breach.limit().endsWith(limit));
                double from = Math.clamp(z - half, 0, along.axis().high() - 2 * half);
                bands.add(new LimitBand(from, from + 2 * half, window.low(), window.high(), broken));
            }
        }
        return bands;
    }

    /** A channel counts up to its receiver. */
    private Figure comb(String name, String unit, ToDoubleBiFunction<Reading, Integer> value) {
        List<Reading> readings = check.budget().readings();
        Map<Reading, DoubleSummaryStatistics> ranges = new IdentityHashMap<>();
        readings.forEach(reading -> ranges.put(
                reading,
                check.channels().stream()
                        .filter(channel -> reading.z()
                                <= check.sites().get(channel.site()).leaving().z())
                        .mapToDouble(channel -> Datasheet.rounded(value.applyAsDouble(reading, channel.index()), 6))
                        .summaryStatistics()));
        Curve highest = along.curve(
                readings,
                Reading::z,
                reading -> Objects.requireNonNull(ranges.get(reading)).getMax());
        Curve lowest = along.curve(
                readings,
                Reading::z,
                reading -> Objects.requireNonNull(ranges.get(reading)).getMin());
        List<Line> lines = Arrays.equals(highest.y(), lowest.y())
                ? List.of(new Line("All channels", highest, 0))
                : List.of(new Line("Highest channel", highest, 0), new Line("Lowest", lowest, 1));
        return along.figure(name, unit, lines, false);
    }
}
