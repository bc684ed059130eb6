package org.kerrline.gnpy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.kerrline.link.Suggestion;
import org.kerrline.planner.Catalog;

/** The elements of a GNPy network, and the directed connections between them. */
public final class Network {

    private static final String TRANSCEIVER = "Transceiver";

    /** Enough for the centre one to feel its neighbours, and quick to simulate. */
    public static final int USUAL_CHANNELS = 5;

    private record Reached(String uid, double distance, String from) {}

    private final Path file;
    private final Json json;
    private final Map<String, Json> elements = new LinkedHashMap<>();
    private final Map<String, List<String>> next = new HashMap<>();
    private final List<String> transceivers = new ArrayList<>();

    public Network(Path file) throws IOException {
        this.file = file;
        json = Json.read(file);
        if (!json.has("elements") || !json.has("connections")) {
            throw json.problem("is not a GNPy network: it lacks \"elements\" or \"connections\"."
                    + (json.has("Edfa") ? " It is an equipment file; name the network." : ""));
        }
        for (Json element : json.children("elements", "uid")) {
            if (elements.put(element.text("uid"), element) != null) {
                throw element.problem("occurs twice. Give each element its own uid.");
            }
            if (element.text("type").equals(TRANSCEIVER)) {
                transceivers.add(element.text("uid"));
            }
        }
        if (transceivers.size() < 2) {
            throw json.problem("has fewer than two elements whose type is \"" + TRANSCEIVER
                    + "\", spelled just so. A path needs two.");
        }
        for (Json connection : json.children("connections", "")) {
            for (String end : List.of(connection.text("from_node"), connection.text("to_node"))) {
                if (!elements.containsKey(end)) {
                    throw connection.problem("names \"" + end + "\", which is not an element.");
                }
            }
            next.computeIfAbsent(connection.text("from_node"), _ -> new ArrayList<>())
                    .add(connection.text("to_node"));
        }
    }

    /** The equipment file that GNPy would look for beside it. */
    public Path usualEquipment() {
        return file.resolveSibling("eqpt_config.json");
    }

    /** Where a path may begin and end. */
    public List<String> transceivers() {
        return List.copyOf(transceivers);
    }

    /**
     * The path with the least fiber, as a link.
     *
     * @param from a transceiver; it may be empty if there are only two
     * @param catalog by which the gain of Raman pumps is worked out
     */
    public ImportedLink link(String from, String to, ImportOptions options, Catalog catalog) throws IOException {
        String start = transceiver(from, to, true);
        String end = transceiver(to, start, false);
        String name = json.text("network_name", "");
        return new PathImporter(path(start, end), options, new RamanProbe(catalog, file))
                .convert((name.isEmpty() ? "" : name + ": ") + start + " to " + end);
    }

    private String transceiver(String typed, String other, boolean sends) throws IOException {
        if (typed.isEmpty() && transceivers.size() == 2) {
            List<String> rest = transceivers.stream()
                    .filter(uid -> !uid.equalsIgnoreCase(other))
                    .toList();
            return rest.stream()
                    .filter(uid -> !sends || next.containsKey(uid))
                    .findFirst()
                    .orElse(rest.getFirst());
        }
        Optional<String> found = transceivers.contains(typed)
                ? Optional.of(typed)
                : transceivers.stream()
                        .filter(uid -> uid.equalsIgnoreCase(typed) || uid.equalsIgnoreCase("trx " + typed))
                        .findFirst();
        if (found.isEmpty()) {
            throw json.problem((typed.isEmpty()
                            ? "has " + transceivers.size() + " transceivers, so say where the path "
                                    + (sends ? "begins. " : "ends. ")
                            : "has no transceiver \"" + typed + "\". ")
                    + Suggestion.among(transceivers, typed));
        }
        return found.get();
    }

    /** Dijkstra's algorithm. A path ends at the first transceiver that it meets. */
    private List<Json> path(String start, String end) throws IOException {
        Map<String, String> previous = new HashMap<>();
        PriorityQueue<Reached> frontier = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
        frontier.add(new Reached(start, 0, start));
        Set<String> ends = Set.copyOf(transceivers);
        while (!frontier.isEmpty() && !previous.containsKey(end)) {
            Reached here = frontier.remove();
            if (previous.putIfAbsent(here.uid, here.from) == null
                    && (here.uid.equals(start) || !ends.contains(here.uid))) {
                for (String uid : next.getOrDefault(here.uid, List.of())) {
                    Json element = element(uid);
                    double length =
                            element.text("type").endsWith("Fiber") ? GnpyFiber.length(element.child("params")) : 0;
                    frontier.add(new Reached(uid, here.distance + length + 0.01, here.uid));
                }
            }
        }
        if (start.equals(end) || !previous.containsKey(end)) {
            throw json.problem("has no path from \"" + start + "\" to \"" + end + "\". Connections lead one way only.");
        }
        List<Json> path = new ArrayList<>();
        for (String uid = end; !uid.equals(start); uid = Objects.requireNonNull(previous.get(uid))) {
            path.add(element(uid));
        }
        path.add(element(start));
        return path.reversed();
    }

    private Json element(String uid) {
        return Objects.requireNonNull(elements.get(uid));
    }
}
