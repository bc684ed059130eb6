package org.kerrline.workbench.base;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.Device;
import org.eclipse.swt.widgets.Display;

/** Computes in a job and delivers on the display's thread. A request that has not begun gives way to a newer one. */
public final class Worker {
    private final Display display = Display.getCurrent();
    private final AtomicReference<@Nullable Runnable> next = new AtomicReference<>();
    private final Job job;

    public Worker(String name) {
        job = Job.createSystem(name, (ICoreRunnable) _ -> {
            for (Runnable task = next.getAndSet(null); task != null; task = next.getAndSet(null)) {
                task.run();
            }
        });
        job.setPriority(Job.INTERACTIVE);
    }

    public <T> void submit(Supplier<T> compute, Consumer<T> deliver) {
        submit(() -> {
            T value = compute.get();
            deliver(() -> deliver.accept(value));
        });
    }

    public void submit(Runnable task) {
        next.set(task);
        job.schedule();
    }

    /** Passes a part of a result on to the display's thread. */
    void deliver(Runnable delivery) {
        post(display, delivery);
    }

    /** Waits for the last request, when the workbench closes. */
    void finish() {
        try {
            job.join(5000, null);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Runs on the display's thread, unless the display is gone. */
    public static void post(Display display, Runnable task) {
        synchronized (Device.class) {
            if (!display.isDisposed()) {
                display.asyncExec(task);
            }
        }
    }
}
