package org.kerrline.engine;

import java.util.SplittableRandom;

/** Gives each element along a link its own stream of random numbers, whatever the others draw. */
final class Seeds {
    private Seeds() {}

    /** The seed is scrambled first, so that neighbouring seeds share no stream. */
    static long derive(long seed, long pass) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + pass).nextLong();
    }
}
