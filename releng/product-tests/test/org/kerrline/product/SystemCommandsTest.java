package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.product.Product.Outcome;

/** The commands for links that carry data. */
class SystemCommandsTest {
    private static final String LINK = """
            <link xmlns="urn:kerrline:link:1">
              <grid wavelength="1550 nm"/>
              <transmitter format="nrz" symbolRate="10 GBd" symbols="128" power="0 dBm"/>
            </link>
            """;

    @TempDir
    Path folder;

    private Outcome run(String... arguments) throws Exception {
        return Installation.built(folder).run(arguments);
    }

    private static double first(String key, String json) {
        Matcher found = Pattern.compile("\"" + key + "\": ([^,\\s]+)").matcher(json);
        assertTrue(found.find(), json);
        return Double.parseDouble(found.group(1));
    }

    @Test
    void aDesignedMapIsBudgetedRunAndReceived() throws Exception {
        Files.writeString(folder.resolve("a.link"), LINK);
        Outcome map = run(
                "map",
                "a.link",
                "--line",
                "SSMF",
                "--compensator",
                "DCF",
                "--length",
                "100 km",
                "--residual",
                "1670 ps/nm",
                "--spans",
                "1",
                "--final",
                "1670 ps/nm",
                "--out",
                "b.link");
        assertEquals(0, map.status(), map.err());
        String budget = run("budget", "b.link", "--json").out();
        assertEquals(0, first("power_dBm", budget), 1e-9);
        assertEquals(1670, first("dispersion_ps_per_nm", budget), 1e-3);
        assertEquals(32.97, first("osnr_dB", budget), 0.005);

        Outcome received = run("run", "b.link", "--out", "out", "--set", "span.length=10 km");
        assertTrue(received.out().contains("below 0.023 (95%)"), received.out() + received.err());
        assertEquals(128, first("bits", Files.readString(folder.resolve("out/receiver.json"))));
        assertTrue(Files.readString(folder.resolve("out/eye.svg")).contains("Detected power"));
    }

    @Test
    void aSolitonIsFoundOrItsLackExplained() throws Exception {
        String sample =
                Product.ROOT.resolve("samples/transoceanic-soliton.link").toString();
        Outcome found = run("soliton", sample, "--fwhm", "12 ps", "--json", "--out", "out");
        assertEquals(12e-12, first("least_fwhm", found.out()), 0.01e-12);
        assertTrue(first("mismatch", found.out()) < 1e-6);
        assertTrue(Files.exists(folder.resolve("out/orbit.svg")));

        Outcome none = run("soliton", sample, "--set", "Anomalous.D=-1 ps/(nm km)");
        assertEquals(2, none.status());
        assertTrue(none.err().contains("no periodic pulse"), none.err());
    }
}
