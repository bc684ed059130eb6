package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** One process of the built product, with no display, in an ASCII locale, and with a folder of its own. */
final class Product {
    static final Path ROOT = Path.of(System.getProperty("kerrline.root"));

    private static final int HANG_MINUTES = 5;

    /** How the process ended, and what it printed. */
    record Outcome(int status, String out, String err) {}

    private final Process process;
    private final Path out;

    Product(Path script, Path folder, Map<String, String> environment, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(script.toString()));
        command.addAll(List.of(arguments));
        out = Files.createTempFile(folder, "out", "");
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(out.toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "JAVA_TOOL_OPTIONS"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("KERRLINE_HOME", folder.resolve("home").toString());
        builder.environment().put("LC_ALL", "C");
        builder.environment().putAll(environment);
        process = builder.start();
        process.onExit().orTimeout(HANG_MINUTES, TimeUnit.MINUTES).exceptionally(_ -> process.destroyForcibly());
    }

    static Path script() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("releng/org.kerrline.product/target/products"))) {
            return files.filter(file -> file.endsWith("kerrline") && Files.isRegularFile(file))
                    .findFirst()
                    .orElseThrow();
        }
    }

    /** For a process that makes this file and then stalls. */
    void killOnceItHasMade(Path file) throws IOException, InterruptedException {
        while (!Files.exists(file)) {
            if (process.waitFor(50, TimeUnit.MILLISECONDS)) {
                fail("It ended too soon: " + await());
            }
        }
        process.destroyForcibly().waitFor();
    }

    Outcome await() throws IOException, InterruptedException {

        String err = new String(process.getErrorStream().readAllBytes());
        return new Outcome(process.waitFor(), Files.readString(out), err);
    }
}
