package org.kerrline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.error;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.LinkResource;
import org.kerrline.planner.Catalog;
import org.kerrline.results.Result;
import org.kerrline.tests.Links;

/** Lumped elements that plug-ins contribute. */
class PluginElementTest {
    private static final Parameter SIZE =
            Parameter.number("size", "Size").byDefault(1).above(0);
    private static final String LINK = normalized(
            256,
            40,
            "<pulse shape='gaussian' peakPower='1' t0='1'/><element type='probe'><param name='size' value='2'/></element>");

    private static Catalog with(DoubleFunction<Transfer> ofSize) {
        LumpedElement probe = new LumpedElement() {
            @Override
            public Description description() {
                return Description.of("probe", "Probe", "Made by a test.").withParameters(SIZE);
            }

            @Override
            public Transfer transfer(Values values, Grid grid, Warnings warnings) {
                return ofSize.apply(values.number(SIZE));
            }
        };
        Catalog installed = Links.catalog();
        return installed.plus(new Catalog(List.of(probe)));
    }

    @Test
    void aPhaseThatRisesWithFrequencyIsADelay() {
        Catalog catalog = with(delay -> Transfer.linear(new Response() {
            @Override
            public double gain(double omega) {
                return 0.25;
            }

            @Override
            public double phase(double omega) {
                return delay * omega;
            }
        }));
        assertBelow(1e-12, error(run(plan(catalog, LINK)), t -> new Complex(Math.exp(-(t - 2) * (t - 2) / 2) / 2, 0)));
    }

    @Test
    void randomNumbersFollowTheSeedAndWarningsReachTheResult() {
        Catalog catalog = with(_ -> (field, passage) -> {
            field.component(0).re()[128] = passage.random().nextDouble();
            passage.warnings().warn("probed", "It was here.");
        });
        Result first = run(plan(catalog, LINK));
        assertEquals(
                0,
                run(plan(catalog, LINK))
                        .last()
                        .field()
                        .relativeDistance(first.last().field()));
        assertNotEquals(
                0.0,
                run(plan(catalog, LINK, "link.seed=2"))
                        .last()
                        .field()
                        .relativeDistance(first.last().field()));
        assertContains("probed", Links.warnings(first).toString());
    }

    @Test
    void aFaultNamesTheElement() {
        Catalog catalog = with(_ -> (_, _) -> {
            throw new IllegalStateException("broken");
        });
        assertEquals(
                "element probe",
                new Simulation(plan(catalog, LINK))
                        .run(Progress.NONE)
                        .failure()
                        .orElseThrow()
                        .culprit());
    }

    @Test
    void valuesAreCheckedAndAMissingPluginIsNamed() {
        Catalog catalog = with(_ -> (_, _) -> {});
        assertContains(
                "above 0",
                check(catalog, LINK, "element.size=0").problems().getFirst().message());
        assertContains(
                "No element \"probe\"",
                check(Links.catalog(), LINK).problems().getFirst().message());
    }

    @Test
    void itIsSavedWholeWithoutItsPlugin(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.link"), LINK);
        LinkResource.read(file).save(Map.of());
        assertContains("<element type=\"probe\">\n    <param name=\"size\" value=\"2\"/>", Files.readString(file));
    }
}
