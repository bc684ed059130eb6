package org.kerrline.reports;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.GnEstimate;
import org.kerrline.design.budget.MapSummary;
import org.kerrline.design.budget.Margin;
import org.kerrline.design.budget.Optics;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.Reading;

/** The budget at the end of the link, by channel, by map and by monitor. */
public final class BudgetReport {
    private final Budget budget;
    private final UnitSystem units;
    private final boolean physical;

    private BudgetReport(Budget budget) {
        this.budget = budget;
        units = budget.plan().grid().units();
        physical = units == UnitSystem.PHYSICAL;
    }

    public static Report of(Budget budget) {
        return new BudgetReport(budget).report();
    }

    private Report report() {
        List<Row> channels = IntStream.range(0, budget.carriers().size())
                .mapToObj(this::channel)
                .toList();
        List<Row> maps = budget.maps().stream().map(this::map).toList();
        List<Row> monitors = budget.monitors().stream()
                .map(reading -> place(new Row().text("name", "Monitor", reading.after()), reading))
                .toList();
        Reading end = budget.end();
        Row top = place(new Row(), end);
        if (physical) {
            top.fixed(
                    "average_dispersion_ps_per_nm_km",
                    "Average dispersion",
                    inUnit("ps/(nm km)", budget.dispersion(end.gdd(), 0) / end.z()),
                    4,
                    "ps/(nm km)");
        }
        estimate(top, budget.chosen());
        List<Row> doped = new DopedReport(budget).rows();
        List<Row> pumped = new RamanReport(budget).rows();
        top.nest("channels", channels)
                .nest("maps", maps)
                .nest("monitors", monitors)
                .nest("pumped_spans", pumped)
                .nest("doped_spans", doped);
        String title = channels.size() > 1
                ? "At the end, with the OSNR and SNR of channel " + (budget.chosen() + 1)
                : "At the end";
        List<Report.Listing> listings = Stream.of(
                        Stream.of(top.asList(title)),
                        Row.table("Channels", channels.size() > 1 ? channels : List.of()),
                        Row.table(
                                "Pumped spans" + (channels.size() > 1 ? ", for channel " + (budget.chosen() + 1) : ""),
                                pumped),
                        Row.table(
                                "Doped spans" + (channels.size() > 1 ? ", for channel " + (budget.chosen() + 1) : ""),
                                doped),
                        Row.table("Maps, for one period", maps),
                        Row.table("Monitors", monitors))
                .flatMap(Function.identity())
                .toList();
        return new Report(listings, budget.notes(), new BudgetFigures(budget).all(), top.toJson(budget.notes()));
    }

    /** The power of all channels, the dispersion at the grid's wavelength, and the rest for the chosen channel. */
    private Row place(Row row, Reading reading) {
        Level chosen = reading.levels().get(budget.chosen());
        distance(row, "distance", "Distance", reading.z());
        if (physical) {
            row.fixed("power_dBm", budget.carriers().size() > 1 ? "Total power" : "Power", reading.dBm(), 2, "dBm");
        } else {
            row.fixed(
                    "gain_dB",
                    "Net gain",
                    reading.dBm() - budget.readings().getFirst().dBm(),
                    2,
                    "dB");
        }
        levels(row, reading.gdd(), 0, chosen);
        if (budget.carriers().size() > 1) {
            double tilt = BudgetFigures.tilt(reading);
            row.number("tilt_dB", tilt)
                    .shown("Tilt", Math.abs(tilt) >= 0.005 ? String.format(Locale.ROOT, "%.2f dB", tilt) : "");
        }
        double pdl = Level.DECIBELS * reading.pdl();
        row.number("pdl_dB", pdl).shown("PDL", pdl > 0 ? Quantity.format(pdl, 3) + " dB" : "");
        double dgd = reading.meanDgd();
        return row.number(physical ? "mean_dgd_ps" : "mean_dgd", physical ? inUnit("ps", dgd) : dgd)
                .shown("Mean DGD", dgd > 0 ? Measure.TIME.format(dgd, units, 3) : "");
    }

