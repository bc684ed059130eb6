package org.kerrline.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.FileErrors;
import org.kerrline.files.ProtectedFiles;
import org.kerrline.html.HandoverPage;
import org.kerrline.io.FolderKind;
import org.kerrline.library.FiberLink;
import org.kerrline.library.KerrlineException;
import org.kerrline.link.LinkResource;
import org.kerrline.link.Overrides;
import org.kerrline.link.model.DesignLimits;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.planner.Catalog;
import org.kerrline.reports.HandoverReport;
import org.kerrline.reports.Report;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.study.LinkSweep;
import org.kerrline.study.slurm.SlurmException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What {@code design} and {@code check} share: the link with its limits, where its runs are done, and where its page goes. */
final class RouteOptions {
    private static final String PAGE = "report.html";
    private static final String MATERIALS = "materials.csv";

    @Option(names = "--json", description = "Prints JSON instead of tables.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Writes the JSON, the plots, report.html and materials.csv into this folder, and any design.")
    private @Nullable Path out;

    @Mixin
    private RunOptions link = new RunOptions();

    @Mixin
    private PlaceOptions place = new PlaceOptions();

    LinkOptions link() {
        return link;
    }

    Optional<Path> out() {
        return Optional.ofNullable(out);
    }

    /** With the limits of the command line in place of its own. */
    FiberLink open(Catalog catalog, DeclaredOptions limits) {
        FiberLink opened = link.open(catalog);
        LinkResource resource = opened.resource();
        DesignLimits own =
                Objects.requireNonNullElseGet(resource.link().getLimits(), LinkFactory.eINSTANCE::createDesignLimits);
        limits.texts().forEach((key, text) -> Overrides.replace(resource.link(), new Overrides.Place(own, key), text));
        return opened;
    }

    LinkSweep simulator(Catalog catalog) {
        return place.simulator(catalog, out());
    }

    /** Checks the folder before the work. */
    void require(FolderKind kind, ProtectedFiles inputs, List<String> figures, List<String> further) {
        out().ifPresent(folder -> Output.requireFolder(
                kind.at(folder, inputs),
                Stream.of(Reports.names(figures, kind.command()), List.of(PAGE, MATERIALS), further)
                        .flatMap(List::stream)
                        .toList()));
    }

    /**
     * @param check of the link that the page is of; empty if there is none
     * @param further files to write
     */
    void deliver(
            Report report,
            Optional<LimitCheck> check,
            Catalog catalog,
            FolderKind kind,
            ProtectedFiles inputs,
            Map<String, String> further) {
        out().ifPresent(folder -> {
            SequencedMap<String, AtomicFile.Content> files = new LinkedHashMap<>();
            further.forEach((name, text) -> files.put(name, AtomicFile.Content.of(text)));
            check.ifPresent(known -> {
                files.put(
                        PAGE,
                        bytes -> bytes.write(
                                HandoverPage.html(known.link(), report, catalog).getBytes(StandardCharsets.UTF_8)));
                files.put(MATERIALS, AtomicFile.Content.of(HandoverReport.materials(known.materials())));
            });
            files.putAll(Reports.files(report, kind.command()));
            Output.writeOrKeep(kind.at(folder, inputs), files);
        });
        if (json) {
            System.out.println(report.json());
        } else {
            Reports.print(report, link.file());
        }
    }

    /** For runs that could not be done or kept. */
    KerrlineException failure(IOException cause) {
        Path folder = out().orElseGet(LinkSweep::usualFolder);
        return KerrlineException.failed(
                cause instanceof SlurmException || cause instanceof InterruptedIOException
                        ? String.valueOf(cause.getMessage())
                        : "The runs cannot be kept in " + folder + ": " + FileErrors.explain(folder, cause));
    }
}
