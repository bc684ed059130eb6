package org.kerrline.planner;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kerrline.api.Contribution;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierProvider;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.model.Model;
import org.kerrline.api.source.LightSource;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.link.Suggestion;
import org.kerrline.numerics.space.ProductTransform;

/** The plug-ins installed at one moment. It is immutable. */
public final class Catalog implements Fourier {
    private final List<Object> services;
    private final Map<PluginKind, List<Contribution>> byKind = new EnumMap<>(PluginKind.class);
    private final List<FourierProvider> providers;
    private final Function<String, Optional<String>> absence;

    /** @param services of any {@link PluginKind}, and Fourier providers with the best first. Others are passed over. */
    public Catalog(List<?> services) {
        this(services, _ -> Optional.empty());
    }

    private Catalog(List<?> services, Function<String, Optional<String>> absence) {
        this.services = List.copyOf(services);
        this.absence = absence;
        providers = only(FourierProvider.class, services);
        for (PluginKind kind : PluginKind.values()) {
            byKind.put(
                    kind,
                    only(kind.service(), services).stream()
                            .map(Contribution.class::cast)
                            .sorted(Comparator.comparing(
                                    plugin -> plugin.description().id()))
                            .toList());
        }
    }

    private static <T> List<T> only(Class<T> type, List<?> services) {
        return services.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** With the contents of another, whose Fourier providers come first, and whose plug-ins take the place of those of the same id. */
    public Catalog plus(Catalog more) {
        return new Catalog(
                Stream.concat(more.services.stream(), services.stream().filter(service -> !more.hasIdOf(service)))
                        .toList(),
                absence);
    }

    private boolean hasIdOf(Object service) {
        return service instanceof Contribution plugin
                && Arrays.stream(PluginKind.values())
                        .anyMatch(kind -> kind.service().isInstance(plugin)
                                && find(of(kind), plugin.description().id()).isPresent());
    }

    /** @param reasons tells of an id that a plug-in has, why it cannot be used */
    public Catalog withAbsence(Function<String, Optional<String>> reasons) {
        return new Catalog(services, reasons);
    }

    /** In the order of their ids. */
    public List<Contribution> of(PluginKind kind) {
        return byKind.getOrDefault(kind, List.of());
    }

    public List<Model> models() {
        return only(Model.class, of(PluginKind.MODEL));
    }

    public List<Integrator> integrators() {
        return only(Integrator.class, of(PluginKind.INTEGRATOR));
    }

    public List<LumpedElement> elements() {
        return only(LumpedElement.class, of(PluginKind.ELEMENT));
    }

    public List<LightSource> sources() {
        return only(LightSource.class, of(PluginKind.SOURCE));
    }

    public List<ModulationFormat> formats() {
        return only(ModulationFormat.class, of(PluginKind.FORMAT));
    }

    public List<Metric> metrics() {
        return only(Metric.class, of(PluginKind.MEASURE));
    }

    /** The best first. */
    public List<FourierProvider> providers() {
        return providers;
    }

    /** Of every kind. */
    public List<Contribution> contributions() {
        return byKind.values().stream().flatMap(List::stream).distinct().toList();
    }

    public static <T extends Contribution> Optional<T> find(List<T> plugins, String id) {
        return plugins.stream()
                .filter(plugin -> plugin.description().id().equals(id))
                .findFirst();
    }

    /** Why there is no such thing among those of its kind, and what to do. */
    public String explainMissing(String kind, String id, List<? extends Contribution> installed) {
        String choice = installed.isEmpty() ? "." : ", or choose another. " + Suggestion.among(ids(installed), id);
        return absence.apply(id)
                .map(reason -> "The " + kind + " \"" + id + "\" is not available. " + reason)
                .orElse("No " + kind + " \"" + id + "\" is installed. Install the plug-in that provides it" + choice);
    }

    public static List<String> ids(List<? extends Contribution> plugins) {
        return plugins.stream().map(plugin -> plugin.description().id()).toList();
    }

    /** What a link can name as its integrator. */
    public List<Contribution> solvers() {
        return Stream.concat(Stream.of(Automatic.SOLVER), of(PluginKind.INTEGRATOR).stream())
                .toList();
    }

    public FourierProvider provider(int points) {
        return providers.stream()
                .filter(provider -> provider.supports(points))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No Fourier provider takes " + points + " points"));
    }

    @Override
    public FourierTransform transform(int points) {
        return provider(points).transform(points);
    }

    @Override
    public FourierTransform transform(Grid grid) {
        return ProductTransform.of(grid, this);
    }
}
