package org.kerrline.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.numerics.Pointwise;

/** Light from a file, in time or as a spectrum, put onto a grid. */
public final class MeasuredPulse {

    /** What the phase in a file means. */
    public enum Convention {
        /** The optical field is A exp(−iω₀t), as everywhere in Kerrline: a positive spectral curvature is an up-chirp. */
        PHYSICS("exp(-iwt)", 1),
        /** It is A exp(+iω₀t), so every phase has the other sign. */
        ENGINEERING("exp(+iwt)", -1),
        /** No phase is used. From a spectrum that gives the shortest pulse. */
        FLAT("flat", 0);

        private final String id;
        private final double sign;

        Convention(String id, double sign) {
            this.sign = sign;
            this.id = id;
        }

        public String id() {
            return id;
        }

        public static Convention named(String id) {
            return Arrays.stream(values())
                    .filter(each -> each.id.equals(id))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /**
     * What the link says of the file.
     *
     * @param detuning of the carrier that times and frequency offsets refer to, from the grid's
     * @param resolution of a spectrum, as a wavelength
     */
    public record Settings(
            Optional<Convention> convention,
            OptionalDouble energy,
            double delay,
            double detuning,
            OptionalDouble resolution,
            OptionalDouble repetitionRate) {}

    /**
     * The grid that holds all of the data.
     *
     * @param reach the largest angular frequency from the carrier
     * @param periodic whether the light fills the window, which must then be kept
     */
    public record Extent(double window, double reach, boolean periodic) {}

    private static final Pattern CONVENTION =
            Pattern.compile("(?i)e(?:xp|\\^) ?[({]? ?([+\\-−]?) ?[ij] ?(?:w|ω|omega)");

    /** The grid fails the data if it holds this much more or less of their energy. */
    private static final double MISFIT = 0.01;

    /** Samples are periodic if their ends have this share of their mean power. */
    private static final double FILLING = 0.1;

    private final Layout layout;
    private final Settings settings;
    private final boolean inTime;

    public MeasuredPulse(Layout layout, Settings settings) {
        this.layout = layout;
        this.settings = settings;
        inTime = has(Role.TIME);
    }

    private boolean has(Role role) {
        return layout.picks().containsKey(role);
    }

    /** False for complex samples that are simply those of the grid. */
    public boolean hasAxis() {
        return layout.among(Purpose.PULSE.axes()).isPresent();
    }

    /** The convention that the file's own text names, as Kerrline's exports do. */
    public static Optional<Convention> statedIn(DataFile data) {
        Matcher stated = CONVENTION.matcher(data.notes());
        return stated.find()
                ? Optional.of(stated.group(1).matches("[-−]") ? Convention.PHYSICS : Convention.ENGINEERING)
                : Optional.empty();
    }

    /** @param carrier any grid with the link's units and wavelength */
    public Extent extent(Grid carrier) throws IOException {
        Series first = series(layout.ordinate(), carrier);
        double[] x = first.x();
        double farthest = Math.max(
                Math.abs(x[0] + (inTime ? settings.delay : 0)),
                Math.abs(x[x.length - 1] + (inTime ? settings.delay : 0)));
        double spacing = (x[x.length - 1] - x[0]) / (x.length - 1);
        if (!inTime) {
            return new Extent(2 * Math.PI / spacing + 2 * Math.abs(settings.delay), 1.1 * farthest, false);
        }
        Envelope envelope = envelopes(carrier, 0).getFirst();
        int edge = Math.max(1, x.length / 32);
        double ends = IntStream.range(0, edge)
                        .mapToDouble(k -> Math.pow(envelope.at(x[k]).abs(), 2)
                                + Math.pow(envelope.at(x[x.length - 1 - k]).abs(), 2))
                        .sum()
                / (2 * edge);
        boolean periodic = has(Role.REAL)
                && Envelope.isEven(x)
                && ends * x.length * spacing > FILLING * envelope.squaredIntegral();
        return new Extent(
                periodic ? x.length * spacing : 2.2 * farthest,
                Math.abs(settings.detuning) + Math.PI / spacing,
                periodic);
    }

    /** The field in √W. Whatever was assumed or lost on the way gets a warning. */
    public Field sample(Grid grid, Fourier fourier, Warnings warnings) throws IOException {
        layout.warn(warnings);
        Background.requireApplicable(layout);
        if (!hasAxis()) {
            return ofSamples(asGiven(grid), grid, settings);
        }
        double sign = phaseSign(warnings);
        List<Envelope> envelopes = envelopes(grid, grid.window());
        if (!inTime && !has(Role.REAL)) {
            Background.warn(layout, sign == 0 || !has(Role.PHASE), warnings);
        }
        Field field = inTime
                ? inTime(envelopes, grid, sign)
                : fromSpectrum(envelopes, grid, fourier.transform(grid.points()), sign);
        double given = envelopes.stream().mapToDouble(Envelope::squaredIntegral).sum() / (inTime ? 1 : 2 * Math.PI);
        double held = field.squaredNorm() * grid.step();
        String remedy = inTime
                ? "Its times count from the centre of the window: widen that, move the light with delay, or use more points."
                : "Give the grid a shorter step, a wider window, or a wavelength nearer to the spectrum.";
        if (given > 0 && !(held > MISFIT * given)) {
            throw new IOException("its light lies outside the grid. " + remedy);
        }
        if (Math.abs(held - given) > MISFIT * given) {
            warnings.warn(
                    "field-misfit",
                    "On this grid \"" + layout.reference().name() + "\" has " + Quantity.format(100 * held / given, 3)
                            + "% of the energy that it has in the file. " + remedy);
        }
        if (settings.energy.isEmpty()) {
            scale(field, Math.sqrt(absoluteLevel(grid)));
        }
        return withEnergy(field, grid, settings);
    }

    /** The factor on every phase. */
    private double phaseSign(Warnings warnings) throws IOException {
        boolean phased = has(Role.REAL) || has(Role.PHASE);
        String name = "\"" + layout.reference().name() + "\"";
        Optional<Convention> convention =
                settings.convention.or(() -> phased ? statedIn(layout.data()) : Optional.empty());
        if (convention.isEmpty() && !phased) {
            warnings.warn(
                    "flat-phase",
                    name + " gives no phase, so it is taken as flat: "
                            + (inTime ? "the pulse has no chirp" : "the pulse is the shortest that has this spectrum")
                            + ". If that is meant, add convention=\"flat\".");
        } else if (convention.isEmpty()) {
            warnings.warn(
                    "phase-convention",
                    name + " does not say which sign its phase has. It is taken to go with a carrier exp(−iωt); under"
                            + " exp(+iωt) the chirp would be reversed. Add convention=\"exp(-iwt)\" or \"exp(+iwt)\".");
        } else if (!phased && convention.get() != Convention.FLAT) {
            throw new IOException(
                    "no column of it is known to be a phase. Name one, as in \"; phase=3 [rad]\" after the"
                            + " file's name, or write convention=\"flat\".");
        }
        return convention.orElse(Convention.PHYSICS).sign;
    }

    private static Complex signed(Complex value, double sign) {
        return sign == 0 ? new Complex(value.abs(), 0) : new Complex(value.re(), sign * value.im());
    }

    /** Against time, or against the angular frequency from the grid's carrier. */
    private Series series(Role role, Grid grid) throws IOException {
        if (inTime) {
            return layout.series(role);
        }
        requirePhysical(grid);
        boolean level = role == Role.POWER || role == Role.AMPLITUDE;
        return MeasuredSpectrum.onOmegas(
                        layout,
                        level ? Background.levels(layout) : layout.series(role),
                        grid.carrier() + settings.detuning)
                .along(omega -> omega - grid.carrier());
    }

    private static void requirePhysical(Grid grid) throws IOException {
        if (grid.units() == UnitSystem.NORMALIZED) {
            throw new IOException(
                    "it holds a spectrum, and a normalized link has no wavelength. Give the field against time.");
        }
    }

    private MeasuredSpectrum spectrum(Grid grid) throws IOException {
        requirePhysical(grid);
        return MeasuredSpectrum.of(layout, grid.carrier() + settings.detuning, settings.resolution);
    }

    /** One for each polarisation. */
    private List<Envelope> envelopes(Grid grid, double window) throws IOException {
        if (!has(Role.REAL)) {
            Series level = inTime
                    ? layout.series(layout.ordinate())
                    : spectrum(grid).density().along(omega -> omega - grid.carrier());
            // An amplitude in time keeps its sign.
            Series modulus =
                    inTime && has(Role.AMPLITUDE) ? level : level.map((_, power) -> Math.sqrt(Math.max(0, power)));
            return List.of(Envelope.polar(
                    modulus, has(Role.PHASE) ? Optional.of(series(Role.PHASE, grid)) : Optional.empty()));
        }
        double period = inTime ? window : 0;
        Envelope first = Envelope.cartesian(series(Role.REAL, grid), series(Role.IMAGINARY, grid), period);
        return has(Role.REAL_2)
                ? List.of(first, Envelope.cartesian(series(Role.REAL_2, grid), series(Role.IMAGINARY_2, grid), period))
                : List.of(first);
    }

    private Field inTime(List<Envelope> envelopes, Grid grid, double sign) {
        return new Field(envelopes.stream()
                .map(envelope -> ComplexArray.of(grid.points(), k -> {
                    double t = grid.time(k) - settings.delay;
                    return signed(envelope.at(t), sign).times(Complex.polar(1, -settings.detuning * t));
                }))
                .toList());
    }

    /** A bin holds √(energy density)/window. The transform counts time from the first sample. */
    private Field fromSpectrum(List<Envelope> envelopes, Grid grid, FourierTransform transform, double sign) {
        double[] omegas = transform.omegas(grid);
        Field field = new Field(envelopes.stream()
                .map(envelope -> ComplexArray.of(
                        omegas.length,
                        bin -> signed(envelope.at(omegas[bin]), sign)
                                .times(Complex.polar(
                                        1 / grid.window(), omegas[bin] * (settings.delay - grid.time(0))))))
                .toList());
        transform.toTime(field, field);
        return field;
    }

    private Field asGiven(Grid grid) throws IOException {
        List<ComplexArray> components = new ArrayList<>();
        for (List<Role> parts : List.of(List.of(Role.REAL, Role.IMAGINARY), List.of(Role.REAL_2, Role.IMAGINARY_2))) {
            if (has(parts.getFirst())) {
                double[] re = layout.values(parts.getFirst());
                double[] im = layout.values(parts.getLast());
                long finite = Stream.of(re, im)
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isFinite)
                        .count();
                if (re.length != grid.points() || im.length != grid.points() || finite < 2L * grid.points()) {
                    throw new IOException("it has no times, and " + finite / 2 + " samples for the grid's "
                            + grid.points() + " points. Add a column of times, or change the points.");
                }
                components.add(ComplexArray.of(re.length, k -> new Complex(re[k], im[k])));
            }
        }
        return new Field(components);
    }

