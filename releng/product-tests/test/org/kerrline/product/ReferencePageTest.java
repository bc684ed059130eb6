package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's reference is what the product itself says. */
class ReferencePageTest {
    @Test
    void thePageIsUpToDate(@TempDir Path folder) throws Exception {
        assertLinesMatch(
                Installation.built(folder)
                        .ok("describe", "--manual-page")
                        .lines()
                        .map(Pattern::quote),
                Files.readString(Product.ROOT.resolve("docs/reference.md")).lines(),
                "docs/reference.md is stale. Run releng/write-reference.");
    }
}
