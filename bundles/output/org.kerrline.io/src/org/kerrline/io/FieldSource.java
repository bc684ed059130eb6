package org.kerrline.io;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.kerrline.api.Description;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.kerrline.api.part.Tuning;
import org.kerrline.api.source.Emitter;
import org.kerrline.api.source.Footprint;
import org.kerrline.api.source.LightSource;
import org.kerrline.api.source.Placement;
import org.kerrline.api.source.SourceContext;
import org.kerrline.numerics.Pointwise;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Layout;
import org.kerrline.tables.MeasuredPulse;
import org.kerrline.tables.Purpose;
import org.kerrline.tables.Role;
import org.osgi.service.component.annotations.Component;

/** {@code <field>}: samples from a file. It stands here, and not among the parts, since it is made of the product's readers. */
@Component
public final class FieldSource implements LightSource {
    private static final Parameter FILE = Parameter.file("file", "File")
            .required()
            .help(
                    "Text, MAT or NPZ with a field, a power and phase, or a spectrum. A .npy file holds the grid's own samples"
                            + " in √W, shaped (points) or (components, points).");
    private static final Parameter CONVENTION = Parameter.choice(
                    "convention", "Phase convention", List.of("exp(-iwt)", "exp(+iwt)", "flat"))
            .help("The carrier that the file's phase goes with. With flat, no phase is used.");
    private static final Parameter ENERGY = Parameter.quantity("energy", "Energy", "pJ")
            .atLeast(0)
            .help("Scales the light to this energy. A file with relative levels needs it.");
    private static final Parameter RESOLUTION = Parameter.bandwidth("resolution", "Resolution", "nm")
            .above(0)
            .physicalOnly()
            .advanced()
            .help("The bandwidth that a spectrum in dBm refers to, if the file does not list it.");
    private static final Description DESCRIPTION = Description.of(
                    "field", "Field file", "A measured or computed pulse at the input, in time or as a spectrum.")
            .withParameters(FILE, CONVENTION, ENERGY, RESOLUTION, Placement.DELAY, Tuning.WAVELENGTH, Placement.ANGLE);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Emitter emitter(Values values, SourceContext context) {
        Reader reader = new Reader(values, context);
        try {
            Field field = context.grid().isTimeWindow() ? reader.inWindow() : reader.onAxes();
            return Emitter.of(values.has(Placement.ANGLE) ? polarised(field, values.number(Placement.ANGLE)) : field);
        } catch (IOException unreadable) {
            throw reader.failure(unreadable);
        }
    }

    @Override
    public Footprint footprint(Values values, SourceContext context) {
        Reader reader = new Reader(values, context);
        try {
            Optional<MeasuredPulse> pulse = reader.measured().filter(MeasuredPulse::hasAxis);
            if (pulse.isEmpty()) {
                return new Footprint.Unknown("A file of bare samples has no times");
            }
            MeasuredPulse.Extent extent = pulse.get().extent(context.grid());
            return extent.periodic()
                    ? new Footprint.Periodic(extent.window(), extent.reach())
                    : new Footprint.Pulse(extent.window() / 2, 0, extent.reach());
        } catch (IOException unreadable) {
            throw reader.failure(unreadable);
        }
    }

    private static Field polarised(Field field, double angle) {
        if (field.components() > 1) {
            throw new ParameterException(
                    Placement.ANGLE, "The file gives its own polarisation. Remove " + Placement.ANGLE + ".");
        }
        if (Math.sin(angle) == 0) {
            return field;
        }
        Field both = new Field(List.of(field.component(0), field.copy().component(0)));
        Pointwise.scale(Math.cos(angle), both.component(0));
        Pointwise.scale(Math.sin(angle), both.component(1));
        return both;
    }

    private record Reader(Values values, SourceContext context) {
        private FileReference reference() {
            return FileReference.parse(values.file(FILE).name());
        }

        private Path link() {
            return values.file(FILE).link();
        }

        /** An .npy file holds the samples of the grid, unless its columns are named. */
        private boolean isPlainArray() {
            return reference().options().isEmpty()
                    && reference().name().toLowerCase(Locale.ROOT).endsWith(".npy");
        }

        private Field array() throws IOException {
            return Npy.readField(reference().resolve(link()), context.grid());
        }

        Field onAxes() throws IOException {
            if (!isPlainArray()
                    || DESCRIPTION.parameters().stream().filter(values::has).count() > 1) {
                throw new ParameterException(
                        FILE,
                        "This <field> needs a periodic time window, and the grid has axes. Use a <formula>, or a <field> with"
                                + " a .npy file and no other setting.");
            }
            return array();
        }

        Field inWindow() throws IOException {
            Optional<MeasuredPulse> pulse = measured();
            for (Parameter key : List.of(Placement.DELAY, Tuning.WAVELENGTH, RESOLUTION)) {
                if (values.has(key) && pulse.filter(MeasuredPulse::hasAxis).isEmpty()) {
                    throw new ParameterException(
                            key,
                            key + " needs a file with times or frequencies, and this one has only samples. Remove it.");
                }
            }
            return pulse.isPresent()
                    ? pulse.get().sample(context.grid(), context.fourier(), context.warnings())
                    : MeasuredPulse.ofSamples(array(), context.grid(), settings());
        }

        Optional<MeasuredPulse> measured() throws IOException {
            if (isPlainArray()) {
                return Optional.empty();
            }
            Grid grid = context.grid();
            Layout layout = Layout.read(
                    reference(),
                    link(),
                    Purpose.PULSE,
                    grid.units() == UnitSystem.PHYSICAL
                            ? OptionalDouble.of(grid.wavelength())
                            : OptionalDouble.empty());
            if (values.has(Tuning.WAVELENGTH)
                    && layout.among(List.of(Role.WAVELENGTH, Role.FREQUENCY)).isPresent()) {
                throw new ParameterException(
                        Tuning.WAVELENGTH, "The file gives its own wavelengths. Remove " + Tuning.WAVELENGTH + ".");
            }
            return Optional.of(new MeasuredPulse(layout, settings()));
        }

        private MeasuredPulse.Settings settings() {
            return new MeasuredPulse.Settings(
                    values.has(CONVENTION)
                            ? Optional.of(MeasuredPulse.Convention.named(values.text(CONVENTION)))
                            : Optional.empty(),
                    given(ENERGY),
                    values.number(Placement.DELAY),
                    values.has(Tuning.WAVELENGTH) ? Tuning.centre(values, context.grid()) : 0,
                    given(RESOLUTION),
                    context.repetitionRate());
        }

        private OptionalDouble given(Parameter key) {
            return values.has(key) ? OptionalDouble.of(values.number(key)) : OptionalDouble.empty();
        }

        ParameterException failure(IOException cause) {
            String hint = cause instanceof NoSuchFileException ? " It is relative to the link file." : "";
            return new ParameterException(
                    FILE,
                    "The field file \"" + reference().name() + "\" cannot be read: "
                            + reference().explain(link(), cause) + hint);
        }
    }

    @Override
    public Optional<String> objection(Grid grid) {
        return Optional.empty();
    }

    @Override
    public Symbol symbol() {
        return Symbol.of(Symbol.Frame.BOX).withCurve(x -> 0.45 + 0.3 * Math.sin(9 * x) + 0.25 * Math.cos(4 * x + 1));
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        return List.of(
                FileReference.parse(typed.apply("file")).name().replaceFirst(".*[/\\\\]", ""), typed.apply("energy"));
    }
}
