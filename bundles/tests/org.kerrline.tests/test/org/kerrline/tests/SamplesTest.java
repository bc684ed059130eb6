package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kerrline.engine.Progress;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.LinkResource;
import org.kerrline.planner.Planner;
import org.kerrline.planner.Planning;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.report.StudyReport;
import org.kerrline.verification.CheckedRun;

/** Every sample runs as it is written, with no warning, and saves unchanged. */
class SamplesTest {
    /** The runs of an ensemble differ only in their seeds, so this is the one size that is cut. */
    private static final int ENSEMBLE_RUNS = 2;

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.walk(Links.SAMPLES)) {
            // A link in the project of a plug-in needs that plug-in, and is run by the tests of the product.
            return files.filter(file -> file.toString().endsWith(".link"))
                    .filter(file -> !Files.exists(file.resolveSibling("pom.xml")))
                    .map(Links.SAMPLES::relativize)
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void runsWithNoWarningAndSavesUnchanged(Path name, @TempDir Path folder) throws IOException {
        Path file = Links.SAMPLES.resolve(name);
        LinkResource resource = LinkResource.read(file);
        Planning planning = Planner.plan(resource, catalog());
        assertEquals(List.of(), planning.problems());
        if (resource.link().getStudy() == null) {
            Plan plan = planning.plan().orElseThrow();
            assertEquals(
                    List.of(),
                    (plan.origin().decibels().isPresent() ? new CheckedRun(plan).run(Progress.NONE) : run(plan))
                            .warnings());
        } else {
            runStudy(LinkResource.read(file), folder);
        }

        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        resource.save(saved, Map.of());
        assertEquals(Files.readString(file), saved.toString(StandardCharsets.UTF_8));
    }

    private static void runStudy(LinkResource resource, Path folder) throws IOException {
        StudyPlan plan = Studies.plan(resource);
        if (plan.kind() == StudyPlan.Kind.ENSEMBLE) {
            plan = Studies.plan(resource, "study.runs=" + ENSEMBLE_RUNS);
        }
        StudyReport report = StudyReport.of(Studies.run(plan, folder));
        assertEquals("", report.caveat());
        Studies.write(report, folder);
    }
}
