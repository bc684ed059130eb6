package org.kerrline.engine;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Lets a caller walk away from plug-in code that does not return. Java cannot stop a thread, so one that also ignores an
 * interrupt goes on until the process ends.
 */
public final class Watchdog {
    private static final long POLL_MILLIS = 50;

    /** How many polls sound work may take to notice that it is cancelled. */
    private static final int GRACE = 40;

    private Watchdog() {}

    /**
     * Does the work on a thread of its own, and passes on what it returns or throws.
     *
     * @return nothing if it had to be abandoned, which happens only once it is cancelled
     */
    public static <T> Optional<T> run(Supplier<T> work, BooleanSupplier cancelled) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread.ofPlatform()
                .daemon()
                .name(Thread.currentThread().getName() + ", watched")
                .start(task);
        try {
            int overdue = 0;
            while (overdue < GRACE) {
                try {
                    return Optional.of(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
                } catch (TimeoutException busy) {
                    overdue += cancelled.getAsBoolean() ? 1 : 0;
                }
            }
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException fault
                    ? fault
                    : new IllegalStateException(failed.getCause());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        task.cancel(true);
        return Optional.empty();
    }
}
