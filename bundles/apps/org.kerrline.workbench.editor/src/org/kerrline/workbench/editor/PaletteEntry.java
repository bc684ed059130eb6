package org.kerrline.workbench.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.kerrline.api.Description;
import org.kerrline.api.field.Boundary;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.part.Symbol;
import org.kerrline.editing.Fragment;
import org.kerrline.editing.Templates;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.AxisDeclarations;
import org.kerrline.link.Declarations;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Source;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Workspace;

/**
 * One row of the palette.
 *
 * @param group the heading that it stands under
 * @param colour the index of a fiber's colour
 * @param make gives a new fragment on each call
 */
record PaletteEntry(
        String group, String name, String help, Tag tag, Symbol symbol, int colour, Supplier<Fragment> make) {
    static final String OWN = "My fibers";
    private static final String MORE = "More elements";
    private static final String MODELS = "New fiber of a model";

    /** The groups that begin folded. */
    static final Set<String> RARE = Set.of(MORE, MODELS);

    /** Of a tag that is no part, and so has a symbol of the editor's. */
    private PaletteEntry(String group, String name, String help, Tag tag, int colour, Supplier<Fragment> make) {
        this(group, name, help, tag, Symbol.PLUG_IN, colour, make);
    }

    /** All that can be inserted into a link, from its own fibers, the libraries and the installed models. */
    static List<PaletteEntry> all(
            Workspace workspace, Optional<Document> document, List<Fiber> common, List<Fiber> own) {
        UnitSystem units = document.map(Document::units).orElse(UnitSystem.PHYSICAL);

        boolean beam =
                document.filter(front -> AxisDeclarations.hasAxes(front.link())).isPresent();
        List<PaletteEntry> entries = parts(workspace.catalog(), units, beam);
        Fiber pumped = document.flatMap(
                        front -> front.link().getFibers().stream().findFirst())
                .orElse(common.getFirst());
        if (units == UnitSystem.PHYSICAL && !beam) {
            entries.add(new PaletteEntry(
                    "Elements",
                    "Raman span",
                    "The link's first fiber, or else standard fiber, with distributed gain from a backward pump.",
                    Tag.SPAN,
                    -1,
                    () -> Templates.pumpedSpan(pumped)));
            entries.add(new PaletteEntry(
                    "Elements",
                    "Tapered span",
                    "A fiber whose dispersion decreases along it.",
                    Tag.SPAN,
                    -1,
                    Templates::taperedSpan));
        }
        entries.sort(Comparator.comparing(entry -> !entry.group.equals("Sources")));
        // Nearly every link needs a fiber, so the rarer elements come after those.
        List<PaletteEntry> rarer = entries.stream()
                .filter(entry -> entry.tag == Tag.ELEMENT || entry.tag == Tag.SITE)
                .toList();
        entries.removeAll(rarer);
        List<Fiber> inLink =
                document.<List<Fiber>>map(front -> front.link().getFibers()).orElse(List.of());
        inLink.forEach(fiber -> entries.add(span("Fibers in this link", fiber, inLink.indexOf(fiber), units)));
        own.forEach(fiber -> entries.add(span(OWN, fiber, -1, units)));
        // While a link with axes has errors, its grid is not known and every model is offered.
        Optional<Grid> grid = beam
                ? document.flatMap(front -> front.check().plan()).map(Plan::grid)
                : Optional.of(Grid.normalized(2, 1));
        if (units == UnitSystem.PHYSICAL && !beam) {
            common.forEach(fiber -> entries.add(span("Fiber library", fiber, -1, units)));
        }
        entries.addAll(rarer);
        for (Model model : workspace.catalog().models()) {
            if (grid.flatMap(model::objection).isPresent()) {
                continue;
            }
            Description its = model.description();
            entries.add(new PaletteEntry(
                    MODELS, its.name(), its.summary(), Tag.SPAN, -1, () -> Templates.span(its, units)));
        }
        return entries;
    }

    /** Those with all the words in their name, or if there are none, in their name and help. A name that begins so comes first. */
    static List<PaletteEntry> matching(List<PaletteEntry> entries, String sought) {
        String lower = sought.toLowerCase(Locale.ROOT);
        Predicate<String> hasAll =
                text -> Arrays.stream(lower.split("\\s+")).allMatch(text.toLowerCase(Locale.ROOT)::contains);
        List<PaletteEntry> named =
                entries.stream().filter(entry -> hasAll.test(entry.name)).toList();
        List<PaletteEntry> found = named.isEmpty()
                ? entries.stream()
                        .filter(entry -> hasAll.test(entry.name + " " + entry.help))
                        .toList()
                : named;
        return found.stream()
                .sorted(Comparator.comparing(
                        entry -> !entry.name.toLowerCase(Locale.ROOT).startsWith(lower)))
                .collect(Collectors.groupingBy(PaletteEntry::group, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    /** The sources, the elements, and the other tags that stand in a line. */
    private static List<PaletteEntry> parts(Catalog catalog, UnitSystem units, boolean beam) {
        Grid window = Templates.window(units);
        Grid grid = beam ? window.withAxes(List.of(new GridAxis("x", Boundary.PERIODIC, 4, -1, 1))) : window;
        List<PaletteEntry> entries = new ArrayList<>();
        for (Parts.Offer offer : Parts.offers(catalog)) {
            Description its = offer.part().description();
            if (Templates.of(offer, grid).isPresent()) {
                entries.add(new PaletteEntry(
                        offer.tag().create() instanceof Source
                                ? "Sources"
                                : offer.tag() == Tag.ELEMENT ? MORE : "Elements",
                        its.name(),
                        its.summary(),
                        offer.tag(),
                        offer.part().symbol(),
                        0,
                        () -> Templates.of(offer, grid).orElseThrow()));
            }
        }
        for (Tag tag : List.of(Tag.MONITOR, Tag.DISPERSION_MAP, Tag.RECEIVER, Tag.SITE)) {
            Description its = tag.description();
            if (tag == Tag.SITE ? !beam && units == UnitSystem.PHYSICAL : !beam || tag != Tag.RECEIVER) {
                entries.add(new PaletteEntry(
                        tag == Tag.SITE ? MORE : "Elements",
                        its.name(),
                        its.summary(),
                        tag,
                        0,
                        () -> Templates.of(tag, units, catalog)));
            }
        }
        return entries;
    }

    private static PaletteEntry span(String group, Fiber fiber, int colour, UnitSystem units) {
        String help = Nodes.text(fiber, Declarations.DESCRIPTION);
        return new PaletteEntry(group, Nodes.name(fiber), help, Tag.SPAN, colour, () -> Templates.span(fiber, units));
    }
}
