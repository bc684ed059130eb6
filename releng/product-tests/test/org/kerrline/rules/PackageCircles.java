package org.kerrline.rules;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds packages that use one another, directly or through others. */
final class PackageCircles {
    private final Map<String, Set<String>> uses = new TreeMap<>();

    private PackageCircles(List<SourceFile> files) {
        for (SourceFile file : files) {
            file.usedPackages().forEach(uses.computeIfAbsent(file.packageName(), _ -> new TreeSet<>())::add);
        }
    }

    /** Each largest group of packages in which all reach all others. */
    static List<List<String>> among(List<SourceFile> files) {
        PackageCircles graph = new PackageCircles(files);
        return graph.uses.keySet().stream()
                .map(name -> graph.reach(name, new TreeSet<>()).stream()
                        .filter(other -> graph.reach(other, new TreeSet<>()).contains(name))
                        .toList())
                .filter(group -> group.size() > 1)
                .distinct()
                .toList();
    }

    private Set<String> reach(String name, Set<String> reached) {
        if (reached.add(name)) {
            uses.getOrDefault(name, Set.of()).forEach(next -> reach(next, reached));
        }
        return reached;
    }
}
