package org.kerrline.reports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.MapSummary;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.figures.Axis;
import org.kerrline.figures.ColourMap;
import org.kerrline.figures.Figure;
import org.kerrline.figures.HeatMap;
import org.kerrline.figures.Line;
import org.kerrline.soliton.ManagedSolitons;
import org.kerrline.soliton.Orbit;
import org.kerrline.soliton.Period;

/** A managed soliton: how it breathes over one period, and its orbit in width and chirp. */
public final class SolitonReport {
    /** The time axis reaches so many greatest widths to each side, and twice as far for the tails. */
    private static final double SHOWN_WIDTHS = 1.6;

    private static final int RANGE = 120;

    private final Orbit orbit;
    private final Period period;
    private final UnitSystem units;
    private final Along along;
    private final Unit time;
    private final double[] times;

    private SolitonReport(Period period, Orbit orbit) {
        this.orbit = orbit;
        this.period = period;
        units = orbit.grid().units();
        along = new Along(period.length(), units);
        time = Measure.TIME.unitFor(orbit.widths().getMax(), units);
        times = IntStream.range(0, orbit.grid().points())
                .mapToDouble(k -> time.fromSi(orbit.grid().time(k)))
                .toArray();
    }

    /** Whether a link launches a managed soliton. */
    public static boolean suits(Plan plan) {
        return !ManagedSolitons.of(plan.launch()).isEmpty();
    }

    /** Of a link's first managed soliton, or of the middle one of a comb. It may have to be found first. */
    public static Report of(Plan plan, ColourMap colours) {
        List<ManagedSolitons.Launched> first = ManagedSolitons.of(plan.launch()).getFirst();
        ManagedSolitons.Launched middle = first.get((first.size() - 1) / 2);
        return of(middle.pulse().period(), middle.orbit(), colours);
    }

    /** A pulse that is far from periodic is not drawn: the report then has no figures, and says why. */
    public static Report of(Period period, Orbit orbit, ColourMap colours) {
        List<String> notes = orbit.doubt().stream().toList();
        if (!(orbit.mismatch() <= Orbit.USABLE)) {
            return new Report(
                    List.of(),
                    notes,
                    new LinkedHashMap<>(),
                    new Row().number("mismatch", orbit.mismatch()).toJson(notes));
        }
        SolitonReport report = new SolitonReport(period, orbit);
        Row facts = report.facts();
        return new Report(
                List.of(facts.asList("Managed soliton")), notes, report.figures(colours), facts.toJson(notes));
    }

    private Row facts() {
        Metrics launch = orbit.launch();
        MapSummary map = MapSummary.of(new Stage.Repeat("", 1, period.stages()), period.omega(), period.grid());
        Row row = new Row()
                .measured("energy", "Energy at launch", launch.energy(), Measure.ENERGY, units, 4)
                .measured("peak_power", "Peak power at launch", launch.peakPower(), Measure.POWER, units, 4)
                .measured("fwhm", "FWHM at launch", launch.fwhm(), Measure.TIME, units, 4)
                .fixed("chirp", "Chirp C at launch", launch.chirp(), 3, "")
                .measured("least_fwhm", "Least FWHM", orbit.widths().getMin(), Measure.TIME, units, 4)
                .measured("greatest_fwhm", "Greatest FWHM", orbit.widths().getMax(), Measure.TIME, units, 4)
                .measured("period", "Period", period.length(), Measure.DISTANCE, units, 6);
        BudgetReport.average(row, map, period.grid());
        boolean drifts = Math.abs(orbit.delay()) > Orbit.EXACT * launch.fwhm();
        return row.fixed(
                        "map_strength",
                        "Map strength",
                        map.strength(orbit.widths().getMin()),
                        2,
                        "")
                .fixed("phase_rad", "Phase per period", orbit.phase(), 4, "rad")
                .number("delay", orbit.delay())
                .shown("Drift per period", drifts ? Measure.TIME.format(orbit.delay(), units, 3) : "")
                .measured("mismatch", "Mismatch after a period", orbit.mismatch(), Measure.NUMBER, units, 2);
    }

    private SequencedMap<String, Figure> figures(ColourMap colours) {
        Curve widths = along.curve(
                orbit.places(),
                Orbit.Place::z,
                place -> time.fromSi(place.metrics().fwhm()));
        SequencedMap<String, Figure> figures = new LinkedHashMap<>();
        figures.put("breathing", breathing(colours));
        figures.put("orbit", loop(widths.y()));
        figures.put("width", along.figure("FWHM", time.toString(), List.of(new Line("FWHM", widths, 0)), false));
        figures.put("pulse", pulse());
        return figures;
    }

    /** Loss would hide the breathing, so each place is shown as if the pulse had its launch energy. */
    private Figure breathing(ColourMap colours) {
        float[][] rows = new float[orbit.places().size()][];
        double highest = 0;
        for (int k = 0; k < rows.length; k++) {
            Orbit.Place place = orbit.places().get(k);
            double restored = orbit.launch().energy() / place.metrics().energy();
            highest = Math.max(highest, restored * place.metrics().peakPower());
            rows[k] = place.power().clone();
            for (int column = 0; column < rows[k].length; column++) {
                rows[k][column] *= (float) restored;
            }
        }
        Unit power = Measure.POWER.unitFor(highest, units);
        Axis scale = new Axis("Power without the loss", power.toString(), 0, power.fromSi(highest));
        double[] distances =
                along.curve(orbit.places(), Orbit.Place::z, Orbit.Place::z).x();
        return Figure.of(
                timeAxis(SHOWN_WIDTHS),
                along.axis(),
                new HeatMap(times, distances, rows, power.fromSi(1), new double[0], false, scale, colours));
    }

    private Figure loop(double[] widths) {
        double[] chirps = orbit.places().stream()
                .mapToDouble(place -> Math.rint(1e5 * place.metrics().chirp()) / 1e5)
                .toArray();
        List<Line> lines = List.of(
                new Line("Launch", new Curve(new double[] {widths[0]}, new double[] {chirps[0]}), 1).withMarks(),
                new Line("One period", new Curve(widths, chirps), 0));
        Axis across = Axis.around("FWHM", time.toString(), List.of(new Line("", new Curve(widths, widths), 0)), false);
        return Figure.of(across, Axis.around("Chirp C", "", lines, false), lines);
    }

    private Figure pulse() {
        double peak = orbit.launch().peakPower();
        double[] levels = IntStream.range(0, times.length)
                .mapToDouble(k ->
                        Math.max(-2 * RANGE, 10 * Math.log10(orbit.pulse().power(k) / peak)))
                .toArray();
        List<Line> lines = List.of(new Line("At launch", new Curve(times, levels), 0));
        return Figure.of(timeAxis(4 * SHOWN_WIDTHS), new Axis("Launched pulse", "dB", -RANGE, 5), lines);
    }

    private Axis timeAxis(double widths) {
        double reach = Math.min(
                times[times.length - 1], time.fromSi(widths * orbit.widths().getMax()));
        return new Axis("Time", time.toString(), -reach, reach);
    }
}
