package org.kerrline.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.analysis.Curve;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.GnEstimate;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.Reading;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;

/** The plots of a budget. */
public final class BudgetFigures {
    /** Of a larger comb, only the two outer channels and the chosen one are drawn. */
    private static final int MOST_LINES = 7;

    /** In dB. A curve across the band that changes by less is not drawn. */
    private static final double NOTABLE = 0.05;

    private static final Unit PS_PER_NM = Unit.of("ps/nm");
    private static final Unit DBM = Unit.of("dBm");

    private final Budget budget;
    private final UnitSystem units;
    private final Along along;

    public BudgetFigures(Budget budget) {
        this.budget = budget;
        units = budget.plan().grid().units();
        along = new Along(budget.plan().setup().length(), units);
    }

    /** Empty axes, for a link that has no budget. */
    public static Figure lacking(String reason) {
        return Figure.of(new Axis(Figure.DISTANCE, "", 0, 1), new Axis("Budget", "", 0, 1), List.of())
                .withNote(reason);
    }

    /** All that have something to show, by the names of their files. */
    SequencedMap<String, Figure> all() {
        SequencedMap<String, Figure> figures = new LinkedHashMap<>();
        figures.put("power", power());
        figures.put("dispersion", dispersion());
        Level end = budget.end().levels().get(budget.chosen());
        if (Double.isFinite(end.osnr())) {
            figures.put("osnr", byChannel("OSNR", "dB", (level, _) -> level.osnr(), false));
        }
        if (Math.abs(end.nonlinearPhase()) > 0) {
            figures.put(
                    "nonlinear-phase",
                    byChannel(
                            "Nonlinear phase", "rad", (level, _) -> level.nonlinearPhase(), end.nonlinearPhase() > 0));
        }
        if (budget.end().meanDgd() > 0) {
            Unit time = Measure.TIME.unitFor(budget.end().meanDgd(), units);
            Curve curve = along.curve(budget.readings(), Reading::z, reading -> time.fromSi(reading.meanDgd()));
            figures.put(
                    "dgd", along.figure("Mean DGD", time.toString(), List.of(new Line("Mean DGD", curve, 0)), true));
        }
        if (!budget.estimates().isEmpty()
                && budget.estimates().get(budget.chosen()).optimum() > 0) {
            figures.put("gn-snr", snr(budget.estimates().get(budget.chosen())));
        }
        if (units == UnitSystem.PHYSICAL && budget.carriers().size() > 2) {
            drawBand(figures);
        }
        new RamanReport(budget).draw(figures);
        new DopedReport(budget).draw(figures);
        return figures;
    }

    /** The power of the bluest channel over that of the reddest, in dB. */
    static double tilt(Reading reading) {
        return reading.levels().getLast().dBm() - reading.levels().getFirst().dBm();
    }

    /** What differs from channel to channel. */
    private void drawBand(Map<String, Figure> figures) {
        Across across = new Across(budget);
        List<Level> levels = budget.end().levels();
        if (varies(levels.stream().mapToDouble(Level::dBm))) {
            figures.put(
                    "channel-power",
                    across.figure(
                            "Power at the end",
                            "dBm",
                            List.of(across.line("Power", 0, k -> levels.get(k).dBm()))));
        }
        if (varies(budget.readings().stream().mapToDouble(BudgetFigures::tilt))) {
            Line tilt = new Line("Tilt", along.curve(budget.readings(), Reading::z, BudgetFigures::tilt), 0);
            figures.put("tilt", along.figure("Tilt, blue over red", "dB", List.of(tilt), false));
        }
        List<Line> ratios = Stream.of(
                        across.line("OSNR", 0, k -> levels.get(k).osnr()),
                        across.line("GN SNR", 1, k -> budget.estimate(k).snr()),
                        across.line(
                                "Expected SNR",
                                2,
                                k -> budget.estimate(k)
                                        .expectedSnrAt(budget.estimate(k).launchPower())))
                .filter(line -> Arrays.stream(line.curve().y()).anyMatch(Double::isFinite))
                .toList();
        if (levels.size() > MOST_LINES
                && ratios.stream()
                        .anyMatch(line -> varies(Arrays.stream(line.curve().y())))) {
            figures.put("channel-snr", across.figure("Signal over noise", "dB", ratios));
        }
    }

