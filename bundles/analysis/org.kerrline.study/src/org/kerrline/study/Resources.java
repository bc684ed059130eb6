package org.kerrline.study;

/** How much of a machine a study may take. */
public record Resources(int threads, long bytes) {
    /** Every core, and most of the memory that Java may use. */
    public static Resources all() {
        return new Resources(
                Runtime.getRuntime().availableProcessors(), Runtime.getRuntime().maxMemory() / 4 * 3);
    }
}
