package org.kerrline.study;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.engine.light.Level;
import org.kerrline.files.AtomicFile;
import org.kerrline.files.UserFolder;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Observation;
import org.kerrline.link.model.Study;
import org.kerrline.link.model.Variable;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.InputFiles;
import org.kerrline.planner.Planning;
import org.kerrline.route.check.RunFigure;
import org.kerrline.route.design.Simulator;
import org.kerrline.study.plan.Checksums;
import org.kerrline.study.plan.PlanOutline;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.StudyPlanner;
import org.kerrline.study.plan.SweptLinks;
import org.kerrline.study.plan.Variants;

/** Runs the links of a design as a sweep over their files. So it has a study's store of runs, and goes wherever a study does. */
public final class LinkSweep implements Simulator {
    /** Where a study is run. */
    @FunctionalInterface
    public interface Place {
        StudyOutcome complete(LinkResource link, StudyRun run, Path folder) throws IOException;
    }

    private final Catalog catalog;
    private final Path folder;
    private final Place place;
    private volatile Optional<StudyRun> running = Optional.empty();
    private volatile boolean cancelled;

    /** @param folder of the study */
    public LinkSweep(Catalog catalog, Path folder, Place place) {
        this.catalog = catalog;
        this.folder = folder.toAbsolutePath();
        this.place = place;
    }

    /** On all cores, with the runs kept in the user's folder. */
    public static LinkSweep local(Catalog catalog) {
        return new LinkSweep(catalog, usualFolder(), (_, run, _) -> run.run(Resources.all()));
    }

    public static Path usualFolder() {
        return UserFolder.path().resolve("studies");
    }

    /** Any thread may call it. The runs under way end after their steps. */
    public void cancel() {
        cancelled = true;
        running.ifPresent(StudyRun::cancel);
    }

    /** A file is named for its content, so that a repeated command finds its job on a cluster. */
    @Override
    public List<Simulator.Findings> run(List<Link> links, Path file) throws IOException {
        if (links.isEmpty()) {
            return List.of();
        }
        Path home = Files.createDirectories(folder).resolve("trials.link");
        List<String> names = new ArrayList<>();
        for (Link link : links) {
            InputFiles.rebased(link, file, home).forEach((setting, text) -> Overrides.replace(link, setting, text));
            String text = LinkWriter.write(link);
            names.add("trial-" + Checksums.digest(List.of(text)) + ".link");
            AtomicFile.write(folder.resolve(names.getLast()), text);
        }
        LinkResource resource = new LinkResource(home);
        resource.getContents().add(sweep(links.getFirst(), names));
        StudyPlanner.Checked checked = StudyPlanner.plan(resource.link(), home, catalog);
        List<Simulator.Findings> runs = checked.plan().isPresent()
                ? runs(resource, checked.plan().get(), names)
                : Collections.nCopies(
                        links.size(), failed(Variants.errors(new Planning(Optional.empty(), checked.problems()))));
        for (String name : names) {
            Files.deleteIfExists(folder.resolve(name));
        }
        return runs;
    }

    /** Each run takes all standard measures of the receiver, whichever the study names. */
    private static Link sweep(Link first, List<String> names) {
        Link link = EcoreUtil.copy(first);
        Study study = (Study) Tag.STUDY.create();
        study.getVariables().add((Variable)
                Nodes.create(Tag.VARIABLE, "path", SweptLinks.PATH, "values", String.join(", ", names)));
        study.getObservations().add((Observation) Nodes.create(Tag.MEASURE, "metric", "ber"));
        link.setStudy(study);
        return link;
    }

    private List<Simulator.Findings> runs(LinkResource link, StudyPlan plan, List<String> names) throws IOException {
        StudyRun run = new StudyRun(plan, folder);
        running = Optional.of(run);
        StudyOutcome outcome = cancelled ? run.outcome() : place.complete(link, run, folder);
        running = Optional.empty();
        if (!outcome.complete()) {
            throw new InterruptedIOException("The runs were stopped before their end. Those that are done are kept.");
        }
        boolean limited = new PlanOutline(plan.nominal()).hasFecLimit();
        Map<String, Simulator.Findings> byName = new HashMap<>();
        outcome.rows()
                .forEach(row -> byName.put(
                        row.trial().values().getFirst(), figures(row.run().orElseThrow(), limited)));
        return names.stream()
                .map(name -> Objects.requireNonNull(byName.get(name)))
                .toList();
    }

    private static Simulator.Findings failed(String reason) {
        return new Simulator.Findings(Map.of(), Map.of("failed", "A run failed. " + reason));
    }

    private static Simulator.Findings figures(RunRecord run, boolean limited) {
        if (run.isFailed()) {
            return failed(run.failure());
        }
        Map<Integer, RunFigure> channels = new HashMap<>();
        run.values().keySet().stream()
                .filter(key -> key.matches("(qDb|snr)@\\d+"))
                .forEach(key -> {
                    String channel = key.substring(key.indexOf('@'));
                    ToDoubleFunction<String> decibels =
                            name -> Level.DECIBELS * run.values().getOrDefault(name, Double.NaN);
                    channels.put(
                            Integer.parseInt(channel.substring(1)) - 1,
                            new RunFigure(
                                    decibels.applyAsDouble(key),
                                    limited,
                                    decibels.applyAsDouble("margin" + channel),
                                    decibels.applyAsDouble("penalty" + channel)));
                });
        return new Simulator.Findings(channels, run.warnings());
    }
}
