package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kerrline.product.Installation.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What cannot be installed is refused with its reason, and the plug-in that was there stays as it was. */
class PluginRefusalTest {
    @TempDir
    static Path folder;

    private static Installation kerrline;
    private static Map<Path, String> before;

    @BeforeAll
    static void installAGoodOne() throws Exception {
        kerrline = Installation.in(folder, "product");
        kerrline.ok("plugin", "install", new Fixture(kerrline, "good", "1").write("good.jar"));
        before = kerrline.snapshot();
    }

    @AfterEach
    void nothingHasChanged() throws IOException {
        assertEquals(before, kerrline.snapshot());
    }

    @AfterAll
    static void theGoodOneStillRuns() throws Exception {
        assertEquals(2, kerrline.output(Fixture.link(kerrline, "good-gain"), "peak_power"), 1e-12);
    }

    private static Fixture update() {
        return new Fixture(kerrline, "good", "2").gain("3");
    }

    private static void assertRefused(String source, String... reasons) throws Exception {
        String complaint = kerrline.fails(2, "plugin", "install", source);
        assertEquals(1, complaint.lines().count(), complaint);
        assertContains(complaint, reasons);
    }

    @Test
    void aFileThatIsNoBundle() throws Exception {
        Files.writeString(folder.resolve("text.jar"), "Not a zip.");
        assertRefused("text.jar", "text.jar is refused", "neither a jar nor a zip");
        Fixture.zip(folder.resolve("plain.jar"), Map.of("a.txt", new byte[1]));
        assertRefused("plain.jar", "no OSGi bundle");
        assertRefused("absent.jar", "no such file");
    }

    @Test
    void aBundleThatDoesNotResolve() throws Exception {
        assertRefused(
                update().header("Import-Package", Fixture.API + ",org.example.absent")
                        .write("a.jar"),
                "does not resolve",
                "the package org.example.absent");
    }

    @Test
    void aBundleForAnotherApi() throws Exception {
        assertRefused(
                update().header("Import-Package", Fixture.API.replace("[0.1,1)", "[7,8)"))
                        .write("a.jar"),
                "another version of the API",
                "at least 7.0.0 and below 8.0.0",
                "this Kerrline has 0.2.0");
    }

    @Test
    void aBundleThatReachesPastTheApi() throws Exception {
        assertRefused(
                update().header("Import-Package", Fixture.API + ",org.kerrline.numerics.curve")
                        .write("a.jar"),
                "org.kerrline.numerics.curve, which is internal");
        assertRefused(
                update().header("Require-Bundle", "org.kerrline.api,org.kerrline.engine")
                        .write("a.jar"),
                "org.kerrline.engine, which is internal");
    }

    @Test
    void anIdThatIsTaken() throws Exception {

        assertRefused(update().element("amplifier").write("a.jar"), "taken by a tag of link files");
        assertRefused(
                new Fixture(kerrline, "other", "1").element("good-gain").write("a.jar"), "taken by the plug-in good");
    }

    @Test
    void aBundleThatProvidesNothing() throws Exception {
        assertRefused(
                update().header("Service-Component", "").write("a.jar"), "provides nothing that Kerrline can use");
    }

    @Test
    void aBundleThatFailsOnActivation() throws Exception {
        assertRefused(
                update().onActivation("throw new IllegalStateException(\"no licence\");")
                        .write("a.jar"),
                "fails on activation",
                "no licence");
        assertRefused(
                update().header("Service-Component", "gain.xml,lost.xml")
                        .entry("lost.xml", Fixture.COMPONENT.replace("Gain", "Lost"))
                        .write("a.jar"),
                "fails on activation",
                "fixture.Lost");
    }

    @Test
    void aBundleThatHangsOnActivation() throws Exception {
        String jar = new Fixture(kerrline, "stuck", "1")
                .onActivation("while (true) { new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); }")
                .write("a.jar");
        Product.Outcome outcome = kerrline.start(
                        Map.of("KERRLINE_OPTS", "-Dkerrline.plugins.patience=2"), "plugin", "install", jar)
                .await();
        assertEquals(2, outcome.status());
        assertContains(outcome.err(), "stuck 1.0.0 is refused", "not started after 2 s");
    }

    @Test
    void aBundleThatEndsTheProcessDoesNotPassForInstalled() throws Exception {
        assertContains(
                kerrline.fails(
                        1,
                        "plugin",
                        "install",
                        update().onActivation("System.exit(0);").write("a.jar")),
                "A plug-in ended the process, in fixture.Gain");
    }

    @Test
    void anArchiveWhosePathsLeaveItsFolder() throws Exception {
        assertRefused(update().entry("..\\up.txt", "").write("a.jar"), "leaves the archive's folder");
        Path outside = folder.resolve("outside.txt");
        Fixture.zip(
                folder.resolve("site.zip"),
                Map.of(
                        "content.xml",
                        new byte[1],
                        "../".repeat(20) + outside.toString().substring(1),
                        new byte[1]));
        assertRefused("site.zip", "outside.txt\" leaves the archive's folder");
        assertFalse(Files.exists(outside));
    }

    @Test
    void anUpdateThatIsKilledHalfWay() throws Exception {
        String jar = update().onActivation("new java.io.File(\"begun\").createNewFile(); Thread.sleep(600_000);")
                .write("a.jar");
        Product install =
                kerrline.start(Map.of("KERRLINE_OPTS", "-Dkerrline.plugins.patience=600"), "plugin", "install", jar);
        install.killOnceItHasMade(folder.resolve("begun"));
        assertEquals(before, kerrline.snapshot());

        // A kill a moment later would have left a jar that the list does not name. The next change clears it away.
        Files.copy(folder.resolve(jar), kerrline.plugins().resolve("jars/good-unlisted.jar"));
        kerrline.ok("plugin", "enable", "good");
    }

    /** A user may have chosen the id before a release gave Kerrline such a part. */
    @Test
    void theIdOfABuiltInElementIsNoRefusal(@TempDir Path elsewhere) throws Exception {
        Installation other = Installation.in(elsewhere, "product");
        other.ok(
                "plugin",
                "install",
                new Fixture(other, "own", "1").element("roadm").write("own.jar"));
        assertEquals(2, other.output(Fixture.link(other, "roadm"), "peak_power"), 1e-12);
    }
}
