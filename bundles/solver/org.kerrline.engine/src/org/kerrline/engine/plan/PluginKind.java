package org.kerrline.engine.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.kerrline.api.Contribution;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.field.FourierProvider;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.model.Model;
import org.kerrline.api.source.LightSource;

/** The kinds of plug-in that a link names by an id. Each kind has its own ids. */
public enum PluginKind {
    MODEL(Model.class),
    INTEGRATOR(Integrator.class),
    ELEMENT(LumpedElement.class),
    SOURCE(LightSource.class),
    FORMAT(ModulationFormat.class),
    MEASURE(Metric.class);

    private final Class<? extends Contribution> service;

    PluginKind(Class<? extends Contribution> service) {
        this.service = service;
    }

    public Class<? extends Contribution> service() {
        return service;
    }

    /** The interfaces of all that a plug-in can provide: these kinds, and Fourier transforms. */
    public static List<Class<?>> services() {
        return Stream.<Class<?>>concat(Stream.of(values()).map(PluginKind::service), Stream.of(FourierProvider.class))
                .toList();
    }

    /** As users read it, such as "model". */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Such as "model gnlse". */
    public static String name(Contribution plugin) {
        return Arrays.stream(values())
                        .filter(kind -> kind.service.isInstance(plugin))
                        .map(kind -> kind.word() + " ")
                        .findFirst()
                        .orElse("")
                + plugin.description().id();
    }
}
