package org.kerrline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.ProtectedFiles;
import org.kerrline.gnpy.ImportOptions;
import org.kerrline.gnpy.ImportedLink;
import org.kerrline.gnpy.Network;
import org.kerrline.library.KerrlineException;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Suggestion;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Purpose;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kerrline import} */
@Command(
        name = "import",
        sortOptions = false,
        description =
                "Shows how a table or a measured pulse is read, and the line that puts it in a link. Of a GNPy network, it makes one path into a link.")
final class ImportCommand implements Callable<Integer> {
    private static final Path HERE = FileReference.HERE;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "Text, XLSX, MAT, HDF5, NPY or NPZ, perhaps followed by its columns, as in \"pcf.mat; wavelength=1 [m]; area=3 [um^2]\". Or a GNPy network in JSON.")
    private String file = "";

    @Option(
            names = "--as",
            paramLabel = "KEY",
            description =
                    "What to read it as: dispersionTable, indexTable, areaTable, lossTable, ramanTable, gainTable, field or spectrum. Without it, as all that it suits.")
    private String purpose = "";

    @Option(
            names = "--wavelength",
            paramLabel = "VALUE",
            description = "Of the link, by which columns with no heading are told apart. By default 1550 nm.")
    private String wavelength = "1550 nm";

    @Option(
            names = "--equipment",
            paramLabel = "FILE",
            description = "GNPy: the equipment. By default eqpt_config.json beside the network.")
    private @Nullable Path equipment;

    @Option(
            names = "--from",
            paramLabel = "UID",
            description = "GNPy: the first transceiver, unless there are only two.")
    private String from = "";

    @Option(names = "--to", paramLabel = "UID", description = "GNPy: the last transceiver.")
    private String to = "";

    @Option(
            names = "--channels",
            paramLabel = "N",
            description = "GNPy: how many of the channels a run takes. The budget has them all. By default "
                    + Network.USUAL_CHANNELS + ".")
    private @Nullable Integer channels;

    @Option(
            names = "--spectrum",
            paramLabel = "FILE",
            description = "GNPy: the channels. By default those of the equipment's SI.")
    private @Nullable Path spectrum;

    @Option(
            names = "--sim-params",
            paramLabel = "FILE",
            description =
                    "GNPy: the simulation parameters, which turn Raman scattering on. A path with pumps always has it.")
    private @Nullable Path simulation;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "GNPy: the link to write. Without it, the link is printed.")
    private @Nullable Path out;

    private final Services services;

    ImportCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() {
        FileReference reference = FileReference.parse(file);
        if (equipment != null || reference.name().toLowerCase(Locale.ROOT).endsWith(".json")) {
            return network(reference);
        }
        if (out != null
                || channels != null
                || spectrum != null
                || simulation != null
                || !from.isEmpty()
                || !to.isEmpty()) {
            throw KerrlineException.badInput(
                    "--out, --from, --to, --channels, --spectrum and --sim-params are for a GNPy network. A link reads a table or a pulse from the file itself.");
        }
        try {
            TableImport table = new TableImport(reference, carrier());
            if (purpose.isEmpty()) {
                table.printSuiting();
            } else {
                table.printAs(purpose());
            }
        } catch (IOException unreadable) {
            throw KerrlineException.badInput(
                    reference.name() + " cannot be read: " + reference.explain(HERE, unreadable));
        }
        return Exit.DONE;
    }

    private double carrier() {
        try {
            return Values.of(
                            List.of(OfGrid.WAVELENGTH),
                            Map.of(OfGrid.WAVELENGTH.key(), wavelength),
                            UnitSystem.PHYSICAL)
                    .number(OfGrid.WAVELENGTH);
        } catch (ParameterException wrong) {
            throw KerrlineException.badInput("--" + wrong.getMessage());
        }
    }

    private Purpose purpose() {
        List<String> keys = Arrays.stream(Purpose.values()).map(Purpose::key).toList();
        return Arrays.stream(Purpose.values())
                .filter(each ->
                        each.key().equalsIgnoreCase(purpose) || each.key().equalsIgnoreCase(purpose + "Table"))
                .findFirst()
                .orElseThrow(() -> KerrlineException.badInput(
                        "--as \"" + purpose + "\" is not known. " + Suggestion.among(keys, purpose)));
    }

    private int network(FileReference reference) {
        ImportedLink imported;
        Path source;
        Path library;
        try {
            source = reference.resolve(HERE);
            Network network = new Network(source);
            library = equipment instanceof Path given ? given : network.usualEquipment();
            imported = network.link(
                    from,
                    to,
                    new ImportOptions(
                            library,
                            channels instanceof Integer count ? count : Network.USUAL_CHANNELS,
                            Optional.ofNullable(spectrum),
                            Optional.ofNullable(simulation)),
                    services.catalog());
        } catch (IOException unreadable) {
            throw KerrlineException.badInput(String.valueOf(unreadable.getMessage()));
        }
        Planning planning = Planner.plan(imported.link(), source, services.catalog());
        if (planning.plan().isEmpty()) {
            throw KerrlineException.ofLink(source, planning.problems());
        }
        String text = LinkWriter.write(imported.link());
        if (out instanceof Path target) {
            ProtectedFiles inputs =
                    ProtectedFiles.NONE.and(source, "the network").and(library, "the equipment");
            inputs = spectrum instanceof Path given ? inputs.and(given, "the spectrum") : inputs;
            write(
                    target,
                    text,
                    simulation instanceof Path given ? inputs.and(given, "the simulation parameters") : inputs);
        } else {
            System.out.print(text);
        }
        imported.notes().forEach(note -> System.err.println(source + ": note: " + note));
        return Exit.DONE;
    }

    private static void write(Path target, String text, ProtectedFiles inputs) {
        if (target.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw KerrlineException.badInput(target + " would hold a link, which is not JSON. End its name in .link.");
        }
        Output.requireFile(target, inputs);
        Output.write(target, () -> AtomicFile.write(target, text));
    }
}
