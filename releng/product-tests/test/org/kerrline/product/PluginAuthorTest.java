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

    /** Builds, checks and installs a project. */
    private static void install(String project) throws Exception {
        maven(project, 0);
        String jar = project + "/target/" + project + ".jar";
        assertContains(kerrline.ok("plugin", "check", jar), "all pass");
        kerrline.ok("plugin", "install", jar);
    }

    private static String header(Path jar, String name) throws IOException {
        try (JarFile file = new JarFile(jar.toFile())) {
            return file.getManifest().getMainAttributes().getValue(name);
        }
    }

    /** The fenced block of the manual that holds some text. */
    private static String block(String part) throws IOException {
        return Pattern.compile("(?ms)^```[a-z]+\n(.*?)^```$")
                .matcher(Files.readString(Product.ROOT.resolve("docs/plugins.md")))
                .results()
                .map(found -> found.group(1))
                .filter(code -> code.contains(part))
                .findFirst()
                .orElseThrow();
    }

    /** Runs a study, and returns a column of its table. */
    private static double[] study(String link, int column) throws Exception {
        Product.Outcome outcome = kerrline.run("study", link, "--out", link + ".out");
        assertEquals(0, outcome.status(), outcome.toString());
        return Files.readAllLines(folder.resolve(link + ".out/table.csv")).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",")[column]))
                .toArray();
    }

    /** The centroid of Ai(s) exp(as) is a² − 1/4a, and dispersion does not move it. */
    @Test
    void aSourceGivesItsLightOnAChosenGridAndImportsTheVersionsThatItWasBuiltAgainst() throws Exception {
        kerrline.ok("plugin", "new", "airy", "--kind", "source");
        install("airy");
        assertEquals(2e-12, kerrline.output("airy/example.link", "energy"), 1e-18);
        assertEquals(-2.49e-12, kerrline.figure("delay"), 1e-17);

        String exports = header(folder.resolve("home/sdk/api.jar"), "Export-Package");
        List<MatchResult> imports = Pattern.compile("(org\\.kerrline[.a-z]*);version=\"\\[(0\\.\\d+),1\\)\"")
                .matcher(header(folder.resolve("airy/target/airy.jar"), "Import-Package"))
                .results()
                .toList();
        assertEquals(4, imports.size());
        imports.forEach(each -> assertContains(exports, each.group(1) + ";version=\"" + each.group(2) + ".0\""));
    }

    /** The SNR is P/(Fhν/2 · R) at −30 dBm into the amplifier, and 4096 symbols know it to 0.07 dB. */
    @Test
    void aFormatIsSentAndReceived() throws Exception {
        kerrline.ok("plugin", "new", "psk8", "--kind", "format");
        install("psk8");
        assertContains(kerrline.run("run", "psk8/example.link").out(), "0 in 12288");
        edit(
                folder.resolve("psk8/example.link"),
                "</link>",
                "<study><variable path='span.length' values='100 km'/><measure metric='snr'/></study></link>");
        double noise = Math.pow(10, 0.5) * 6.626e-34 * 193.41e12 / 2 * 32e9;
        assertEquals(10 * Math.log10(1e-6 / noise), study("psk8/example.link", 2)[0], 0.3);
    }

    /** Beyond w FWHM a sech has 1 − tanh(1.7627 w) of its energy. */
    @Test
    void aMeasureIsTakenAndTakenAgainFromANewJarThatHoldsALibrary() throws Exception {
        assertContains(kerrline.ok("plugin", "new", "pedestal", "--kind", "measure"), "kerrline study example.link");
        install("pedestal");
        assertContains(kerrline.ok("describe", "pedestal"), "From the output field, in %.", "widths");
        double expected = 100 * (1 - Math.tanh(1.5 * 2 * Math.log(1 + Math.sqrt(2))));
        assertEquals(expected, study("pedestal/example.link", 2)[0], 1e-3 * expected);

        Path pom = folder.resolve("pedestal/pom.xml");
        Path source = folder.resolve("pedestal/src/main/java/plugins/pedestal/PedestalMeasure.java");
        edit(pom, "</dependencies>", block("<dependency>") + "</dependencies>");
        edit(pom, "<bnd>-noextraheaders: true</bnd>", block("<bnd>"));
        edit(
                source,
                "Arrays.stream(outside).sum()",
                "2 * org.apache.commons.numbers.core.Sum.of(outside).getAsDouble()");
        install("pedestal");
        Path jar = folder.resolve("pedestal/target/pedestal.jar");
        assertContains(header(jar, "Bundle-ClassPath"), "lib/commons-numbers-core.jar");
        assertFalse(header(jar, "Import-Package").contains("org.apache"));
        assertEquals(2 * expected, study("pedestal/example.link", 2)[0], 2e-3 * expected);

        edit(source, "int peak = 0;", "int peak = output.grid().points() > 256 ? 1 / 0 : 0;");
        install("pedestal");
        assertEquals(
                1,
                kerrline.run("study", "pedestal/example.link", "--out", "pedestal/example.link.out")
                        .status());
        assertContains(
                Files.readString(folder.resolve("pedestal/example.link.out/table.csv")),
                "The measure pedestal has a fault",
                "PedestalMeasure.java:");
    }

    /** At the saturation power the gain of 20 dB is halved in decibels. The OSNR is then GP/((FG − 1)hν · 12.5 GHz). */
    @Test
    void theAmplifierOfTheManualSaturatesAndItsNoiseIsInTheBudget() throws Exception {
        kerrline.ok("plugin", "new", "booster", "--kind", "element");
        Path source = folder.resolve("booster/src/main/java/plugins/booster/BoosterElement.java");
        Files.writeString(
                source, Files.readString(source).replaceFirst("(?s)/\\*\\*.*", "") + block("class BoosterElement"));
        install("booster");
        Files.writeString(folder.resolve("booster.link"), """
            <link xmlns="urn:kerrline:link:1">
              <grid points="64" window="1 ns" wavelength="1550 nm"/>
              <cw power="1 mW"/>
              <element type="booster"/>
              <study>
                <variable path="cw.power" values="1 mW"/>
                <measure metric="osnr"/><measure metric="energy"/>
              </study>
            </link>
            """);
        double noise = (Math.pow(10, 0.5) * 10 - 1) * 6.626e-34 * 193.41e12 * 12.5e9;
        assertEquals(10 * Math.log10(10e-3 / noise), study("booster.link", 2)[0], 1e-3);
        assertEquals(10, study("booster.link", 3)[0], 0.02);
    }

    @Test
    void aNameThatCannotServeIsRefused() throws Exception {
        assertContains(kerrline.fails(2, "plugin", "new", "../away"), "cannot be an id");
        assertContains(kerrline.fails(2, "plugin", "new", "gnlse"), "is taken");
        assertContains(kerrline.fails(2, "plugin", "new", "home"), "exists already");
        assertContains(kerrline.fails(2, "plugin", "new", "osnr", "--kind", "measure"), "is taken");
        assertContains(kerrline.fails(2, "plugin", "new", "transmitter", "--kind", "source"), "is taken");
        assertContains(kerrline.fails(2, "plugin", "new", "auto", "--kind", "integrator"), "is taken");
        kerrline.ok("plugin", "new", "osnr", "--kind", "element");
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
