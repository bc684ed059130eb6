package org.kerrline.reports;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.light.Reading;
import org.kerrline.figures.Csv;
import org.kerrline.link.Interval;
import org.kerrline.route.Datasheet;
import org.kerrline.route.check.Breach;
import org.kerrline.route.check.ChannelState;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.route.check.Materials;
import org.kerrline.route.check.RunFigure;
import org.kerrline.route.check.SiteState;
import org.kerrline.signal.Channel;

/** The page to hand over: the verdict, each channel's margin, the settings at each site, and the bill of materials. */
public final class HandoverReport {
    /** The names of all figures that it may have. */
    public static final List<String> FIGURES = List.of("dispersion", "power", "osnr");

    private final LimitCheck check;
    private final List<Breach> breaches;

    HandoverReport(LimitCheck check) {
        this.check = check;
        breaches = check.breaches();
    }

    /** @param warnings of the runs whose figures it has */
    public static Report of(LimitCheck check, List<String> warnings) {
        HandoverReport report = new HandoverReport(check);
        Row top = report.verdict();
        List<Report.Listing> listings = Stream.concat(Stream.of(top.asList("Verdict")), report.details(top))
                .toList();
        List<String> notes =
                Stream.concat(report.notes().stream(), warnings.stream()).toList();
        return new Report(listings, notes, new LimitFigures(check).all(), top.toJson(notes));
    }

    Row verdict() {
        Optional<ChannelState> worst = check.worst();
        String verdict = !breaches.isEmpty() ? "fails" : check.hasLimits() ? "passes" : "has no limits";
        return new Row()
                .text("verdict", verdict)
                .shown(
                        "The link",
                        verdict.equals("passes") && Double.isNaN(check.quality())
                                ? "passes by the budget, with no run"
                                : verdict)
                .number("margin_dB", check.margin())
                .shown(
                        "Least margin",
                        worst.filter(channel -> Double.isFinite(channel.margin()))
                                .map(channel -> String.format(
                                        Locale.ROOT,
                                        "%.2f dB, of channel %d, by %s",
                                        channel.margin(),
                                        channel.index() + 1,
                                        channel.isFromRun() ? "a run" : "the budget"))
                                .orElse(""))
                .fixed("osnr_dB", "Lowest OSNR", check.lowestOsnr(), 2, "dB")
                .fixed("quality_dB", "Lowest " + qualityName(), check.quality(), 2, "dB")
                .plain(
                        "cost",
                        "Cost",
                        check.link().getParts().isEmpty()
                                        && check.materials().items().stream()
                                                .anyMatch(item -> Double.isNaN(item.unitCost()))
                                ? Double.NaN
                                : check.materials().cost());
    }

    String qualityName() {
        return check.budget().carriers().stream()
                        .flatMap(carrier -> carrier.data(Channel.class).stream())
                        .allMatch(Channel::isCoherent)
                ? "SNR"
                : "Q";
    }

    /** The tables below the verdict, which also go into its JSON. */
    Stream<Report.Listing> details(Row top) {
        List<Row> broken = breaches.stream()
                .map(breach -> new Row()
                        .text("limit", "Limit", breach.limit())
                        .text("site", breach.site())
                        .count("channel", breach.channel())
                        .text("message", "Breach", breach.message()))
                .toList();
        List<Row> sites =
                IntStream.range(0, check.sites().size()).mapToObj(this::site).toList();
        List<Row> materials =
                check.materials().items().stream().map(HandoverReport::item).toList();
        List<Row> channels = check.channels().stream().map(this::channel).toList();
        top.nest("breaches", broken)
                .nest("sites", sites)
                .nest("materials", materials)
                .nest("channels", channels);
        return Stream.of(
                        Row.table("Breaches", broken),
                        Row.table("Sites", sites),
                        Row.table("Bill of materials", materials),
                        Row.table(
                                check.limits().allowance(1) > 0 ? "Channels, at the end of life" : "Channels",
                                channels))
                .flatMap(Function.identity());
    }

