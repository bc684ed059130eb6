package org.kerrline.cli;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;

/** What {@code describe} tells of every plug-in that a link names by its id, as the page docs/reference.md. */
final class ReferencePage {
    private static final String HEADING = """
            # Reference

            <!-- releng/write-reference makes this page from the declarations in the source. Edit those. -->

            The text is that of `kerrline describe ID` and of the workbench's help. A default is in the unit beside it, and a value
            may be in any unit that converts. [Models](models.md), [Integrators](accuracy.md#integrators) and [Beams](beams.md) tell which
            to choose, and how they work.

            """;

    private final StringBuilder text = new StringBuilder(HEADING);

    /** @param note a paragraph in Markdown; may be empty */
    private record Entry(Description description, String note) {}

    ReferencePage(Catalog catalog) {
        Map<String, List<Entry>> sections = new LinkedHashMap<>();
        Parts.topics(catalog).forEach((title, members) -> {
            if (!title.equals("Tags")) {
                sections.put(title, entries(members));
            }
            sections.putIfAbsent("Exact solutions", solutions(catalog.models()));
        });
        sections.keySet().forEach(title -> text.append("- ").append(link(title)).append('\n'));
        sections.forEach(this::section);
    }

    private static List<Entry> entries(List<? extends Contribution> contributions) {
        return contributions.stream()
                .map(each -> new Entry(each.description(), ""))
                .toList();
    }

    /** One that several models have is told once. */
    private static List<Entry> solutions(List<Model> models) {
        Map<List<Object>, Entry> byText = new LinkedHashMap<>();
        for (Model model : models) {
            String id = code(model.description().id());
            for (ExactSolution solution : model.solutions()) {
                Description told = solution.description();
                byText.merge(
                        List.of(told.id(), told.summary(), told.equation(), told.parameters()),
                        new Entry(told, "Of " + id),
                        (first, _) -> new Entry(told, first.note + ", " + id));
            }
        }
        return byText.values().stream()
                .map(entry -> new Entry(entry.description, entry.note + "."))
                .sorted(Comparator.comparing(entry -> entry.description.id()))
                .toList();
    }

    /** A parameter that several entries share is told once, at the end. */
    private void section(String title, List<Entry> entries) {
        List<Parameter> all = entries.stream()
                .flatMap(entry -> entry.description.parameters().stream())
                .toList();
        List<Parameter> shared = all.stream()
                .distinct()
                .filter(parameter -> Collections.frequency(all, parameter) > 1)
                .toList();
        String sharedTitle = "Shared parameters of " + title.toLowerCase(Locale.ROOT);
        paragraph("## " + title);
        for (Entry entry : entries) {
            Description description = entry.description;
            paragraph("### " + description.id() + ": " + escape(description.name()));
            paragraph(escape(description.summary()));
            paragraph(description.equation().isEmpty() ? "" : "    " + description.equation());
            paragraph(escape(description.citation()));
            paragraph(entry.note);
            Map<Boolean, List<Parameter>> isShared =
                    description.parameters().stream().collect(Collectors.partitioningBy(shared::contains));
            table(isShared.getOrDefault(false, List.of()));
            String keys = isShared.getOrDefault(true, List.of()).stream()
                    .map(parameter -> code(parameter.key()))
                    .collect(Collectors.joining(", "));
            paragraph(keys.isEmpty() ? "" : "[Shared](" + anchor(sharedTitle) + "): " + keys + ".");
        }
        paragraph(shared.isEmpty() ? "" : "### " + sharedTitle);
        table(shared);
    }

    private void table(List<Parameter> parameters) {
        if (!parameters.isEmpty()) {
            List<List<String>> rows = DescribeCommand.parameterTable(parameters);
            text.append("\n| ").append(String.join(" | ", rows.getFirst())).append(" |\n");
            text.repeat("|---", rows.getFirst().size()).append("|\n");
            for (List<String> row : rows.subList(1, rows.size())) {
                text.append("| ").append(code(row.getFirst()));
                row.stream().skip(1).forEach(cell -> text.append(" | ").append(escape(cell)));
                text.append(" |\n");
            }
        }
    }

    private void paragraph(String markdown) {
        if (!markdown.isEmpty()) {
            text.append('\n').append(markdown).append('\n');
        }
    }

    private static String link(String title) {
        return "[" + title + "](" + anchor(title) + ")";
    }

    private static String anchor(String title) {
        return "#" + title.toLowerCase(Locale.ROOT).replace(' ', '-');
    }

    private static String code(String name) {
        return "`" + name + "`";
    }

    private static String escape(String plain) {
        return plain.replaceAll("[\\\\`*_|<\\[\\]]", "\\\\$0");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
