package org.kerrline.cli;

import java.util.concurrent.TimeUnit;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.engine.Progress;
import org.kerrline.results.Setup;

/** Shows how far a run is on standard error: as a bar on a terminal, and otherwise as a line now and then. */
final class ProgressBar implements Progress, AutoCloseable {
    /** Set by the start script, since Java cannot tell what standard error is. */
    private static final boolean ON_TERMINAL = Boolean.getBoolean("kerrline.terminal");

    private static final long INTERVAL =
            ON_TERMINAL ? TimeUnit.MILLISECONDS.toNanos(100) : TimeUnit.SECONDS.toNanos(30);
    private static final int CELLS = 30;
    private static final int LINE = 78;

    private final Setup setup;
    private long started = System.nanoTime();
    private long drawn = started;
    private String purpose = "";

    ProgressBar(Setup setup) {
        this.setup = setup;
    }

    @Override
    public void begins(String reason) {
        purpose = ". " + reason;
        started = System.nanoTime();
    }

    @Override
    public void reached(double z) {
        if (System.nanoTime() - drawn < INTERVAL || !(z > 0)) {
            return;
        }
        drawn = System.nanoTime();
        double share = Math.min(1, z / setup.length());
        int full = (int) (CELLS * share);
        double left = (drawn - started) * 1e-9 * (1 - share) / share;
        String state = (int) (100 * share) + "%  "
                + Measure.DISTANCE.format(z, setup.grid().units(), 3) + ", about " + Quantity.format(Math.ceil(left), 2)
                + " s left" + purpose;
        if (ON_TERMINAL) {
            draw("[" + "#".repeat(full) + "-".repeat(CELLS - full) + "] " + state);
        } else {
            System.err.println("progress: " + state);
        }
    }

    @Override
    public void close() {
        say("");
    }

    /** Shows one line in the place of the last. */
    static void say(String line) {
        if (ON_TERMINAL) {
            draw(line);
        }
    }

    private static void draw(String line) {
        System.err.print((line + " ".repeat(LINE)).substring(0, LINE) + "\r");
        System.err.flush();
    }
}
