package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.product.Installation.assertContains;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** From "plugin new" to "plugin remove", with the machine's own Maven on whatever Java that finds. */
class PluginAuthorTest {
    @TempDir
    static Path folder;

    private static Installation kerrline;

    @BeforeAll
    static void install() throws IOException {
        kerrline = Installation.in(folder, "Kerrline 1");
    }

    private static String maven(String project, int status) throws Exception {
        ProcessBuilder builder = new ProcessBuilder("mvn", "-B", "-q", "package")
                .directory(folder.resolve(project).toFile())
                .redirectErrorStream(true);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(key -> key.startsWith("MAVEN_") || key.equals("JAVA_HOME"));
        environment.merge("PATH", System.getProperty("java.home") + "/bin", (path, last) -> path + ":" + last);
        environment.put("KERRLINE_HOME", kerrline.home().toString());
        environment.put("JAVA_TOOL_OPTIONS", Installation.QUICK_START);
        Process maven = builder.start();
        String log = new String(maven.getInputStream().readAllBytes());
        assertEquals(status, maven.waitFor(), log);
        return log;
    }

    private static void edit(Path file, String old, String replacement) throws IOException {
        assertContains(Files.readString(file), old);
        Files.writeString(file, Files.readString(file).replace(old, replacement));
    }

    /** The edits that the tutorial shows as differences. */
    private static void followTutorial(Path source) throws IOException {
        String tutorial = Files.readString(Product.ROOT.resolve("docs/plugins.md"));
        List<MatchResult> edits = Pattern.compile("(?m)^-  +(.*)\n\\+  +(.*)$")
                .matcher(tutorial)
                .results()
                .toList();
        assertFalse(edits.isEmpty());
        for (MatchResult each : edits) {
            edit(source, each.group(1), each.group(2));
        }
    }

    @Test
    void aModelIsWrittenBuiltInstalledRunUpdatedAndRemoved() throws Exception {
        kerrline.ok("plugin", "new", "my-fiber");
        Path source = folder.resolve("my-fiber/src/main/java/plugins/myfiber/MyFiberModel.java");
        assertTrue(Files.readAllLines(source).size() < 60);
        assertContains(
                Files.readString(folder.resolve("home/sdk/javadoc/org/kerrline/api/model/Model.html")), "equation");
        maven("my-fiber", 0);
        try (JarFile jar =
                new JarFile(folder.resolve("my-fiber/target/my-fiber.jar").toFile())) {
            String imports = jar.getManifest().getMainAttributes().getValue("Import-Package");
            assertTrue(
                    imports.matches(".*org.kerrline.api.model;version=\"\\[0\\.\\d+,1\\)\".*"),
                    "Later releases must fit: " + imports);
        }
        assertContains(kerrline.ok("plugin", "check", "my-fiber/target/my-fiber.jar"), "all pass");
        assertContains(
                kerrline.ok("plugin", "install", "my-fiber/target/my-fiber.jar"),
                "Version 1.0.0",
                "Signer unsigned",
                "your rights",
                "model my-fiber");

        // Steady light of power P = Psat turns by γPz/2 in the scaffold's law, and by γPz (1 − 1/e) in the tutorial's.
        Files.writeString(folder.resolve("cw.link"), """
                <link xmlns="urn:kerrline:link:1" units="normalized">
                  <grid points="16" window="1"/>
                  <fiber name="F" model="my-fiber"><param name="gamma" value="1"/><param name="saturation" value="1"/></fiber>
                  <cw power="1"/>
                  <span fiber="F" length="1"/>
                </link>
                """);
        assertEquals(0.5, phase(kerrline), 1e-6);

        followTutorial(source);
        edit(folder.resolve("my-fiber/pom.xml"), "<version>1.0.0<", "<version>1.1.0<");
        maven("my-fiber", 0);
        Installation upgraded = Installation.in(folder, "Kerrline 2");
        assertContains(
                upgraded.ok("plugin", "update", "my-fiber"), "Replaces version 1.0.0", "Installed my-fiber 1.1.0");
        assertEquals(1 - Math.exp(-1), phase(upgraded), 1e-6);

        edit(source, "im[k] = turn * x;", "im[k] = -turn * x;");
        assertContains(maven("my-fiber", 1), "N conserves its quantity");

        upgraded.ok("plugin", "remove", "my-fiber");
        assertContains(upgraded.fails(2, "run", "cw.link"), "cw.link:3", "No model \"my-fiber\" is installed");
    }

    private static double phase(Installation product) throws Exception {
        product.ok("run", "cw.link", "--out", "out");
        ByteBuffer field = ByteBuffer.wrap(Files.readAllBytes(folder.resolve("out/field.npy")))
                .order(ByteOrder.LITTLE_ENDIAN);
        return Math.atan2(field.getDouble(field.limit() - 8), field.getDouble(field.limit() - 16));
    }

    /** The integrator keeps the height of a soliton, and the phase modulator its energy. */
    @ParameterizedTest
    @CsvSource({"integrator, Fixed.step, peak_power, 10", "element, new, energy, 20e-12"})
    void theOtherKindsWorkAsTheyAreWritten(String kind, String name, String figure, double expected) throws Exception {
        kerrline.ok("plugin", "new", name, "--kind", kind);
        maven(name, 0);
        assertContains(kerrline.ok("plugin", "install", name + "/target/" + name + ".jar"), kind + " " + name);
        assertEquals(expected, kerrline.output(name + "/example.link", figure), 1e-3 * expected);
    }

    @Test
    void aNameThatCannotServeIsRefused() throws Exception {
        assertContains(kerrline.fails(2, "plugin", "new", "../away"), "cannot be an id");
        assertContains(kerrline.fails(2, "plugin", "new", "gnlse"), "is taken");
        assertContains(kerrline.fails(2, "plugin", "new", "home"), "exists already");
    }

    @Test
    void theCheckFailsAPluginThatBreaksTheContract() throws Exception {
        String jar = new Fixture(kerrline, "nan", "1").gain("Double.NaN").write("nan.jar");
        Product.Outcome outcome = kerrline.run("plugin", "check", jar);
        assertEquals(1, outcome.status());
        assertContains(outcome.out(), "FAILED nan-gain {}: light and darkness stay finite");
    }

    /** The figures are from a separate split-step solver in NumPy, started from a Gaussian pulse and not from noise. */
    @Test
    void theSampleLaserModeLocksFromNoise() throws Exception {
        Installation.copy(kerrline.product().resolve("samples/mode-locking"), folder.resolve("mode-locking"));
        kerrline.ok("plugin", "sdk");
        maven("mode-locking", 0);
        kerrline.ok("plugin", "install", "mode-locking/target/mode-locking.jar");
        assertEquals(49.142e-12, kerrline.output("mode-locking/soliton-laser.link", "energy"), 0.005e-12);
        assertEquals(353.64e-15, kerrline.figure("rms_width"), 0.1e-15);
    }
}
