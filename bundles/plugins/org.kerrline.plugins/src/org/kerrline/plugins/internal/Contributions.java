package org.kerrline.plugins.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.kerrline.api.Contribution;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.field.FourierProvider;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.Catalog;
import org.kerrline.plugins.Plugin;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;

/**
 * What one plug-in adds.
 *
 * @param provided the kind and id of each thing in the catalog
 */
record Contributions(Catalog catalog, List<Plugin.Provided> provided) {
    private static final List<Class<?>> SERVICES =
            List.of(Model.class, Integrator.class, LumpedElement.class, FourierProvider.class);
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
            throw new Refusal("it provides no model, integrator or element. Such a class needs @Component, with"
                    + " \"service = …\" unless it names the interface itself.");
        }
        if (!services.stream().allMatch(service -> SERVICES.stream().anyMatch(type -> type.isInstance(service)))) {
            throw new Refusal("it carries its own copy of Kerrline's API. It must import those packages instead.");
        }
        Catalog catalog = new Catalog(
                only(Model.class, services),
                only(Integrator.class, services),
                only(LumpedElement.class, services),
                only(FourierProvider.class, services));
        for (Model model : catalog.models()) {
            model.solutions().forEach(Contributions::readDefaults);
        }
        catalog.contributions().forEach(Contributions::readDefaults);
        List<Plugin.Provided> provided = provided(catalog);
        for (Plugin.Provided each : provided) {
            if (!ID.matcher(each.id()).matches()) {
                throw new Refusal("the id of its " + each.kind() + ", \"" + each.id()
                        + "\", is not made of letters, digits, dots, hyphens and underscores.");
            }
        }
        return new Contributions(catalog, provided);
    }

    private static <T> List<T> only(Class<T> type, List<Object> services) {
        return services.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Throws if a default is not among the values that its own parameter allows. */
    private static void readDefaults(Contribution contribution) {
        List<Parameter> optional = contribution.description().parameters().stream()
                .filter(each -> !each.isRequired())
                .toList();
        Values.of(optional, Map.of(), UnitSystem.PHYSICAL);
    }

    static List<Plugin.Provided> provided(Catalog catalog) {
        List<Plugin.Provided> provided = new ArrayList<>();
        Catalog.ids(catalog.models()).forEach(id -> provided.add(new Plugin.Provided("model", id)));
        Catalog.ids(catalog.integrators()).forEach(id -> provided.add(new Plugin.Provided("integrator", id)));
        Catalog.ids(catalog.elements()).forEach(id -> provided.add(new Plugin.Provided("element", id)));
        catalog.providers().forEach(each -> provided.add(new Plugin.Provided("transform", each.id())));
        return provided;
    }
}
