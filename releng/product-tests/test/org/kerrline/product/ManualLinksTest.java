package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the manual points to exists, and nothing in it is out of reach. */
class ManualLinksTest {
    static List<Page> pages() throws IOException {
        return Page.all();
    }

    private static Stream<String> localLinks(Page page) {
        return page.links().filter(link -> !link.matches("https?://.*"));
    }

    private static Path target(Page page, String link) {
        return link.startsWith("#")
                ? page.file()
                : page.file().resolveSibling(link.replaceFirst("#.*", "")).normalize();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksAndPicturesResolve(Page page) {
        assertAll(page.toString(), localLinks(page).map(link -> () -> {
            assertTrue(Files.exists(target(page, link)), "No file for " + link);
            if (link.contains("#")) {
                String anchor = link.substring(link.indexOf('#') + 1);
                assertTrue(Page.read(target(page, link)).anchors().contains(anchor), "No heading for " + link);
            }
        }));
    }

    /** A path counts up to its first wildcard or placeholder. */
    @ParameterizedTest
    @MethodSource("pages")
    void namedFilesOfTheCheckoutExist(Page page) {
        assertEquals(
                List.of(),
                page.spans()
                        .flatMap(span -> ShownCommand.of(span).words().stream())
                        .filter(word -> word.matches("(bundles|docs|features|releng|samples|target-platform|\\.ci)/.*"))
                        .map(word -> word.replaceFirst("/(target\\b|[^/]*[*…<{]|[A-Z]+\\b).*", ""))
                        .filter(path -> !Files.exists(Product.ROOT.resolve(path)))
                        .toList(),
                page.toString());
    }

    @Test
    void everyPageAndPictureIsLinkedTo() throws IOException {
        Set<Path> linked = Page.all().stream()
                .flatMap(page ->
                        localLinks(page).map(link -> target(page, link)).filter(file -> !file.equals(page.file())))
                .collect(Collectors.toSet());
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("docs"))) {
            assertEquals(
                    List.of(),
                    files.filter(file -> Files.isRegularFile(file) && !linked.contains(file))
                            .toList());
        }
    }
}
