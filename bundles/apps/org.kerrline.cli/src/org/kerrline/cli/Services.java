package org.kerrline.cli;

import java.util.Optional;
import org.eclipse.equinox.app.IApplicationContext;
import org.kerrline.engine.Plugins;
import org.kerrline.engine.plan.Catalog;
import org.kerrline.plugins.PluginManager;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;

/**
 * What the commands take from the framework.
 *
 * @param application is there if the Eclipse platform is running
 */
record Services(Optional<IApplicationContext> application) {
    private static final Bundle BUNDLE = FrameworkUtil.getBundle(Services.class);

    Catalog catalog() {
        BundleContext context = BUNDLE.getBundleContext();
        return context.getService(context.getServiceReference(Plugins.class)).catalog();
    }

    PluginManager manager() {
        BundleContext context = BUNDLE.getBundleContext();
        return context.getService(context.getServiceReference(PluginManager.class));
    }

    /** The workbench, if its feature is installed. */
    Optional<Desktop> desktop() {
        BundleContext context = BUNDLE.getBundleContext();
        return Optional.ofNullable(context.getServiceReference(Desktop.class)).map(context::getService);
    }

    static String version() {
        Version version = BUNDLE.getVersion();
        return version.getMajor() + "." + version.getMinor() + "." + version.getMicro();
    }
}
