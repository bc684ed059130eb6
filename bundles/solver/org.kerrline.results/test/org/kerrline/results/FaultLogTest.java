package org.kerrline.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.tests.Home;

/** A stack trace is kept once, in a log of bounded size. */
class FaultLogTest {
    @TempDir
    Path folder;

    @Test
    void aFaultThatRepeatsIsWrittenOnceWithItsCause() throws IOException {
        try (Home _ = new Home(folder)) {
            Throwable fault = new IllegalStateException("outer", new ArithmeticException("inner"));
            Path log = FaultLog.record(fault).orElseThrow();
            String once = Files.readString(log);
            assertEquals(folder.resolve("cache/faults.log"), log);
            assertContains("Caused by: java.lang.ArithmeticException: inner", once);
            FaultLog.record(fault);
            assertEquals(once, Files.readString(log));
        }
    }

    @Test
    void aFullLogIsSetAside() throws IOException {
        try (Home _ = new Home(folder)) {
            FaultLog.record(new IllegalStateException("x".repeat(1 << 20)));
            Path log = FaultLog.record(new IllegalStateException("later")).orElseThrow();
            assertBelow(1 << 20, Files.size(log));
            assertContains("later", Files.readString(log));
            assertContains("xxx", Files.readString(log.resolveSibling("faults.old.log")));
        }
    }
}
