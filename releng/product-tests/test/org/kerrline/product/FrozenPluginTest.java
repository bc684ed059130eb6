package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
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

/** A plug-in that was written for the first release works in every later one. Never edit it to make this pass. */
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
}
