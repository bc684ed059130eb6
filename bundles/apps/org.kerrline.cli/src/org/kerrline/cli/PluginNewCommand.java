package org.kerrline.cli;

import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.library.KerrlineException;
import org.kerrline.link.Tag;
import org.kerrline.planner.Catalog;
import org.kerrline.plugins.PluginException;
import org.kerrline.plugins.sdk.Kit;
import org.kerrline.plugins.sdk.Scaffold;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kerrline plugin new} */
@Command(name = "new", description = "Writes a Maven project for a new plug-in into the folder NAME.")
final class PluginNewCommand implements Callable<Integer> {
    private final Services services;

    @Parameters(paramLabel = "NAME", description = "The id by which links will name it, such as my-fiber.")
    private String name = "";

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description = "model (the default), integrator, element, source, format or measure.")
    private String kind = "model";

    PluginNewCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() throws PluginException {
        Scaffold scaffold = new Scaffold(name, kind);
        if (isTaken(PluginKind.valueOf(kind.toUpperCase(Locale.ROOT)))) {
            throw KerrlineException.badInput(
                    "The id \"" + name + "\" is taken, as \"kerrline list\" shows. Choose another.");
        }
        scaffold.write(Path.of(name), new Kit());
        System.out.println("Wrote the " + kind + " " + Path.of(name).resolve(scaffold.source()) + ". To try it:\n");
        System.out.print(new Table()
                .row("cd " + name)
                .row("mvn package")
                .row("kerrline plugin install target/" + name + ".jar")
                .row("kerrline " + scaffold.command() + " example.link"));
        return Exit.DONE;
    }

    /** Each kind has its own ids. Sources and elements share theirs with the tags that are short for parts. */
    private boolean isTaken(PluginKind wanted) {
        Catalog catalog = services.catalog();
        boolean isPart = wanted == PluginKind.SOURCE || wanted == PluginKind.ELEMENT;
        return Catalog.ids(wanted == PluginKind.INTEGRATOR ? catalog.solvers() : catalog.of(wanted))
                        .contains(name)
                || isPart && Tag.named(name).filter(Tag::isPart).isPresent();
    }
}
