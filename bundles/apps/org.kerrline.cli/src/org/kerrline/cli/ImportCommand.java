package org.kerrline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.Xml;
import org.kerrline.gnpy.ImportedLink;
import org.kerrline.gnpy.Network;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Suggestion;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;
import org.kerrline.tables.DataFile;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Layout;
import org.kerrline.tables.Preview;
import org.kerrline.tables.Purpose;
import org.kerrline.tables.Series;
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

    private static final int SHOWN_ROWS = 5;

    @Parameters(
            paramLabel = "FILE",
            description =
                    "Text, MAT, NPY or NPZ, perhaps followed by its columns, as in \"pcf.mat; wavelength=1 [m]; area=3 [um^2]\". Or a GNPy network in JSON.")
    private String file = "";

    @Option(
            names = "--as",
            paramLabel = "KEY",
            description =
                    "What to read it as: dispersionTable, indexTable, areaTable, lossTable, ramanTable, field or spectrum. Without it, as all that it suits.")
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
            description = "GNPy: how many channels to launch. By default " + Network.USUAL_CHANNELS + ".")
    private @Nullable Integer channels;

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
        if (out != null || channels != null || !from.isEmpty() || !to.isEmpty()) {
            throw Exit.badInput(
                    "--out, --from, --to and --channels are for a GNPy network. A link reads a table or a pulse from the file itself.");
        }
        try {
            table(reference);
        } catch (IOException unreadable) {
            throw Exit.badInput(reference.name() + " cannot be read: " + reference.explain(HERE, unreadable));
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
            throw Exit.badInput("--" + wrong.getMessage());
        }
    }

    private void table(FileReference reference) throws IOException {
        OptionalDouble near = OptionalDouble.of(carrier());
        List<Layout> layouts =
                purpose.isEmpty() ? suiting(reference, near) : List.of(Layout.read(reference, HERE, purpose(), near));
        StringBuilder text = new StringBuilder(
                reference.name() + ": " + layouts.getFirst().data().format() + "\n");
        for (Layout layout : layouts) {
            Preview preview = Preview.of(layout, carrier());
            text.append("\n" + layout.purpose().label() + ": " + layout.describe()
                            + (layout.assumed() ? " (judged by the numbers; check it)" : "") + "\n")
                    .append("  " + preview.describe() + "\n\n" + rows(preview) + "\n  " + usage(layout) + "\n");
        }
        System.out.print(text);
    }

    private static List<Layout> suiting(FileReference reference, OptionalDouble near) throws IOException {
        DataFile data = reference.read(HERE);
        List<Layout> layouts = Layout.suiting(reference, data, near);
        if (layouts.isEmpty()) {
            String numeric = IntStream.range(0, data.columns().size())
                    .filter(k -> Arrays.stream(data.columns().get(k).values()).anyMatch(Double::isFinite))
                    .limit(12)
                    .mapToObj(data::describe)
                    .collect(Collectors.joining(", "));
            throw new IOException(
                    "it has plain numbers in " + numeric + ", and that does not say what it holds. Say so with --as,"
                            + " such as --as dispersionTable, and give its --wavelength.");
        }
        return layouts;
    }

    private Purpose purpose() {
        List<String> keys = Arrays.stream(Purpose.values()).map(Purpose::key).toList();
        return Arrays.stream(Purpose.values())
                .filter(each ->
                        each.key().equalsIgnoreCase(purpose) || each.key().equalsIgnoreCase(purpose + "Table"))
                .findFirst()
                .orElseThrow(() ->
                        Exit.badInput("--as \"" + purpose + "\" is not known. " + Suggestion.among(keys, purpose)));
    }

    /** A few rows from the first to the last. */
    private static Table rows(Preview preview) {
        Series curve = preview.curve();
        Table table = new Table()
                .row(
                        (preview.xName() + " " + preview.xUnit()).strip(),
                        (preview.yName() + " " + preview.yUnit()).strip());
        IntStream.range(0, SHOWN_ROWS)
                .map(k -> (int) ((curve.size() - 1L) * k / (SHOWN_ROWS - 1)))
                .distinct()
                .forEach(row -> table.row(Quantity.format(curve.x()[row], 8), Quantity.format(curve.y()[row], 8)));
        return table;
    }

    private static String usage(Layout layout) {
        String name = layout.concise().toString();
        return switch (layout.purpose()) {
            case PULSE -> "<field file=\"" + Xml.escape(name) + "\"/>";
            case AMPLIFIER_GAIN -> "<amplifier gain=\"20 dB\" gainTable=\"" + Xml.escape(name) + "\"/>";
            case SPECTRUM -> "kerrline report LINK --out report.html --measured \"" + name + "\"";
            default -> "<param name=\"" + layout.purpose().key() + "\" value=\"" + Xml.escape(name) + "\"/>";
        };
    }

    private int network(FileReference reference) {
        ImportedLink imported;
        Path source;
        try {
            source = reference.resolve(HERE);
            Network network = new Network(source);
            imported = network.link(
                    equipment instanceof Path given ? given : network.usualEquipment(),
                    from,
                    to,
                    channels instanceof Integer count ? count : Network.USUAL_CHANNELS);
        } catch (IOException unreadable) {
            throw Exit.badInput(String.valueOf(unreadable.getMessage()));
        }
        Planning planning = Planner.plan(imported.link(), source, services.catalog());
        if (planning.plan().isEmpty()) {
            throw Exit.badLink(source, planning.problems());
        }
        String text = LinkWriter.write(imported.link());
        if (out instanceof Path target) {
            write(target, text);
        } else {
            System.out.print(text);
        }
        imported.notes().forEach(note -> System.err.println(source + ": note: " + note));
        return Exit.DONE;
    }

    private static void write(Path target, String text) {
        if (target.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw Exit.badInput(target + " would hold a link, which is not JSON. End its name in .link.");
        }
        Output.requireFile(target);
        Output.write(target, () -> AtomicFile.write(target, text));
    }
}
