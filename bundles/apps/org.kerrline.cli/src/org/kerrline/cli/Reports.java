package org.kerrline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.ColourMap;
import org.kerrline.reports.ReceiverReport;
import org.kerrline.reports.Report;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;

/** Prints reports, and writes them to folders. */
final class Reports {
    private static final String RECEIVER = "receiver";

    private Reports() {}

    static void print(Report report, Path link) {
        for (Report.Listing listing : report.listings()) {
            Table table = new Table().unwrapped();
            if (!listing.headings().isEmpty()) {
                table.row(listing.headings().toArray(String[]::new));
            }
            listing.rows().forEach(row -> table.row(row.toArray(String[]::new)));
            System.out.print(listing.title() + "\n" + table + "\n");
        }
        report.notes().forEach(note -> System.err.println(link + ": note: " + note));
    }

    static void write(Report report, Path folder, String name) {
        Output.requireFolder(folder);
        Output.write(folder, () -> report.write(folder, name));
    }

    /** Detects the channels of a run. What an earlier run's receiver left in the folder is removed in any case. */
    static void receive(Plan plan, Result result, Path link, @Nullable Path folder) {
        if (folder != null) {
            Output.write(folder, () -> forgetReceiver(folder));
        }
        if (result.status() == Result.Status.DONE && ReceiverReport.suits(plan)) {
            String codes =
                    result.warnings().stream().map(Warning::code).distinct().collect(Collectors.joining(", "));
            Report report = new ReceiverReport(Budget.of(plan), result).at(result.last(), ColourMap.MAGMA);
            System.out.println();
            print(report, link);
            if (folder != null) {
                write(codes.isEmpty() ? report : report.withNote("Warning: " + codes), folder, RECEIVER);
            }
        }
    }

    private static void forgetReceiver(Path folder) throws IOException {
        if (Files.deleteIfExists(folder.resolve(RECEIVER + ".json"))) {
            for (String figure : ReceiverReport.FIGURES) {
                Files.deleteIfExists(folder.resolve(figure + ".svg"));
                Files.deleteIfExists(folder.resolve(figure + ".csv"));
            }
        }
    }
}
