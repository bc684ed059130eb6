package org.kerrline.numerics;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Shares short, independent tasks with idle cores, allocating nothing. A handover takes about a microsecond, which pools do
 * not reach: helpers spin for a moment after each job before they sleep. The caller never waits for a helper to wake, and
 * works alone while another caller has the helpers, or while runs occupy all cores. Results must not depend on who did a task.
 */
public final class Cores {
    /**
     * A task on fewer samples than this is not worth moving to another core's cache.
     *
     * @hidden it is tuned to the machines of the day
     */
    public static final int LEAST_POINTS = 1 << 13;

    private static final int COUNT = Runtime.getRuntime().availableProcessors();
    private static final int MOST_HELPERS = 7;
    private static final long SPIN_NANOS = 200_000;
    private static final IntConsumer NOTHING = _ -> {};

    private static final AtomicInteger RUNS = new AtomicInteger();
    private static final AtomicBoolean TAKEN = new AtomicBoolean();

    /** The tasks that nobody has begun, from the low half-word up to before the high one. */
    private static final AtomicLong OPEN = new AtomicLong();

    private static final AtomicInteger UNFINISHED = new AtomicInteger();
    private static final AtomicReference<@Nullable Throwable> FAULT = new AtomicReference<>();
    private static volatile IntConsumer job = NOTHING;

    private Cores() {}

    /** Started on first use. */
    private static final class Helpers {
        static final Thread[] THREADS = IntStream.range(0, Math.min(COUNT - 1, MOST_HELPERS))
                .mapToObj(_ ->
                        Thread.ofPlatform().daemon().name("Kerrline helper").start(Cores::help))
                .toArray(Thread[]::new);
    }

    /**
     * Does the work while counting it as a run that occupies a core.
     *
     * @hidden the engine counts its runs
     */
    public static <T> T occupy(Supplier<T> run) {
        RUNS.incrementAndGet();
        try {
            return run.get();
        } finally {
            RUNS.decrementAndGet();
        }
    }

    /**
     * Returns when the task has been done for 0 to count − 1. The caller begins at the first and helpers at the last, so that
     * data tends to stay with one core from call to call.
     *
     * @param points about how many samples each task works on
     */
    public static void forEach(int count, int points, IntConsumer task) {
        if (count < 2
                || points < LEAST_POINTS
                || Math.max(1, RUNS.get()) >= COUNT
                || !TAKEN.compareAndSet(false, true)) {
            for (int index = 0; index < count; index++) {
                task.accept(index);
            }
            return;
        }
        job = task;
        UNFINISHED.set(count);
        OPEN.set((long) count << Integer.SIZE);
        for (int k = 0; k < Math.min(count - 1, Helpers.THREADS.length); k++) {
            LockSupport.unpark(Helpers.THREADS[k]);
        }
        while (UNFINISHED.get() > 0) {
            if (!doOne(true)) {
                Thread.yield();
            }
        }
        job = NOTHING;
        Throwable fault = FAULT.getAndSet(null);
        TAKEN.set(false);
        if (fault instanceof RuntimeException unchecked) {
            throw unchecked;
        }
        if (fault instanceof Error error) {
            throw error;
        }
    }

    private static boolean doOne(boolean fromStart) {
        long open = OPEN.get();
        int first = (int) open;
        int end = (int) (open >>> Integer.SIZE);
        if (first == end || !OPEN.compareAndSet(open, fromStart ? open + 1 : open - (1L << Integer.SIZE))) {
            return false;
        }
        try {
            job.accept(fromStart ? first : end - 1);
        } catch (RuntimeException | Error fault) {
            FAULT.set(fault);
        }
        UNFINISHED.decrementAndGet();
        return true;
    }

    private static void help() {
        long idleSince = System.nanoTime();
        while (true) {
            if (doOne(false)) {
                idleSince = System.nanoTime();
            } else if (System.nanoTime() - idleSince < SPIN_NANOS) {
                Thread.yield();
            } else {
                LockSupport.park();
                idleSince = System.nanoTime();
            }
        }
    }
}
