package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.kerrline.product.Installation.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Processors, code pages and libraries that differ from the usual. */
class OtherSystemsTest {
    private static final String LINK = """
            <link xmlns="urn:kerrline:link:1" name="Köln β">
              <grid points="256" window="200 ps" wavelength="1.55 µm"/>
              <fiber name="F"><param name="D" value="17 ps/(nm km)"/></fiber>
              <pulse shape="sech" peakPower="100 mW" fwhm="10 ps"/>
              <span fiber="F" length="1 km"/>
            </link>
            """;

    @TempDir
    Path folder;

    private Installation kerrline;

    @BeforeEach
    void writeALink() throws IOException {
        kerrline = Installation.built(folder);
        Files.writeString(folder.resolve("a.link"), LINK);
    }

    private String with(String options, String command) throws Exception {
        Product.Outcome outcome = kerrline.startOptimising(Map.of("KERRLINE_OPTS", options), command.split(" "))
                .await();
        assertEquals(0, outcome.status(), outcome.toString());
        return outcome.out();
    }

    @Test
    void withoutFusedMultiplyAddNoTransformUsesIt() throws Exception {
        with("-XX:-UseFMA", "run a.link --out out");
        assertContains(Files.readString(folder.resolve("out/summary.json")), "\"fourier\": \"jtransforms\"");
    }

    @Test
    void aPrintedLinkIsUtf8InAnyCodePage() throws Exception {
        assertContains(
                with("-Dstdout.encoding=windows-1252", "map a.link --line SSMF --compensator DCF"), "Köln β", "µm");
    }

    @Test
    void aReportNeedsNoAwt() throws Exception {
        with("-Xlog:class+load:file=classes", "report a.link --out a.html");
        assertContains(Files.readString(folder.resolve("a.html")), "image/png");
        String classes = Files.readString(folder.resolve("classes"));
        assertContains(classes, "org.kerrline.figures.Svg");
        assertFalse(classes.contains("java.awt.image"));
    }

    @Test
    void aFailedWriteToStandardOutputFailsTheCommand() throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/full")));
        String script = Product.script().toString();
        Product.Outcome outcome = new Product(
                        Path.of("/bin/sh"), folder, Map.of(), "-c", "\"$0\" budget a.link --json >/dev/full", script)
                .await();
        assertEquals(1, outcome.status());
        assertContains(outcome.err(), "Standard output cannot be written");
    }

    @Test
    void theKitReplacesItsLinkAndWritesNothingThroughIt() throws Exception {
        Path jdk = Files.createDirectories(folder.resolve("home/sdk")).resolve("jdk");
        Path linked = Files.createDirectory(folder.resolve("linked"));
        Files.createSymbolicLink(jdk, linked);
        kerrline.ok("plugin", "sdk");
        kerrline.ok("plugin", "sdk");
        assertTrue(Files.isDirectory(jdk, LinkOption.NOFOLLOW_LINKS));
        assertEquals(List.of(), List.of(linked.toFile().list()));
        assertContains(
                new Product(jdk.resolve("bin/javac"), folder, Map.of(), "--version")
                        .await()
                        .out(),
                "javac 25");
    }
}
