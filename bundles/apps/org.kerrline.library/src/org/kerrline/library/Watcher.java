package org.kerrline.library;

/** Follows long work, and can stop it. Its methods are called from the threads that do the work, and must be quick. */
public interface Watcher {
    /** It never stops the work. */
    Watcher NONE = new Watcher() {};

    /**
     * @param share of the present stage that is done, from 0 to 1; NaN if that is not known
     * @param state a few words, or none
     */
    default void progress(double share, String state) {}

    /** Once it is true, the work ends after its present step. */
    default boolean isCancelled() {
        return false;
    }
}
