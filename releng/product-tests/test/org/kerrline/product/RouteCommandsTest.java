package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.kerrline.product.Installation.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code kerrline design} and {@code check}. The route has 3400 ps/nm, so only two large modules and a small one end near zero. */
class RouteCommandsTest {
    @TempDir
    Path folder;

    private Installation kerrline;

    @BeforeEach
    void writeTheFiles() throws IOException {
        kerrline = Installation.built(folder);
        Files.writeString(folder.resolve("a.link"), """
                <link xmlns="urn:kerrline:link:1"><grid wavelength="1550 nm"/>
                  <fiber name="F"><param name="D" value="17 ps/(nm km)"/><param name="gamma" value="1.3 1/(W km)"/></fiber>
                  <transmitter format="nrz" symbolRate="10 GBd" symbols="64" power="0 dBm"/></link>
                """);
        Files.writeString(
                folder.resolve("route.csv"), "From,To,Fiber,Length (km),Loss (dB)\n<b>A,B,F,120,25\nB,C,F,80,17\n");
        Files.writeString(folder.resolve("parts.csv"), """
                Name,Kind,Cost,Dispersion (ps/nm),Loss (dB),Max gain (dB),Noise figure (dB)
                =Large,compensator,25,-1360,6,,
                Small,compensator,14,-680,4,,
                Amp,amplifier,0,,,40,5
                """);
    }

    private static String[] design(String window, String... more) {
        return Stream.concat(
                        Stream.of(
                                "design",
                                "a.link",
                                "--route",
                                "route.csv",
                                "--catalogue",
                                "parts.csv",
                                "--final-window",
                                window),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    @Test
    void aDesignIsWrittenAndPassesItsCheck() throws Exception {
        assertContains(
                kerrline.ok(design("-100..100 ps/nm", "--trials", "3", "--out", "out")), "exact: no cheaper design");
        assertContains(read("out/design.json"), "\"cost\": 64.0,");
        assertContains(read("out/materials.csv"), "'=Large");
        assertContains(read("out/report.html"), "&lt;b&gt;A");
        assertContains(kerrline.ok("check", "out/design.link", "--run", "--osnr", "15 dB"), "by a run");
        Product.Outcome strict = kerrline.run("check", "out/design.link", "--osnr", "60 dB");
        assertEquals(1, strict.status());
        assertContains(strict.out(), "At C, channel 1 has a margin of");

        assertContains(
                kerrline.fails(1, design("250..270 ps/nm", "--out", "out")),
                "At C, no modules bring every channel into the final window");
        assertFalse(Files.exists(folder.resolve("out/design.link")), "The design for other limits must not stay");
        assertContains(kerrline.fails(2, design("wide")), "it needs two ends");
    }

    @Test
    void slurmFindsTheSameDesign() throws Exception {
        assumeTrue(PrivateSlurm.isInstalled(), "Slurm is not installed");
        kerrline.ok(design("-100..100 ps/nm", "--trials", "1", "--out", "local"));
        try (PrivateSlurm slurm = new PrivateSlurm(folder.resolve("cluster"))) {
            slurm.start();
            Product.Outcome outcome = kerrline.start(
                            slurm.environment(),
                            design("-100..100 ps/nm", "--trials", "1", "--out", "remote", "--on", "slurm"))
                    .await();
            assertEquals(0, outcome.status(), outcome.toString());
            assertContains(outcome.err(), "Submitted");
        }
        assertEquals(read("local/design.json"), read("remote/design.json"));
    }
}
