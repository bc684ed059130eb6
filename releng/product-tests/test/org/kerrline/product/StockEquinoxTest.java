package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.product.Installation.assertContains;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.product.Product.Outcome;

/** The product also starts as any Eclipse application does, with none of our launcher's use of the JDK's internals. */
class StockEquinoxTest {
    @TempDir
    Path folder;

    private Installation kerrline;

    @BeforeEach
    void findTheProduct() throws Exception {
        kerrline = Installation.built(folder);
    }

    /** The command in docs/contributing.md. */
    private Outcome stock(int status, String... arguments) throws Exception {
        Path launcher = Path.of(Class.forName("org.eclipse.equinox.launcher.Main")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> all = new ArrayList<>(List.of(
                "-jar",
                launcher.toString(),
                "-install",
                kerrline.product().toString(),
                "-configuration",
                folder.resolve("equinox").toString()));
        all.addAll(List.of(arguments));
        Outcome outcome = StockJava.run(kerrline, all);
        assertEquals(status, outcome.status(), outcome.toString());
        return outcome;
    }

    @Test
    void itHasTheSamePartsAndGivesTheSameField() throws Exception {
        assertEquals(kerrline.ok("list"), stock(0, "list").out());

        String sample =
                kerrline.product().resolve("samples/third-order-soliton.link").toString();
        // The Vector API is used only with the optimising compiler.
        assertEquals(
                0,
                kerrline.startOptimising(Map.of(), "run", sample, "--out", "launched")
                        .await()
                        .status());
        stock(0, "run", sample, "--out", "stock");
        assertEquals(-1, Files.mismatch(folder.resolve("launched/field.npy"), folder.resolve("stock/field.npy")));
        assertContains(Files.readString(folder.resolve("stock/summary.json")), "\"fourier\": \"vector\"");
    }

    @Test
    void itInstallsAndRunsAPluginAndPassesOnTheExitStatus() throws Exception {
        String link = Fixture.link(kerrline, "lab-gain");
        assertContains(stock(2, "run", link).err(), "lab-gain");
        stock(
                0,
                "plugin",
                "install",
                new Fixture(kerrline, "lab", "1.0.0").gain("4").write("lab.jar"));
        // The second start finds what the first has left in its configuration.
        for (String out : List.of("first", "out")) {
            stock(0, "run", link, "--out", out);
        }
        assertEquals(4, kerrline.figure("peak_power"), 1e-12);
    }
}
