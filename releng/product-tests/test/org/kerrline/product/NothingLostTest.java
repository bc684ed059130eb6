package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.product.Installation.assertContains;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No command replaces what its link reads, or what the user has put into an output folder. */
class NothingLostTest {
    private static final String TABLE =
            "Wavelength (nm),D (ps/(nm km))\n1400,8\n1475,12.5\n1550,17\n1625,21.5\n1700,26\n";
    private static final String LINK = """
            <link xmlns="urn:kerrline:link:1">
              <grid points="256" window="200 ps" wavelength="1550 nm"/>
              <fiber name="F" model="gnlse"><param name="dispersionTable" value="dispersion.csv"/></fiber>
              <pulse shape="sech" peakPower="100 mW" fwhm="10 ps"/>
              <span fiber="F" length="1 km"/>
              <study><variable path="span.length" values="1, 2 km"/><measure metric="fwhm"/></study>
            </link>
            """;

    @TempDir
    Path folder;

    private Installation kerrline;

    @BeforeEach
    void writeALink() throws IOException {
        kerrline = Installation.built(folder);
        Files.createDirectory(folder.resolve("w"));
        Files.writeString(folder.resolve("w/a.link"), LINK);
        Files.writeString(folder.resolve("w/dispersion.csv"), TABLE);
    }

    private Map<Path, String> snapshot() throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve("w"))) {
            for (Path file : files.toList()) {
                contents.put(
                        file, Files.isRegularFile(file) ? Files.readString(file, StandardCharsets.ISO_8859_1) : "");
            }
        }
        return contents;
    }

    private void assertRefused(String cause, String command) throws Exception {
        Map<Path, String> before = snapshot();
        assertContains(kerrline.fails(2, command.split(" ")), cause);
        assertEquals(before, snapshot());
    }

    private void assertDone(String command) throws Exception {
        Product.Outcome outcome = kerrline.run(command.split(" "));
        assertEquals(0, outcome.status(), outcome.toString());
    }

    @Test
    void anInputIsRefusedByWhateverPath() throws Exception {
        String input = "an input of the link";
        Files.createLink(folder.resolve("w/hard.csv"), folder.resolve("w/dispersion.csv"));
        Files.createSymbolicLink(folder.resolve("w/soft.html"), Path.of("dispersion.csv"));
        assertRefused(input, "budget w/a.link --out w/new/..");
        assertRefused(input, "export w/a.link --out w/hard.csv");
        assertRefused(input, "report w/a.link --out w/soft.html");
        assertRefused("the link itself", "map w/a.link --line SSMF --compensator DCF --out w/a.link");
        assertDone("run w/a.link --out w");
        assertRefused(input, "export w --out w/dispersion.csv");
        assertRefused("the link itself", "export w --out w/a.link");
        assertRefused("a part of the result", "report w --out w/summary.json");
        Files.writeString(
                folder.resolve("w/b.link"),
                LINK.replaceFirst("<pulse.*/>", "<field file='field.npy' convention='exp(-iwt)'/>"));
        assertRefused(input, "run w/b.link --out w");
    }

    @Test
    void aUsersFileInAnOutputFolderIsRefused() throws Exception {
        Path out = Files.createDirectory(folder.resolve("w/o"));
        Map<String, String> names =
                Map.of("run", "summary.json", "budget", "power.csv", "study", "fwhm.csv", "compare", "compare.csv");
        for (Map.Entry<String, String> each : names.entrySet()) {
            Files.writeString(out.resolve(each.getValue()), "{}");
            assertRefused(each.getValue() + " cannot be written", each.getKey() + " w/a.link --out w/o");
        }
    }

    @Test
    void earlierOutputIsReplacedWithOrWithoutItsRecord() throws Exception {
        Path out = folder.resolve("w/o");
        for (String command : List.of("run", "budget", "study")) {
            assertDone(command + " w/a.link --out w/o");
            assertDone(command + " w/a.link --out w/o --set pulse.fwhm=11ps");
        }
        // Release 0.1.0 wrote the same files, and no record.
        Files.delete(out.resolve(".kerrline.files"));
        for (String command : List.of("run", "budget", "study")) {
            assertDone(command + " w/a.link --out w/o --set pulse.fwhm=12ps");
        }
        assertDone("run w/a.link --out w/other");
        Files.delete(out.resolve(".kerrline.files"));
        Files.writeString(out.resolve("dispersion.csv"), TABLE);
        Files.write(out.resolve("field.npy"), Files.readAllBytes(folder.resolve("w/other/field.npy")));
        assertRefused("dispersion.csv cannot be written", "budget w/a.link --out w/o");
        assertRefused("field.npy cannot be written", "run w/a.link --out w/o");
    }
}
