package org.kerrline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.files.ProtectedFiles;
import org.kerrline.io.FolderKind;
import org.kerrline.library.KerrlineException;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Overrides;
import org.kerrline.link.RouteDeclarations.OfLimits;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.InputFiles;
import org.kerrline.reports.DesignReport;
import org.kerrline.route.RouteException;
import org.kerrline.route.design.Brief;
import org.kerrline.route.design.Design;
import org.kerrline.route.design.Designer;
import org.kerrline.route.design.Outcome;
import org.kerrline.route.design.Simulator;
import org.kerrline.tables.FileReference;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** {@code kerrline design} */
@Command(
        name = "design",
        sortOptions = false,
        description =
                "Equips a route from a catalogue so that every channel meets the limits, and proves that by simulation. With no such design the exit status is 1.")
final class DesignCommand implements Callable<Integer> {
    private static final String CHOSEN = "design.link";

    private final Services services;

    @Option(
            names = "--route",
            paramLabel = "FILE",
            description = "A table of spans, as CSV or XLSX. Without it, the link's own spans.")
    private @Nullable String route;

    @Option(
            names = "--catalogue",
            paramLabel = "FILE",
            description = "A table of parts, or GNPy's equipment file. It may be repeated. Without it, typical values.")
    private List<String> catalogues = new ArrayList<>();

    @Mixin
    private RouteOptions options = new RouteOptions();

    private final CommandSpec command = CommandSpec.forAnnotatedObject(this);
    private final DeclaredOptions limits = DeclaredOptions.addTo(command, OfLimits.ALL, "RANGE");
    private final DeclaredOptions settings = DeclaredOptions.addTo(command, Brief.PARAMETERS, "");

    DesignCommand(Services services) {
        this.services = services;
    }

    CommandSpec command() {
        return command;
    }

    @Override
    public Integer call() {
        Catalog catalog = services.catalog();
        Brief brief = options.open(catalog, limits)
                .brief(Optional.ofNullable(route), catalogues, settings.texts(), System.err::println);
        try {
            Simulator simulator = options.simulator(catalog);
            options.require(FolderKind.DESIGN, inputs(), DesignReport.FIGURES, List.of(CHOSEN, "trials/"));
            Outcome outcome = Designer.design(brief, simulator, ProgressBar::say);
            ProgressBar.say("");
            options.deliver(
                    DesignReport.of(outcome),
                    outcome.chosen().map(Design::check),
                    catalog,
                    FolderKind.DESIGN,
                    inputs(),
                    links(outcome, brief.file()));
            return outcome.chosen().isPresent() ? Exit.DONE : Exit.FAILED;
        } catch (RouteException wrong) {
            throw KerrlineException.badInput(String.valueOf(wrong.getMessage()));
        } catch (IOException failure) {
            throw options.failure(failure);
        }
    }

    private ProtectedFiles inputs() {
        return Stream.concat(Stream.ofNullable(route), catalogues.stream())
                .flatMap(name -> FileReference.parse(name).existing(FileReference.HERE).stream())
                .reduce(
                        options.link().inputs(),
                        (files, table) -> files.and(table, "a table of the design"),
                        ProtectedFiles::and);
    }

    /** The chosen design, and the others by their numbers. */
    private Map<String, String> links(Outcome outcome, Path file) {
        Map<String, String> texts = new LinkedHashMap<>();
        Path target = options.out().orElse(Path.of("")).toAbsolutePath().resolve(CHOSEN);
        for (Design design : outcome.designs()) {
            Link link = design.link();
            InputFiles.rebased(link, file, target).forEach((place, text) -> Overrides.replace(link, place, text));
            texts.put(
                    design == outcome.chosen().orElseThrow() ? CHOSEN : "design-" + (texts.size() + 1) + ".link",
                    LinkWriter.write(link));
        }
        return texts;
    }
}
