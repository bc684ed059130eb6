package org.kerrline.planner;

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
import org.kerrline.api.integrator.Workload;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Origin;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.engine.plan.Stage;
import org.kerrline.equation.TypedModel;
import org.kerrline.files.FileContent;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Link;
import org.kerrline.results.Provenance;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** A private copy of the link that a plan came from, with what it asks of a run. It can plan that link on another grid. */
final class LinkOrigin implements Origin {

    private final Link link;
    private final Path file;
    private final Catalog catalog;
    private final Values solver;
    private final OptionalDouble decibels;
    private final Set<String> fixed;
    private final SortedMap<String, FileContent> inputs;

    /** @param link has no errors */
    LinkOrigin(Link link, Path file, Catalog catalog) {
        this.link = EcoreUtil.copy(link);
        this.file = file.toAbsolutePath();
        this.catalog = catalog;
        inputs = InputFiles.contents(link, file, catalog);
        Map<String, String> settings = link.getSolver() == null ? Map.of() : Nodes.attributes(link.getSolver());
        solver = Values.of(Tag.SOLVER.description().parameters(), settings, Nodes.units(link));
        decibels = MethodPlanner.decibels(link);
        fixed = link.getGrid().getAxes().isEmpty()
                ? Nodes.attributes(link.getGrid()).keySet()
                : Set.of(OfGrid.POINTS.key(), OfGrid.WINDOW.key());
    }

    @Override
    public OptionalDouble accuracy() {
        return solver.has(OfSolver.ACCURACY) && decibels.isEmpty()
                ? OptionalDouble.of(solver.number(OfSolver.ACCURACY))
                : OptionalDouble.empty();
    }

    @Override
    public OptionalDouble decibels() {
        return decibels;
    }

    @Override
    public Optional<Plan.Method> roughMethod(Plan plan) {
        return Automatic.choose(plan.grid(), plan.launch(), plan.line(), OptionalDouble.of(Workload.PREVIEW), catalog);
    }

    @Override
    public Map<String, FileContent> inputs() {
        return Collections.unmodifiableMap(inputs);
    }

    @Override
    public synchronized boolean hasChangedInputs() {
        Map<String, Path> files = InputFiles.of(link, file, catalog);
        return inputs.entrySet().stream()
                .anyMatch(input -> !(files.get(input.getKey()) instanceof Path now
                        && input.getValue().isIn(now)));
    }

    @Override
    public boolean checksGrid() {
        return solver.flag(OfSolver.CHECK_GRID);
    }

    @Override
    public boolean hasFreePoints() {
        return !fixed.contains(OfGrid.POINTS.key());
    }

    @Override
    public boolean hasFreeWindow() {
        return !fixed.contains(OfGrid.WINDOW.key());
    }

    @Override
    public synchronized Optional<Plan> on(Grid grid) {
        return Planner.planOn(grid, link, file, catalog).plan();
    }

    @Override
    public synchronized Provenance provenance(Plan plan) {
        SortedMap<String, String> plugins = new TreeMap<>();
        Parts parts = new Parts(link, catalog);
        Stream.of(
                        Stream.<Contribution>of(plan.method().integrator()),
                        plan.line().fibers().stream().<Contribution>map(FiberType::model),
                        plan.line().lumped().<Contribution>map(Stage.Lumped::type),
                        link.getSources().stream()
                                .filter(source -> !Parts.belongsToModel(source))
                                .flatMap(source -> parts.named(source).stream()))
                .flatMap(each -> each)
                .forEach(used -> plugins.put(
                        PluginKind.name(used),
                        used instanceof TypedModel typed && typed.file().isPresent()
                                ? typed.file().get().release()
                                : bundleOf(used.getClass())));
        plugins.put(
                "fourier " + plan.setup().fourier(),
                bundleOf(catalog.provider(plan.grid().axes().getLast().points()).getClass()));
        Bundle engine = FrameworkUtil.getBundle(LinkOrigin.class);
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
