package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.product.Installation.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.product.Product.Outcome;

/** Kerrline from Python, Octave and Java, and a model from one file. The Python client is installed with pip, as a user's is. */
class ScriptsTest {
    private static final Path PYTHON = Path.of(System.getenv().getOrDefault("KERRLINE_PYTHON", "/usr/bin/python3"));
    private static final Path CLIENTS = Product.ROOT.resolve("bundles/clients");
    private static final Path SAMPLES = Product.ROOT.resolve("samples");

    @TempDir
    static Path folder;

    private static Installation kerrline;

    @BeforeAll
    static void install() throws Exception {
        kerrline = Installation.built(folder);
        Installation.copy(kerrline.product().resolve("clients/python"), folder.resolve("client"));
        run(
                PYTHON,
                "-m",
                "pip",
                "install",
                "-q",
                "--no-index",
                "--no-deps",
                "--no-build-isolation",
                "--target",
                "site",
                "./client");
    }

    private static String run(Path program, String... arguments) throws Exception {
        Outcome outcome = new Product(
                        program,
                        folder,
                        Map.of(
                                "KERRLINE",
                                kerrline.product().toString(),
                                "KERRLINE_SAMPLES",
                                SAMPLES.toString(),
                                "PYTHONPATH",
                                folder.resolve("site").toString(),
                                "PYTHONDONTWRITEBYTECODE",
                                "1",
                                "MPLBACKEND",
                                "Agg",
                                "LC_ALL",
                                "C.UTF-8"),
                        arguments)
                .await();
        assertEquals(0, outcome.status(), outcome.toString());
        return outcome.out();
    }

    /** Runs a script of the manual with no warning allowed. */
    private static String script(String name) throws Exception {
        Path file = SAMPLES.resolve("scripts/" + name);
        assertShown(file);
        return run(PYTHON, "-W", "error::UserWarning:__main__", file.toString());
    }

    private static void assertShown(Path file) throws IOException {
        assertTrue(
                Files.readString(Product.ROOT.resolve("docs/scripting.md")).contains(Files.readString(file)),
                "The manual does not show " + file + " as it is.");
    }

    @Test
    void thePythonClientIsLintedAndTyped() throws Exception {
        Path client = CLIENTS.resolve("python");
        run(
                PYTHON,
                "-m",
                "flake8",
                "--config",
                client.resolve(".flake8").toString(),
                client.toString(),
                SAMPLES.resolve("scripts").toString());
        assertContains(
                run(
                        PYTHON,
                        "-m",
                        "mypy",
                        "--config-file",
                        client.resolve("pyproject.toml").toString(),
                        client.resolve("kerrline").toString()),
                "Success");
        assertTrue(Files.exists(folder.resolve("site/kerrline/py.typed")));
    }

    @Test
    void thePythonClientPassesItsTests() throws Exception {
        run(PYTHON, CLIENTS.resolve("python/tests/test_client.py").toString());
    }

    @Test
    void theMatlabClientPassesItsTestsUnderOctave() throws Exception {
        run(
                Path.of("octave-cli"),
                "--norc",
                "--no-history",
                "--path",
                CLIENTS.resolve("matlab/tests").toString(),
                "--eval",
                "test_client");
    }

    /** The Raman effect takes some of the 568 pJ that enter, and leaves the photons. */
    @Test
    void theSupercontinuumIsPlottedAndSaved() throws Exception {
        double energy = Double.parseDouble(script("supercontinuum.py").split(" ")[0]);
        assertTrue(energy > 0.85 * 568 && energy < 0.95 * 568, energy + " pJ");
        assertTrue(Files.size(folder.resolve("supercontinuum.png")) > 10_000);
        assertContains(kerrline.ok("validate", "mine.link"), "no errors");
    }

    @Test
    void theSweepFindsItsSoliton() throws Exception {
        assertContains(script("sweep.py"), "10 W: 1.763 ps");
    }

