package org.kerrline.api;

/** Takes word of something that does not stop a run but bears on how far its result can be trusted. */
@FunctionalInterface
public interface Warnings {
    /**
     * @param code a fixed name for the kind of warning, in lower case with hyphens
     * @param message what is wrong and what to do about it
     */
    void warn(String code, String message);
}
