package org.kerrline.plugins;

import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import org.eclipse.core.runtime.IProgressMonitor;
import org.osgi.framework.Bundle;

/** The service that takes bundles out of p2 repositories. */
public interface Repositories {
    /** A feature or a bundle, with the jars that it needs beyond the product's own. */
    record Unit(String id, String name, String version, String vendor, List<Path> jars) {}

    /**
     * Downloads the newest version of each plug-in in a repository.
     *
     * @param ids those that are wanted; all if there are none
     * @param product the bundles that need not be downloaded
     * @param folder takes the jars, and any working files
     */
    List<Unit> fetch(
            URI repository, Collection<String> ids, List<Bundle> product, Path folder, IProgressMonitor monitor)
            throws PluginException;
}
