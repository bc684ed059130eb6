package org.kerrline.planner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.Declarations.OfFiber;
import org.kerrline.link.Declarations.OfMap;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.Suggestion;
import org.kerrline.link.Tag;
import org.kerrline.link.model.DispersionMap;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Monitor;
import org.kerrline.link.model.Sequence;
import org.kerrline.link.model.Span;

/** Turns the fibers and elements of a document into stages. With no grid it still checks each value by itself. */
final class LinePlanner {
    private final Optional<Grid> grid;
    private final Path file;
    private final Parts parts;
    private final Problems problems;

    /** Every fiber by name; one that has an error is empty. */
    private final Map<String, Optional<FiberType>> fibers = new LinkedHashMap<>();

    LinePlanner(Optional<Grid> grid, Path file, Parts parts, Problems problems) {
        this.file = file;
        this.grid = grid;
        this.parts = parts;
        this.problems = problems;
    }

    Stage.Repeat line() {
        Link link = parts.link();
        for (Fiber fiber : link.getFibers()) {
            String name = Nodes.name(fiber);
            if (fibers.put(name, fiberType(fiber)) != null && !name.isEmpty()) {
                problems.error(fiber, OfFiber.NAME.key(), "Two fibers are named \"" + name + "\". Rename one of them.");
            }
        }
        List<Stage> stages = stages(link);
        problems.attempt(link, () -> LoopPlanner.requireOpen(stages));
        return new Stage.Repeat("the link", 1, stages);
    }

    Optional<FiberType> fiberType(Fiber fiber) {
        problems.attributes(fiber);
        Optional<Model> model = parts.required(fiber, Model.class, problems);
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
            Values read = new FileValues(file, grid.get(), problems.warningsOn(fiber)).read(model.get(), values.get());
            Equation equation = model.get().equation(read, grid.get(), problems.warningsOn(fiber));
            return new FiberType(Nodes.name(fiber), model.get(), read, grid.get(), equation);
        });
    }

    private List<Stage> stages(Sequence sequence) {
        List<Stage> stages = new ArrayList<>();
        List<Element> nodes = new ArrayList<>();
        for (Element element : sequence.getElements()) {
            List<Stage> body = element instanceof Sequence inner ? stages(inner) : List.of();
            problems.attributes(element)
                    .flatMap(values -> stage(element, values, body))
                    .ifPresent(stage -> {
                        stages.add(stage);
                        nodes.add(element);
                    });
        }
        return PumpPlanner.attach(stages, nodes, problems);
    }

    private Optional<Stage> stage(Element element, Values values, List<Stage> body) {
        String name = Nodes.name(element);
        String label = name.isEmpty() ? Tag.of(element).description().name().toLowerCase(Locale.ROOT) : name;
        return switch (element) {
            case Span span -> span(span, values);
            case Monitor _ -> Optional.of(new Stage.Monitor(label));
            case DispersionMap _ ->
                problems.attempt(element, () -> LoopPlanner.map(label, values.integer(OfMap.REPEAT), body));
            default -> lumped(element, label);
        };
    }

    private Optional<Stage> span(Span span, Values values) {
        String label = Nodes.name(span).isEmpty() ? values.text(OfSpan.FIBER) : Nodes.name(span);
        Optional<FiberType> start = named(span, values, OfSpan.FIBER);
        Optional<FiberType> end =
                values.has(OfSpan.END_FIBER) ? named(span, values, OfSpan.END_FIBER) : Optional.empty();
        return start.flatMap(
                fiber -> problems.attempt(span, () -> new SpanPlanner(fiber.grid()).span(label, values, fiber, end)));
    }

    private Optional<FiberType> named(Span span, Values values, Parameter key) {
        String fiber = values.text(key);
        if (!fibers.containsKey(fiber)) {
            String remedy = fibers.isEmpty() ? "Add a <fiber> of that name." : Suggestion.among(fibers.keySet(), fiber);
            problems.error(span, key.key(), "There is no fiber named \"" + fiber + "\". " + remedy);
        }
        return fibers.getOrDefault(fiber, Optional.empty());
    }

    /** @param label the element's name, or else that of its tag */
    private Optional<Stage> lumped(Element element, String label) {
        Optional<LumpedElement> type = parts.required(element, LumpedElement.class, problems);
        Optional<Values> values = type.flatMap(found -> problems.params(element, found.description()));
        if (values.isEmpty() || grid.isEmpty()) {
            return Optional.empty();
        }
        boolean anonymous = Nodes.name(element).isEmpty() && !Tag.of(element).isPart();
        Warnings warnings = problems.warningsOn(element);
        return problems.attempt(element, () -> {
            Values read = new FileValues(file, grid.get(), warnings).read(type.get(), values.get());
            Transfer transfer = type.get().transfer(read, grid.get(), warnings);
            return new Stage.Lumped(anonymous ? type.get().description().name() : label, type.get(), read, transfer);
        });
    }
}
