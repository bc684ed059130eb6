package org.kerrline.product;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.kerrline.product.Product.Outcome;

/** Runs Java on the jars of a product, with neither the start script nor its options. */
final class StockJava {
    private StockJava() {}

    static String jar(Installation kerrline, String bundle) throws IOException {
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(kerrline.product().resolve("plugins"), bundle + "_*.jar")) {
            return jars.iterator().next().toString();
        }
    }

    static Outcome run(Installation kerrline, List<String> arguments) throws IOException, InterruptedException {
        List<String> all =
                new ArrayList<>(List.of("--add-modules", "jdk.incubator.vector", "-Dkerrline.home=" + kerrline.home()));

        all.addAll(arguments);
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return new Product(java, kerrline.folder(), Map.of("LC_ALL", "C.UTF-8"), all.toArray(String[]::new)).await();
    }
}
