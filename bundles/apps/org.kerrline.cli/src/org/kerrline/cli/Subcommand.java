package org.kerrline.cli;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The commands, in the order of the help. */
enum Subcommand {
    RUN,
    BUDGET,
    MAP,
    DESIGN,
    CHECK,
    SOLITON,
    COMPARE,
    STUDY,
    IMPORT,
    EXPORT,
    REPORT,
    VALIDATE,
    LIST,
    DESCRIBE,
    PLUGIN,
    SERVE;

    static Optional<Subcommand> namedBy(String[] arguments) {
        return Arrays.stream(values())
                .filter(each -> arguments.length > 0
                        && each.name().toLowerCase(Locale.ROOT).equals(arguments[0]))
                .findFirst();
    }

    /** Something that picocli takes for a command. */
    Object create(Services services) {
        return switch (this) {
            case RUN -> new RunCommand(services);
            case BUDGET -> new BudgetCommand(services);
            case MAP -> new MapCommand(services).command();
            case DESIGN -> new DesignCommand(services).command();
            case CHECK -> new CheckCommand(services).command();
            case SOLITON -> new SolitonCommand(services);
            case COMPARE -> new CompareCommand(services);
            case STUDY -> new StudyCommand(services);
            case IMPORT -> new ImportCommand(services);
            case EXPORT -> new ExportCommand(services);
            case REPORT -> new ReportCommand(services);
            case VALIDATE -> new ValidateCommand(services);
            case LIST -> new ListCommand(services);
            case DESCRIBE -> new DescribeCommand(services);
            case SERVE -> new ServeCommand(services);
            case PLUGIN -> PluginCommand.withSubcommands(services);
        };
    }
}
