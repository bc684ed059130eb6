package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Variant;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.Model;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Plan;
import org.kerrline.library.Kerrline;
import org.kerrline.link.LinkResource;
import org.kerrline.link.Overrides;
import org.kerrline.link.Problem;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;
import org.kerrline.verification.CheckedRun;

/** Builds and runs links from short pieces of XML, with the plug-ins on the class path. */
public final class Links {
    public static final double PS = 1e-12;
    public static final Path SAMPLES = Path.of(System.getProperty("kerrline.root"), "samples");

    /** The override that leaves only round-off in an adaptive run. */
    public static final String TIGHT = "solver.tolerance=1e-15";

    private static final Catalog CATALOG = Kerrline.onClassPath().catalog();

    private Links() {}

    public static Catalog catalog() {
        return CATALOG;
    }

    /** Those that take a periodic time window. */
    public static List<Integrator> windowIntegrators() {
        FiberType fiber = plan(normalized(64, 20, fiber() + "<cw power='1'/>" + span(1)))
                .line()
                .fibers()
                .getFirst();
        return catalog().integrators().stream()
                .filter(each -> each.objection(
                                Variant.DEFAULT.values(each, UnitSystem.NORMALIZED), fiber.equation(), fiber.grid())
                        .isEmpty())
                .toList();
    }

    /** The installed plug-ins, and one more model. */
    public static Catalog catalogWith(Model model) {
        return catalog().plus(new Catalog(List.of(model)));
    }

    /** A model with the id "custom" and no parameters. */
    public static Model custom(Function<Grid, Equation> equation) {
        return new Model() {
            @Override
            public Description description() {
                return Description.of("custom", "Custom", "Made by a test.");
            }

            @Override
            public Equation equation(Values values, Grid grid, Warnings warnings) {
                return equation.apply(grid);
            }
        };
    }

    public static String physical(int points, String window, String body) {
        return "<link xmlns='urn:kerrline:link:1'><grid points='" + points + "' window='" + window
                + "' wavelength='1550 nm'/>" + body + "</link>";
    }

    /** A link whose grid follows from its transmitter. */
    public static String system(String body) {
        return "<link xmlns='urn:kerrline:link:1'><grid wavelength='1550 nm'/>" + body + "</link>";
    }

    public static String normalized(int points, double window, String body) {
        return "<link xmlns='urn:kerrline:link:1' units='normalized'><grid points='" + points + "' window='" + window
                + "'/>" + body + "</link>";
    }

    /** A gnlse fiber named F, from settings such as "loss=0.2 dB/km". */
    public static String fiber(String... settings) {
        return Arrays.stream(settings)
                .map(setting -> setting.split("="))
                .map(pair -> "<param name='" + pair[0] + "' value='" + pair[1] + "'/>")
                .collect(Collectors.joining("", "<fiber name='F' model='gnlse'>", "</fiber>"));
    }

    /** A fiber named F of any model. */
    public static String fiberOf(String model, String... settings) {
        return fiber(settings).replace("'gnlse'", "'" + model + "'");
    }

    /** The text of a sample in samples/papers. */
    public static String paper(String name) {
        return sample("papers/" + name);
    }

    public static String sample(String name) {
        try {
            return Files.readString(SAMPLES.resolve(name + ".link"));
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    /** The same link with the default solver. */
    public static String withoutSolver(String xml) {
        return xml.replaceAll("(?s)<solver[^>]*/>|<solver.*</solver>", "");
    }

    public static String span(Object length) {
        return "<span fiber='F' length='" + length + "'/>";
    }

    /** @param overrides as on the command line, such as "grid.points=64" */
    public static Planning check(Catalog catalog, String xml, String... overrides) {
        try {
            Path file = Path.of(System.getProperty("java.io.tmpdir"), "test.link");
            LinkResource resource =
                    LinkResource.read(new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), file);
            override(resource, overrides);
            return Planner.plan(resource, catalog);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    public static void override(LinkResource resource, String... overrides) {
        for (String override : overrides) {
            String[] pair = override.split("=", 2);
            Overrides.set(resource.link(), pair[0], pair[1]);
        }
    }

    public static Plan plan(Catalog catalog, String xml, String... overrides) {
        Planning planning = check(catalog, xml, overrides);
        return planning.plan()
                .orElseThrow(() -> new AssertionError(planning.problems().toString()));
    }

    public static Plan plan(String xml, String... overrides) {
        return plan(catalog(), xml, overrides);
    }

    public static Result run(String xml, String... overrides) {
        return run(plan(xml, overrides));
    }

    public static Result run(Plan plan) {
        Result result = new Simulation(plan).run(Progress.NONE);
        assertEquals(Result.Status.DONE, result.status(), result.failureMessage());
        return result;
    }

    /** Keeps only the input and the output. */
    public static Result unsampled(String xml, String... overrides) {
        return Simulation.unsampled(plan(xml, overrides)).run(Progress.NONE);
    }

    public static Result checked(String xml, String... overrides) {
        Result result = new CheckedRun(plan(xml, overrides)).run(Progress.NONE);
        assertEquals(Result.Status.DONE, result.status(), result.failureMessage());
        return result;
    }

    /** The messages of a link that must be refused. */
    public static String refusal(String xml, String... overrides) {
        Planning planning = check(catalog(), xml, overrides);
        assertTrue(planning.plan().isEmpty(), "The link was accepted");
        return planning.problems().stream().map(Problem::message).collect(Collectors.joining("\n"));
    }

    public static Metrics input(Result result) {
        return new Analyser(result.grid(), catalog()).metrics(result.input().field());
    }

    public static Metrics output(Result result) {
        return new Analyser(result.grid(), catalog()).metrics(result.last().field());
    }

    public static List<String> warnings(Result result) {
        return result.warnings().stream().map(Warning::code).toList();
    }

    public static Field sampled(Grid grid, DoubleFunction<Complex> ofTime) {
        return new Field(List.of(ComplexArray.of(grid.points(), k -> ofTime.apply(grid.time(k)))));
    }

    /** The relative L² error of the output. */
    public static double error(Result result, DoubleFunction<Complex> exact) {
        return result.last().field().relativeDistance(sampled(result.grid(), exact));
    }

    public static Complex secondOrderSoliton(double z, double t) {
        Complex top = Complex.polar(3 * Math.cosh(t), 4 * z).plus(new Complex(Math.cosh(3 * t), 0));
        return top.times(Complex.polar(4 / (Math.cosh(4 * t) + 4 * Math.cosh(2 * t) + 3 * Math.cos(4 * z)), z / 2));
    }

    public static void assertBelow(double limit, double value) {
        assertTrue(value < limit, value + " is not below " + limit);
    }

    public static void assertContains(String part, String text) {
        assertTrue(text.contains(part), text);
    }
}
