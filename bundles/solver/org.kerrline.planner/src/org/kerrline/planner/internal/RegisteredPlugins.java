package org.kerrline.planner.internal;

import java.util.List;
import java.util.stream.Stream;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.field.FourierProvider;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.model.Model;
import org.kerrline.api.source.LightSource;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Plugins;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Follows the services of the product's own bundles. */
@Component(property = Plugins.BUILT_IN)
public final class RegisteredPlugins implements Plugins {
    // Declarative Services replaces each list on every change, and orders it by rising service ranking.
    @Reference
    private volatile List<Model> models = List.of();

    @Reference
    private volatile List<Integrator> integrators = List.of();

    @Reference
    private volatile List<LumpedElement> elements = List.of();

    @Reference
    private volatile List<LightSource> sources = List.of();

    @Reference
    private volatile List<ModulationFormat> formats = List.of();

    @Reference
    private volatile List<Metric> metrics = List.of();

    @Reference
    private volatile List<FourierProvider> providers = List.of();

    @Override
    public Catalog catalog() {
        return new Catalog(Stream.of(models, integrators, elements, sources, formats, metrics, providers.reversed())
                .flatMap(List::stream)
                .toList());
    }
}
