package org.kerrline.link;

/** Sizes past which a link is refused. */
public final class Limits {
    /** Maps within maps. */
    public static final int MAP_DEPTH = 32;

    /** Elements that light passes through, with every repeat counted. */
    public static final long PASSES = 10_000_000;

    private Limits() {}
}
