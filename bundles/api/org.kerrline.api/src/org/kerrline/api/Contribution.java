package org.kerrline.api;

/** A service that link files name by its id. It is a stateless factory: many runs may use it at once. */
public interface Contribution {
    /** The same description on every call. */
    Description description();
}