    /** The spectrum is from another solver, with γ = 11 /(W km). */
    @Test
    void theFitFindsTheNonlinearity() throws Exception {
        assertEquals(11, Double.parseDouble(script("fit_gamma.py").split(" ")[2]), 0.05);
    }

    /** A sech has a width of 1.763 t₀. */
    @Test
    void aJavaProgramNeedsOnlyTheJars() throws Exception {
        Outcome outcome = StockJava.run(
                kerrline,
                List.of(
                        "-cp",
                        kerrline.product().resolve("plugins") + "/*",
                        SAMPLES.resolve("scripts/Width.java").toString(),
                        SAMPLES.resolve("equations/saturable.link").toString(),
                        "0 m"));
        assertEquals(0, outcome.status(), outcome.toString());
        assertEquals(2e-12 * Math.log(1 + Math.sqrt(2)), Double.parseDouble(outcome.out()), 1e-17);
    }

    @Test
    void oneJavaFileAndItsTypedEquationAgree() throws Exception {
        Path source = Files.copy(SAMPLES.resolve("equations/Saturable.java"), folder.resolve("Saturable (1).java"));
        String link = SAMPLES.resolve("equations/saturable.link").toString();
        assertContains(kerrline.ok("plugin", "install", source.toString()), "your rights", "model saturable");
        Files.writeString(
                folder.resolve("java.link"),
                Files.readString(Path.of(link))
                        .replace("\"typed\"", "\"saturable\"")
                        .replaceAll("<param name=\"(\\w*linear|where|conserves)[^>]*>", ""));
        double typed = kerrline.output(link, "peak_power");
        assertEquals(typed, kerrline.output("java.link", "peak_power"), 1e-8 * typed);
        assertContains(kerrline.ok("plugin", "update", "saturable"), "up to date");

        String text = Files.readString(source);
        Files.writeString(source, text.replace("turn * re;", "turn * er;"));
        long line = text.substring(0, text.indexOf("turn * re;")).lines().count();
        assertContains(
                kerrline.fails(2, "plugin", "update", "saturable"),
                "(1).java:" + line + ": error: cannot find symbol",
                "turn * er;");
        Files.writeString(source, text.replace("turn * re;", "turn * re / a.power(k);"));
        assertContains(
                kerrline.fails(2, "plugin", "update", "saturable"),
                "Nothing was installed",
                "field of zeros is not finite");
        Files.writeString(source, "class Helper {}");
        assertContains(kerrline.fails(2, "plugin", "update", "saturable"), "holds no plug-in");
        assertEquals(typed, kerrline.output("java.link", "peak_power"), 1e-8 * typed);
    }

    /** Steady light keeps exp(−2gz) of its power. A study must not take the runs of the earlier equation for those of the new. */
    @Test
    void aTypedEquationInstallsAndAChangeToItIsComputedAnew() throws Exception {
        Files.writeString(folder.resolve("cw.link"), """
                <link xmlns="urn:kerrline:link:1" units="normalized">
                  <grid points="16" window="1"/><fiber name="F" model="lossy"/><cw power="1"/><span fiber="F" length="1"/>
                  <study><variable path="F.g" values="0.5"/><measure metric="energy"/></study>
                </link>
                """);
        for (int factor = 1; factor <= 2; factor++) {
            Files.writeString(
                    folder.resolve("lossy.equation"),
                    "id = lossy\nlinear = -" + factor + "*g\nnonlinear = 0\nparameter g = 1 1/km");
            String offer = kerrline.ok("plugin", "install", "lossy.equation");
            assertFalse(offer.contains("your rights"), offer);
            kerrline.ok("study", "cw.link");
            assertEquals(
                    Math.exp(-factor),
                    Double.parseDouble(Files.readAllLines(folder.resolve("cw.study/table.csv"))
                            .get(1)
                            .split(",")[2]),
                    1e-9);
        }
        assertContains(
                kerrline.ok(
                        "plugin",
                        "check",
                        SAMPLES.resolve("equations/raman.equation").toString()),
                "all pass");
    }
}
