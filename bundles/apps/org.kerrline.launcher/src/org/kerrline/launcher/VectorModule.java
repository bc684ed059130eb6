package org.kerrline.launcher;

/**
 * Adds the Vector API to the running Java, in the way that Java adds its own modules for agents. With {@code --add-modules},
 * an incubating module prints a warning on every start, and forbids the linked classes of an AOT cache. The method is
 * internal, which is safe since Kerrline needs exactly one version of Java.
 */
final class VectorModule {
    static final String NAME = "jdk.incubator.vector";

    private VectorModule() {}

    /** Returns whether the runtime has it. If not, the solver uses scalar code. */
    static boolean load() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, NAME);
            return true;
        } catch (ReflectiveOperationException absent) {
            return false;
        }
    }
}
