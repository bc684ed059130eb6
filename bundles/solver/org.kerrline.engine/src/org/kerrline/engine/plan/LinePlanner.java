package org.kerrline.engine.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.Declarations.OfAttenuator;
import org.kerrline.link.Declarations.OfElement;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfMap;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.Suggestion;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Amplifier;
import org.kerrline.link.model.Attenuator;
import org.kerrline.link.model.Compensator;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Filter;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Monitor;
import org.kerrline.link.model.PluginElement;
import org.kerrline.link.model.Sequence;
import org.kerrline.link.model.Span;

/** Turns the fibers and elements of a document into stages. With no grid it still checks each value by itself. */
final class LinePlanner {
    private final Optional<Grid> grid;
    private final Path file;
    private final Catalog catalog;
    private final Problems problems;

    /** Every fiber by name; one that has an error is empty. */
    private final Map<String, Optional<FiberType>> fibers = new LinkedHashMap<>();

    LinePlanner(Optional<Grid> grid, Path file, Catalog catalog, Problems problems) {
        this.file = file;
        this.grid = grid;
        this.catalog = catalog;
        this.problems = problems;
    }

    Stage.Repeat line(Link link) {
        for (Fiber fiber : link.getFibers()) {
            String name = Nodes.name(fiber);
            if (fibers.put(name, fiberType(fiber)) != null && !name.isEmpty()) {
                problems.error(fiber, OfFiber.NAME.key(), "Two fibers are named \"" + name + "\". Rename one of them.");
            }
        }
        return new Stage.Repeat("the link", 1, stages(link));
    }

    Optional<FiberType> fiberType(Fiber fiber) {
        problems.attributes(fiber);
        Optional<Model> model = catalog.named(catalog.models(), fiber, OfFiber.MODEL, problems);
        Optional<Values> values = model.flatMap(found -> problems.params(fiber, found.description()));
        if (values.isEmpty() || grid.isEmpty()) {
            return Optional.empty();
        }
        return problems.attempt(fiber, () -> {
            model.get().objection(grid.get()).ifPresent(reason -> {
                throw new ParameterException(
                        OfFiber.MODEL,
                        "The model " + model.get().description().id() + " does not suit this grid. " + reason);
            });
            Values read = TableFiles.read(
                    model.get().description(), values.get(), file, grid.get(), problems.warningsOn(fiber));
            Equation equation = model.get().equation(read, grid.get(), problems.warningsOn(fiber));
            return new FiberType(Nodes.name(fiber), model.get(), read, grid.get(), equation);
        });
    }

    private List<Stage> stages(Sequence sequence) {
        List<Stage> stages = new ArrayList<>();
        for (Element element : sequence.getElements()) {
            List<Stage> body = element instanceof Sequence inner ? stages(inner) : List.of();
            problems.attributes(element)
                    .flatMap(values -> stage(element, values, body))
                    .ifPresent(stages::add);
        }
        return stages;
    }

    private Optional<Stage> stage(Element element, Values values, List<Stage> body) {
        String name = Nodes.name(element);
        String label = name.isEmpty() ? Tag.of(element).description().name().toLowerCase(Locale.ROOT) : name;
        return switch (element) {
            case Span span -> span(span, values);
            case PluginElement plugged -> contributed(plugged);
            case Amplifier _ ->
                planned(element, planner -> planner.amplifier(label, values, file, problems.warningsOn(element)));
            case Attenuator _ -> Optional.of(new Stage.Attenuator(label, values.number(OfAttenuator.LOSS)));
            case Filter _ -> planned(element, planner -> planner.filter(label, values));
            case Compensator _ -> planned(element, planner -> planner.compensator(label, values));
            case Monitor _ -> Optional.of(new Stage.Monitor(label));
            default -> Optional.of(new Stage.Repeat(label, values.integer(OfMap.REPEAT), body));
        };
    }

    private Optional<Stage> planned(Element element, Function<ElementPlanner, Stage> making) {
        return grid.flatMap(known -> problems.attempt(element, () -> making.apply(new ElementPlanner(known))));
    }

    private Optional<Stage> span(Span span, Values values) {
        String label = Nodes.name(span).isEmpty() ? values.text(OfSpan.FIBER) : Nodes.name(span);
        Optional<FiberType> start = named(span, values, OfSpan.FIBER);
        Optional<FiberType> end =
                values.has(OfSpan.END_FIBER) ? named(span, values, OfSpan.END_FIBER) : Optional.empty();
        return start.flatMap(fiber -> planned(span, planner -> planner.span(label, values, fiber, end)));
    }

    private Optional<FiberType> named(Span span, Values values, Parameter key) {
        String fiber = values.text(key);
        if (!fibers.containsKey(fiber)) {
            String remedy = fibers.isEmpty() ? "Add a <fiber> of that name." : Suggestion.among(fibers.keySet(), fiber);
            problems.error(span, key.key(), "There is no fiber named \"" + fiber + "\". " + remedy);
        }
        return fibers.getOrDefault(fiber, Optional.empty());
    }

    private Optional<Stage> contributed(PluginElement element) {
        Optional<LumpedElement> type = catalog.named(catalog.elements(), element, OfElement.TYPE, problems);
        Optional<Values> values = type.flatMap(found -> problems.params(element, found.description()));
        if (values.isEmpty() || grid.isEmpty()) {
            return Optional.empty();
        }
        String label = Nodes.name(element).isEmpty() ? type.get().description().name() : Nodes.name(element);
        return problems.attempt(element, () -> {
            Transfer transfer = type.get().transfer(values.get(), grid.get(), problems.warningsOn(element));
            return new Stage.Contributed(label, type.get(), values.get(), transfer);
        });
    }
}
