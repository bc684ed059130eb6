package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.product.Installation.assertContains;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.product.Product.Outcome;

/** The start script, the launcher and its cache. The build has made the cache, by starting the product once. */
class LauncherTest {
    private static final String SAMPLE =
            Product.ROOT.resolve("samples/third-order-soliton.link").toString();

    @TempDir
    Path folder;

    private static List<Path> files(Path folder, String pattern) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.getFileName().toString().matches(pattern))
                    .toList();
        }
    }

    @Test
    void aMovedProductStartsFromItsCacheAndLoadsNoPlatform() throws Exception {
        Outcome outcome = Installation.in(folder, "Kerrline ö")
                .start(Map.of("KERRLINE_OPTS", "-Xlog:class+load:file=classes"), "run", SAMPLE)
                .await();
        assertEquals(new Outcome(0, outcome.out(), ""), outcome);
        String classes = Files.readString(folder.resolve("classes"));
        assertTrue(classes.contains("org.eclipse.osgi.launch.Equinox source: shared"));
        assertTrue(classes.contains("org.kerrline.cli.RunCommand source: shared"));
        for (String unwanted : List.of(
                "org.eclipse.swt", "org.eclipse.e4", "org.eclipse.equinox.p2", "org.eclipse.core.internal.registry")) {
            assertFalse(classes.contains(unwanted), unwanted);
        }
    }

    @Test
    void aDamagedCacheIsPassedOverAndMadeAgain() throws Exception {
        Installation kerrline = Installation.in(folder, "product");
        List<Path> parts = files(kerrline.product(), "classes\\.aot|framework\\.info.*");
        assertEquals(2, parts.size());
        for (Path part : parts) {
            part.toFile().setWritable(true);
            try (FileChannel channel = FileChannel.open(part, StandardOpenOption.WRITE)) {
                channel.truncate(channel.size() / 2);
            }
        }
        long half = size(parts);
        assertTrue(kerrline.ok("list").startsWith("Models"));
        assertTrue(size(parts) > 1.5 * half);
    }

    private static long size(List<Path> files) {
        return files.stream().mapToLong(file -> file.toFile().length()).sum();
    }

    @Test
    void aProcessLeavesNothingAndSweepsUpAfterKilledOnesOnly() throws Exception {
        Path temporary = folder.resolve("tmp");
        Path killed = Files.createDirectories(temporary.resolve("kerrline-process-1"));
        Path running = Files.createDirectories(temporary.resolve("kerrline-process-2"));
        try (FileChannel alive =
                FileChannel.open(running.resolve("alive"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            alive.lock();
            Files.setLastModifiedTime(killed, FileTime.fromMillis(0));
            Files.setLastModifiedTime(running, FileTime.fromMillis(0));
            Product list = Installation.built(folder).start(Map.of("TMPDIR", temporary.toString()), "list");
            assertEquals(0, list.await().status());
        }
        assertEquals(List.of(running), files(temporary, "kerrline-.*"));
    }

    @Test
    void theScriptWorksThroughALinkAndEquinoxTakesNoArgument() throws Exception {
        Path link = Files.createSymbolicLink(folder.resolve("k"), folder.relativize(Product.script()));
        Outcome outcome = new Product(link, folder, Map.of(), "list", "-clean").await();
        assertEquals(2, outcome.status());
        assertContains(outcome.err(), "Unknown option: '-clean'");
    }

    @Test
    void withoutTheVectorApiARunUsesScalarCode() throws Exception {
        Outcome outcome = Installation.built(folder)
                .startOptimising(
                        Map.of("KERRLINE_OPTS", "--limit-modules java.se,jdk.unsupported,jdk.management"),
                        "run",
                        SAMPLE,
                        "--out",
                        "out")
                .await();
        assertEquals(new Outcome(0, outcome.out(), ""), outcome);
        assertContains(Files.readString(folder.resolve("out/summary.json")), "\"fourier\": \"jtransforms\"");
    }

    @Test
    void everyLibraryOfTheProductHasItsLicenceListed() throws IOException {
        String page = Files.readString(Product.ROOT.resolve("docs/licences.md"));
        List<Path> libraries = files(Product.script().resolveSibling("plugins"), "(?!org\\.kerrline\\.).*\\.jar");
        assertFalse(libraries.isEmpty());
        for (Path jar : libraries) {
            String bundle = jar.getFileName().toString().replaceFirst("_[^_]+$", "");
            assertTrue(page.contains("| " + bundle + " |"), bundle + " is not listed. Run ./kerrline package.");
        }
    }
}
