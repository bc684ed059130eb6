package org.kerrline.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.kerrline.engine.FaultAttribution;
import org.kerrline.io.SavedResult;
import org.kerrline.library.Kerrline;
import org.kerrline.library.KerrlineException;
import org.kerrline.link.Suggestion;
import org.kerrline.planner.Catalog;
import org.kerrline.plugins.PluginException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The top command. */
@Command(
        name = "kerrline",
        synopsisSubcommandLabel = "| COMMAND",
        description = "Designs fiber links and simulates pulses in them. With no command, it opens the workbench.",
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:done", "1:the run failed", "2:bad input"},
        footer = "%n\"kerrline COMMAND --help\" tells more about a command.")
final class TopCommand implements Callable<Integer> {
    private final Services services;
    private final CommandLine commands;

    @Parameters(paramLabel = "FILE", description = "Links or saved results to open in the workbench.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Shows the version, and below it the build and the Java.")
    boolean version;

    /** Reading a command's annotations is slow, so if the arguments name one, the others are left out. */
    private TopCommand(Services services, Optional<Subcommand> named) {
        this.services = services;
        commands = new CommandLine(this);
        for (Subcommand subcommand : named.map(List::of).orElse(List.of(Subcommand.values()))) {
            commands.addSubcommand(subcommand.create(services));
        }
    }

    /** The window needs the extension registry, and so does p2. */
    static boolean needsPlatform(String... arguments) {
        return Subcommand.namedBy(arguments)
                .map(Subcommand.PLUGIN::equals)
                .orElse(arguments.length == 0
                        || !List.of("-h", "--help", "-V", "--version").contains(arguments[0]));
    }

    /** The commands that these arguments may need. */
    static CommandLine commands(Services services, String... arguments) {
        return new TopCommand(services, Subcommand.namedBy(arguments)).commands;
    }

    static int execute(Services services, String[] arguments) {
        return StandardOutput.guard(() -> dispatch(services, arguments));
    }

    private static int dispatch(Services services, String[] arguments) {
        CommandLine commands = commands(services, arguments);
        commands.getCommandSpec().versionProvider(Services::version);
        commands.setExpandAtFiles(false).setUsageHelpWidth(Table.WIDTH);
        commands.setParameterExceptionHandler((misuse, _) -> {
            String name = misuse.getCommandLine().getCommandSpec().qualifiedName();
            return Exit.report(KerrlineException.badInput(misuse.getMessage() + ". See \"" + name + " --help\"."));
        });
        commands.setExecutionExceptionHandler((fault, _, _) -> {
            if (fault instanceof KerrlineException exit) {
                return Exit.report(exit);
            }
            if (fault instanceof PluginException refusal) {
                return Exit.report(KerrlineException.badInput(refusal.reason()));
            }
            return Exit.report(KerrlineException.failed(
                    FaultAttribution.of(fault, services.catalog().contributions())
                            .message()));
        });
        try {
            return StrayExit.guard(() -> commands.execute(arguments));
        } catch (OutOfMemoryError full) {
            return Exit.report(
                    KerrlineException.failed(
                            "There is not enough memory. Use a smaller grid, or allow Java more, as with KERRLINE_OPTS=-Xmx16g."));
        }
    }

    @Override
    public Integer call() {
        for (Path file : files) {
            String word = file.toString();
            if (!Files.exists(file) && word.matches("\\w+")) {
                String remedy = Suggestion.among(commands.getSubcommands().keySet(), word);
                throw KerrlineException.badInput("\"" + word + "\" is neither a command nor a file. " + remedy);
            }
            if (SavedResult.isNamedBy(file)) {
                ResultSource.read(file);
            } else {
                new Kerrline(new Catalog(List.of())).load(file);
            }
        }
        try {
            services.desktop()
                    .orElseThrow(
                            () -> KerrlineException.failed("The workbench is not installed. See \"kerrline --help\"."))
                    .open(files, services.application().orElseThrow());
        } catch (IOException noWindow) {
            throw KerrlineException.failed(String.valueOf(noWindow.getMessage()));
        }
        return Exit.DONE;
    }
}