    private static boolean varies(DoubleStream decibels) {
        DoubleSummaryStatistics range = decibels.filter(Double::isFinite).summaryStatistics();
        return range.getMax() - range.getMin() > NOTABLE;
    }

    public Figure power() {
        Figure power = powers();
        return budget.saturable()
                .map(name -> power.withNote("Not known from the " + name + " on"))
                .orElse(power);
    }

    private Figure powers() {
        if (budget.isAbsolute()) {
            return byChannel(
                    budget.carriers().size() > 1 ? "Channel power" : "Mean power",
                    "dBm",
                    (level, _) -> level.dBm(),
                    false);
        }
        return byChannel(
                "Power from launch",
                "dB",
                (level, carrier) -> Level.DECIBELS * (level.logPower() - Math.log(carrier.power())),
                false);
    }

    public Figure dispersion() {
        return units == UnitSystem.PHYSICAL
                ? byChannel(
                        "Accumulated dispersion",
                        "ps/nm",
                        (level, carrier) -> PS_PER_NM.fromSi(budget.dispersion(level.gdd(), carrier.omega())),
                        false)
                : byChannel("Accumulated β₂", "", (level, _) -> level.gdd(), false);
    }

    /** The chosen channel comes first, and so is drawn on top; it stands for all if they are alike. Round-off is not magnified into a curve. */
    private Figure byChannel(String name, String unit, ToDoubleBiFunction<Level, Carrier> value, boolean fromZero) {
        int count = budget.carriers().size();
        List<Line> lines = new ArrayList<>();
        IntStream.concat(
                        IntStream.of(budget.chosen()),
                        count > MOST_LINES ? IntStream.of(0, count - 1) : IntStream.range(0, count))
                .distinct()
                .forEach(k -> {
                    Curve curve = along.curve(
                            budget.readings(),
                            Reading::z,
                            reading -> Math.rint(1e6
                                            * value.applyAsDouble(
                                                    reading.levels().get(k),
                                                    budget.carriers().get(k)))
                                    / 1e6);
                    lines.add(new Line("Ch " + (k + 1), curve, lines.size()));
                });
        boolean alike = lines.stream()
                .allMatch(line ->
                        Arrays.equals(line.curve().y(), lines.getFirst().curve().y()));
        return along.figure(name, unit, alike ? lines.subList(0, 1) : lines, fromZero);
    }

    private Figure snr(GnEstimate estimate) {
        double launch = DBM.fromSi(estimate.launchPower());
        double best = DBM.fromSi(estimate.optimum());
        Axis across = new Axis(
                "Launch power of a channel", "dBm", Math.min(launch - 1, best - 8), Math.max(launch + 1, best + 6));
        double[] powers = IntStream.rangeClosed(0, 100)
                .mapToDouble(k -> across.at(k / 100.0))
                .toArray();
        double[] snrs = Arrays.stream(powers)
                .map(power -> estimate.snrAt(DBM.toSi(power)))
                .toArray();
        List<Line> lines = List.of(
                new Line("This link", new Curve(new double[] {launch}, new double[] {estimate.snr()}), 1).withMarks(),
                new Line("GN model", new Curve(powers, snrs), 0),
                new Line(
                                "Expected",
                                new Curve(
                                        powers,
                                        Arrays.stream(powers)
                                                .map(power -> estimate.expectedSnrAt(DBM.toSi(power)))
                                                .toArray()),
                                2)
                        .dashedIf(true));
        return Figure.of(across, Axis.around("SNR", "dB", lines, false), lines);
    }
}
