package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kerrline.files.AtomicFile;
import org.kerrline.link.LinkResource;
import org.kerrline.study.Resources;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.StudyRun;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.StudyPlanner;
import org.kerrline.study.report.StudyReport;
import org.kerrline.study.report.StudyTable;

/** Plans and runs studies from short pieces of XML. */
public final class Studies {
    /** A Gaussian of T₀ = 10 ps in 5 km of β₂ = −20 ps²/km. Its RMS width is T₀/√2 · √(1 + (β₂z/T₀²)²). */
    public static final String LINEAR = Links.physical(
            256,
            "400 ps",
            Links.fiber("beta2=-20 ps^2/km", "gamma=0 1/(W km)")
                    + "<pulse shape='gaussian' peakPower='1 W' t0='10 ps'/>" + Links.span("5 km")
                    + "<amplifier gain='0 dB'/>");

    private Studies() {}

    public static LinkResource read(String link, String study, Path folder) throws IOException {
        String xml = link.replace("</link>", study + "</link>");
        return LinkResource.read(
                new ByteArrayInputStream(xml.getBytes(StandardCharsets.UTF_8)), folder.resolve("test.link"));
    }

    public static String sample(String name) {
        return Links.sample("studies/" + name);
    }

    public static StudyPlan plan(String link, String study, Path folder, String... overrides) throws IOException {
        return plan(read(link, study, folder), overrides);
    }

    public static StudyPlan plan(LinkResource resource, String... overrides) {
        Links.override(resource, overrides);
        StudyPlanner.Checked checked = StudyPlanner.plan(resource.link(), resource.file(), Links.catalog());
        return checked.plan()
                .orElseThrow(() -> new AssertionError(checked.problems().toString()));
    }

    public static StudyOutcome run(String link, String study, Path folder, String... overrides) throws IOException {
        return run(plan(link, study, folder, overrides), folder);
    }

    public static StudyOutcome run(StudyPlan plan, Path folder) throws IOException {
        StudyOutcome outcome = new StudyRun(plan, folder).run(Resources.all());
        assertTrue(outcome.complete());
        return outcome;
    }

    public static double[] values(StudyOutcome outcome, int measure) {
        return outcome.rows().stream()
                .mapToDouble(row -> row.value(outcome.plan().measures().get(measure)))
                .toArray();
    }

    public static String table(StudyOutcome outcome) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StudyTable.write(outcome, bytes);
        return bytes.toString(StandardCharsets.UTF_8);
    }

    /** The first number of this name in the summary. */
    public static double figure(StudyOutcome outcome, String key) throws IOException {
        String json = StudyReport.of(outcome).report().json();
        Matcher number = Pattern.compile("\"" + key + "\": ([-\\d.eE]+)").matcher(json);
        assertTrue(number.find(), json);
        return Double.parseDouble(number.group(1));
    }

    /** Puts a report's files into a folder. */
    public static void write(StudyReport report, Path folder) throws IOException {
        for (Map.Entry<String, AtomicFile.Content> file : report.files(folder).entrySet()) {
            AtomicFile.write(folder.resolve(file.getKey()), file.getValue());
        }
    }
}