    private void levels(Row row, double gdd, double omega, Level level) {
        dispersion(row, "Dispersion", gdd, omega);
        if (physical) {
            row.fixed("osnr_dB", "OSNR", level.osnr(), 2, "dB");
        }
        row.fixed("nonlinear_phase_rad", "Nonlinear phase", level.nonlinearPhase(), 3, "rad");
    }

    private void dispersion(Row row, String heading, double gdd, double omega) {
        if (physical) {
            row.fixed("dispersion_ps_per_nm", heading, inUnit("ps/nm", budget.dispersion(gdd, omega)), 1, "ps/nm");
        } else {
            row.fixed("gdd", "Accumulated β₂", gdd, 4, "");
        }
    }

    private void distance(Row row, String key, String heading, double z) {
        row.number(physical ? key + "_km" : key, physical ? inUnit("km", z) : z)
                .shown(heading, Measure.DISTANCE.format(z, units, 6));
    }

    private Row channel(int index) {
        Carrier carrier = budget.carriers().get(index);
        Level level = budget.end().levels().get(index);
        Row row = named(budget, index);
        if (physical) {
            row.fixed("power_dBm", "Power", level.dBm(), 2, "dBm");
        }
        levels(row, level.gdd(), carrier.omega(), level);
        if (level.isBlocked()) {
            row.text("state", "State", "blocked");
        }
        estimate(row, index);
        return row;
    }

    /** A row that begins with a channel's number and its place in the spectrum. */
    static Row named(Budget budget, int index) {
        double omega = budget.carriers().get(index).omega();
        Row row = new Row().count("channel", "Channel", index + 1);
        return budget.plan().grid().units() == UnitSystem.PHYSICAL
                ? row.fixed("wavelength_nm", "Wavelength", inUnit("nm", budget.wavelength(omega)), 3, "nm")
                        .number("frequency_offset_GHz", inUnit("GHz", omega / (2 * Math.PI)))
                : row.fixed("frequency_offset", "Frequency", omega / (2 * Math.PI), 4, "");
    }

    private void estimate(Row row, int index) {
        GnEstimate estimate = budget.estimate(index);
        Margin margin = budget.margin(index);
        row.fixed("gn_snr_dB", "GN SNR", estimate.snr(), 2, "dB")
                .fixed("expected_snr_dB", "Expected SNR", estimate.expectedSnrAt(estimate.launchPower()), 2, "dB")
                .number(
                        "nonlinear_snr_dB",
                        -10 * Math.log10(estimate.nonlinear().expected()))
                .fixed("gn_optimum_power_dBm", "Best launch", inUnit("dBm", estimate.optimum()), 2, "dBm")
                .fixed("gn_optimum_snr_dB", "Best SNR", estimate.snrAt(estimate.optimum()), 2, "dB")
                .fixed("required_osnr_dB", "Required OSNR", margin.requiredOsnr(), 2, "dB")
                .fixed("margin_dB", "Margin", margin.margin(), 2, "dB");
    }

    private Row map(MapSummary map) {
        Row row = new Row().text("name", "Map", map.label()).count("repeat", "Repeat", map.repeat());
        distance(row, "period", "Length", map.length());
        dispersion(row, "Residual", map.gdd(), 0);
        average(row, map, budget.plan().grid());
        return row.fixed(
                "map_strength",
                "Strength",
                map.strength(budget.carriers().get(budget.chosen()).width()),
                2,
                "");
    }

    /** Adds a period's average dispersion. */
    static void average(Row row, MapSummary map, Grid grid) {
        if (grid.units() == UnitSystem.PHYSICAL) {
            double dispersion = Optics.dispersion(map.gdd() / map.length(), grid.carrier());
            row.fixed(
                    "average_dispersion_ps_per_nm_km",
                    "Average dispersion",
                    inUnit("ps/(nm km)", dispersion),
                    4,
                    "ps/(nm km)");
        } else {
            row.fixed("average_beta2", "Average β₂", map.gdd() / map.length(), 4, "");
        }
    }

    static double inUnit(String unit, double value) {
        return Unit.of(unit).fromSi(value);
    }
}
