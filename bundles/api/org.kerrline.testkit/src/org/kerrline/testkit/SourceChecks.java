package org.kerrline.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.format.Keying;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.source.Emitter;
import org.kerrline.api.source.Footprint;
import org.kerrline.api.source.LightSource;

/** The checks of one example of a source, on a grid with twice the room that its footprint asks for, in time and in frequency. */
final class SourceChecks {

    private static final Grid USUAL = Grid.physical(1024, 80e-12, 1550e-9);
    private static final int MOST_POINTS = 1 << 20;

    /** What {@link Footprint.Pulse} promises. */
    private static final double OUTSIDE = 1e-9;

    /** Periodic light may be modulated, with the slower tails of {@link Keying#reach}. */
    private static final double OUTSIDE_PERIODIC = 1e-5;

    private final LightSource source;
    private final String name;
    private final Values values;
    private final Footprint footprint;
    private final Grid grid;

    SourceChecks(LightSource source, Map<String, String> example) {
        this.source = source;
        name = Examples.name(source, example);
        values = Examples.values(source, example, UnitSystem.PHYSICAL);
        Grid taken = ElementChecks.GRIDS.stream()
                .filter(each -> source.objection(each).isEmpty())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("It takes none of the suite's grids"));
        footprint = source.footprint(values, new TrialContext(taken));
        grid = taken.isTimeWindow() ? window(footprint) : taken;
    }

    private static Grid window(Footprint footprint) {
        return switch (footprint) {
            case Footprint.Pulse pulse -> holding(4 * pulse.time(), Math.abs(pulse.centre()) + pulse.reach());
            case Footprint.Periodic periodic -> holding(periodic.period(), periodic.reach());
            case Footprint.Wave wave
            when wave.centre() != 0 -> holding(16 * Math.PI / Math.abs(wave.centre()), Math.abs(wave.centre()));
            default -> USUAL;
        };
    }

    private static Grid holding(double window, double reach) {
        double points = 2 * reach * window / Math.PI;
        if (!(window > 0 && points <= MOST_POINTS)) {
            throw new IllegalArgumentException(
                    "Its footprint must be positive, and fit " + MOST_POINTS + " points. Give a smaller example");
        }
        return USUAL.resized(Math.max(USUAL.points(), 2 * Integer.highestOneBit((int) points)), window);
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(
                new Check(name + "there is light, and it is finite", this::isFinite),
                new Check(name + "every call gives the same samples", this::repeats),
                new Check(name + "it adds to the field", this::adds),
                new Check(name + "it keeps to its components", this::keepsToComponents)));
        if (grid.isTimeWindow()) {
            checks.add(new Check(name + "the footprint holds the light", this::fitsFootprint));
            checks.add(new Check(name + "it fills the window only if it says so", this::fillsAsStated));
            checks.add(new Check(name + "the spectrum lies at its centre", this::isCentred));
            emitter()
                    .pulseSize()
                    .ifPresent(
                            size -> checks.add(new Check(name + "the pulse has the stated size", () -> hasSize(size))));
        }
        emitter()
                .exactSolution()
                .ifPresent(solution -> checks.add(new Check(
                        name + "the exact solution starts as the samples",
                        () -> Check.requireBelow(
                                1e-9,
                                solution.sample(grid, emitter().components(), 0).relativeDistance(samples(emitter())),
                                "The difference"))));
        return checks;
    }

    private Emitter emitter() {
        return source.emitter(values, new TrialContext(grid));
    }

    private Field samples(Emitter emitter) {
        Field field = new Field(emitter.components(), grid.points());
        emitter.addTo(field);
        return field;
    }

    private void isFinite() {
        double norm = samples(emitter()).squaredNorm();
        Check.require(Double.isFinite(norm), "The samples hold NaN or infinity");
        Check.require(norm > 0, "The example is dark, or its light lies far outside its footprint");
    }

    private void repeats() {
        Emitter emitter = emitter();
        Field first = samples(emitter);
        Check.requireBelow(0, samples(emitter).relativeDistance(first), "The difference between two calls");
        Check.requireBelow(0, samples(emitter()).relativeDistance(first), "The difference between two emitters");
    }

    private void adds() {
        Field own = samples(emitter());
        Complex other = Complex.polar(Math.sqrt(own.squaredNorm() / grid.points()), 1);
        Field sum = Field.of(own.components(), grid.points(), _ -> _ -> other);
        Field expected = Field.of(
                own.components(),
                grid.points(),
                c -> k -> own.component(c).get(k).plus(other));
        emitter().addTo(sum);
        Check.requireBelow(1e-12, sum.relativeDistance(expected), "The difference from the sum with other light");
    }

    private void keepsToComponents() {
        Emitter emitter = emitter();
        Field wider = new Field(emitter.components() + 2, grid.points());
        emitter.addTo(wider);
        Field own = samples(emitter);
        Field expected = Field.of(
                wider.components(),
                grid.points(),
                c -> k -> c < own.components() ? own.component(c).get(k) : Complex.ZERO);
        Check.requireBelow(1e-12, wider.relativeDistance(expected), "The difference in a field of more components");
    }

    private void fitsFootprint() {
        Field field = samples(emitter());
        Distribution spectrum = Distribution.inFrequency(field, grid);
        String outside = "The share of the energy outside its band";
        switch (footprint) {
            case Footprint.Pulse pulse -> {
                Check.requireBelow(
                        OUTSIDE,
                        Distribution.inTime(field, grid).beyond(0, pulse.time()),
                        "The share of the energy outside its time");
                Check.requireBelow(OUTSIDE, spectrum.beyond(pulse.centre(), pulse.reach()), outside);
            }
            case Footprint.Wave wave ->
                Check.requireBelow(OUTSIDE, spectrum.beyond(wave.centre(), grid.omega(1) / 2), outside);
            case Footprint.Periodic periodic ->
                Check.requireBelow(OUTSIDE_PERIODIC, spectrum.beyond(0, periodic.reach()), outside);
            default ->
                Check.require(footprint instanceof Footprint.Unknown, "A footprint must be one of the API's records");
        }
    }

    /** A train of pulses may fill the window and yet be dark at its ends. */
    private void fillsAsStated() {
        Emitter emitter = emitter();
        if (emitter.fillsWindow()) {
            Check.require(
                    !(footprint instanceof Footprint.Pulse),
                    "A lone pulse does not fill the window, and a run would not watch its edges");
        } else {
            Check.require(
                    !Emitter.of(samples(emitter)).fillsWindow(),
                    "The ends of the window are lit, but fillsWindow is false");
        }
    }

    /** A spectrum need not be symmetric, so its centroid may be off by its own RMS width. */
    private void isCentred() {
        Emitter emitter = emitter();
        Distribution spectrum = Distribution.inFrequency(samples(emitter), grid);
        double centroid = spectrum.mean(omega -> omega);
        double width = Math.sqrt(spectrum.mean(omega -> Math.pow(omega - centroid, 2)));
        Check.requireBelow(
                width + grid.omega(1) / 2,
                Math.abs(centroid - emitter.centre()),
                "The distance of the spectrum from centre(), in rad/s,");
        if (emitter.isMonochromatic()) {
            Check.requireBelow(
                    OUTSIDE,
                    spectrum.beyond(emitter.centre(), grid.omega(1) / 2),
                    "The share of this monochromatic light at other frequencies");
        }
    }

    /** Samples may miss the peak by a few percent, and each edge by a step. */
    private void hasSize(Emitter.PulseSize size) {
        double[] powers = Distribution.inTime(samples(emitter()), grid).powers();
        double peak = Arrays.stream(powers).max().orElseThrow();
        int[] above = IntStream.range(0, powers.length)
                .filter(k -> powers[k] >= peak / 2)
                .toArray();
        double fwhm = (above[above.length - 1] - above[0] + 1) * grid.step();
        Check.requireBelow(0.05, Math.abs(peak / size.peakPower() - 1), "The relative error of the peak power");
        Check.requireBelow(
                0.05 + grid.step() / fwhm, Math.abs(size.fwhm() / fwhm - 1), "The relative error of the FWHM");
    }
}
