package org.kerrline.launcher;

import java.io.IOException;
import java.util.concurrent.TimeUnit;

/** Runs one command. The start script has found Java, and names the installation and its cache. */
public final class Main {
    private static final int FAILED = 1;

    private Main() {}

    public static void main(String[] arguments) {
        if (System.getProperty("os.name", "").startsWith("Windows") && System.console() != null) {
            // Elsewhere the script tells, and more exactly.
            System.setProperty("kerrline.terminal", "true");
            System.setProperty("kerrline.interactive", "true");
        }
        Installation installation = Installation.named();
        int status = run(installation, arguments);
        Thread.ofPlatform().daemon().start(() -> haltIfStuck(status));
        System.exit(status);
    }

    /** A plug-in's shutdown hook may hang. */
    private static void haltIfStuck(int status) {
        try {
            TimeUnit.SECONDS.sleep(Equinox.SHUTDOWN_SECONDS);
            Runtime.getRuntime().halt(status);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static int run(Installation installation, String[] arguments) {
        try {
            Thread vectors = Thread.ofPlatform().start(VectorModule::load);
            Cache cache = new Cache(installation);
            Equinox equinox = cache.startEquinox();
            vectors.join();
            int status = equinox.execute(arguments);
            equinox.stop();
            cache.fill();
            return status;
        } catch (IOException failure) {
            System.err.println("kerrline: error: Kerrline cannot start: " + failure.getMessage());
        } catch (Exception | Error fault) {
            // Equinox's threads would keep the process alive.
            System.err.println("kerrline: error: There is a fault in Kerrline or its installation. Please report it:");
            fault.printStackTrace(System.err);
        }
        return FAILED;
    }
}
