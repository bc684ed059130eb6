package org.kerrline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.kerrline.io.Export;
import org.kerrline.io.SavedResult;
import org.kerrline.library.KerrlineException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code kerrline export} */
@Command(
        name = "export",
        sortOptions = false,
        description = {"Writes a result as CSV, NPZ or MAT.", ResultSource.HELP})
final class ExportCommand implements Callable<Integer> {
    private final Services services;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description =
                    "Its ending picks the format: .csv, .npz, .mat, or .link for the link as it was run. It may be repeated.")
    private List<Path> outputs = new ArrayList<>();

    @Option(
            names = "--table",
            paramLabel = "KIND",
            description =
                    "What a CSV file holds: field (the default), spectrum, distance, autocorrelation or spectrogram.")
    private String table = "field";

    @Mixin
    private RunOptions link = new RunOptions();

    ExportCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() {
        if (Arrays.stream(Export.values()).noneMatch(each -> each.extension().equals("csv") && isTable(each))) {
            throw KerrlineException.badInput("There is no table \"" + table
                    + "\". Use field, spectrum, distance, autocorrelation or spectrogram.");
        }
        ResultSource source = new ResultSource(link, services.catalog());
        List<Export> formats = outputs.stream().map(this::format).toList();

        SavedResult saved = source.get((_, inputs) -> outputs.forEach(file -> Output.requireFile(file, inputs)));
        int status = source.report(saved.result(), "");
        for (int k = 0; k < outputs.size(); k++) {
            Path file = outputs.get(k);
            Export format = formats.get(k);
            Output.write(file, () -> format.write(saved, source.catalog(), file));
        }
        return status;
    }

    private Export format(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(Export.values())
                .filter(format -> name.endsWith("." + format.extension()))
                .filter(format -> !format.extension().equals("csv") || isTable(format))
                .findFirst()
                .orElseThrow(() -> KerrlineException.badInput(
                        "The format of " + file + " is not known. End its name in .csv, .npz, .mat or .link."));
    }

    private boolean isTable(Export format) {
        return format.name().equalsIgnoreCase(table);
    }
}
