package org.kerrline.plugins;

import java.util.Collection;
import java.util.List;
import java.util.SequencedMap;
import org.kerrline.planner.Catalog;

/** Copies of the plug-ins that a source holds, for the user to look at. None of their code has run. */
public interface Offer extends AutoCloseable {
    /** What users must be told before they install. */
    String CAUTION = "A plug-in is a program. It runs with your rights, and can read and change all your files."
            + " Install it only if you trust its maker.";

    /** @param facts what to show before installing: texts by their labels, in order */
    record Item(Plugin plugin, SequencedMap<String, String> facts) {}

    List<Item> items();

    /** The {@link #CAUTION}, unless what is offered has no code. */
    String caution();

    /**
     * Tries the plug-ins with these ids, and keeps them if all work. Each replaces an installed one of its id.
     * One that was compiled here must also pass the contract suite.
     *
     * @return the plug-ins, with what they provide
     */
    List<Plugin> install(Collection<String> ids) throws PluginException;

    /** Puts the plug-ins through all that installing does, and returns what they add, but keeps nothing. */
    Catalog tryOut() throws PluginException;

    default List<String> ids() {
        return items().stream().map(item -> item.plugin().id()).toList();
    }

    /** Deletes the copies. */
    @Override
    void close();
}
