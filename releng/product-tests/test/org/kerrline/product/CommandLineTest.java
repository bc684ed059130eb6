package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.product.Product.Outcome;

class CommandLineTest {
    @TempDir
    Path folder;

    @BeforeEach
    void copySample() throws IOException {
        Files.copy(Product.ROOT.resolve("samples/third-order-soliton.link"), folder.resolve("a.link"));
    }

    private Outcome run(String... arguments) throws Exception {
        return Installation.built(folder).run(arguments);
    }

    /** After one period the soliton is 6 √W · sech(t / 2 ps) · exp(iπ/4). */
    private void assertSolitonReturned(String out) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve(out).resolve("field.npy"));
        assertTrue(new String(bytes, 10, 118).contains("'<c16', 'fortran_order': False, 'shape': (1, 1024)"));
        DoubleBuffer field = ByteBuffer.wrap(bytes, 128, 1024 * 16)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asDoubleBuffer();
        for (int k = 0; k < 2 * 1024; k++) {
            assertEquals(6 / Math.sqrt(2) / Math.cosh((k / 2 - 512) / 32.0), field.get(k), 1e-3);
        }
    }

    @Test
    void severalRunsAtOnceOnEveryKindOfProcessorGiveTheExactSolution() throws Exception {
        List<String> options = List.of(
                "-Duser.language=de -Duser.country=DE",
                "-XX:+IgnoreUnrecognizedVMOptions -XX:UseAVX=2",
                "-XX:MaxVectorSize=16",
                "-XX:TieredStopAtLevel=1");
        List<Product> running = new ArrayList<>();
        for (String option : options) {
            running.add(Installation.built(folder)
                    .startOptimising(
                            Map.of("KERRLINE_OPTS", option), "run", "a.link", "--out", "out " + running.size()));
        }
        for (int k = 0; k < options.size(); k++) {
            Outcome outcome = running.get(k).await();
            assertEquals(new Outcome(0, outcome.out(), ""), outcome);
            assertTrue(outcome.out().matches("(?s).*Peak power +36 W +36.*"), outcome.out());
            assertSolitonReturned("out " + k);
            String summary = Files.readString(folder.resolve("out " + k + "/summary.json"));
            assertTrue(summary.matches("(?s).*\"solve_seconds\": \\d.*\"warnings\": \\[].*"), summary);
            assertTrue(summary.contains(k >= 2 ? "\"jtransforms\"" : "\"vector\""), summary);
        }
    }

    @Test
    void anExactSourceReportsItsErrorAndIntegratorsAreCompared() throws Exception {
        Files.copy(Product.ROOT.resolve("samples/papers/raslan.link"), folder.resolve("b.link"));
        assertTrue(run("run", "b.link", "--out", "out").out().matches("(?s).*exact field +0 +[\\d.]+e-[6-9].*"));
        assertTrue(Files.readString(folder.resolve("out/summary.json")).contains("\"exact_error\": "));
        Outcome outcome = run("compare", "b.link", "--only", "rk4ip,rk4ip-cqe", "--out", "out");
        assertEquals(0, outcome.status(), outcome.err());
        assertTrue(outcome.out().contains("against the exact solution"), outcome.out());
        assertTrue(Files.readString(folder.resolve("out/compare.csv")).contains("\"rk4ip\",\"\",\"steps=64\",64,"));
        assertTrue(Files.readString(folder.resolve("out/compare.svg")).contains(">rk4ip-cqe</text>"));
    }

    @Test
    void aFailedRunKeepsItsEvolutionAndLeavesNoStaleField() throws Exception {
        assertEquals(0, run("run", "a.link", "--out", "out").status());
        Outcome outcome = run("run", "a.link", "--out", "out", "--set", "pulse.peakPower=1e15 W");
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains("The run stopped at"), outcome.err());
        assertFalse(Files.exists(folder.resolve("out/field.npy")));
        assertTrue(Files.exists(folder.resolve("out/evolution.npy")));
        assertTrue(Files.readString(folder.resolve("out/summary.json")).contains("\"status\": \"failed\""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run none.link --out o                   | none.link: error: The link cannot be read: there is no such file
            run broken.link --out o                 | broken.link:2: error: The XML is broken
            validate a.link --set span.length=-1m   | a.link:10: error: length = "-1m" is out of range
            run a.link --out o --integrator rk4-cqe | Did you mean "rk4ip-cqe"?
            run a.link --out a.link                 | a file of that name is in the way
            run a.link --fast                       | See "kerrline run --help"
            describe gnlsé                          | Nothing is called
            rum                                     | Did you mean "run"?
            """)
    void badInputGetsOneLineAndStatus2(String arguments, String message) throws Exception {
        Files.writeString(folder.resolve("broken.link"), "<link xmlns='urn:kerrline:link:1'>\n<span</link>");
        Outcome outcome = run(arguments.split(" "));
        assertEquals(new Outcome(2, "", outcome.err()), outcome);
        assertEquals(1, outcome.err().lines().count(), outcome.err());
        assertTrue(outcome.err().contains(message), outcome.err());
    }

    @ParameterizedTest
    @CsvSource({
        "list, rk4ip-cqe",
        "describe gnlse, ∂A/∂z",
        "validate a.link, no errors",
        "--help, validate",
        "--version, Kerrline 0."
    })
    void theOtherCommandsAnswer(String arguments, String expected) throws Exception {
        Outcome outcome = run(arguments.split(" "));
        assertEquals(new Outcome(0, outcome.out(), ""), outcome);
        assertTrue(outcome.out().contains(expected), outcome.out());
    }
}
