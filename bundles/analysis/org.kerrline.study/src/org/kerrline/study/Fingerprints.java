package org.kerrline.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.api.Contribution;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.equation.TypedModel;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Automatic;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.InputFiles;
import org.kerrline.study.plan.Checksums;
import org.kerrline.study.plan.Trial;
import org.kerrline.study.plan.Variants;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Names a run by what the user gave it: its link, the files that the link reads, and the user's own plug-ins. Kerrline's code
 * is left out, so that a study outlasts an update. These names are part of the study format. Any thread may use it.
 */
final class Fingerprints {

    private final Variants variants;
    private final Checksums checksums = new Checksums();

    Fingerprints(Variants variants) {
        this.variants = variants;
    }

    /** @param purpose tells apart different things that are computed from one link */
    String of(Trial trial, String purpose) {
        Link link = variants.link(trial);
        Catalog catalog = variants.catalog();
        List<String> parts = new ArrayList<>(List.of(purpose, LinkWriter.write(link)));
        InputFiles.of(link, variants.file(), catalog).values().forEach(file -> parts.add(checksums.content(file)));
        Set<String> named = Nodes.all(link)
                .flatMap(node -> Nodes.attributes(node).values().stream())
                .map(String::strip)
                .collect(Collectors.toSet());
        boolean automatic = named.contains(Automatic.SOLVER.description().id());
        // A measure changes no run. Its code counts in the name of its values instead.
        List<Contribution> used = Arrays.stream(PluginKind.values())
                .filter(kind -> kind != PluginKind.MEASURE)
                .flatMap(kind -> catalog.of(kind).stream())
                .distinct()
                .filter(plugin ->
                        named.contains(plugin.description().id()) || automatic && plugin instanceof Integrator)
                .toList();
        used.stream()
                .filter(TypedModel.class::isInstance)
                .flatMap(typed -> ((TypedModel) typed).file().stream())
                .forEach(file -> parts.add(file.text()));
        code(Stream.concat(used.stream(), catalog.providers().stream()), true).forEach(parts::add);
        return Checksums.digest(parts);
    }

    /** Kerrline's version, and after a space what tells this build from another of that version. */
    String build() {
        Catalog catalog = variants.catalog();
        Stream<String> core =
                Stream.of(Simulation.class, Budget.class, Measurer.class).map(checksums::code);
        Stream<String> builtIn =
                code(Stream.concat(catalog.contributions().stream(), catalog.providers().stream()), false);
        Bundle engine = FrameworkUtil.getBundle(Simulation.class);
        return (engine == null ? "" : engine.getVersion()) + " "
                + Checksums.digest(Stream.concat(core, builtIn).toList());
    }

    /** In an order that does not depend on how they were loaded. */
    private Stream<String> code(Stream<?> plugins, boolean ofUser) {
        return plugins.map(Object::getClass)
                .filter(type -> Checksums.isUsers(type) == ofUser)
                .map(checksums::code)
                .sorted();
    }
}