    private Row site(int index) {
        SiteState site = check.sites().get(index);
        Reading leaving = site.leaving();
        DoubleSummaryStatistics dispersion = check.reaching(index).stream()
                .mapToDouble(c -> check.line().dispersion(leaving, c))
                .summaryStatistics();
        return new Row()
                .text("name", "Site", site.name())
                .fixed("distance_km", "Distance", site.distance(), 1, "km")
                .fixed(
                        "channel_power_dBm",
                        "Channel power",
                        leaving.dBm() - Datasheet.decibels(leaving.levels().size()),
                        1,
                        "dBm")
                .number("lowest_dispersion_ps_per_nm", dispersion.getMin())
                .number("highest_dispersion_ps_per_nm", dispersion.getMax())
                .shown(
                        "Dispersion",
                        dispersion.getCount() == 0
                                ? ""
                                : new Interval(Math.rint(dispersion.getMin()), Math.rint(dispersion.getMax()))
                                        .describe("ps/nm"))
                .text("equipment", "Equipment", String.join("; ", site.settings()));
    }

    private static Row item(Materials.Item item) {
        return new Row()
                .text("name", "Part", item.name())
                .text("kind", "Kind", item.kind())
                .count("count", "Count", item.count())
                .plain("unit_cost", "Unit cost", item.unitCost())
                .plain("cost", "Cost", item.cost());
    }

    private Row channel(ChannelState channel) {
        return BudgetReport.named(check.budget(), channel.index())
                .text("site", "Received at", check.sites().get(channel.site()).name())
                .fixed("dispersion_ps_per_nm", "Dispersion", channel.dispersion(), 0, "ps/nm")
                .fixed("power_dBm", "Power", channel.power(), 1, "dBm")
                .fixed("power_margin_dB", "Above the least", channel.powerMargin(), 1, "dB")
                .fixed("osnr_dB", "OSNR", channel.osnr(), 2, "dB")
                .fixed(
                        "quality_dB",
                        qualityName(),
                        channel.run().map(RunFigure::quality).orElse(Double.NaN),
                        2,
                        "dB")
                .fixed(
                        "penalty_dB",
                        "Penalty",
                        channel.run().map(RunFigure::penalty).orElse(Double.NaN),
                        2,
                        "dB")
                .fixed("margin_dB", "Margin", channel.margin(), 2, "dB")
                .text(
                        "margin_from",
                        "From",
                        Double.isNaN(channel.margin()) ? "" : channel.isFromRun() ? "run" : "budget");
    }

    List<String> notes() {
        List<String> notes = new ArrayList<>();
        boolean direct = qualityName().equals("Q");
        long run = check.channels().stream()
                .filter(channel -> channel.run().isPresent())
                .count();
        if (direct && run < check.channels().size() && check.hasLimits()) {
            notes.add(
                    "The budget of a photodiode has no penalty for dispersion or the Kerr effect. "
                            + (run == 0
                                    ? "Only a run has those."
                                    : "The outer and the middle channels were run with their nearest neighbours, and stand for the rest."));
        }
        if (check.channels().stream()
                .anyMatch(channel -> channel.site() < check.sites().size() - 1)) {
            notes.add(
                    "A channel that is dropped is judged at its site. Another takes its place, so the line stays fully loaded.");
        }
        return notes;
    }

    /** The bill of materials, for a spreadsheet. */
    public static String materials(Materials materials) {
        DoubleFunction<String> price = value -> Double.isNaN(value) ? "" : Quantity.format(value, 12);
        return materials.items().stream()
                .map(item -> String.join(
                        ",",
                        Csv.text(item.name()),
                        Csv.text(item.kind()),
                        Integer.toString(item.count()),
                        price.apply(item.unitCost()),
                        price.apply(item.cost())))
                .collect(Collectors.joining("\r\n", "Part,Kind,Count,Unit cost,Cost\r\n", "\r\n"));
    }
}
