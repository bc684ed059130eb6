package org.kerrline.reports;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.SpectralAxis;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.fiber.SolitonContent;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.results.Sample;

/** The solitons in the field at one sample. */
public final class SolitonContentReport {
    private SolitonContentReport() {}

    public static Report of(Plan plan, Sample sample) {
        SolitonContent content = SolitonContent.of(plan, sample);
        Grid grid = plan.grid();
        UnitSystem units = grid.units();
        boolean physical = units == UnitSystem.PHYSICAL;
        ToDoubleFunction<SolitonContent.Soliton> place = soliton -> physical
                ? 1e9 * SpectralAxis.WAVELENGTH.position(soliton.omega() / (2 * Math.PI), grid)
                : Math.rint(1e6 * soliton.omega()) / 1e6;
        double energy = sample.field().squaredNorm() * grid.step();
        List<Row> rows = new ArrayList<>();
        for (SolitonContent.Soliton soliton : content.solitons()) {
            Complex zeta = soliton.eigenvalue().times(physical ? 1e-12 : 1);
            rows.add(new Row()
                    .count("soliton", "Soliton", rows.size() + 1)
                    .measured("peak_power", "Peak power", soliton.peakPower(), Measure.POWER, units, 4)
                    .measured("fwhm", "FWHM", soliton.fwhm(), Measure.TIME, units, 4)
                    .fixed(
                            "place",
                            physical ? "Wavelength" : "ω",
                            place.applyAsDouble(soliton),
                            physical ? 2 : 4,
                            physical ? "nm" : "")
                    .fixed("share_percent", "Energy", 100 * soliton.energy() / energy, 1, "%")
                    .fixed("xi", physical ? "ξ (1/ps)" : "ξ", zeta.re(), 4, "")
                    .fixed("eta", physical ? "η (1/ps)" : "η", zeta.im(), 4, ""));
        }
        Row whole = new Row()
                .count("count", "Solitons", rows.size())
                .fixed("radiation_percent", "Radiation", 100 * content.radiation(), 1, "%");
        List<String> notes = new ArrayList<>(content.doubts());
        SequencedMap<String, Figure> figures = new LinkedHashMap<>();
        if (!rows.isEmpty()) {
            notes.addFirst(
                    content.doubts().isEmpty()
                            ? "The fiber is near the NLS for this pulse, so these are the solitons that it keeps."
                            : "The fiber is too far from the NLS for these to be more than a guide.");
            figures.put("solitons", points(content, place, units));
        }
        List<Report.Listing> listings = Stream.concat(
                        Stream.of(whole.asList("At " + Measure.DISTANCE.format(sample.z(), units)))
                                .filter(_ -> !Double.isNaN(content.radiation())),
                        Row.table("Zakharov-Shabat eigenvalues ξ + iη", rows))
                .toList();
        return new Report(listings, notes, figures, whole.nest("solitons", rows).toJson(notes));
    }

    private static Figure points(
            SolitonContent content, ToDoubleFunction<SolitonContent.Soliton> place, UnitSystem units) {
        SolitonContent.Soliton first = content.solitons().getFirst();
        Unit unit = Measure.POWER.unitFor(first.peakPower(), units);
        List<Line> lines = content.solitons().stream()
                .map(soliton -> new Line(
                                "",
                                new Curve(
                                        new double[] {place.applyAsDouble(soliton)},
                                        new double[] {unit.fromSi(soliton.peakPower())}),
                                0)
                        .withMarks())
                .toList();
        // The axis spans at least the spectrum of the strongest.
        double width = Math.abs(place.applyAsDouble(new SolitonContent.Soliton(
                        first.eigenvalue().plus(new Complex(first.eigenvalue().im() / 2, 0)), 0))
                - place.applyAsDouble(first));
        DoubleSummaryStatistics places =
                content.solitons().stream().mapToDouble(place).summaryStatistics();
        boolean physical = units == UnitSystem.PHYSICAL;
        return Figure.of(
                        new Axis(
                                physical ? "Wavelength" : "Angular frequency",
                                physical ? "nm" : "",
                                places.getMin() - width,
                                places.getMax() + width),
                        Axis.around("Peak power of each soliton", unit.toString(), lines, true),
                        lines)
                .withNote(content.doubts().isEmpty() ? "" : "Far from the NLS");
    }
}
