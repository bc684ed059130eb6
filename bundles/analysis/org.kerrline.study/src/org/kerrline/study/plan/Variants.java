package org.kerrline.study.plan;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.link.Declarations;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.Problem;
import org.kerrline.link.model.Element;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.PluginElement;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.InputFiles;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;

/** Makes the link of each trial from a private copy of the study's link. Any thread may use it. */
public final class Variants {
    private static final String SHOT_NOISE = "shot-noise";

    private final Link whole;
    private final Link base;
    private final Map<String, Link> swept;
    private final Path file;
    private final Catalog catalog;
    private final List<Formula> formulas;
    private final boolean shotNoise;

    /** @param swept the links that take the place of this one, by the names of their files */
    Variants(
            Link link, Map<String, Link> swept, Path file, Catalog catalog, List<Formula> formulas, boolean shotNoise) {
        whole = EcoreUtil.copy(link);
        base = bare(EcoreUtil.copy(link));
        this.swept = Map.copyOf(swept);
        swept.values().forEach(Variants::bare);
        this.file = file.toAbsolutePath();
        this.catalog = catalog;
        this.formulas = List.copyOf(formulas);
        this.shotNoise = shotNoise;
    }

    /** Takes away the study, the comments and the descriptions, since a change to those changes no run. */
    private static Link bare(Link link) {
        link.setStudy(null);
        link.setDescription(null);
        link.getFibers().forEach(fiber -> fiber.setDescription(null));
        Nodes.all(link).forEach(node -> {
            node.getComments().clear();
            node.getClosingComments().clear();
        });
        return link;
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
        Map<String, String> settings = settings(trial);
        Link link;
        // EMF fills its lists on first use, so even reading is not safe across threads.
        synchronized (base) {
            link = EcoreUtil.copy(swept.getOrDefault(settings.getOrDefault(SweptLinks.PATH, ""), base));
        }
        settings.remove(SweptLinks.PATH);
        settings.forEach((path, text) -> Overrides.set(link, path, text));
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
                && Nodes.text(element, Declarations.OfPlugin.TYPE).equals(SHOT_NOISE);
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
        settings(trial).forEach((path, text) -> Overrides.replace(link, Overrides.locate(link, path), text));
        InputFiles.rebased(link, file, destination.toAbsolutePath())
                .forEach((place, text) -> Overrides.replace(link, place, text));
        return LinkWriter.write(link);
    }
}
