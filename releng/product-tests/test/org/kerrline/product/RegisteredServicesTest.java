package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.product.Product.Outcome;

/** The plain tests find the built-in plug-ins on their class path. In the product, OSGi must bring the same ones. */
class RegisteredServicesTest {
    /** The components of these bundles serve Kerrline itself, and are in no catalog. */
    private static final String NO_PLUGINS = "org\\.kerrline\\.(cli|workbench|plugins|planner)\\..*";

    @TempDir
    Path folder;

    /** From the source, so that a bundle that no feature lists is missed too. */
    private static List<String> components() throws IOException {
        List<String> classes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("bundles"), 2)) {
            for (Path source : files.map(bundle -> bundle.resolve("src"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> within = Files.walk(source)) {
                    for (Path file : within.filter(each -> each.toString().endsWith(".java"))
                            .toList()) {
                        if (Files.readString(file).contains("\n@Component")) {
                            classes.add(source.relativize(file)
                                    .toString()
                                    .replace(".java", "")
                                    .replace(File.separatorChar, '.'));
                        }
                    }
                }
            }
        }
        return classes.stream()
                .filter(name -> !name.matches(NO_PLUGINS))
                .sorted()
                .toList();
    }

    @Test
    void theCatalogOfTheProductHoldsEveryComponent() throws Exception {
        Installation kerrline = Installation.built(folder);
        String path = String.join(
                File.pathSeparator,
                StockJava.jar(kerrline, "org.eclipse.osgi"),
                StockJava.jar(kerrline, "org.kerrline.launcher"),
                folder.toString());
        String probe = Product.ROOT
                .resolve("releng/product-tests/probe/CatalogProbe.java")
                .toString();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, "-cp", path, "-d", folder.toString(), probe));
        Outcome outcome = StockJava.run(
                kerrline,
                List.of(
                        "-Dkerrline.launcher=" + kerrline.product().resolve("kerrline"),
                        "-Dkerrline.cache=" + folder.resolve("cache"),
                        "-cp",
                        path,
                        "org.kerrline.launcher.CatalogProbe"));
        assertEquals(components(), outcome.out().lines().sorted().toList(), outcome.err());
        assertEquals(
                List.of("org.kerrline.fft.vector.VectorProvider", "org.kerrline.fft.jtransforms.JTransformsProvider"),
                outcome.out().lines().filter(name -> name.contains(".fft.")).toList());
    }
}
