package org.kerrline.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The API keeps all that its baseline records. */
class ApiBaselineTest {
    private static final Path ROOT = Path.of(System.getProperty("kerrline.root"));

    private static final String SPECIMEN = """
            package specimen;
            public final class Outer {
                public static final int LIMIT = 3;
                public double size(java.util.List<String> names) { return 0; }
                /** @hidden for the host */
                public void tune() {}
                static class Secret {}
                public enum Kind { ONE, TWO }
                public record Pair(int first) {}
                public interface Service { void run(); default void stop() {} }
                /** @noimplement the host does */
                public interface Host { void lend(); }
                public abstract static class Base implements Service { protected Base() {} public void run() {} }
            }
            """;

    @TempDir
    static Path folder;

    private static Api recorded;

    @BeforeAll
    static void recordTheSpecimen() throws IOException {
        recorded = Api.parse(read(SPECIMEN).toString());
    }

    @Test
    void nothingThatWasPromisedIsTakenBack() throws IOException {
        Api baseline = Api.parse(Files.readString(ROOT.resolve(Api.BASELINE)));
        assertTrue(baseline.facts().get("api.model.Model").contains(Api.OPEN));
        Api now = Api.of(ROOT);
        assertEquals(List.of(), now.breaches(baseline), "These changes break plug-ins. See docs/plugins.md.");
        assertEquals(List.of(), now.leaks(), "The API names these types, but does not promise them.");
    }

    /** Plug-ins import a range that ends before 1, which must resolve in every later release. */
    @Test
    void onlyTheApiIsPromisedAndItsMajorVersionStays() throws IOException {
        List<String> unfit = SourceBundle.all(ROOT).stream()
                .flatMap(bundle -> bundle.promises().stream())
                .filter(export -> !export.matches(
                        "org\\.kerrline\\.(api|numerics|discrete|testkit|library)[.a-z]*;version=\"0\\.[1-9].*"))
                .toList();
        assertEquals(List.of(), unfit, "Mark an export that is not for plug-ins with ;x-internal:=true.");
    }

    private static Api read(String source) throws IOException {
        return ApiReader.read(List.of(Files.writeString(folder.resolve("Outer.java"), source)), List.of("specimen"));
    }

    private Api changed(String old, String replacement) throws IOException {
        assertTrue(SPECIMEN.contains(old));
        return read(SPECIMEN.replace(old, replacement));
    }

    private List<String> breaches(String old, String replacement) throws IOException {
        return changed(old, replacement).breaches(recorded);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public double size     | double size                       | Outer has lost "size(
            public double size     | public float size                 | Outer has lost "size(
            public double size     | public static double size         | Outer has lost "size(
            List<String>           | List<Integer>                     | Outer has lost "size(
            names)                 | names) throws Exception           | Outer has lost "size(
            LIMIT = 3              | LIMIT = 4                         | Outer has lost "LIMIT
            ONE, TWO               | ONE                               | Kind has lost "TWO
            int first              | int first, int second             | Pair has lost "<init>(int)
            public enum            | /** @hidden */ public enum        | Kind is gone
            void run();            | void run(); void more();          | Service now requires more()
            void run();            | void run(); void more();          | Base now requires more()
            interface Service      | interface Service extends Host    | Service now requires lend()
            default void stop() {} | void stop();                      | Service now requires stop()
            public void run() {}   | public final void run() {}        | Base has lost "run()
            Base implements Service | Base                             | Base has lost "extends
            public interface Service | /** @noimplement */ public interface Service | Service has lost "is open
            """)
    void aBreakingChangeIsFound(String old, String replacement, String finding) throws IOException {
        List<String> breaches = breaches(old, replacement);
        assertTrue(breaches.stream().anyMatch(breach -> breach.contains(finding)), breaches.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            void run();           | void run(); default void more() {}
            void lend();          | void lend(); void more();
            ONE, TWO              | ONE, TWO, THREE
            public void tune() {} | public int tune(int how) { return how; }
            static class Secret   | public static class Secret
            names)                | others)
            Pair(int first) {}    | Pair(int first, int second) { public Pair(int first) { this(first, 0); } }
            """)
    void anAdditionPasses(String old, String replacement) throws IOException {
        assertEquals(List.of(), breaches(old, replacement));
    }

    @Test
    void aTypeThatLeaksIsFound() throws IOException {
        assertEquals(
                List.of("specimen.Outer.Secret"),
                changed("<String>", "<Secret>").leaks());
    }
}
