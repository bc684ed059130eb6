package org.kerrline.study;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.api.Contribution;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.Simulation;
import org.kerrline.files.Digests;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Automatic;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.InputFiles;
import org.kerrline.planner.Plugins;
import org.kerrline.study.plan.Trial;
import org.kerrline.study.plan.Variants;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/**
 * Names a run by what the user gave it: its link, the files that the link reads, and the user's own plug-ins. Kerrline's code
 * is left out, so that a study outlasts an update. These names are part of the study format. Any thread may use it.
 */
final class Fingerprints {
    private record Stamp(Path file, long size, FileTime modified) {}

    private final Variants variants;
    private final Map<Stamp, String> files = new ConcurrentHashMap<>();
    private final Map<Class<?>, String> code = new ConcurrentHashMap<>();

    Fingerprints(Variants variants) {
        this.variants = variants;
    }

    /** @param purpose tells apart different things that are computed from one link */
    String of(Trial trial, String purpose) {
        Link link = variants.link(trial);
        Catalog catalog = variants.catalog();
        List<String> parts = new ArrayList<>(List.of(purpose, LinkWriter.write(link)));
        InputFiles.of(link, variants.file(), catalog).values().forEach(file -> parts.add(content(file)));
        Set<String> named = Nodes.all(link)
                .flatMap(node -> Nodes.attributes(node).values().stream())
                .map(String::strip)
                .collect(Collectors.toSet());
        boolean automatic = named.contains(Automatic.SOLVER.description().id());
        Stream<Contribution> used = catalog.contributions().stream()
                .filter(plugin ->
                        named.contains(plugin.description().id()) || automatic && plugin instanceof Integrator);
        code(Stream.concat(used, catalog.providers().stream()), true).forEach(parts::add);
        return digest(parts);
    }

    /** Kerrline's version, and after a space what tells this build from another of that version. */
    String build() {
        Catalog catalog = variants.catalog();
        Stream<String> core =
                Stream.of(Simulation.class, Budget.class, Measurer.class).map(this::code);
        Stream<String> builtIn =
                code(Stream.concat(catalog.contributions().stream(), catalog.providers().stream()), false);
        Bundle engine = FrameworkUtil.getBundle(Simulation.class);
        return (engine == null ? "" : engine.getVersion()) + " "
                + digest(Stream.concat(core, builtIn).toList());
    }

    /** In an order that does not depend on how they were loaded. */
    private Stream<String> code(Stream<?> plugins, boolean ofUser) {
        return plugins.map(Object::getClass)
                .filter(type -> isUsers(type) == ofUser)
                .map(this::code)
                .sorted();
    }

    private static boolean isUsers(Class<?> type) {
        Bundle bundle = FrameworkUtil.getBundle(type);
        return bundle != null && String.valueOf(bundle.getLocation()).startsWith(Plugins.USER_LOCATION);
    }

    /** An author may change a plug-in and keep its version, so the jar itself counts. */
    private String code(Class<?> type) {
        return code.computeIfAbsent(type, _ -> {
            Bundle bundle = FrameworkUtil.getBundle(type);
            Optional<File> jar = bundle == null ? Optional.empty() : Optional.ofNullable(bundle.adapt(File.class));
            return type.getName()
                    + (bundle == null ? "" : bundle.getVersion())
                    + jar.filter(File::isFile)
                            .map(File::toPath)
                            .map(this::content)
                            .orElse("");
        });
    }

    private String content(Path file) {
        try {
            Stamp stamp = new Stamp(file, Files.size(file), Files.getLastModifiedTime(file));
            if (!files.containsKey(stamp)) {
                files.put(stamp, Digests.of(file));
            }
            return files.getOrDefault(stamp, "");
        } catch (IOException unreadable) {
            return "unreadable";
        }
    }

    static String digest(List<String> parts) {
        return Digests.of(String.join("\0", parts).getBytes(StandardCharsets.UTF_8))
                .substring(0, 32);
    }
}
