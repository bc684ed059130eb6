package org.kerrline.route;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.gnpy.EquipmentParts;
import org.kerrline.link.Declarations;
import org.kerrline.link.Nodes;
import org.kerrline.link.PartDeclarations;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.RecordColumn;
import org.kerrline.tables.RecordTable;

/**
 * The parts that a design may use.
 *
 * @param notes whole sentences on how it was read
 * @param generic whether these are the typical values that Kerrline brings
 */
public record Catalogue(List<PartType> parts, List<String> notes, boolean generic) {
    /** The search takes time in proportion to their number. */
    private static final int MOST_PARTS = 500;

    private static final Map<Parameter, List<String>> SYNONYMS = Map.ofEntries(
            Map.entry(PartDeclarations.NAME, List.of("Part", "Model", "Part number")),
            Map.entry(PartDeclarations.KIND, List.of("Type", "Category")),
            Map.entry(PartDeclarations.COST, List.of("Price", "Unit cost", "Unit price")),
            Map.entry(PartDeclarations.DISPERSION, List.of("CD")),
            Map.entry(PartDeclarations.SLOPE, List.of("Dispersion slope")),
            Map.entry(PartDeclarations.LOSS, List.of("Insertion loss", "IL")),
            Map.entry(PartDeclarations.LENGTH, List.of("Fiber length")),
            Map.entry(PartDeclarations.AREA, List.of("Area", "Aeff")),
            Map.entry(PartDeclarations.MIN_GAIN, List.of("Gain min")),
            Map.entry(PartDeclarations.MAX_GAIN, List.of("Gain max")),
            Map.entry(PartDeclarations.NOISE_FIGURE, List.of("NF", "Noise figure at max gain")),
            Map.entry(PartDeclarations.MAX_POWER, List.of("Max output power", "Output power", "Pmax")),
            Map.entry(PartDeclarations.MIN_POWER, List.of("Sensitivity")),
            Map.entry(PartDeclarations.REQUIRED_OSNR, List.of("OSNR", "Min OSNR")),
            Map.entry(PartDeclarations.MAX_DGD, List.of("DGD", "Max mean DGD", "Max PMD")),
            Map.entry(Declarations.DESCRIPTION, List.of("Note", "Notes", "Comment")));

    private static final List<RecordColumn> COLUMNS = PartDeclarations.ALL.stream()
            .map(parameter -> RecordColumn.of(
                    parameter, SYNONYMS.getOrDefault(parameter, List.of()).toArray(String[]::new)))
            .toList();

    public Catalogue {
        parts = List.copyOf(parts);
        notes = List.copyOf(notes);
    }

    public static Catalogue typical() {
        try (InputStream bytes = Objects.requireNonNull(Catalogue.class.getResourceAsStream("catalogue.csv"))) {
            return new Catalogue(
                    partsOf(RecordTable.parse(new String(bytes.readAllBytes(), StandardCharsets.UTF_8), COLUMNS)),
                    List.of(
                            "The parts and their costs are typical values, and those of no product. Give your own catalogue before you order."),
                    true);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }

    /** The link's own copies. It must have no errors. */
    public static Catalogue of(Link link) {
        return new Catalogue(
                link.getParts().stream()
                        .map(Nodes::attributes)
                        .map(PartType::of)
                        .toList(),
                List.of(),
                false);
    }

    /**
     * Tables, and GNPy's equipment files. A later part takes the place of an earlier one of its name.
     *
     * @param files each may be followed by options, as a table's name may
     */
    public static Catalogue read(List<String> files) throws RouteException {
        Map<String, PartType> parts = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>();
        for (String file : files) {
            FileReference reference = FileReference.parse(file);
            try {
                Catalogue one = read(reference);
                one.parts.forEach(part -> parts.put(part.name(), part));
                one.notes.forEach(note -> notes.add(reference.title() + ": " + note));
            } catch (IOException unreadable) {
                throw new RouteException("The catalogue " + reference.title() + " cannot be read: "
                        + reference.explain(FileReference.HERE, unreadable));
            }
        }
        if (parts.size() > MOST_PARTS) {
            throw new RouteException("The catalogue has " + parts.size() + " parts, and the limit is " + MOST_PARTS
                    + ". Keep those that suit the route.");
        }
        return new Catalogue(List.copyOf(parts.values()), notes, false);
    }

    private static Catalogue read(FileReference reference) throws IOException {
        if (!reference.name().toLowerCase(Locale.ROOT).endsWith(".json")) {
            RecordTable table = RecordTable.read(reference, FileReference.HERE, COLUMNS);
            return new Catalogue(partsOf(table), table.notes(), false);
        }
        EquipmentParts equipment = EquipmentParts.read(reference.resolve(FileReference.HERE));
        try {
            return new Catalogue(equipment.parts().stream().map(PartType::of).toList(), equipment.notes(), false);
        } catch (ParameterException wrong) {
            throw new IOException("one of its parts is not sound. " + wrong.getMessage());
        }
    }

    private static List<PartType> partsOf(RecordTable table) throws IOException {
        Map<String, PartType> parts = new LinkedHashMap<>();
        for (RecordTable.Entry entry : table.entries()) {
            Map<String, String> settings = new HashMap<>(entry.texts());
            settings.put(PartDeclarations.KIND.key(), kind(entry.text(PartDeclarations.KIND.key())));
            try {
                PartType part = PartType.of(settings);
                if (parts.put(part.name(), part) != null || part.name().equals(Route.PAD)) {
                    throw entry.fault("The name \"" + part.name() + "\" is taken. Give each part its own.");
                }
            } catch (ParameterException wrong) {
                throw entry.fault(String.valueOf(wrong.getMessage()));
            }
        }
        return List.copyOf(parts.values());
    }

    private static String kind(String typed) {
        return switch (typed.toLowerCase(Locale.ROOT)) {
            case "dcm", "dcf", "module", "grating", "fbg", "tunable", "tdc" -> PartDeclarations.COMPENSATOR;
            case "edfa", "amp" -> PartDeclarations.AMPLIFIER;
            case "transponder" -> PartDeclarations.TRANSCEIVER;
            default -> typed;
        };
    }

    public <T extends PartType> List<T> all(Class<T> kind) {
        return parts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The part of some kind whose name a node bears. A span with no name bears that of its fiber. */
    public <T extends PartType> Optional<T> typeOf(Node node, Class<T> kind) {
        String name = Route.partName(node);
        return all(kind).stream().filter(part -> part.name().equals(name)).findFirst();
    }
}
