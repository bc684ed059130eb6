package org.kerrline.launcher;

import java.lang.module.ModuleFinder;

/**
 * Adds the Vector API to the running Java, in the way that Java adds its own modules for agents. With {@code --add-modules},
 * an incubating module prints a warning on every start, and forbids the linked classes of an AOT cache. The methods are
 * internal, which is safe since Kerrline needs exactly one version of Java.
 */
final class VectorModule {
    static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** If the runtime lacks it, or {@code --limit-modules} leaves it out, the solver uses scalar code. */
    static void load() {
        try {
            Object observable = Class.forName("jdk.internal.module.ModuleBootstrap")
                    .getMethod("limitedFinder")
                    .invoke(null);
            if (observable instanceof ModuleFinder finder && finder.find(NAME).isPresent()) {
                Class.forName("jdk.internal.module.Modules")
                        .getMethod("loadModule", String.class)
                        .invoke(null, NAME);
            }
        } catch (ReflectiveOperationException changed) {
            System.err.println(
                    "kerrline: warning: This Java does not give its Vector API, so runs are slower (" + changed + ").");
        }
    }
}
