package org.kerrline.gnpy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Completes a path as GNPy does before it designs: it cuts long fibers, adds the amplifiers that are lacking, and pads short spans. */
final class PathCompletion {
    private static final double USUAL_SPAN = 90e3;
    private static final double SHORTEST_SPAN = 50e3;

    private final Equipment equipment;
    private final Json span;
    private final Notes notes;

    PathCompletion(Equipment equipment, Notes notes) throws IOException {
        this.equipment = equipment;
        this.notes = notes;
        span = equipment.usual("Span");
    }

    /** @param elements from the first transceiver to the last */
    List<Hop> complete(List<Json> elements) throws IOException {
        List<Hop> stated = new ArrayList<>();
        for (Json element : elements) {
            stated.addAll(hops(element));
        }
        List<Hop> path = new ArrayList<>();
        for (int k = 0; k < stated.size(); k++) {
            Hop hop = stated.get(k);
            Hop next = stated.get(Math.min(k + 1, stated.size() - 1));
            path.add(
                    hop instanceof GnpyFiber fiber && !(next instanceof Hop.Fused)
                            ? fiber.withLosses(
                                    fiber.pad(), fiber.connectorIn(), fiber.connectorOut() + span.number("EOL", 0))
                            : hop);
            if (needsAmplifier(hop) && needsAmplifier(next)) {
                String uid = next instanceof Hop.Site
                        ? "Edfa_preamp_" + next.uid() + "_from_" + hop.uid()
                        : hop instanceof Hop.Site
                                ? "Edfa_booster_" + hop.uid() + "_to_" + next.uid()
                                : "Edfa_" + hop.uid();
                path.add(new Hop.Amplifiers(uid, span.child("none"), isMultiband(stated, k)));
                notes.add("As GNPy would, amplifiers are added after these", hop.uid());
            }
        }
        pad(path);
        return path;
    }

    private static boolean needsAmplifier(Hop hop) {
        return hop instanceof GnpyFiber || hop instanceof Hop.Site site && site.isRoadm();
    }

    /** The amplifiers between two sites are all of one kind. Where none is stated, the first site's bands decide. */
    private static boolean isMultiband(List<Hop> path, int after) throws IOException {
        int site = IntStream.rangeClosed(0, after)
                .filter(k -> path.get(k) instanceof Hop.Site)
                .max()
                .orElseThrow();
        List<Hop> section = path.stream()
                .skip(site + 1)
                .takeWhile(hop -> !(hop instanceof Hop.Site))
                .filter(Hop.Amplifiers.class::isInstance)
                .toList();
        return section.isEmpty()
                ? ((Hop.Site) path.get(site)).own().children("design_bands", "").size() > 1
                : ((Hop.Amplifiers) section.getFirst()).multiband();
    }

    private List<? extends Hop> hops(Json element) throws IOException {
        String uid = element.text("uid");
        String type = element.text("type");
        Json params = element.child("params");
        return switch (type) {
            case "Fiber", "RamanFiber" -> cut(GnpyFiber.of(element, equipment));
            case "Fused" -> List.of(new Hop.Fused(uid, params.number("loss", 1)));
            case "Edfa", "Multiband_amplifier" -> List.of(new Hop.Amplifiers(uid, element, !type.equals("Edfa")));
            case "Roadm" ->
                List.of(new Hop.Site(
                        uid,
                        params,
                        element.has("type_variety")
                                ? equipment.variety(type, element.text("type_variety"))
                                : equipment.usual(type),
                        true));
            case "Transceiver" -> List.of(new Hop.Site(uid, params, params, false));
            default ->
                throw element.problem(
                        "is of the type \"" + type + "\", which cannot be imported. Choose another path.");
        };
    }

    /** A fiber of the longest length or more becomes the equal spans that come nearest to 90 km. One with pumps or splices stays whole. */
    private List<GnpyFiber> cut(GnpyFiber fiber) throws IOException {
        double longest = Math.max(
                1e3,
                span.number("max_length", 150)
                        * (span.text("length_units", "km").equals("m") ? 1 : 1e3));
        if (fiber.length() < longest
                || !fiber.pumps().isEmpty()
                || !fiber.splices().isEmpty()) {
            return List.of(fiber);
        }
        double shortest = Math.max(SHORTEST_SPAN, span.number("padding", 10) / 0.2e-3);
        double target = Math.max(shortest, Math.min(longest, USUAL_SPAN));
        int fewer = Math.max(1, (int) (fiber.length() / target));
        double longer = fiber.length() / fewer;
        double shorter = fiber.length() / (fewer + 1);
        int parts =
                longer <= longest && (shorter < shortest && longer >= shortest || longer - target <= target - shorter)
                        ? fewer
                        : fewer + 1;
        return parts == 1
                ? List.of(fiber)
                : IntStream.rangeClosed(1, parts)
                        .mapToObj(part -> fiber.part(part, parts))
                        .toList();
    }

    /** A span that begins and ends in a fiber, and has no pumps at its end, is brought up to the least loss at its input. */
    private void pad(List<Hop> path) throws IOException {
        for (int k = 1; k < path.size(); k++) {
            if (path.get(k) instanceof GnpyFiber first && !path.get(k - 1).isPassive()) {
                List<Hop> passive =
                        path.stream().skip(k).takeWhile(Hop::isPassive).toList();
                double lacking = span.number("padding", 10);
                for (Hop hop : passive) {
                    lacking -= hop.loss();
                }
                if (lacking > 1e-9
                        && passive.getLast() instanceof GnpyFiber last
                        && last.pumps().isEmpty()) {
                    path.set(k, first.withLosses(first.pad() + lacking, first.connectorIn(), first.connectorOut()));
                }
            }
        }
    }
}
