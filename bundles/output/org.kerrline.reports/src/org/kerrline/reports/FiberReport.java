package org.kerrline.reports;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.SpectralAxis;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Optics;
import org.kerrline.design.fiber.FiberCurves;
import org.kerrline.design.fiber.PhaseMatching;
import org.kerrline.design.fiber.PlacedSpan;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.figures.MapFigures;

/** One fiber against wavelength, and what it does to the light that the link launches. It needs no run. */
public final class FiberReport {
    /** The Raman gain of silica ends before this shift, in Hz. */
    private static final double RAMAN_REACH = 40e12;

    private static final int MOST_MARKED = 16;
    private static final List<String> MARKS = List.of("D = 0", "Dispersive wave", "Instability");
    private static final List<Integer> MARK_COLOURS = List.of(Line.GREY, 2, 6);

    private final PhaseMatching light;
    private final FiberCurves fiber;
    private final Grid grid;
    private final boolean physical;
    private final SequencedMap<String, Figure> figures = new LinkedHashMap<>();

    private FiberReport(PhaseMatching light) {
        this.light = light;
        fiber = light.curves();
        grid = fiber.fiber().grid();
        physical = grid.units() == UnitSystem.PHYSICAL;
    }

    /** @param plan on a time window */
    public static Report of(Plan plan, FiberType fiber) {
        return new FiberReport(PhaseMatching.ofLaunch(plan, fiber)).report();
    }

    /** The map of the spectrum, with the zeros of dispersion and the waves that keep step with the launch, each along its own span. */
    public static Figure marked(MapFigures maps, Plan plan) {
        Map<FiberType, PhaseMatching> byFiber = new HashMap<>();
        Set<String> named = new HashSet<>();
        List<Line> lines = new ArrayList<>();
        for (PlacedSpan placed : PlacedSpan.first(plan.line(), MOST_MARKED)) {
            PhaseMatching light =
                    byFiber.computeIfAbsent(placed.span().fiber(), fiber -> PhaseMatching.ofLaunch(plan, fiber));
            List<double[]> kinds =
                    List.of(light.curves().zerosOfDispersion(), light.dispersiveWaves(), light.sidebands());
            for (int k = 0; k < kinds.size(); k++) {
                for (double omega : kinds.get(k)) {
                    lines.add(maps.mark(
                            named.add(MARKS.get(k)) ? MARKS.get(k) : "",
                            MARK_COLOURS.get(k),
                            omega,
                            placed.start(),
                            placed.end()));
                }
            }
        }
        return maps.spectrum().withLines(lines);
    }

    private Report report() {
        double[] band = fiber.omegas();
        draw(
                "dispersion",
                physical ? "Dispersion D" : "β₂",
                "ps/(nm km)",
                band,
                this::dispersion,
                fiber.zerosOfDispersion());
        draw(
                "delay",
                "Group delay",
                "ps/km",
                band,
                omega -> fiber.derivatives(omega).first()
                        - fiber.derivatives(light.centre()).first());
        draw("loss", "Loss", "dB/km", band, fiber::loss);
        draw("area", "Mode area", "µm²", band, fiber::area);
        if (physical) {
            draw(
                    "raman",
                    "Raman gain",
                    "1/(W km)",
                    between(Math.max(band[0], light.centre() - 2 * Math.PI * RAMAN_REACH), light.centre()),
                    omega -> fiber.ramanGain(light.centre(), omega));
        }
        if (light.formsSolitons()) {
            draw("phase-matching", "Mismatch to a soliton", "rad/m", band, light::mismatch, light.dispersiveWaves());
        }
        double[] peaks = light.instabilityPeaks();
        if (peaks.length > 0) {
            double[] marked = DoubleStream.concat(Arrays.stream(peaks), Arrays.stream(light.instabilityEdges()))
                    .flatMap(offset -> DoubleStream.of(-offset, offset))
                    .toArray();
            double reach = Math.min(1.25 * Arrays.stream(marked).max().orElseThrow(), light.centre() - band[0]);
            double[] omegas = DoubleStream.concat(Arrays.stream(between(-reach, reach)), Arrays.stream(marked))
                    .sorted()
                    .map(offset -> light.centre() + offset)
                    .toArray();
            draw(
                    "instability",
                    "Gain of instability",
                    gainUnit(peaks),
                    omegas,
                    omega -> light.instabilityGain(omega - light.centre()));
        }
        Row row = table(peaks);
        List<String> notes = new ArrayList<>(
                List.of("The figures are for the light as it is launched, at its " + (light.lone() ? "peak" : "mean")
                        + " power. The instability is that of steady light by the Kerr effect alone."));
        if (band[0] < -Math.PI / grid.step()) {
            notes.add(
                    "The curves follow the model beyond the grid's band, where a series or a table may no longer describe the real fiber.");
        }
        if (fiber.fiber().gain().isPresent()) {
            notes.add("The loss leaves out the dopant. The budget has its gain.");
        }
        return new Report(List.of(row.asList(fiber.fiber().name())), notes, figures, row.toJson(notes));
    }

