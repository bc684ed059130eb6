package org.kerrline.route.design;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.part.Tuning;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.Declarations.OfSpan;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Span;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.route.Datasheet;
import org.kerrline.route.check.LimitCheck;
import org.kerrline.route.check.LineReadings;

/** Moves the grid of a link to other channels, and leaves its light and its parts where they are. */
final class Recentring {
    private static final String REFERENCE = "referenceWavelength";

    private Recentring() {}

    /**
     * @param link has the first elements of the checked one, unrolled and with no monitors
     * @param omega the new carrier, from the old one
     */
    static void move(Link link, LimitCheck check, double omega, Catalog catalog) {
        Grid grid = check.budget().plan().grid();
        Parts parts = new Parts(link, catalog);
        for (Fiber fiber : link.getFibers()) {
            List<Parameter> declared = parts.parameters(fiber);
            boolean pinned = declared.stream()
                    .anyMatch(each ->
                            (each.key().equals(REFERENCE) || each.standsFor().contains(REFERENCE))
                                    && !Nodes.typed(fiber, each.key()).isEmpty());
            if (!pinned && declared.stream().anyMatch(each -> each.key().equals(REFERENCE))) {
                Probe.set(link, fiber, REFERENCE, wavelength(grid, 0));
            }
        }
        Stream.<Node>concat(link.getSources().stream(), link.getElements().stream())
                .forEach(node -> pin(link, node, parts, grid));
        Iterator<Stage> stages = check.line().stages().stream()
                .filter(stage -> !(stage instanceof Stage.Monitor))
                .iterator();
        for (Element element : link.getElements()) {
            if (stages.next() instanceof Stage.Span stage && element instanceof Span span) {
                restate(link, span, stage, omega, grid);
            }
        }
        link.getGrid().setWavelength(wavelength(grid, omega));
        link.getGrid().setPoints(null);
    }

    /** A part that is centred on the grid's wavelength gets that as its own. */
    private static void pin(Link link, Node node, Parts parts, Grid grid) {
        String key = Tuning.WAVELENGTH.key();
        if (Nodes.typed(node, key).isEmpty()
                && parts.pluginParameters(node).stream()
                        .anyMatch(each -> each.key().equals(key))) {
            String offset = Nodes.typed(node, Tuning.FREQUENCY_OFFSET.key());
            if (!offset.isEmpty()) {
                Probe.set(link, node, Tuning.FREQUENCY_OFFSET.key(), "");
            }
            Probe.set(
                    link,
                    node,
                    key,
                    wavelength(
                            grid,
                            offset.isEmpty()
                                    ? 0
                                    : 2 * Math.PI * Quantity.parse(offset).si()));
        }
    }

    /** What was measured of a span holds at the grid's wavelength, unless its fiber has one of its own for the dispersion. */
    private static void restate(Link link, Span span, Stage.Span stage, double omega, Grid grid) {
        if (span.getLoss() != null) {
            double change = Level.DECIBELS * (stage.logGain(0) - stage.logGain(omega));
            span.setLoss(Datasheet.text(
                    Level.DECIBELS * Quantity.parse(span.getLoss()).si() + change, 6, "dB"));
        }
        if (span.getDispersion() != null
                && Nodes.fiber(link, Nodes.text(span, OfSpan.FIBER))
                        .filter(fiber -> Nodes.typed(fiber, REFERENCE).isEmpty())
                        .isPresent()) {
            span.setDispersion(Datasheet.text(LineReadings.dispersion(stage, omega, grid), 6, "ps/nm"));
        }
    }

    private static String wavelength(Grid grid, double omega) {
        return Datasheet.text(1e9 * Constants.angularFrequency(grid.carrier() + omega), 7, "nm");
    }
}
