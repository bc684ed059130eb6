package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.kerrline.product.Installation.assertContains;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Commands in the manual's sh blocks run as they are written, and those in its sentences and tables exist. */
class ManualCommandsTest {
    private static final Map<List<String>, String> HELP = new HashMap<>();

    @TempDir
    static Path folder;

    @TestFactory
    Stream<DynamicTest> everyBlockRuns() throws IOException {
        return Page.all().stream()
                .filter(page -> !page.commandsBySection().isEmpty())
                .map(page -> DynamicTest.dynamicTest(page.toString(), () -> follow(page)));
    }

    private static void follow(Page page) throws IOException {
        ReaderShell shell = new ReaderShell(Files.createTempDirectory(folder, "reader"));
        for (List<ShownCommand> section : page.commandsBySection()) {
            shell.returnToTheRoot();
            for (ShownCommand command : section) {
                assertAll(page + ": " + command.line(), () -> follow(command, shell));
            }
        }
    }

    private static void follow(ShownCommand command, ReaderShell shell) throws Exception {
        switch (command.kind()) {
            case RUNS -> {
                Product.Outcome outcome = shell.run(command);
                assertEquals(0, outcome.status(), outcome.toString());
            }
            case OPENS_THE_WINDOW -> assertContains(shell.run(command).err(), "There is no display");
            case NEEDS_A_CLUSTER -> assertInTheHelp(command);
            case BUILDS -> assertBuildExists(command);
            case PROJECT_SCRIPT -> assertScriptExists(command.word(0), command);
            case UNPACKS_A_RELEASE -> {
                String version = command.word(2).split("-")[1];
                assertContains(read("pom.xml"), "<artifactId>kerrline</artifactId> <version>" + version);
                shell.unpack("kerrline-" + version);
            }
            case ADDS_TO_THE_DESKTOP -> assertScriptExists("releng/packaging/linux/add-to-desktop", command);
            case INSTALLS_PACKAGES ->
                assertContains(
                        read(".ci/run") + read("releng/toolchain.sh"),
                        command.words().stream().skip(3).toArray(String[]::new));
            case UNKNOWN -> fail("Write one known command a line, or add a rule to ShownCommand");
        }
    }

    @Test
    void everyCommandThatIsNamedExists() throws IOException {
        assertAll(Page.all().stream()
                .flatMap(page -> page.spans()
                        .map(span -> ShownCommand.of(span.replace("\\|", " ")))
                        .filter(ShownCommand::isKerrline)
                        .map(command -> () -> assertAll(page + ": " + command.line(), () -> assertExists(command)))));
    }

    @Test
    void noCommandHidesInAnotherKindOfBlock() throws IOException {
        assertAll(Page.all().stream()
                .map(page -> () -> assertEquals(
                        List.of(),
                        page.otherCode()
                                .filter(line -> line.matches("(\\$ )?((\\./)?kerrline |mvn |sudo |releng/).*"))
                                .toList(),
                        page + " should mark these as sh")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "frobnicate",
                "kerrline list && cd",
                "releng/absent",
                "kerrline rum",
                "./kerrline test -Dtest=AbsentTest",
                "kerrline study a.link --on slurm --absent"
            })
    void aWrongCommandFails(String line, @TempDir Path reader) {
        assertThrows(AssertionError.class, () -> follow(ShownCommand.of(line), new ReaderShell(reader)));
    }

    private static void assertExists(ShownCommand command) throws Exception {
        if (command.kind() == ShownCommand.Kind.BUILDS) {
            assertBuildExists(command);
        } else {
            assertInTheHelp(command);
        }
    }

    private static void assertInTheHelp(ShownCommand command) throws Exception {
        List<String> names = new ArrayList<>();
        for (int k = 1; command.word(k).matches("[a-z]+") && help(names).contains("\nCommands:"); k++) {
            assertTrue(help(names).contains("\n  " + command.word(k) + " "), "No such command");
            names.add(command.word(k));
        }
        for (String option : command.options()) {
            assertTrue(help(names).matches("(?s).*" + option + "[^\\w-].*"), "No option " + option);
        }
    }

    private static String help(List<String> names) throws Exception {
        if (!HELP.containsKey(names)) {
            String[] arguments =
                    Stream.concat(names.stream(), Stream.of("--help")).toArray(String[]::new);
            HELP.put(List.copyOf(names), Installation.built(folder).ok(arguments));
        }
        return HELP.get(names);
    }

    private static void assertBuildExists(ShownCommand command) throws IOException {
        assertContains(read("kerrline"), " " + command.word(1) + ")");
        assertModulesAndTestsExist(command);
    }

    private static void assertScriptExists(String script, ShownCommand command) throws IOException {
        assertTrue(Files.isExecutable(Product.ROOT.resolve(script)), "No such script");
        assertContains(read(script), command.options().toArray(String[]::new));
        assertModulesAndTestsExist(command);
    }

    private static void assertModulesAndTestsExist(ShownCommand command) throws IOException {
        Set<String> names = new HashSet<>();
        // Other modules are being tested meanwhile, so files come and go in their target folders.
        for (String top : List.of("bundles", "releng")) {
            Files.walkFileTree(Product.ROOT.resolve(top), new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path place, BasicFileAttributes attributes) {
                    names.add(place.getFileName().toString());
                    return place.endsWith("target") ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    names.add(file.getFileName().toString().replace(".java", ""));
                    return FileVisitResult.CONTINUE;
                }
            });
        }
        Pattern.compile("(?<=[ ,!']:)[\\w.-]+|\\b[A-Z]\\w+Test\\b")
                .matcher(command.line())
                .results()
                .forEach(named -> assertTrue(names.contains(named.group()), "No " + named.group()));
    }

    private static String read(String name) throws IOException {
        return Files.readString(Product.ROOT.resolve(name));
    }
}
