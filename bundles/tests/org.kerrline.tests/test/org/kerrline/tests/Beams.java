package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;

/** Runs the links in samples/beams, and measures their errors as the papers do. */
public final class Beams {
    private Beams() {}

    public static String sample(String name) {
        return Links.sample("beams/" + name);
    }

    /** With no second run to verify its steps, and no samples on the way. */
    public static Result solve(String xml, String... overrides) {
        boolean fixed = xml.contains("\"steps\"") || String.join(" ", overrides).contains("solver.steps");
        String[] all = Stream.concat(Stream.of("solver.verify=false").filter(_ -> fixed), Stream.of(overrides))
                .toArray(String[]::new);
        Result result = Simulation.unsampled(Links.plan(xml, all)).run(Progress.NONE);
        assertEquals(Result.Status.DONE, result.status(), result.failureMessage());
        return result;
    }

    /** The first component of the output, less the link's exact formula. */
    public static ComplexArray error(String xml, String... overrides) {
        Result result = solve(xml, overrides);
        return error(Links.plan(xml, overrides), result.last());
    }

    public static ComplexArray error(Plan plan, Sample sample) {
        ComplexArray exact = plan.launch()
                .solution()
                .orElseThrow()
                .at(sample.z(), plan.grid())
                .component(0);
        return ComplexArray.of(
                exact.length(), k -> sample.field().component(0).get(k).minus(exact.get(k)));
    }

    public static double largest(ComplexArray values) {
        return Math.sqrt(IntStream.range(0, values.length())
                .mapToDouble(values::power)
                .max()
                .orElseThrow());
    }

    public static double largestError(String xml, String... overrides) {
        return largest(error(xml, overrides));
    }

    /** √(weight · Σ|e|²). */
    public static double norm(ComplexArray values, double weight) {
        return Math.sqrt(weight * new Field(List.of(values)).squaredNorm());
    }

    public static double order(double coarse, double fine) {
        return Math.log(coarse / fine) / Math.log(2);
    }

    /** @param share the relative tolerance */
    public static void assertNear(double expected, double share, double found) {
        assertEquals(expected, found, share * Math.abs(expected));
    }

    /** The overrides for so many points along x and y, and more. */
    public static String[] square(int points, String... more) {
        return Stream.concat(Stream.of("x.points=" + points, "y.points=" + points), Stream.of(more))
                .toArray(String[]::new);
    }
}
