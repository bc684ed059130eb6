package org.kerrline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.kerrline.library.KerrlineException;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Users' scripts rely on what was released. Lines may be added to released.txt, and none may be changed or removed. */
class ReleasedCommandsTest {
    private static final Services SERVICES = new Services(Optional.empty());

    private static Stream<CommandSpec> commands(CommandLine command) {
        return Stream.concat(
                Stream.of(command.getCommandSpec()),
                command.getSubcommands().values().stream().flatMap(ReleasedCommandsTest::commands));
    }

    /** One line for each command, for each name of an option, and for each operand. */
    private static Stream<String> grammar(CommandSpec command) {
        Stream<String> arguments = command.args().stream()
                .filter(argument -> !argument.hidden() && !argument.inherited())
                .flatMap(argument -> (argument instanceof OptionSpec option
                                ? Stream.of(option.names())
                                        .map(name -> name + (option.arity().max() > 0 ? " VALUE" : ""))
                                : Stream.of("OPERAND"))
                        .map(name -> " " + name + traits(argument)));
        return Stream.concat(Stream.of(""), arguments).map(command.qualifiedName()::concat);
    }

    private static String traits(ArgSpec argument) {
        return (argument.splitRegex().isEmpty() ? "" : ",...")
                + (argument.isMultiValue() ? " (repeatable)" : "")
                + (argument.required() ? " (required)" : "");
    }

    @Test
    void theCommandsAndFlagsAreTheReleasedOnes() throws IOException {
        assertEquals(
                Files.readString(checkout().resolve("bundles/apps/org.kerrline.cli/test/released.txt")),
                commands(TopCommand.commands(SERVICES))
                        .flatMap(ReleasedCommandsTest::grammar)
                        .sorted()
                        .collect(Collectors.joining("\n", "", "\n")));
    }

    @Test
    void theExitStatusesAreTheReleasedOnes() {
        assertEquals(
                List.of(0, 1, 2),
                List.of(
                        Exit.DONE,
                        Exit.report(KerrlineException.failed("A test of the status.")),
                        Exit.report(KerrlineException.badInput("A test of the status."))));
    }

    @Test
    void theManualHasEveryCommandAndFlag() throws IOException {
        String manual = Files.readString(checkout().resolve("docs/command-line.md"));
        commands(TopCommand.commands(SERVICES)).forEach(command -> {
            assertTrue(
                    manual.contains("`" + command.qualifiedName() + " ")
                            || manual.contains("`" + command.qualifiedName() + "`"),
                    command.qualifiedName());
            command.options().stream()
                    .filter(option -> !option.hidden())
                    .map(OptionSpec::longestName)
                    .forEach(name -> assertTrue(manual.matches("(?s).*" + name + "[^\\w-].*"), name));
        });
    }

    @Test
    void aCommandThatIsNamedIsBuiltAloneAndOnlyPluginsAndTheWindowNeedThePlatform() {
        for (String name : TopCommand.commands(SERVICES).getSubcommands().keySet()) {
            assertEquals(
                    Set.of(name),
                    TopCommand.commands(SERVICES, name).getSubcommands().keySet());
            assertEquals(name.equals("plugin"), TopCommand.needsPlatform(name, "a.link"), name);
        }
        assertTrue(TopCommand.needsPlatform());
        assertTrue(TopCommand.needsPlatform("a.link"));
        assertFalse(TopCommand.needsPlatform("--version"));
    }

    private static Path checkout() {
        return Stream.iterate(Path.of("").toAbsolutePath(), Path::getParent)
                .filter(each -> Files.isDirectory(each.resolve("docs")))
                .findFirst()
                .orElseThrow();
    }
}
