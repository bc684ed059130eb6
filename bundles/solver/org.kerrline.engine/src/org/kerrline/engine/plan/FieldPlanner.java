package org.kerrline.engine.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.io.Npy;
import org.kerrline.link.Declarations.OfField;
import org.kerrline.link.Declarations.OfLink;
import org.kerrline.link.Declarations.OfSource;
import org.kerrline.link.Declarations.OfTuning;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Link;
import org.kerrline.numerics.Pointwise;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Layout;
import org.kerrline.tables.MeasuredPulse;
import org.kerrline.tables.Purpose;
import org.kerrline.tables.Role;

/**
 * Turns a {@code <field>} into samples on the grid.
 *
 * @param grid for {@link #extent}, any with the link's units and wavelength
 */
record FieldPlanner(Link link, Path linkFile, Grid grid, Values values) {

    /** @throws ParameterException if the file cannot be read, or does not fit the grid */
    Emitter emitter(Fourier fourier, Warnings warnings) {
        try {
            Field field = samples(fourier, warnings);
            if (values.has(OfSource.ANGLE)) {
                field = polarised(field, values.number(OfSource.ANGLE));
            }
            return new Emitter.Samples(field);
        } catch (IOException unreadable) {
            throw TableFiles.failure(OfField.FILE, reference(), linkFile, unreadable);
        }
    }

    /**
     * Nothing if the file holds only samples, with no times or frequencies.
     *
     * @throws ParameterException if it cannot be read
     */
    Optional<MeasuredPulse.Extent> extent() {
        try {
            if (isPlainArray()) {
                return Optional.empty();
            }
            MeasuredPulse pulse = measured();
            return pulse.hasAxis() ? Optional.of(pulse.extent(grid)) : Optional.empty();
        } catch (IOException unreadable) {
            throw TableFiles.failure(OfField.FILE, reference(), linkFile, unreadable);
        }
    }

    private FileReference reference() {
        return FileReference.parse(values.text(OfField.FILE));
    }

    /** An .npy file holds the samples of the grid, unless its columns are named. */
    private boolean isPlainArray() {
        return reference().options().isEmpty()
                && reference().name().toLowerCase(Locale.ROOT).endsWith(".npy");
    }

    private Field samples(Fourier fourier, Warnings warnings) throws IOException {
        if (!grid.isTimeWindow()) {
            return Npy.readField(reference().resolve(linkFile), grid);
        }
        Optional<MeasuredPulse> pulse = isPlainArray() ? Optional.empty() : Optional.of(measured());
        if (pulse.isEmpty() || !pulse.get().hasAxis()) {
            for (Parameter key : List.of(OfSource.DELAY, OfTuning.WAVELENGTH, OfField.RESOLUTION)) {
                if (values.has(key)) {
                    throw new ParameterException(
                            key,
                            key + " needs a file with times or frequencies, and this one has only samples. Remove it.");
                }
            }
        }
        return pulse.isPresent()
                ? pulse.get().sample(grid, fourier, warnings)
                : MeasuredPulse.ofSamples(Npy.readField(reference().resolve(linkFile), grid), grid, settings());
    }

    private MeasuredPulse measured() throws IOException {
        Layout layout = Layout.read(reference(), linkFile, Purpose.PULSE, TableFiles.wavelength(grid));
        boolean absolute =
                layout.among(List.of(Role.WAVELENGTH, Role.FREQUENCY)).isPresent();
        if (absolute && values.has(OfTuning.WAVELENGTH)) {
            throw new ParameterException(
                    OfTuning.WAVELENGTH, "The file gives its own wavelengths. Remove " + OfTuning.WAVELENGTH + ".");
        }
        return new MeasuredPulse(layout, settings());
    }

    private MeasuredPulse.Settings settings() {
        Values ofLink = Values.of(Tag.LINK.description().parameters(), Nodes.attributes(link), grid.units(), _ -> {});
        return new MeasuredPulse.Settings(
                values.has(OfField.CONVENTION)
                        ? Optional.of(MeasuredPulse.Convention.named(values.text(OfField.CONVENTION)))
                        : Optional.empty(),
                given(values, OfField.ENERGY),
                values.number(OfSource.DELAY),
                values.has(OfTuning.WAVELENGTH)
                        ? Constants.angularFrequency(values.number(OfTuning.WAVELENGTH)) - grid.carrier()
                        : 0,
                given(values, OfField.RESOLUTION),
                given(ofLink, OfLink.REPETITION_RATE));
    }

    private static OptionalDouble given(Values values, Parameter key) {
        return values.has(key) ? OptionalDouble.of(values.number(key)) : OptionalDouble.empty();
    }

    private static Field polarised(Field field, double angle) {
        if (field.components() > 1) {
            throw new ParameterException(
                    OfSource.ANGLE, "The file gives its own polarisation. Remove " + OfSource.ANGLE + ".");
        }
        if (Math.sin(angle) == 0) {
            return field;
        }
        Field both = new Field(List.of(field.component(0), field.copy().component(0)));
        Pointwise.scale(Math.cos(angle), both.component(0));
        Pointwise.scale(Math.sin(angle), both.component(1));
        return both;
    }
}
