package org.kerrline.engine.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.AxisDeclarations;
import org.kerrline.link.Declarations.OfField;
import org.kerrline.link.Declarations.OfSource;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.SignalDeclarations.OfTransmitter;
import org.kerrline.link.model.Exact;
import org.kerrline.link.model.FieldFile;
import org.kerrline.link.model.FormulaSource;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.ManagedSoliton;
import org.kerrline.link.model.Source;
import org.kerrline.link.model.Transmitter;
import org.kerrline.signal.Format;

/** Turns all the sources of a link into its launch, and checks that the first fiber can carry it. */
record LaunchPlanner(Link link, Path file, Catalog catalog, Problems problems) {
    /** The launch has the components of the first fiber, or more if a source fills more. */
    Launch launch(Optional<Grid> grid, Stage.Repeat line, long seed) {
        List<FiberType> fibers = line.fibers();
        if (link.getSources().isEmpty()) {
            problems.error(
                    link,
                    "",
                    AxisDeclarations.hasAxes(link)
                            ? "The link has no source. Add a <formula> or a <field>."
                            : "The link has no source. Add a <pulse>, a <transmitter>, a <cw>, a <field> or an <exact>.");
        }
        List<Emitter> emitters = new ArrayList<>();
        int components = fibers.isEmpty() ? 1 : fibers.getFirst().equation().components();
        boolean lineIsWhole = !problems.hasErrors();
        for (Source source : link.getSources()) {
            if (source instanceof Exact exact) {
                if (lineIsWhole) {
                    grid.flatMap(known -> new ExactPlanner(known, problems).emitter(exact, fibers))
                            .ifPresent(emitters::add);
                }
                continue;
            }
            Optional<Emitter> emitter = problems.attributes(source)
                    .filter(values -> lineIsWhole || !followsTheMap(source, values))
                    .flatMap(values -> grid.flatMap(
                            known -> problems.attempt(source, () -> emitter(source, values, known, line, seed))));
            emitter.ifPresent(emitters::add);
            int filled = emitter.map(Emitter::components).orElse(1);
            if (fibers.isEmpty()) {
                components = Math.max(components, filled);
            } else if (filled > components && lineIsWhole) {
                boolean fromFile = source instanceof FieldFile;
                Parameter culprit = Stream.of(OfSource.COMPONENT, OfTransmitter.POLARISATIONS)
                        .filter(parameter -> Nodes.attributes(source).containsKey(parameter.key()))
                        .findFirst()
                        .orElse(OfSource.ANGLE);
                problems.error(
                        source,
                        (fromFile ? OfField.FILE : culprit).key(),
                        "The source has " + filled + " components, but the first fiber, \""
                                + fibers.getFirst().name()
                                + "\", carries " + components + ". "
                                + (source instanceof FormulaSource
                                        ? "Give it fewer formulas"
                                        : fromFile ? "Give it a file with fewer" : "Remove the " + culprit)
                                + ", or choose a model with more.");
            }
        }
        return new Launch(emitters, components);
    }

    private static boolean followsTheMap(Source source, Values values) {
        return source instanceof ManagedSoliton
                || source instanceof Transmitter
                        && values.text(OfTransmitter.FORMAT).equals(Format.MANAGED_SOLITON.id());
    }

    private Emitter emitter(Source source, Values values, Grid grid, Stage.Repeat line, long seed) {
        return switch (source) {
            case Transmitter _ ->
                new TransmitterPlanner(grid, line, catalog, seed)
                        .transmission(values, link.getSources().indexOf(source), problems.warningsOn(source));
            case ManagedSoliton _ -> SolitonSource.of(values, line, grid, catalog);
            case FormulaSource _ -> FormulaPlanner.emitter(values, grid, line.fibers());
            case FieldFile _ ->
                new FieldPlanner(link, file, grid, values).emitter(catalog, problems.warningsOn(source));
            default -> new SourcePlanner(grid, problems).emitter(source, values);
        };
    }
}
