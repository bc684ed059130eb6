package org.kerrline.engine.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.api.Contribution;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Values;
import org.kerrline.files.FileContent;
import org.kerrline.io.SavedLink;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Link;
import org.kerrline.results.Provenance;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A private copy of the link that a plan came from, with what it asks of a run. It can plan that link on another grid. */
public final class Origin {

    private final Link link;
    private final Path file;
    private final Catalog catalog;
    private final Values solver;
    private final Set<String> fixed;
    private final SortedMap<String, FileContent> inputs;

    /** @param link has no errors */
    Origin(Link link, Path file, Catalog catalog) {
        this.link = EcoreUtil.copy(link);
        this.file = file.toAbsolutePath();
        this.catalog = catalog;
        inputs = InputFiles.contents(link, file, catalog);
        Map<String, String> settings = link.getSolver() == null ? Map.of() : Nodes.attributes(link.getSolver());
        solver = Values.of(Tag.SOLVER.description().parameters(), settings, Nodes.units(link));
        fixed = link.getGrid().getAxes().isEmpty()
                ? Nodes.attributes(link.getGrid()).keySet()
                : Set.of(OfGrid.POINTS.key(), OfGrid.WINDOW.key());
    }

    /** The link of a saved result, as if it were still in its file, with the files that its run read. */
    public static LinkResource link(Provenance provenance) throws IOException {
        return SavedLink.restored(provenance);
    }

    /** The plan of a saved result, unless a plug-in that it needs is gone. */
    public static Optional<Plan> replan(Provenance provenance, Grid grid, Catalog catalog) throws IOException {
        LinkResource resource = link(provenance);
        return Planner.planOn(grid, resource.link(), resource.file(), catalog).plan();
    }

    /** The relative error of the field that the run is to stay within. */
    public OptionalDouble accuracy() {
        return solver.has(OfSolver.ACCURACY)
                ? OptionalDouble.of(solver.number(OfSolver.ACCURACY))
                : OptionalDouble.empty();
    }

    /** The tables and fields as they were read, by their names in the link. */
    public Map<String, FileContent> inputs() {
        return Collections.unmodifiableMap(inputs);
    }

    /** Whether one of them now holds something else, or is gone. */
    public synchronized boolean hasChangedInputs() {
        Map<String, Path> files = InputFiles.of(link, file, catalog);
        return inputs.entrySet().stream()
                .anyMatch(input -> !(files.get(input.getKey()) instanceof Path now
                        && input.getValue().isIn(now)));
    }

    public boolean checksGrid() {
        return solver.flag(OfSolver.CHECK_GRID);
    }

    /** Whether the link leaves the number of points to the tool. */
    public boolean hasFreePoints() {
        return !fixed.contains(OfGrid.POINTS.key());
    }

    public boolean hasFreeWindow() {
        return !fixed.contains(OfGrid.WINDOW.key());
    }

    /** Nothing if the link has an error on that grid, as it has with samples that were made for its own. */
    public synchronized Optional<Plan> on(Grid grid) {
        return Planner.planOn(grid, link, file, catalog).plan();
    }

    synchronized Provenance provenance(Plan plan) {
        SortedMap<String, String> plugins = new TreeMap<>();
        Stream<Contribution> elements = plan.line()
                .distinct()
                .flatMap(stage -> stage instanceof Stage.Contributed element
                        ? Stream.of(element.type())
                        : Stream.<Contribution>empty());
        Stream.of(
                        Stream.<Contribution>of(plan.method().integrator()),
                        plan.line().fibers().stream().<Contribution>map(FiberType::model),
                        elements)
                .flatMap(each -> each)
                .forEach(used -> plugins.put(Blame.name(used).substring("the ".length()), bundleOf(used.getClass())));
        plugins.put(
                "fourier " + plan.setup().fourier(),
                bundleOf(catalog.provider(plan.grid().axes().getLast().points()).getClass()));
        Bundle engine = FrameworkUtil.getBundle(Origin.class);
        return new Provenance(
                LinkWriter.write(link),
                file.toString(),
                engine == null ? "" : engine.getVersion().toString(),
                plugins,
                inputs);
    }

    private static String bundleOf(Class<?> type) {
        Bundle bundle = FrameworkUtil.getBundle(type);
        return bundle == null ? type.getName() : bundle.getSymbolicName() + " " + bundle.getVersion();
    }
}
