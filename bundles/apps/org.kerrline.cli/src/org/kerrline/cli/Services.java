package org.kerrline.cli;

import java.util.Optional;
import org.eclipse.equinox.app.IApplicationContext;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Plugins;
import org.kerrline.plugins.PluginException;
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
        return find(Plugins.class).orElseThrow().catalog();
    }

    /** With what other processes have installed or removed since the last call. */
    Catalog currentCatalog() {
        try {
            if (find(Plugins.class).orElseThrow() instanceof PluginManager manager) {
                manager.installed();
            }
        } catch (PluginException unreadable) {
            // The catalog tells that to a link which needs a plug-in.
        }
        return catalog();
    }

    PluginManager manager() {
        return find(PluginManager.class).orElseThrow();
    }

    /** The workbench, if its feature is installed. */
    Optional<Desktop> desktop() {
        return find(Desktop.class);
    }

    private static <T> Optional<T> find(Class<T> type) {
        BundleContext context = BUNDLE.getBundleContext();
        return Optional.ofNullable(context.getServiceReference(type)).map(context::getService);
    }

    /** The first line is for scripts, and the second for reports of faults. */
    static String[] version() {
        Version version = BUNDLE.getVersion();
        return new String[] {
            "Kerrline " + new Version(version.getMajor(), version.getMinor(), version.getMicro()),
            "Build " + version.getQualifier() + ", Java " + Runtime.version() + ", " + System.getProperty("os.name")
                    + " on " + System.getProperty("os.arch")
        };
    }
}
