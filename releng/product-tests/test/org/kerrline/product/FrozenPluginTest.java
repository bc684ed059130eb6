package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kerrline.product.Installation.assertContains;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plug-in that was written for a release works in every later one. Never edit it to make this pass. */
class FrozenPluginTest {
    @TempDir
    Path folder;

    private static List<Path> files(Path folder, String suffix) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(
                            file -> Files.isRegularFile(file) && file.toString().endsWith(suffix))
                    .toList();
        }
    }

    @Test
    void itCompilesInstallsAndRuns() throws Exception {
        Installation kerrline = Installation.built(folder);
        Path plugin = folder.resolve("frozen");
        Installation.copy(Product.ROOT.resolve("releng/product-tests/plugin-0.1"), plugin);
        String api = files(kerrline.product().resolve("plugins"), ".jar").stream()
                .filter(jar -> jar.getFileName().toString().matches("org\\.kerrline\\.(api|numerics)_.*"))
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator));
        String[] arguments = Stream.concat(
                        Stream.of("-cp", api), files(plugin, ".java").stream().map(Path::toString))
                .toArray(String[]::new);
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        Map<String, byte[]> entries = new TreeMap<>();
        for (Path file : files(plugin, "")) {
            entries.put(plugin.relativize(file).toString(), Files.readAllBytes(file));
        }
        Fixture.zip(folder.resolve("frozen.jar"), entries);

        assertContains(
                kerrline.ok("plugin", "install", "frozen.jar"),
                "model frozen-fiber",
                "integrator frozen-method",
                "element frozen-tap");
        // The soliton keeps its peak of |β₂|/γt₀² = 10 W, and the tap takes a quarter.
        assertEquals(7.5, kerrline.output("frozen/soliton.link", "peak_power"), 2e-3);
    }

    /** The centroid of Ai(s) exp(as) is a² − 1/4a, and dispersion does not move it. */
    @Test
    void whatAUserHadInstalledAndStudiedWithRelease02StillWorks() throws Exception {
        Path user = folder.resolve("user");
        Installation.copy(Product.ROOT.resolve("releng/formats/0.2/user"), user);
        Installation kerrline = Installation.built(user);
        assertEquals(-2.49e-12, kerrline.output("airy.link", "delay"), 1e-17);
        assertContains(kerrline.run("run", "psk8.link").out(), "0 in 12288");
        Path table = user.resolve("pedestal.study/table.csv");
        String stored = Files.readString(table);
        Files.delete(table);
        assertFalse(kerrline.run("study", "pedestal.link").out().contains("1 computed now"));
        assertEquals(stored, Files.readString(table));
    }
}
