package org.kerrline.engine;

/** Follows a run from its own thread, and can stop it. */
public interface Progress {
    Progress NONE = new Progress() {};

    /** Called after every step, so it must be quick. */
    default void reached(double z) {}

    /** Called when a run starts again from the input, with the reason in a few words. */
    default void begins(String purpose) {}

    /** Asked between steps. */
    default boolean isCancelled() {
        return false;
    }
}
