package org.kerrline.plugins.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.kerrline.api.Contribution;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.part.Part;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.plugins.Plugin;
import org.kerrline.signal.TransmitterSource;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * What one plug-in adds.
 *
 * @param provided the kind and id of each thing in the catalog
 */
record Contributions(Catalog catalog, List<Plugin.Provided> provided) {
    private static final List<Class<?>> SERVICES = PluginKind.services();
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][\\w.-]{0,99}");

    static boolean isWanted(ServiceReference<?> service) {
        return isWanted((String[]) service.getProperty(Constants.OBJECTCLASS));
    }

    static boolean isWanted(String[] interfaces) {
        return SERVICES.stream().map(Class::getName).anyMatch(List.of(interfaces)::contains);
    }

    /** Calls all that the product calls while it merely lists things, so that a fault there shows now. */
    static Contributions of(List<Object> services) throws Refusal {
        if (services.isEmpty()) {
            throw new Refusal(
                    "it provides nothing that Kerrline can use, such as a model or an element. Such a class needs @Component, with"
                            + " \"service = …\" unless it names the interface itself.");
        }
        if (!services.stream().allMatch(service -> SERVICES.stream().anyMatch(type -> type.isInstance(service)))) {
            throw new Refusal("it carries its own copy of Kerrline's API. It must import those packages instead.");
        }
        Catalog catalog = new Catalog(services);
        for (Model model : catalog.models()) {
            model.solutions().forEach(Contributions::readDeclarations);
        }
        catalog.contributions().forEach(Contributions::readDeclarations);
        List<Plugin.Provided> provided = provided(catalog);
        for (Plugin.Provided each : provided) {
            if (!ID.matcher(each.id()).matches()) {
                throw new Refusal("the id of its " + each.kind() + ", \"" + each.id()
                        + "\", is not made of letters, digits, dots, hyphens and underscores.");
            }
        }
        return new Contributions(catalog, provided);
    }

    /** Throws if a default is not among the values that its own parameter allows, or a symbol cannot be drawn. */
    private static void readDeclarations(Contribution contribution) {
        contribution.description().parameters().forEach(Parameter::checkDefault);
        if (contribution instanceof Part part) {
            Objects.requireNonNull(part.symbol(), "symbol");
            Objects.requireNonNull(part.shortName(), "shortName");
        }
        if (contribution instanceof Metric metric) {
            Parts.describe(metric);
        }
        if (contribution instanceof ModulationFormat format) {
            new TransmitterSource(format).description();
        }
    }

    static List<Plugin.Provided> provided(Catalog catalog) {
        List<Plugin.Provided> provided = new ArrayList<>();
        for (PluginKind kind : PluginKind.values()) {
            Catalog.ids(catalog.of(kind)).forEach(id -> provided.add(new Plugin.Provided(kind.word(), id)));
        }
        catalog.providers().forEach(each -> provided.add(new Plugin.Provided("transform", each.id())));
        return provided;
    }
}
