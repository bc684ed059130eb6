package org.kerrline.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.LinkResource;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.StudyPlanner;
import org.kerrline.study.report.StudyReport;
import org.kerrline.tests.Fakes;
import org.kerrline.tests.Home;
import org.kerrline.tests.Links;
import org.kerrline.tests.Studies;

/** Measures from plug-ins: what they see, and how their values are kept. */
class PluginMetricTest {

    private static final Parameter FACTOR = Parameter.number("factor", "Factor").byDefault(1);
    private static final Parameter FILE = Parameter.file("file", "File");
    private static final String OWN = "<measure metric='own'/>";
    private static final String WIDTH = "<measure metric='rmsWidth'/>";

    /** Two channels of QPSK at −20 dBm behind an amplifier, and a pump that carries no data. */
    private static final String COMB = Links.system(Links.fiber("D=17 ps/(nm km)", "gamma=0 1/(W km)")
            + "<transmitter format='qpsk' symbolRate='10 GBd' symbols='2048' power='-20 dBm' channels='2' spacing='20 GHz'/>"
            + "<cw power='-30 dBm' frequencyOffset='30 GHz'/>"
            + Links.span("1 km") + "<attenuator loss='20 dB'/><amplifier gain='20 dB' noiseFigure='5 dB'/>");

    @TempDir
    Path folder;

    private int computed;

    private record Own(
            Metric.Needs needs, Metric.Channels channels, BiFunction<Values, LinkOutput, OptionalDouble> body)
            implements Metric {
        public Description description() {
            return Description.of("own", "Own", "Made by a test.").withParameters(FACTOR, FILE);
        }

        public String unit() {
            return "";
        }

        public OptionalDouble measure(Values values, LinkOutput output) {
            return body.apply(values, output);
        }
    }

    private static Metric ofField(BiFunction<Values, LinkOutput, Double> body) {
        return new Own(
                Metric.Needs.FIELD,
                Metric.Channels.NONE,
                (values, output) -> OptionalDouble.of(body.apply(values, output)));
    }

    private StudyPlanner.Checked check(String link, String measures, Metric metric) throws IOException {
        LinkResource resource = Studies.read(
                link, "<study><variable path='span.length' values='0, 5 km'/>" + measures + "</study>", folder);
        return StudyPlanner.plan(resource.link(), resource.file(), Fakes.with(metric));
    }

    private StudyOutcome run(String link, String measures, Metric metric) throws IOException {
        StudyPlanner.Checked checked = check(link, measures, metric);
        assertEquals(List.of(), checked.problems());
        StudyRun run = new StudyRun(checked.plan().orElseThrow(), folder);
        StudyOutcome outcome = run.run(Resources.all());
        computed = run.computed();
        return outcome;
    }

    private static String own(String key, String value) {
        return "<measure metric='own'><param name='" + key + "' value='" + value + "'/></measure>";
    }

    /** The pulse spreads by √2, and its peak falls alike. */
    @Test
    void aMeasureIsComputedWhenItIsAddedOrItsValuesChange() throws IOException {
        Metric peak = ofField(
                (values, output) -> values.number(FACTOR) * output.pulse().peakPower());
        run(Studies.LINEAR, WIDTH, peak);
        assertArrayEquals(
                new double[] {1, Math.sqrt(0.5)}, Studies.values(run(Studies.LINEAR, WIDTH + OWN, peak), 1), 1e-6);
        assertEquals(2, computed);
        assertArrayEquals(
                new double[] {2, Math.sqrt(2)}, Studies.values(run(Studies.LINEAR, own("factor", "2"), peak), 0), 1e-6);
        assertEquals(2, computed);
        StudyOutcome both = run(Studies.LINEAR, OWN + own("factor", "2") + WIDTH, peak);
        assertEquals(0, computed);
        assertContains("Own,Own [factor = 2],", Studies.table(both).replace("\"", ""));
    }

    @Test
    void aRecordOfTheFirstReleaseLacksEveryLaterMeasure() throws IOException {
        Path stored = Path.of(System.getProperty("kerrline.root"), "releng/formats/1/studies/sweep.link");
        for (String added : List.of("", OWN)) {
            LinkResource link = Studies.read(
                    Files.readString(stored).replace("</study>", added + "</study>"), "", stored.getParent());
            StudyPlan plan = StudyPlanner.plan(link.link(), stored, Fakes.with(ofField((_, _) -> 1.0)))
                    .plan()
                    .orElseThrow();
            assertEquals(
                    added.isEmpty() ? 2 : 0,
                    new StudyRun(plan, StudyRun.folderOf(stored))
                            .gather().rows().stream()
                                    .filter(StudyOutcome.Entry::isDone)
                                    .count());
        }
    }

