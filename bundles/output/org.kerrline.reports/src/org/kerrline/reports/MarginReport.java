package org.kerrline.reports;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.Margin;
import org.kerrline.design.reception.Margins;
import org.kerrline.design.reception.Measurement;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;

/** What the channels at one place have to spare against the link's FEC limit. */
record MarginReport(Budget budget, Margins margins) {
    Row row(Measurement measured) {
        int index = measured.index();
        Margin margin = margins.margin(index);
        return BudgetReport.named(budget, index)
                .shown(
                        "OSNR",
                        Double.isFinite(margin.osnr()) ? String.format(Locale.ROOT, "%.2f dB", margin.osnr()) : "")
                .fixed("required_osnr_dB", "Required OSNR", margin.requiredOsnr(), 2, "dB")
                .fixed(
                        "back_to_back_osnr_dB",
                        "Back to back",
                        margins.backToBack(index).requiredOsnr(),
                        2,
                        "dB")
                .fixed("sensitivity_dBm", "Sensitivity", measured.expected().dBm() - margin.powerMargin(), 2, "dBm")
                .fixed("penalty_dB", "Penalty", margins.penalty(index), 2, "dB")
                .number("osnr_margin_dB", margin.osnr() - margin.requiredOsnr())
                .number("power_margin_dB", margin.powerMargin())
                .fixed("margin_dB", "Margin", margin.margin(), 2, "dB")
                .text(
                        "verdict",
                        "Verdict",
                        measured.detection().isEmpty() ? "" : margins.meetsLimit(index) ? "passes" : "fails");
    }

    /** The reach of one channel, and its dispersion window, which is also drawn. */
    Row limits(int index, Map<String, Figure> figures) {
        Row row = new Row().fixed("reach_km", "Reach", margins.reach(index) / 1e3, 1, "km");
        double perGdd = BudgetReport.inUnit(
                "ps/nm", budget.dispersion(1, budget.carriers().get(index).omega()));
        margins.dispersionWindow(index).ifPresent(curve -> {
            // D falls as β₂ rises.
            int last = curve.size() - 1;
            double[] x = IntStream.rangeClosed(0, last)
                    .mapToDouble(k -> perGdd * curve.x()[last - k])
                    .toArray();
            double[] y = IntStream.rangeClosed(0, last)
                    .mapToDouble(k -> curve.y()[last - k])
                    .toArray();
            double own = perGdd * margins.gdd(index);
            List<Line> lines = List.of(
                    new Line(
                                    "This link",
                                    new Curve(
                                            new double[] {own},
                                            new double[] {margins.margin(index).margin()}),
                                    1)
                            .withMarks(),
                    new Line("Margin", new Curve(x, y), 0),
                    new Line("FEC limit", new Curve(new double[] {x[0], x[last]}, new double[2]), 2).dashedIf(true));
            figures.put(
                    "dispersion-window",
                    Figure.of(
                            new Axis("Residual dispersion", "ps/nm", x[0], x[last]),
                            Axis.around("Margin", "dB", lines, false),
                            lines));
            row.fixed("window_from_ps_per_nm", "Dispersion window from", edge(x, y, -1), 0, "ps/nm")
                    .fixed("window_to_ps_per_nm", "Dispersion window to", edge(x, y, 1), 0, "ps/nm");
        });
        return row;
    }

    /** Where the margin is gone, on one side of its best. If the limit cannot be met at all at the next place, it is the last before. */
    private static double edge(double[] x, double[] margins, int side) {
        int k = IntStream.range(0, x.length)
                .filter(place -> margins[place] >= 0)
                .reduce((a, b) -> margins[b] > margins[a] ? b : a)
                .orElse(-1);
        for (; k >= 0 && k + side >= 0 && k + side < x.length; k += side) {
            if (!(margins[k + side] >= 0)) {
                return x[k]
                        + (Double.isNaN(margins[k + side])
                                ? 0
                                : (x[k + side] - x[k]) * margins[k] / (margins[k] - margins[k + side]));
            }
        }
        return Double.NaN;
    }
}
