package org.kerrline.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A bundle depends only on what docs/architecture.md allows. The compiler holds its code to its manifest. */
class ArchitectureTest {
    private static final Path ROOT = Path.of(System.getProperty("kerrline.root"));

    private static String page() throws IOException {
        return Files.readString(ROOT.resolve("docs/architecture.md"));
    }

    @Test
    void everyBundleKeepsToItsRow() throws IOException {
        assertEquals(
                List.of(),
                new Architecture(page()).violations(SourceBundle.all(ROOT)),
                "Change the bundle, or else the table in docs/architecture.md.");
    }

    @Test
    void builtInPluginsImportOnlyWhatIsPromisedAndExportNothing() throws IOException {
        List<SourceBundle> bundles = SourceBundle.all(ROOT);
        List<String> promised = bundles.stream()
                .flatMap(bundle -> bundle.promises().stream())
                .flatMap(SourceBundle::namesIn)
                .toList();
        List<String> privileges = bundles.stream()
                .filter(SourceBundle::isBuiltInPlugin)
                .flatMap(bundle -> Stream.concat(
                                bundle.names("Export-Package").stream(),
                                bundle.needs()
                                        .filter(name ->
                                                name.startsWith(SourceBundle.PREFIX) && !promised.contains(name)))
                        .map(name -> bundle.id() + ": " + name))
                .toList();
        assertEquals(List.of(), privileges);
    }

    /** Whatever the table says. */
    @Test
    void theEngineStandsAlone() throws IOException {
        assertEquals(
                List.of(),
                SourceBundle.all(ROOT).stream()
                        .filter(bundle -> bundle.id().equals("engine"))
                        .findFirst()
                        .orElseThrow()
                        .needs()
                        .filter(name -> !name.matches("org\\.kerrline\\.(api|numerics|results)(\\..*)?")
                                && !Architecture.JDK.matcher(name).matches())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            model.new | Import-Package        | org.kerrline.api;version="[0.1,1)",org.kerrline.engine.plan | may not use engine
            model.new | Require-Bundle        | org.kerrline.link | may not use link
            model.new | Import-Package        | org.ejml.data     | may not use org.ejml.data
            model.new | DynamicImport-Package | *                 | may not use *
            engine    | Require-Bundle        | org.eclipse.swt   | may not use org.eclipse.swt
            stranger  | Import-Package        | org.kerrline.api  | has no row
            """)
    void aForbiddenDependencyIsFound(String id, String header, String value, String fault) throws IOException {
        Attributes headers = new Attributes();
        headers.putValue("Bundle-SymbolicName", SourceBundle.PREFIX + id);
        headers.putValue(header, value);
        List<SourceBundle> bundles = new ArrayList<>(SourceBundle.all(ROOT));
        bundles.add(new SourceBundle(ROOT, headers));
        assertTrue(new Architecture(page()).violations(bundles).contains(id + " " + fault));
    }

    @Test
    void aPageThatAllowsACircleOrNamesNoBundleIsFound() throws IOException {
        String page = page().replaceFirst("(?m)^\\| `api` \\|.*", "| `api` | | `engine`, `gone` | |");
        List<String> violations = new Architecture(page).violations(SourceBundle.all(ROOT));
        assertTrue(
                violations.containsAll(List.of("api is in a circle", "there is no bundle gone")),
                violations.toString());
    }
}
