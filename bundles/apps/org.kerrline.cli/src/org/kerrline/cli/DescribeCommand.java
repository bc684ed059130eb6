package org.kerrline.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.library.KerrlineException;
import org.kerrline.link.Suggestion;
import org.kerrline.link.Tag;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code kerrline describe} */
@Command(name = "describe", description = "Shows the equation and parameters of a plug-in or a tag.")
final class DescribeCommand implements Callable<Integer> {
    private final Services services;

    @Parameters(paramLabel = "ID", description = "One of those that \"kerrline list\" shows.")
    private String id = "";

    /** For releng/write-reference. */
    @Option(names = "--manual-page", hidden = true, help = true)
    private boolean manualPage;

    DescribeCommand(Services services) {
        this.services = services;
    }

    @Override
    public Integer call() {
        Catalog catalog = services.catalog();
        if (manualPage) {
            System.out.print(new ReferencePage(catalog));
            return Exit.DONE;
        }
        List<Contribution> all =
                Parts.topics(catalog).values().stream().flatMap(List::stream).toList();
        List<Contribution> found =
                all.stream().filter(each -> each.description().id().equals(id)).toList();
        if (found.isEmpty()) {
            throw KerrlineException.badInput(
                    "Nothing is called \"" + id + "\". " + Suggestion.among(Catalog.ids(all), id));
        }
        for (Contribution each : found) {
            System.out.print(each == found.getFirst() ? "" : "\n");
            System.out.print(text(each.description()));
            for (ExactSolution solution : each instanceof Model model ? model.solutions() : List.<ExactSolution>of()) {
                System.out.print("\nExact solution " + text(solution.description()));
            }
        }
        if (Arrays.stream(Tag.values()).anyMatch(tag -> tag.id().equals(id) && Parts.sendsData(tag.create()))) {
            System.out.println("\nEach format has settings of its own: "
                    + String.join(", ", Catalog.ids(catalog.formats())) + ".");
        }
        return Exit.DONE;
    }

    static String text(Description description) {
        StringBuilder whole = new StringBuilder(description.id() + ": " + description.name() + "\n\n");
        for (String text : List.of(description.summary(), description.equation(), description.citation())) {
            if (!text.isEmpty()) {
                whole.append(new Table().row(text)).append('\n');
            }
        }
        Table table = new Table();
        parameterTable(description.parameters()).forEach(cells -> table.row(cells.toArray(String[]::new)));
        return whole.append(table).toString();
    }

    /** By row, with the headings first. */
    static List<List<String>> parameterTable(List<Parameter> parameters) {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("Key", "Unit", "Default", "Meaning")));
        for (Parameter parameter : parameters) {
            String unit = parameter.unit(UnitSystem.PHYSICAL).toString();
            String fallback = parameter.defaultText(UnitSystem.NORMALIZED).orElse("");
            rows.add(List.of(
                    parameter.key(), unit, parameter.isRequired() ? "required" : fallback, parameter.explain()));
        }
        return rows;
    }
}