    @Test
    void aChangedFileIsReadAgain() throws IOException {
        Metric size = ofField((values, _) -> (double) values.file(FILE).bytes().length);
        for (String content : List.of("a", "abc")) {
            Files.writeString(folder.resolve("mask.txt"), content);
            assertEquals(content.length(), Studies.values(run(Studies.LINEAR, own("file", "mask.txt"), size), 0)[0]);
        }
        StudyPlan plan =
                check(Studies.LINEAR, own("file", "mask.txt"), size).plan().orElseThrow();
        Files.writeString(folder.resolve("mask.txt"), "ab");
        assertContains(
                "has changed meanwhile",
                assertThrows(IOException.class, () -> new StudyRun(plan, folder).gather())
                        .getMessage());
    }

    @Test
    void aMeasureThatThrowsIsNamedAndFailsOnlyItsOwnStudy() throws IOException {
        Metric faulty = ofField((_, _) -> {
            throw new IllegalStateException("spoiled");
        });
        try (Home _ = new Home(folder)) {
            for (int expected : new int[] {2, 0}) {
                StudyOutcome outcome = run(Studies.LINEAR, WIDTH + OWN, faulty);
                assertEquals(expected, computed);
                assertEquals(2, outcome.failed());
                assertContains("measure own", Studies.table(outcome));
                assertContains("spoiled", Studies.table(outcome));
            }
        }
        assertEquals(10, Studies.values(run(Studies.LINEAR, WIDTH, faulty), 0)[1], 1e-6);
        assertEquals(0, computed);
    }

    @Test
    void aMeasureSeesNoMoreThanItNeedsAndChangesNothing() throws IOException {
        Metric prying = new Own(
                Metric.Needs.BUDGET,
                Metric.Channels.NONE,
                (_, output) -> OptionalDouble.of(output.field().points()));
        assertContains("The measure own reads the field", Studies.table(run(Studies.LINEAR, WIDTH + OWN, prying)));
        Metric erasing = ofField((_, output) -> {
            output.field().clear();
            return 0.0;
        });
        assertEquals(10, Studies.values(run(Studies.LINEAR, own("factor", "3") + WIDTH, erasing), 1)[1], 1e-6);
    }

    /** The SNR of one polarisation is the OSNR times 2 · 12.5 GHz over the symbol rate. 2048 symbols know it to 2.2%. */
    @Test
    void theReceivedSymbolsHaveTheSnrOfTheBudgetAndAPumpDoesNotCount() throws IOException {
        Metric ratio = new Own(
                Metric.Needs.RECEIVER,
                Metric.Channels.LOWEST,
                (_, output) -> output.channel().symbols().stream()
                        .mapToDouble(data -> Math.pow(data.received().relativeDistance(data.sent()), -2)
                                / (Math.exp(output.channel().logOsnr()) * 25e9 / data.symbolRate()))
                        .findFirst());
        StudyOutcome outcome = run(
                COMB,
                "<measure metric='own' channel='1'/><measure metric='own' channel='2'/><measure metric='own' channel='3'/>"
                        + OWN + "<measure metric='power' unit='mW'/>",
                ratio);
        double[] row = IntStream.range(0, 5)
                .mapToDouble(k -> Studies.values(outcome, k)[1])
                .toArray();
        assertArrayEquals(new double[] {1, 1, Double.NaN}, Arrays.copyOf(row, 3), 0.1);
        assertEquals(Math.min(row[0], row[1]), row[3]);
        assertEquals(0.021, row[4], 1e-9);
    }

    @Test
    void aChannelWhoseValueCannotBeFoundIsNotPassedOver() throws IOException {
        Metric partial = new Own(
                Metric.Needs.BUDGET,
                Metric.Channels.HIGHEST,
                (_, output) -> OptionalDouble.of(output.channel().centre() < 0 ? Double.NaN : 1));
        assertContains(
                "Own has no finite value in 2",
                StudyReport.of(run(COMB, OWN, partial)).report().json());
    }

    @Test
    void mistakesAreNamedBeforeAnythingRuns() throws IOException {
        Metric metric = new Own(Metric.Needs.RECEIVER, Metric.Channels.LOWEST, (_, _) -> OptionalDouble.empty());
        for (String[] mistake : new String[][] {
            {OWN, "needs a transmitter"},
            {own("facter", "2"), "Did you mean \"factor\""},
            {own("factor", "2 ps"), "factor"}
        }) {
            assertContains(
                    mistake[1],
                    check(Studies.LINEAR, mistake[0], metric)
                            .problems()
                            .getFirst()
                            .message());
        }
    }
}
