package org.kerrline.engine;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNull;

/** Lets a search that lies deep below a run or a report be stopped, with no argument passed down to it. */
public final class Cancellation {
    private static final ScopedValue<BooleanSupplier> CANCELLED = ScopedValue.newInstance();

    private Cancellation() {}

    /** Does the work on this thread. It returns nothing if that was broken off by a {@link #check}. */
    public static <T> Optional<T> unless(BooleanSupplier cancelled, Supplier<@NonNull T> work) {
        try {
            return Optional.of(ScopedValue.where(CANCELLED, cancelled).call(work::get));
        } catch (CancellationException stopped) {
            return Optional.empty();
        }
    }

    /** @throws CancellationException if the work on this thread is no longer wanted */
    public static void check() {
        if (CANCELLED.orElse(() -> false).getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
