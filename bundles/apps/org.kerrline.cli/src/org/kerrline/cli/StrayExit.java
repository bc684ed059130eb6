package org.kerrline.cli;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntSupplier;

/** A plug-in that calls System.exit(0) must not pass for a command that succeeded. */
final class StrayExit {
    private StrayExit() {}

    /** Runs a command, and returns its status. */
    static int guard(IntSupplier command) {
        Thread enlarger = new Thread(StrayExit::report);
        Runtime.getRuntime().addShutdownHook(enlarger);
        try {
            return command.getAsInt();
        } finally {
            Runtime.getRuntime().removeShutdownHook(enlarger);
        }
    }

    /** A signal takes another way out, and is not reported. */
    private static void report() {
        for (StackTraceElement[] stack : Thread.getAllStackTraces().values()) {
            Arrays.stream(stack)
                    .dropWhile(frame -> !isExit(frame))
                    .dropWhile(StrayExit::isExit)
                    .findFirst()
                    .ifPresent(caller -> {
                        System.err.println("kerrline: error: A plug-in ended the process, in " + caller.getClassName()
                                + ". Disable or remove it, and tell its author.");
                        Runtime.getRuntime().halt(Exit.FAILED);
                    });
        }
    }

    private static boolean isExit(StackTraceElement frame) {
        return frame.getMethodName().equals("exit")
                && Set.of("java.lang.Runtime", "java.lang.System").contains(frame.getClassName());
    }
}
