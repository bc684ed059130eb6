package org.kerrline.cli;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.library.KerrlineException;
import org.kerrline.plugins.Offer;
import org.kerrline.plugins.Plugin;
import org.kerrline.plugins.PluginException;
import org.kerrline.plugins.PluginManager;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kerrline plugin}, and those of its commands that manage the user's plug-ins. */
@Command(
        name = "plugin",
        synopsisSubcommandLabel = "COMMAND",
        description = "Installs, manages and creates plug-ins.",
        footer = "%nPlug-ins are kept for each user, in ~/.kerrline or the folder that KERRLINE_HOME names.")
final class PluginCommand {
    /** Set by the start script if someone is there to answer. */
    private static final boolean ON_TERMINAL = Boolean.getBoolean("kerrline.interactive");

    private static final String ID = "The plug-in, or something that it provides.";
    private static final String YES = "Does not ask first. Without a terminal it never asks.";

    private final Services services;

    private PluginCommand(Services services) {
        this.services = services;
    }

    static CommandLine withSubcommands(Services services) {
        return new CommandLine(new PluginCommand(services))
                .addSubcommand(new PluginNewCommand(services))
                .addSubcommand(new PluginCheckCommand(services))
                .addSubcommand(new PluginSdkCommand());
    }

    @Command(name = "install", description = "Installs a plug-in, or replaces it by another version.")
    void install(
            @Parameters(
                            paramLabel = "SOURCE",
                            description =
                                    "A typed equation, a Java file, a bundle jar, or a p2 repository as a zip or a folder; by path or URL.")
                    String source,
            @Option(
                            names = "--only",
                            paramLabel = "ID",
                            split = ",",
                            description = "Takes just these plug-ins of a repository, with commas between.")
                    @Nullable
                    List<String> only,
            @Option(
                            names = {"-y", "--yes"},
                            description = YES)
                    boolean yes)
            throws PluginException {
        try (Offer offer =
                services.manager().examine(source, only == null ? List.of() : only, new NullProgressMonitor())) {
            accept(offer, yes);
        }
    }

    private static void accept(Offer offer, boolean yes) throws PluginException {
        for (Offer.Item item : offer.items()) {
            Table table = new Table();
            item.facts().forEach(table::row);
            System.out.println(table);
        }
        System.out.println(new Table().row(offer.caution()));
        if (ON_TERMINAL && !yes && !confirms()) {
            throw KerrlineException.failed("Nothing was installed.");
        }
        for (Plugin plugin : offer.install(offer.ids())) {
            System.out.println("Installed " + plugin + ": " + plugin.describeProvided() + ".");
        }
    }

    private static boolean confirms() {
        System.err.print("Install? [y/N] ");
        System.err.flush();
        return IO.readln() instanceof String answer && answer.strip().matches("(?i)y|yes");
    }

    @Command(name = "list", description = "Lists your plug-ins, and what each provides.")
    void list() throws PluginException {
        List<PluginManager.Status> installed = services.manager().installed();
        Table table = new Table().row("Plug-in", "Version", "State", "Provides");
        installed.forEach(each -> table.row(
                each.plugin().id(),
                each.plugin().version(),
                each.state(),
                each.plugin().describeProvided()));
        System.out.print(
                installed.isEmpty()
                        ? "No plug-ins are installed. \"kerrline list\" shows what is built in.\n"
                        : table.toString());
        warnOfFailures();
    }

    private void warnOfFailures() throws PluginException {
        for (PluginManager.Status each : services.manager().installed()) {
            if (!each.failure().isEmpty()) {
                System.err.println("kerrline: warning: " + each.failure());
            }
        }
    }

    @Command(name = "update", description = "Installs what is new at the place where a plug-in came from.")
    int update(
            @Parameters(paramLabel = "ID", description = ID + " With none, all that are enabled.") @Nullable
                    List<String> named,
            @Option(
                            names = {"-y", "--yes"},
                            description = YES)
                    boolean yes)
            throws PluginException {
        List<String> ids = named != null
                ? named
                : services.manager().installed().stream()
                        .map(PluginManager.Status::plugin)
                        .filter(Plugin::enabled)
                        .map(Plugin::id)
                        .toList();
        if (ids.isEmpty()) {
            System.out.println("There are no plug-ins to update.");
        }
        int status = Exit.DONE;
        for (String id : ids) {
            try {
                update(id, yes);
            } catch (PluginException failure) {
                status = Exit.report(KerrlineException.badInput(id + " was not updated. " + failure.reason()));
            } catch (KerrlineException declined) {
                status = Math.max(status, Exit.report(declined));
            }
        }
        return status;
    }

    private void update(String id, boolean yes) throws PluginException {
        Optional<Offer> found = services.manager().findUpdate(id, new NullProgressMonitor());
        if (found.isEmpty()) {
            System.out.println(id + " is up to date.");
            return;
        }
        try (Offer offer = found.get()) {
            accept(offer, yes);
        }
    }

    @Command(name = "enable", description = "Puts a disabled plug-in back into use.")
    void enable(@Parameters(paramLabel = "ID", description = ID) String id) throws PluginException {
        System.out.println("Enabled " + services.manager().setEnabled(id, true) + ".");
    }

    @Command(name = "disable", description = "Keeps a plug-in, but runs none of it.")
    void disable(@Parameters(paramLabel = "ID", description = ID) String id) throws PluginException {
        System.out.println("Disabled " + services.manager().setEnabled(id, false) + ".");
        warnOfFailures();
    }

    @Command(name = "remove", description = "Removes a plug-in. Links that use it keep their values.")
    void remove(@Parameters(paramLabel = "ID", description = ID) String id) throws PluginException {
        System.out.println("Removed " + services.manager().remove(id) + ".");
        warnOfFailures();
    }
}
