package org.kerrline.plugins;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.kerrline.planner.Plugins;

/**
 * The service that looks after the user's plug-ins. A change is whole or not at all, even if the process is killed, and
 * shows in {@link #catalog()} at once. Runs under way keep the code that they began with. Any thread may call it, and
 * any number of processes may share the folder.
 *
 * <p>Plug-ins are named by their own id, or by the id of something that they provide.
 */
public interface PluginManager extends Plugins {
    /** @param failure why an enabled plug-in is not in use, as a sentence; empty if it is */
    record Status(Plugin plugin, String failure) {
        /** One word. */
        public String state() {
            return !plugin.enabled() ? "disabled" : failure.isEmpty() ? "active" : "failed";
        }
    }

    /** Takes up what other processes have changed, and tells how each plug-in fares. */
    List<Status> installed() throws PluginException;

    /**
     * @param source a typed equation, a Java file, a bundle jar, or a p2 repository as a zip or a folder; by its path or its URL
     * @param ids the plug-ins wanted of a repository; all if there are none
     * @throws OperationCanceledException if the monitor is cancelled
     */
    Offer examine(String source, Collection<String> ids, IProgressMonitor monitor) throws PluginException;

    /** What the source of an installed plug-in now holds of it, unless that is the same or older. */
    Optional<Offer> findUpdate(String id, IProgressMonitor monitor) throws PluginException;

    /** Enabling is refused for the same reasons as installing. Disabling runs none of the plug-in's code. */
    Plugin setEnabled(String id, boolean enabled) throws PluginException;

    /** Loads none of the plug-in's code, so that even one that ends the process can be removed. */
    Plugin remove(String id) throws PluginException;
}
