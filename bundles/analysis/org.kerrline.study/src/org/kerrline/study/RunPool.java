package org.kerrline.study;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Origin;
import org.kerrline.engine.plan.Plan;

/** Does independent runs on several threads, and only as many at once as their memory allows. */
final class RunPool {
    /** What the hungriest integrator holds, with the checks and the receiver. */
    private static final int FIELDS = 48;

    /** A run that chooses or verifies its grid may solve on a larger one. */
    private static final int GROWTH = 4;

    private static final int MEGABYTE = 1 << 20;

    /** One piece of work. */
    @FunctionalInterface
    interface Task {
        void run(int index) throws IOException;
    }

    private final int threads;
    private final int megabytes;
    private final Semaphore memory;

    RunPool(Resources resources) {
        threads = resources.threads();
        megabytes = Math.clamp(resources.bytes() / MEGABYTE, 1, Integer.MAX_VALUE);
        memory = new Semaphore(megabytes, true);
    }

    /** An estimate from the grid. */
    static long bytesOf(Plan plan) {
        int components = plan.line().fibers().stream()
                .mapToInt(fiber -> fiber.equation().components())
                .reduce(plan.launch().components(), Math::max);
        Origin origin = plan.origin();
        boolean grows = origin.hasFreePoints()
                || origin.checksGrid()
                || origin.accuracy().isPresent()
                || origin.decibels().isPresent();
        long field = 2L * Double.BYTES * components * plan.grid().points();
        long checkpoints =
                (long) Math.min(Simulation.CHECKPOINT_BYTES, field * plan.line().passes());
        return (FIELDS * field + checkpoints) * (grows ? GROWTH : 1);
    }

    /** Waits until so much memory is free. Work that needs more than there is runs alone. */
    <T> T within(long bytes, Supplier<T> work) {
        int share = Math.clamp(Math.ceilDiv(bytes, MEGABYTE), 1, megabytes);
        memory.acquireUninterruptibly(share);
        try {
            return work.get();
        } finally {
            memory.release(share);
        }
    }

    /** Begins the tasks in order. After one has thrown, no more begin. */
    void forEach(int count, Task task) throws IOException {
        AtomicInteger next = new AtomicInteger();
        Callable<Boolean> worker = () -> {
            try {
                for (int index = next.getAndIncrement(); index < count; index = next.getAndIncrement()) {
                    task.run(index);
                }
                return true;
            } finally {
                next.set(count);
            }
        };
        try (ExecutorService pool = Executors.newThreadPerTaskExecutor(
                Thread.ofPlatform().daemon().name("Kerrline study ", 1).factory())) {
            for (Future<Boolean> each : pool.invokeAll(Collections.nCopies(Math.min(threads, count), worker))) {
                each.get();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the study was interrupted");
        } catch (ExecutionException fault) {
            if (fault.getCause() instanceof IOException unwritable) {
                throw unwritable;
            }
            throw new IllegalStateException(fault.getCause());
        }
    }
}