    private Row table(double[] peaks) {
        double centre = light.centre();
        Derivatives beta = fiber.derivatives(centre);
        return new Row()
                .shown("At", places(centre))
                .shown("Power", Measure.POWER.format(light.power(), grid.units(), 4))
                .shown("D", physical ? text(dispersion(centre), "ps/(nm km)") : "")
                .shown("β₂", text(beta.second(), "ps²/km"))
                .shown(
                        "β₃",
                        text(
                                Math.abs(beta.third()) * (physical ? grid.carrier() : 1)
                                                < 1e-6 * Math.abs(beta.second())
                                        ? 0
                                        : beta.third(),
                                "ps³/km"))
                .shown("Loss", text(fiber.loss(centre), "dB/km"))
                .shown("γ", text(fiber.gamma(centre), "1/(W km)"))
                .shown("Mode area", text(fiber.area(centre), "µm²"))
                .shown("Zero dispersion", places(fiber.zerosOfDispersion()))
                .shown("Dispersive waves", places(light.dispersiveWaves()))
                .shown("Instability peaks", places(light.sidebands()))
                .shown("Peak gain", peaks.length > 0 ? text(light.instabilityGain(peaks[0]), gainUnit(peaks)) : "");
    }

    private double dispersion(double omega) {
        double beta2 = fiber.derivatives(omega).second();
        return physical ? Optics.dispersion(beta2, grid.carrier() + omega) : beta2;
    }

    private static double[] between(double from, double to) {
        return IntStream.rangeClosed(0, 400)
                .mapToDouble(k -> from + (to - from) * k / 400)
                .toArray();
    }

    /** A wavelength in nm, or in a normalized link the angular frequency. */
    private double place(double omega) {
        return physical ? 1e9 * SpectralAxis.WAVELENGTH.position(omega / (2 * Math.PI), grid) : omega;
    }

    private String places(double... omegas) {
        return Arrays.stream(omegas)
                .map(this::place)
                .sorted()
                .mapToObj(place -> physical ? Quantity.format(place, 6) + " nm" : "ω = " + Quantity.format(place, 4))
                .collect(Collectors.joining(", "));
    }

    private double shown(double value, String unit) {
        return physical ? Unit.of(unit).fromSi(value) + 0.0 : value + 0.0;
    }

    private String text(double value, String unit) {
        return Double.isNaN(value) ? "" : Quantity.format(shown(value, unit), 4) + (physical ? " " + unit : "");
    }

    /** A curve that is flat or unknown is left to the table. */
    private void draw(
            String key, String name, String unit, double[] omegas, DoubleUnaryOperator value, double... zeros) {
        double[] rising = Arrays.stream(omegas)
                .boxed()
                .sorted(Comparator.comparingDouble(this::place))
                .mapToDouble(Double::doubleValue)
                .toArray();
        double[] x = Arrays.stream(rising).map(this::place).toArray();
        double[] y = Arrays.stream(rising)
                .map(omega -> shown(value.applyAsDouble(omega), unit))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(y).summaryStatistics();
        if (!(range.getMax() - range.getMin() > 1e-4 * Math.abs(range.getMax()))) {
            return;
        }
        List<Line> lines = new ArrayList<>(List.of(new Line("", new Curve(x, y), 0)));
        Arrays.stream(zeros)
                .forEach(zero ->
                        lines.addFirst(new Line(places(zero), new Curve(new double[] {place(zero)}, new double[1]), 1)
                                .withMarks()));
        Axis across =
                new Axis(physical ? "Wavelength" : "Angular frequency", physical ? "nm" : "", x[0], x[x.length - 1]);
        Axis up = Axis.around(name, physical ? unit : "", lines, false);
        figures.put(key, Figure.of(across, zeros.length > 0 ? aroundZeros(up, x, y, zeros) : up, lines));
    }

    /** A long series runs off at the ends of a wide band, and would flatten all that happens near its zeros. */
    private Axis aroundZeros(Axis whole, double[] x, double[] y, double[] zeros) {
        DoubleSummaryStatistics near = DoubleStream.concat(Arrays.stream(zeros), DoubleStream.of(light.centre()))
                .map(this::place)
                .summaryStatistics();
        double room = (x[x.length - 1] - x[0]) / 20;
        double reach = 2
                * IntStream.range(0, x.length)
                        .filter(k -> x[k] > near.getMin() - room && x[k] < near.getMax() + room)
                        .mapToDouble(k -> Math.abs(y[k]))
                        .max()
                        .orElseThrow();
        return whole.over(Math.max(whole.low(), -reach), Math.min(whole.high(), reach));
    }

    /** Per metre where the gain is that strong. */
    private String gainUnit(double[] peaks) {
        return Arrays.stream(peaks).anyMatch(peak -> light.instabilityGain(peak) >= 1) ? "1/m" : "1/km";
    }
}
