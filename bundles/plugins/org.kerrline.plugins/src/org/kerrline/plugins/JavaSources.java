package org.kerrline.plugins;

import java.util.List;
import java.util.SortedMap;
import org.kerrline.planner.Catalog;

/** The service that makes a bundle of one Java file, and holds what it provides to the contract suite. */
public interface JavaSources {
    /**
     * What a file of source compiles to. None of its code has run.
     *
     * @param id the qualified name of its first plug-in
     * @param imports the value of its bundle's Import-Package
     * @param entries the classes, and a description of each component under OSGI-INF
     */
    record Compiled(String id, String imports, SortedMap<String, byte[]> entries) {}

    /**
     * @param name what messages call the file
     * @throws PluginException with the compiler's errors and their lines
     */
    Compiled compile(String name, String source) throws PluginException;

    /** The checks that fail, each with its finding. */
    List<String> failures(Catalog added);
}
