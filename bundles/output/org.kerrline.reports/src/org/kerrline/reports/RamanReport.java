package org.kerrline.reports;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.PumpedPassage;
import org.kerrline.engine.light.Level;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;

/** What Raman pumps do in a budget. The plots are of the first spans that have any. */
record RamanReport(Budget budget) {
    /** The curves of a span have so many points. */
    private static final int POINTS = 64;

    List<Row> rows() {
        return budget.pumped().stream().map(this::row).toList();
    }

    private Row row(PumpedPassage passage) {
        PumpedPassage.Leg first = passage.legs().getFirst();
        List<Row> pumps = IntStream.range(0, passage.pumps().size())
                .mapToObj(p -> new Row()
                        .number(
                                "wavelength_nm",
                                1e9 * budget.wavelength(passage.pumps().get(p).omega()))
                        .number("power_mW", 1e3 * passage.pumps().get(p).power())
                        .number("power_left_mW", 1e3 * passage.powerLeft(p)))
                .toList();
        Row row = new Row()
                .text("name", "Span", first.span().label())
                .fixed("distance_km", "From", first.start() / 1e3, 1, "km");
        return gain(row, passage, budget.chosen())
                .shown(
                        "Pumps left",
                        Measure.POWER.format(
                                IntStream.range(0, pumps.size())
                                        .mapToDouble(passage::powerLeft)
                                        .sum(),
                                UnitSystem.PHYSICAL,
                                3))
                .nest("pumps", pumps)
                .nest(
                        "channels",
                        IntStream.range(0, budget.carriers().size())
                                .mapToObj(k -> gain(new Row().count("channel", k + 1), passage, k))
                                .toList());
    }

    private Row gain(Row row, PumpedPassage passage, int carrier) {
        return row.fixed("on_off_gain_dB", "On-off gain", Level.DECIBELS * passage.onOffGain(carrier), 2, "dB")
                .fixed("noise_figure_dB", "Effective noise figure", noiseFigure(passage, carrier), 2, "dB");
    }

    private double noiseFigure(PumpedPassage passage, int carrier) {
        double photon = Constants.PLANCK
                * Constants.SPEED_OF_LIGHT
                / budget.wavelength(budget.carriers().get(carrier).omega());
        return Level.DECIBELS * passage.noiseFigure(carrier, photon);
    }

    void draw(Map<String, Figure> figures) {
        if (budget.pumped().isEmpty()) {
            return;
        }
        PumpedPassage passage = budget.pumped().getFirst();
        if (budget.carriers().size() > 1) {
            Across across = new Across(budget);
            List<Line> lines = List.of(
                    across.line("On-off gain", 0, k -> Level.DECIBELS * passage.onOffGain(k)),
                    across.line("Effective noise figure", 1, k -> noiseFigure(passage, k)));
            figures.put("raman-gain", across.figure("Raman gain and noise", "dB", lines));
        }
        PumpedPassage.Leg last = passage.legs().getLast();
        Along along = new Along(last.start() + last.span().length(), UnitSystem.PHYSICAL);
        List<Line> pumps = IntStream.range(0, passage.pumps().size())
                .mapToObj(p -> new Line(
                        Measure.WAVELENGTH.format(
                                budget.wavelength(passage.pumps().get(p).omega()), UnitSystem.PHYSICAL),
                        curve(
                                passage,
                                along,
                                (leg, z) -> 30
                                        + Level.DECIBELS
                                                * leg.profile().logPumps().at(p, z)),
                        p))
                .toList();
        figures.put("pump-power", along.figure("Pump power", "dBm", pumps, false));
        int[] shown = IntStream.of(budget.chosen(), 0, budget.carriers().size() - 1)
                .distinct()
                .toArray();
        List<Line> gains = IntStream.range(0, shown.length)
                .mapToObj(k -> new Line(
                        "Ch " + (shown[k] + 1),
                        curve(passage, along, (leg, z) -> gainUpTo(passage, leg, shown[k], z)),
                        k))
                .toList();
        figures.put("raman-gain-along", along.figure("Raman gain", "dB", gains, false));
    }

    private double gainUpTo(PumpedPassage passage, PumpedPassage.Leg leg, int carrier, double z) {
        double omega = budget.carriers().get(carrier).omega();
        double before = passage.legs().stream()
                .takeWhile(other -> other != leg)
                .mapToDouble(
                        other -> other.profile().logGain(omega, other.span().length()))
                .sum();
        return Level.DECIBELS * (before + leg.profile().logGain(omega, z));
    }

    private static Curve curve(
            PumpedPassage passage, Along along, ToDoubleBiFunction<PumpedPassage.Leg, Double> value) {
        List<Map.Entry<PumpedPassage.Leg, Double>> places = passage.legs().stream()
                .flatMap(leg -> IntStream.rangeClosed(0, POINTS)
                        .mapToObj(k -> Map.entry(leg, leg.span().length() * k / POINTS)))
                .toList();
        return along.curve(
                places,
                place -> place.getKey().start() + place.getValue(),
                place -> value.applyAsDouble(place.getKey(), place.getValue()));
    }
}
