package org.kerrline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.figures.View;
import org.kerrline.html.HtmlReport;
import org.kerrline.io.SavedResult;
import org.kerrline.library.KerrlineException;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Layout;
import org.kerrline.tables.MeasuredSpectrum;
import org.kerrline.tables.Purpose;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kerrline report} */
@Command(
        name = "report",
        sortOptions = false,
        description = {
            "Writes one HTML page with the warnings, schematic, plots and budget of a link.",
            ResultSource.HELP
        })
final class ReportCommand implements Callable<Integer> {
    private final Services services;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The page to write, such as report.html.")
    private Path out = Path.of("");

    @Option(
            names = "--measured",
            paramLabel = "FILE",
            description =
                    "Lays this spectrum over the one at the output. Its columns may follow its name, as for import.")
    private String measured = "";

    @Option(
            names = "--resolution",
            paramLabel = "VALUE",
            description = "Of the instrument, such as \"0.1 nm\", if the file does not list it.")
    private String resolution = "";

    @Mixin
    private RunOptions link = new RunOptions();

    ReportCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() {
        ResultSource source = new ResultSource(link, services.catalog());

        AtomicReference<Optional<MeasuredSpectrum>> spectrum = new AtomicReference<>(Optional.empty());
        SavedResult saved = source.get((grid, inputs) -> {
            Optional<Path> measurement = FileReference.parse(measured).existing(FileReference.HERE);
            Output.requireFile(
                    out,
                    measurement
                            .map(file -> inputs.and(file, "the measured spectrum"))
                            .orElse(inputs));
            spectrum.set(spectrum(grid));
        });
        Output.write(out, () -> new HtmlReport(saved, source.catalog(), View.DEFAULT, spectrum.get()).write(out));
        return source.report(saved.result(), "");
    }

    private Optional<MeasuredSpectrum> spectrum(Grid grid) {
        if (measured.isEmpty() && resolution.isEmpty()) {
            return Optional.empty();
        }
        if (measured.isEmpty() || grid.units() == UnitSystem.NORMALIZED) {
            throw KerrlineException.badInput(
                    measured.isEmpty()
                            ? "--resolution goes with --measured."
                            : "A normalized link has no wavelengths to lay a spectrum over.");
        }
        FileReference reference = FileReference.parse(measured);
        try {
            OptionalDouble width = MeasuredSpectrum.resolution(resolution);
            Layout layout =
                    Layout.read(reference, FileReference.HERE, Purpose.SPECTRUM, OptionalDouble.of(grid.wavelength()));
            layout.warn((code, message) -> System.err.println("kerrline: warning: " + message + " [" + code + "]"));
            return Optional.of(MeasuredSpectrum.of(layout, grid.carrier(), width));
        } catch (ParameterException wrong) {
            throw KerrlineException.badInput("--" + wrong.getMessage());
        } catch (IOException unreadable) {
            throw KerrlineException.badInput(
                    reference.name() + " cannot be read: " + reference.explain(FileReference.HERE, unreadable));
        }
    }
}
