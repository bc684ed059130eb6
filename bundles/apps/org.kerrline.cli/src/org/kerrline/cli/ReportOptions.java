package org.kerrline.cli;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.io.FolderKind;
import org.kerrline.reports.Report;
import picocli.CommandLine.Option;

/** Where a report goes. */
final class ReportOptions {
    @Option(names = "--json", description = "Prints JSON instead of tables.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also writes the JSON, and each plot as SVG and CSV, into this folder.")
    private @Nullable Path out;

    /** For a report that takes long to make. */
    void require(FolderKind kind, List<String> figures, LinkOptions link) {
        if (out instanceof Path folder) {
            Output.requireFolder(kind.at(folder, link.inputs()), Reports.names(figures, kind.command()));
        }
    }

    void deliver(Report report, FolderKind kind, LinkOptions link) {
        require(kind, List.copyOf(report.figures().keySet()), link);
        if (out instanceof Path folder) {
            Output.write(kind.at(folder, link.inputs()), Reports.files(report, kind.command()));
        }
        if (json) {
            System.out.println(report.json());
        } else {
            Reports.print(report, link.file());
        }
    }
}
