package org.kerrline.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md that no manifest shows. */
class SourceRulesTest {
    private static final Path ROOT = Path.of(System.getProperty("kerrline.root"));

    /** They map tags to plug-ins. */
    private static final Set<String> MAPPING = Set.of("Tag", "Parts", "ExactSource");

    /** Their tests start the product or the window, or their code is generated. */
    private static final String TESTED_ELSEWHERE = "launcher|plugins\\.(p2|sdk)|workbench.*|link\\.model";

    private static PartKinds partKinds() throws IOException {
        Path document = ROOT.resolve("bundles/document");
        return new PartKinds(
                Files.readString(document.resolve("org.kerrline.link.model/model/link.ecore")),
                new SourceFile(
                        "Tag", Files.readString(document.resolve("org.kerrline.link/src/org/kerrline/link/Tag.java"))));
    }

    /** The packages that plug-ins use are promised as they are. */
    @Test
    void thePackagesOfAnInternalBundleFormNoCircle() throws IOException {
        assertEquals(
                List.of(),
                SourceBundle.all(ROOT).stream()
                        .filter(bundle -> bundle.promises().isEmpty())
                        .flatMap(bundle -> PackageCircles.among(bundle.sources()).stream())
                        .toList());
    }

    @Test
    void aCircleThroughAThirdPackageIsFound() {
        List<SourceFile> files = List.of(
                new SourceFile("A", "package org.kerrline.a; import org.kerrline.b.B;"),
                new SourceFile("B", "package org.kerrline.b; import static org.kerrline.c.C.f;"),
                new SourceFile("C", "package org.kerrline.c; class C { org.kerrline.a.A a; org.kerrline.d.D d; }"),
                new SourceFile("D", "package org.kerrline.d; /** {@link org.kerrline.a.A} */"));
        assertEquals(
                List.of(List.of("org.kerrline.a", "org.kerrline.b", "org.kerrline.c")), PackageCircles.among(files));
    }

    @Test
    void onlyTheMappingOfTagsTellsOnePartFromAnother() throws IOException {
        PartKinds kinds = partKinds();
        assertEquals(
                List.of(),
                SourceBundle.all(ROOT).stream()
                        .flatMap(bundle -> bundle.sources().stream())
                        .filter(file -> !MAPPING.contains(file.name()))
                        .flatMap(file -> kinds.testsIn(file).stream())
                        .toList(),
                "Ask the part's plug-in, through Parts.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            node instanceof Amplifier                            | 1
            node instanceof org.kerrline.link.model.Pulse        | 1
            switch (node) { case Amplifier a -> 1; }             | 1
            anyMatch(Amplifier.class::isInstance)                | 1
            Tag.of(node) != Tag.EXACT                            | 1
            Tag.CW == tag                                        | 1
            id.equals(Tag.TRANSMITTER.id())                      | 1
            node.eClass() == Literals.FIELD_FILE                 | 1
            switch (Tag.of(node)) { case SPAN, FILTER -> 1; }    | 1
            switch (purpose) { case PULSE -> 1; }                | 0
            footprint instanceof Pulse                           | 0
            Tag.of(node) == Tag.SPAN                             | 0
            Tag.AMPLIFIER.create() // node instanceof Amplifier  | 0
            """)
    void aTestOfAPartsKindIsFound(String code, int places) throws IOException {
        SourceFile file = new SourceFile("A", "package a; import org.kerrline.link.model.Amplifier; " + code);
        assertEquals(places, partKinds().testsIn(file).size());
    }

    @Test
    void everyBundleHasTestsOfItsOwn() throws IOException {
        assertEquals(
                List.of(),
                SourceBundle.all(ROOT).stream()
                        .filter(bundle -> !bundle.id().matches(TESTED_ELSEWHERE))
                        .filter(bundle -> bundle.tests().stream()
                                .noneMatch(test -> test.has("@(Parameterized)?Test\\b|extends BundleContract\\b")))
                        .map(SourceBundle::id)
                        .toList());
    }

    @Test
    void eachBuiltInPluginMeetsTheContractSuiteOnce() throws IOException {
        for (SourceBundle bundle : SourceBundle.all(ROOT)) {
            if (bundle.isBuiltInPlugin()) {
                assertEquals(
                        bundle.sources().stream()
                                .filter(SourceFile::isComponent)
                                .map(SourceFile::packageName)
                                .distinct()
                                .toList(),
                        bundle.tests().stream()
                                .filter(test -> test.has("extends BundleContract\\b"))
                                .map(SourceFile::packageName)
                                .toList(),
                        "One test in each package of services extends BundleContract.");
            }
        }
    }
}
