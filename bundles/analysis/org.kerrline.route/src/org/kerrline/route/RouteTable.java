package org.kerrline.route;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.MapDesigner;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.RouteDeclarations.OfSite;
import org.kerrline.link.Suggestion;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.RecordColumn;
import org.kerrline.tables.RecordTable;

/**
 * A table of spans, made into the line of a link: a site, a span, a site and so on, with no equipment yet.
 *
 * @param fibers copies of those that the spans name and the link lacks
 * @param notes whole sentences on what was passed over
 */
public record RouteTable(List<Element> elements, List<Fiber> fibers, List<String> notes) {
    private static final RecordColumn FROM =
            words("from", "From", true, "From site", "Site A", "Node A", "A end", "Start", "Origin", "Source");
    private static final RecordColumn TO = words(
            "to",
            "To",
            true,
            "To site",
            "Site B",
            "Site Z",
            "Node B",
            "Node Z",
            "B end",
            "Z end",
            "End",
            "Destination");
    private static final RecordColumn FIBER = words("fiber", "Fiber", true, "Fiber type", "Type");
    private static final RecordColumn LENGTH = new RecordColumn(
            "length", "Length", List.of("Distance", "Span length", "Fiber length"), List.of("km"), true);
    private static final RecordColumn DROP = words("drop", "Drop", false, "Drops", "Dropped channels", "Drop channels");
    private static final RecordColumn DROP_LOSS =
            new RecordColumn("dropLoss", "Add/drop loss", List.of("Site loss", "OADM loss"), List.of("dB"), false);

    /** Each is given for the whole span, or for a length of it. */
    private static final List<RecordColumn> MEASURED = List.of(
            new RecordColumn(
                    OfSpan.LOSS.key(),
                    "Loss",
                    List.of("Measured loss", "Span loss", "Total loss", "Attenuation"),
                    List.of("dB", "dB/km"),
                    false),
            new RecordColumn(
                    OfSpan.DISPERSION.key(),
                    "Dispersion",
                    List.of("Measured dispersion", "CD", "D"),
                    List.of("ps/nm", "ps/(nm km)"),
                    false),
            new RecordColumn(OfSpan.PMD.key(), "PMD", List.of("Measured PMD", "DGD"), List.of("ps", "ps/√km"), false));

    private static final List<RecordColumn> COLUMNS = Stream.concat(
                    Stream.of(FROM, TO, FIBER, LENGTH, DROP, DROP_LOSS), MEASURED.stream())
            .toList();

    private static RecordColumn words(String key, String label, boolean required, String... synonyms) {
        return new RecordColumn(key, label, List.of(synonyms), List.of(), required);
    }

    /**
     * @param file may be followed by options, as a table's name may
     * @param own the user's fibers. They come after the link's, and before those of the library.
     */
    public static RouteTable read(String file, Link link, List<Fiber> own) throws RouteException {
        FileReference reference = FileReference.parse(file);
        try {
            if (reference.name().matches("(?is).*\\.json")) {
                throw new IOException("it is no table. Import a path of a GNPy network as a link, and design that.");
            }
            return of(RecordTable.read(reference, FileReference.HERE, COLUMNS), link, own);
        } catch (IOException unreadable) {
            throw new RouteException("The route " + reference.title() + " cannot be read: "
                    + reference.explain(FileReference.HERE, unreadable));
        }
    }

    /** Whether a file is headed as a route. */
    public static boolean isIn(Path file) {
        return RecordTable.isIn(file, COLUMNS);
    }

    /** Cells that were copied from a spreadsheet, with their headings. */
    public static RouteTable pasted(String text, Link link, List<Fiber> own) throws RouteException {
        try {
            return of(RecordTable.parse(text, COLUMNS), link, own);
        } catch (IOException unreadable) {
            throw new RouteException("The clipboard holds no route: " + unreadable.getMessage());
        }
    }

    /** Rows with the same two sites are the sections of one hop. */
    private static RouteTable of(RecordTable table, Link link, List<Fiber> own) throws IOException {
        List<Fiber> known = MapDesigner.fibersFor(link, own);
        Set<Fiber> used = new LinkedHashSet<>();
        List<RecordTable.Entry> rows = table.entries();
        List<Element> elements = new ArrayList<>(
                List.of((Element) Nodes.create(Tag.SITE, "name", rows.getFirst().text(FROM.key()))));
        for (int k = 0; k < rows.size(); k++) {
            RecordTable.Entry row = rows.get(k);
            if (same(row, FROM, row, TO)) {
                throw row.fault(
                        "The span begins and ends at \"" + row.text(TO.key()) + "\". Give it two different sites.");
            }
            Fiber fiber = fiber(row, known);
            used.add(fiber);
            elements.add(span(row, fiber));
            RecordTable.Entry next = rows.get(Math.min(k + 1, rows.size() - 1));
            boolean goesOn = next != row && same(row, FROM, next, FROM) && same(row, TO, next, TO);
            if (goesOn && !(row.text(DROP.key()) + row.text(DROP_LOSS.key())).isEmpty()) {
                throw row.fault(
                        "The next row has the same sites, so this section ends at a splice. Give the drop in the last of them.");
            }
            if (!goesOn && next != row && !same(row, TO, next, FROM)) {
                throw next.fault("The span begins at \"" + next.text(FROM.key()) + "\", and the one before ends at \""
                        + row.text(TO.key())
                        + "\". Put the rows in order, add the span between, or spell the two alike.");
            }
            if (!goesOn) {
                elements.addAll(site(row));
            }
        }
        List<Fiber> added = used.stream()
                .filter(fiber -> fiber.eContainer() != link)
                .map(fiber -> copyFor(link, fiber))
                .toList();
        return new RouteTable(elements, added, table.notes());
    }

