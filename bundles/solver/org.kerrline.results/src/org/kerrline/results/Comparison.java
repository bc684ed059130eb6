package org.kerrline.results;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Error against time for the integrators that suit a link, as far as it got. It is immutable.
 *
 * @param reference what the errors are measured against; empty until that is known
 * @param uncertainty the estimated relative error of the reference itself; smaller errors are not reported
 * @param points in the order in which they were measured
 * @param notes why the comparison failed, why a method has no point, and the warnings about the link
 */
public record Comparison(
        String name,
        Result.Status status,
        String reference,
        double uncertainty,
        List<Point> points,
        List<String> notes) {
    /** Nothing has been compared. */
    public static final Comparison NONE =
            new Comparison("", Result.Status.CANCELLED, "", Double.NaN, List.of(), List.of());

    /**
     * One run.
     *
     * @param variant empty if the integrator has only one
     * @param settings the values of the integrator's parameters that repeat this run
     * @param setting the one among them that was refined, such as {@code steps=64}
     * @param error the relative L² error of the output field
     */
    public record Point(
            String integrator,
            String variant,
            Map<String, String> settings,
            String setting,
            long steps,
            double seconds,
            double error) {
        public Point {
            settings = Collections.unmodifiableMap(new TreeMap<>(settings));
        }

        /** Names the curve that it belongs to. */
        public String label() {
            return variant.isEmpty() ? integrator : integrator + " (" + variant + ")";
        }
    }

    public Comparison {
        points = List.copyOf(points);
        notes = List.copyOf(notes);
    }

    /** The points by their label, each curve from coarse to fine. */
    public SortedMap<String, List<Point>> curves() {
        return points.stream().collect(Collectors.groupingBy(Point::label, TreeMap::new, Collectors.toList()));
    }

    /** The quickest run that was at least this accurate. */
    public Optional<Point> fastest(double error) {
        return points.stream().filter(point -> point.error <= error).min(Comparator.comparingDouble(Point::seconds));
    }
}
