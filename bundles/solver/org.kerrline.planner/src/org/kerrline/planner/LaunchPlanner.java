package org.kerrline.planner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.source.Emitter;
import org.kerrline.api.source.LightSource;
import org.kerrline.engine.plan.ExactField;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Launch;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.AxisDeclarations;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Source;

/** Turns all the sources of a link into its launch, and checks that the first fiber can carry it. */
record LaunchPlanner(Parts parts, Path file, Problems problems) {
    /** The settings by which sources ask for more components. The first that is typed gets the blame for too many. */
    private static final List<String> WIDENING = List.of("component", "polarisations", "angle");

    /** The launch has the components of the first fiber, or more if a source fills more. */
    Launch launch(Optional<Grid> grid, Stage.Repeat line) {
        Link link = parts.link();
        if (link.getSources().isEmpty()) {
            problems.error(
                    link,
                    "",
                    AxisDeclarations.hasAxes(link)
                            ? "The link has no source. Add a <formula> or a <field>."
                            : "The link has no source. Add a <pulse>, a <transmitter>, a <cw>, a <field> or an <exact>.");
        }
        Optional<Stage.Repeat> whole = Optional.of(line).filter(_ -> !problems.hasErrors());
        Optional<FiberType> first = line.fibers().stream().findFirst();
        int components = first.map(fiber -> fiber.equation().components()).orElse(1);
        List<Emitter> emitters = new ArrayList<>();
        Optional<ExactField> solution = Optional.empty();
        for (Source node : link.getSources()) {
            // Which solutions there are depends on the first fiber, whose error says enough.
            Optional<LightSource> source = whole.isEmpty() && Parts.belongsToModel(node)
                    ? Optional.empty()
                    : parts.required(node, LightSource.class, problems);
            Optional<Values> values = source.flatMap(found -> problems.params(node, found.description()));
            if (values.isEmpty() || grid.isEmpty()) {
                continue;
            }
            Optional<Emitter> emitter = new SourceSite(
                            link, node, grid.get(), parts.catalog(), problems.warningsOn(node), () -> whole)
                    .ask(source.get(), values.get(), file, problems, source.get()::emitter);
            emitter.ifPresent(emitters::add);
            int filled = emitter.map(Emitter::components).orElse(1);
            if (first.isEmpty()) {
                components = Math.max(components, filled);
            } else if (filled > components && whole.isPresent()) {
                refuse(node, filled, first.get());
            } else if (link.getSources().size() == 1) {
                String id = source.get().description().id();
                solution = emitter.flatMap(Emitter::exactSolution)
                        .map(waveform -> new ExactField(first.get(), id, values.get(), waveform));
            }
        }
        return new Launch(emitters, components, solution);
    }

    private void refuse(Source node, int filled, FiberType fiber) {
        Optional<String> culprit =
                WIDENING.stream().filter(Nodes.settings(node)::containsKey).findFirst();
        problems.error(
                node,
                culprit.orElse(""),
                "The source has " + filled + " components, but the first fiber, \"" + fiber.name() + "\", carries "
                        + fiber.equation().components() + ". "
                        + culprit.map(key -> "Remove the " + key).orElse("Give it fewer")
                        + ", or choose a model with more.");
    }
}
