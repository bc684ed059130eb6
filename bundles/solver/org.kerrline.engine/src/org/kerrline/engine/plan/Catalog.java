package org.kerrline.engine.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kerrline.api.Contribution;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierProvider;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.Suggestion;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.PluginElement;
import org.kerrline.numerics.space.ProductTransform;

/**
 * The plug-ins installed at one moment.
 *
 * @param providers best first
 * @param absence tells of an id that a plug-in has, why it cannot be used
 */
public record Catalog(
        List<Model> models,
        List<Integrator> integrators,
        List<LumpedElement> elements,
        List<FourierProvider> providers,
        Function<String, Optional<String>> absence)
        implements Fourier {

    public Catalog {
        models = byId(models);
        integrators = byId(integrators);
        elements = byId(elements);
        providers = List.copyOf(providers);
    }

    public Catalog(
            List<Model> models,
            List<Integrator> integrators,
            List<LumpedElement> elements,
            List<FourierProvider> providers) {
        this(models, integrators, elements, providers, _ -> Optional.empty());
    }

    /** With the contents of another, whose Fourier providers come first. */
    public Catalog plus(Catalog more) {
        return new Catalog(
                concat(models, more.models),
                concat(integrators, more.integrators),
                concat(elements, more.elements),
                concat(more.providers, providers),
                absence);
    }

    private static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
        return Stream.<T>concat(first.stream(), second.stream()).toList();
    }

    public Catalog withAbsence(Function<String, Optional<String>> reasons) {
        return new Catalog(models, integrators, elements, providers, reasons);
    }

    /** The models, integrators and elements. */
    public List<Contribution> contributions() {
        return concat(models, Catalog.<Contribution>concat(integrators, elements));
    }

    private static <T extends Contribution> List<T> byId(List<T> plugins) {
        return plugins.stream()
                .sorted(Comparator.comparing(plugin -> plugin.description().id()))
                .toList();
    }

    public static <T extends Contribution> Optional<T> find(List<T> plugins, String id) {
        return plugins.stream()
                .filter(plugin -> plugin.description().id().equals(id))
                .findFirst();
    }

    /** The plug-in that a node names. If it is missing, that is reported. */
    <T extends Contribution> Optional<T> named(List<T> installed, Node node, Parameter key, Problems problems) {
        String id = Nodes.text(node, key);
        Optional<T> found = find(installed, id);
        if (found.isEmpty()) {
            String kind = node instanceof PluginElement ? "element" : key.key();
            problems.error(node, key.key(), explainMissing(kind, id, installed));
        }
        return found;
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
        return Stream.<Contribution>concat(Stream.of(Automatic.SOLVER), integrators.stream())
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
