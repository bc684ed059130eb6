package org.kerrline.launcher;

import java.util.List;
import org.eclipse.core.runtime.adaptor.EclipseStarter;
import org.osgi.framework.BundleContext;

/** Starts the framework as the launcher does, and prints the class of each service in the catalog of built-in plug-ins. */
final class CatalogProbe {
    private CatalogProbe() {}

    public static void main(String[] arguments) throws Exception {
        new Cache(Installation.named()).startEquinox();
        BundleContext context = EclipseStarter.getSystemBundleContext();
        Object plugins = context.getService(context.getAllServiceReferences(null, "(kerrline.built-in=true)")[0]);
        Object catalog = plugins.getClass().getMethod("catalog").invoke(plugins);
        for (String kind : List.of("contributions", "providers")) {
            for (Object service : (List<?>) catalog.getClass().getMethod(kind).invoke(catalog)) {
                System.out.println(service.getClass().getName());
            }
        }
        System.exit(0);
    }
}
