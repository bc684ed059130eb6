package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.product.Product.Outcome;

/** Files pass between the product and NumPy, SciPy and h5py, under a locale with decimal commas and a dotless i. */
class ExchangeTest {

    private static final Map<String, String> TURKISH = Map.of("KERRLINE_OPTS", "-Duser.language=tr -Duser.country=TR");

    @TempDir
    Path folder;

    private void python(String script) throws Exception {
        String path = Product.ROOT
                .resolve("releng/product-tests/python")
                .resolve(script)
                .toString();
        Process process = new ProcessBuilder(System.getenv().getOrDefault("KERRLINE_PYTHON", "/usr/bin/python3"), path)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes());
        assertEquals(0, process.waitFor(), printed);
    }

    private Outcome run(int status, String... arguments) throws Exception {
        Outcome outcome = Installation.built(folder).start(TURKISH, arguments).await();
        assertEquals(status, outcome.status(), outcome.err());
        return outcome;
    }

    @Test
    void tablesOfEveryFormatComeInAndResultsGoOut() throws Exception {
        python("write_tables.py");
        StringBuilder fibers = new StringBuilder();
        StringBuilder spans = new StringBuilder();
        for (String file : List.of("n.txt", "n.npy", "n.npz", "n5.mat", "n73.mat")) {
            fibers.append("<fiber name='" + file + "'><param name='indexTable' value='" + file + "'/></fiber>");
            spans.append("<span fiber='" + file + "' length='50 m'/>");
        }
        Files.writeString(
                folder.resolve("a.link"),
                "<link xmlns='urn:kerrline:link:1' name='Köln 光'><grid wavelength='1550 nm'/>" + fibers
                        + "<pulse shape='gaussian' peakPower='1 W' t0='1 ps'/>" + spans + "</link>");
        assertTrue(run(0, "run", "a.link", "--out", "out", "--seed", "7", "--accuracy", "1e-6")
                .out()
                .contains("Chosen grid: "));
        run(0, "export", "out", "--out", "r.npz", "--out", "r.mat", "--out", "r.csv");
        run(0, "export", "r.npz", "--out", "s.csv", "--table", "spectrum");
        python("check_exports.py");

        run(0, "report", "r.npz", "--out", "r.html", "--measured", "s.csv", "--resolution", "0.5 nm");
        String page = Files.readString(folder.resolve("r.html"));
        assertTrue(page.contains("<h1>Köln 光</h1>")
                && page.contains("This run, at 0.5 nm")
                && page.contains("Dispersion"));
        assertTrue(run(0, "import", "n73.mat").out().contains("value=\"n73.mat; wavelength=1 [m]; index=2\""));
        assertTrue(run(2, "import", "n.txt", "--as", "loss").err().contains("no heading names the loss"));
        assertTrue(run(2, "export", "r.npz", "--out", "r.npz").err().contains("it is the input"));
    }
}
