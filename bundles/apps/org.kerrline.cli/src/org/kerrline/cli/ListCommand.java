package org.kerrline.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.kerrline.api.Contribution;
import org.kerrline.planner.Parts;
import picocli.CommandLine.Command;

/** {@code kerrline list} */
@Command(name = "list", description = "Lists the installed plug-ins, and the tags of a link file.")
final class ListCommand implements Callable<Integer> {
    private final Services services;

    ListCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() {
        Parts.topics(services.catalog()).forEach(ListCommand::print);
        System.out.println("\"kerrline describe ID\" gives the equation and the parameters of each.");
        return Exit.DONE;
    }

    private static void print(String heading, List<? extends Contribution> entries) {
        Table table = new Table();
        entries.forEach(
                entry -> table.row(entry.description().id(), entry.description().summary()));
        System.out.print(heading + "\n" + table + "\n");
    }
}
