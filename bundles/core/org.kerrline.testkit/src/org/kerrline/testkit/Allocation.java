package org.kerrline.testkit;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Measures what code takes from the heap. */
final class Allocation {
    /** Vector code allocates until it is compiled. */
    static final int MANY_ROUNDS = 50_000;

    /** As much work, on a grid with axes. */
    static final int FEW_ROUNDS = 2000;

    private Allocation() {}

    /** The fewest bytes that the work allocates in any round, each of which is prepared for at no charge. */
    static long onceWarm(int mostRounds, Runnable prepare, Runnable work) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < mostRounds && least > 0; round++) {
            prepare.run();
            long before = thread.getCurrentThreadAllocatedBytes();
            work.run();
            least = Math.min(least, thread.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