    private static boolean same(
            RecordTable.Entry row, RecordColumn end, RecordTable.Entry other, RecordColumn otherEnd) {
        return row.text(end.key()).equalsIgnoreCase(other.text(otherEnd.key()));
    }

    /** A name may differ in its letter case and its punctuation. */
    private static Fiber fiber(RecordTable.Entry row, List<Fiber> known) throws IOException {
        String name = row.text(FIBER.key());
        UnaryOperator<String> plain = text -> text.toLowerCase(Locale.ROOT).replaceAll("(?<=.)[\\s_.-](?=.)", "");
        return Stream.concat(
                        known.stream().filter(fiber -> Nodes.name(fiber).equals(name)),
                        known.stream()
                                .filter(fiber -> plain.apply(Nodes.name(fiber)).equals(plain.apply(name))))
                .findFirst()
                .orElseThrow(() -> row.fault("There is no fiber named \"" + name
                        + "\". Give the link one of that name, or choose another. "
                        + Suggestion.among(known.stream().map(Nodes::name).toList(), name)));
    }

    /** A copy of a library's fiber. One of one component would act as a polariser on channels that have two. */
    public static Fiber copyFor(Link link, Fiber fiber) {
        Fiber copy = EcoreUtil.copy(fiber);
        boolean dual = link.getSources().stream()
                        .anyMatch(source ->
                                Nodes.typed(source, "polarisations").strip().equals("2"))
                || link.getFibers().stream()
                        .anyMatch(other -> Nodes.text(other, OfFiber.MODEL).equals("manakov"));
        if (dual && Nodes.text(copy, OfFiber.MODEL).equals("gnlse")) {
            copy.setModel("manakov");
        }
        return copy;
    }

    private static Element span(RecordTable.Entry row, Fiber fiber) throws IOException {
        double length =
                Unit.of("km").fromSi(Quantity.parse(row.text(LENGTH.key())).si());
        if (!(length > 0)) {
            throw row.fault("The length must be above 0. Mend it.");
        }
        Map<String, String> settings = new HashMap<>(
                Map.of(OfSpan.FIBER.key(), Nodes.name(fiber), OfSpan.LENGTH.key(), row.text(LENGTH.key())));
        for (RecordColumn column : MEASURED) {
            if (!row.text(column.key()).isEmpty()) {
                Quantity given = Quantity.parse(row.text(column.key()));
                double extent = column.key().equals(OfSpan.PMD.key()) ? Math.sqrt(length) : length;
                settings.put(
                        column.key(),
                        Unit.of(column.units().getFirst()).accepts(given.unit())
                                ? given.toString()
                                : Datasheet.text(
                                        Unit.of(column.units().getLast()).fromSi(given.si()) * extent,
                                        4,
                                        column.units().getFirst()));
            }
        }
        return checked(row, Nodes.create(Tag.SPAN, settings));
    }

    private static List<Element> site(RecordTable.Entry row) throws IOException {
        String name = row.text(TO.key());
        String loss = row.text(DROP_LOSS.key());
        try {
            OfSite.dropped(row.text(DROP.key()));
        } catch (ParameterException wrong) {
            throw row.fault(String.valueOf(wrong.getMessage()));
        }
        Element site = (Element) Nodes.create(Tag.SITE, "name", name, OfSite.DROP.key(), row.text(DROP.key()));
        if (!loss.isEmpty() && Quantity.parse(loss).number() < 0) {
            throw row.fault("The add/drop loss is negative. Give it as a positive number.");
        }
        return loss.isEmpty() || Quantity.parse(loss).number() == 0
                ? List.of(site)
                : List.of((Element) Nodes.create(Tag.ELEMENT, "type", "roadm", "loss", loss), site);
    }

    private static Element checked(RecordTable.Entry row, Node node) throws IOException {
        Problems problems = new Problems(UnitSystem.PHYSICAL);
        if (problems.attributes(node).isEmpty()) {
            throw row.fault(problems.list().getFirst().message());
        }
        return (Element) node;
    }
}
