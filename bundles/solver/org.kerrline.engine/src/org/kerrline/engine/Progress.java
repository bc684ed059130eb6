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

    /** One that only passes a cancel on, for work that is no part of the way along the link. */
    default Progress cancelling() {
        return new Progress() {
            @Override
            public boolean isCancelled() {
                return Progress.this.isCancelled();
            }
        };
    }
}
