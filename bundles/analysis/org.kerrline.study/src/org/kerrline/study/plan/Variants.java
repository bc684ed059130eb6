package org.kerrline.study.plan;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.editing.Edits;
import org.kerrline.editing.History;
import org.kerrline.engine.plan.Catalog;
import org.kerrline.engine.plan.Planner;
import org.kerrline.engine.plan.Planning;
import org.kerrline.link.Declarations;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.Problem;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.PluginElement;
import org.kerrline.link.model.Solver;

/** Makes the link of each trial from a private copy of the study's link. Any thread may use it. */
public final class Variants {
    private static final String SHOT_NOISE = "shot-noise";

    private final Link whole;
    private final Link base;
    private final Path file;
    private final Catalog catalog;
    private final List<Formula> formulas;
    private final boolean shotNoise;

    /** The base of the trials has no study, comment or description, since a change to those changes no run. */
    Variants(Link link, Path file, Catalog catalog, List<Formula> formulas, boolean shotNoise) {
        whole = EcoreUtil.copy(link);
        base = EcoreUtil.copy(link);
        base.setStudy(null);
        base.setDescription(null);
        base.getFibers().forEach(fiber -> fiber.setDescription(null));
        Nodes.all(base).forEach(node -> {
            node.getComments().clear();
            node.getClosingComments().clear();
        });
        this.file = file.toAbsolutePath();
        this.catalog = catalog;
        this.formulas = List.copyOf(formulas);
        this.shotNoise = shotNoise;
    }

    /** What the link's file names are relative to. */
    public Path file() {
        return file;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The texts that a trial sets, by their paths. */
    public SequencedMap<String, String> settings(Trial trial) {
        SequencedMap<String, String> settings = new LinkedHashMap<>();
        formulas.forEach(formula -> settings.put(formula.target().path(), formula.text(trial.values())));
        return settings;
    }

    /** A new link that runs by itself just as the trial does. */
    public Link link(Trial trial) {
        Link link;
        // EMF fills its lists on first use, so even reading is not safe across threads.
        synchronized (base) {
            link = EcoreUtil.copy(base);
        }
        settings(trial).forEach((path, text) -> Overrides.set(link, path, text));
        trial.seed().ifPresent(seed -> link.setSeed(Long.toString(seed)));
        if (shotNoise && link.getElements().stream().noneMatch(Variants::isShotNoise)) {
            PluginElement noise = LinkFactory.eINSTANCE.createPluginElement();
            noise.setType(SHOT_NOISE);
            link.getElements().addFirst(noise);
        }
        return link;
    }

    private static boolean isShotNoise(Element element) {
        return element instanceof PluginElement
                && Nodes.text(element, Declarations.OfElement.TYPE).equals(SHOT_NOISE);
    }

    public Planning plan(Trial trial) {
        return Planner.plan(link(trial), file, catalog);
    }

    /** The errors of a trial that cannot run. */
    public static String errors(Planning planning) {
        return planning.problems().stream()
                .filter(Problem::isError)
                .map(Problem::message)
                .collect(Collectors.joining(" "));
    }

    /** The link file as its user wrote it, but with the values of a trial, and with its file names fit for another place. */
    public String applied(Trial trial, Path destination) {
        Link link;
        synchronized (base) {
            link = EcoreUtil.copy(whole);
        }
        History history = new History(link, () -> {});
        history.execute(apply(trial, history.edits()));
        history.execute(history.edits().rebase(file, destination.toAbsolutePath()));
        return LinkWriter.write(link);
    }

    /** Gives a link the values of a trial, as one step to undo. */
    public Command apply(Trial trial, Edits edits) {
        CompoundCommand all = new CompoundCommand("Apply the optimum");
        Node solver = Objects.requireNonNullElseGet(edits.link().getSolver(), Tag.SOLVER::create);
        settings(trial).forEach((path, text) -> {
            Overrides.Place place = Overrides.locate(edits.link(), path);
            all.appendIfCanExecute(
                    edits.set(place.node() instanceof Solver ? solver : place.node(), place.key(), text));
        });
        return all;
    }
}