    /** The factor that turns the file's level into that of one pulse. */
    private double absoluteLevel(Grid grid) throws IOException {
        String unit = layout.si(layout.ordinate());
        if (inTime && (unit.equals("W") || unit.equals("sqrt(W)") || grid.units() == UnitSystem.NORMALIZED)) {
            return 1;
        }
        MeasuredSpectrum.Level level = inTime || has(Role.REAL)
                ? MeasuredSpectrum.Level.RELATIVE
                : spectrum(grid).level();
        if (level == MeasuredSpectrum.Level.ENERGY) {
            return 1;
        }
        if (level == MeasuredSpectrum.Level.POWER && settings.repetitionRate.isPresent()) {
            return 1 / settings.repetitionRate.getAsDouble();
        }
        String other = level == MeasuredSpectrum.Level.POWER
                ? ", or give the link a repetitionRate"
                : !inTime && unit.equals("W") ? ", or its resolution and the link's repetitionRate" : "";
        throw new IOException("its levels do not fix the energy of a pulse. Give the field an energy" + other + ".");
    }

    /** Applies the convention and the energy, in place, to samples that are already those of the grid. */
    public static Field ofSamples(Field field, Grid grid, Settings settings) {
        double sign = settings.convention.orElse(Convention.PHYSICS).sign;
        for (int c = 0; c < field.components() && sign != 1; c++) {
            ComplexArray samples = field.component(c);
            IntStream.range(0, samples.length()).forEach(k -> samples.set(k, signed(samples.get(k), sign)));
        }
        return withEnergy(field, grid, settings);
    }

    private static Field withEnergy(Field field, Grid grid, Settings settings) {
        double held = field.squaredNorm() * grid.step();
        if (settings.energy.isPresent() && held > 0) {
            scale(field, Math.sqrt(settings.energy.getAsDouble() / held));
        }
        return field;
    }

    private static void scale(Field field, double factor) {
        for (int c = 0; c < field.components(); c++) {
            Pointwise.scale(factor, field.component(c));
        }
    }
}
