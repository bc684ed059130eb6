package org.kerrline.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.editing.History;
import org.kerrline.figures.Figure;
import org.kerrline.figures.HeatMap;
import org.kerrline.files.AtomicFile;
import org.kerrline.io.Npy;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Link;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.StudyPlanner;
import org.kerrline.study.plan.Trial;
import org.kerrline.study.report.StudyReport;
import org.kerrline.tests.Beams;
import org.kerrline.tests.Links;
import org.kerrline.tests.Studies;

/** Sweeps, optimisation, and the keeping of runs. */
class StudyTest {
    private static final String LENGTHS =
            "<study><variable path='span.length' values='0, 5, 10 km'/><measure metric='rmsWidth'/></study>";

    @TempDir
    Path folder;

    private static double width(double gdd) {
        return 10 / Math.sqrt(2) * Math.hypot(1, gdd / 100);
    }

    private int computed(String link, String study, String... overrides) throws IOException {
        StudyRun run = new StudyRun(Studies.plan(link, study, folder, overrides), folder);
        run.run(Resources.all());
        return run.computed();
    }

    @Test
    void aSweepOfALengthAndAPluginsParameterFollowsTheoryInTableAndMap() throws IOException {
        StudyOutcome outcome = Studies.run(Studies.LINEAR, """
                <study><variable path='span.length' values='10, 0, 2000 m, 5 km'/>
                <variable path='F.beta2' from='-10 ps^2/km' to='20 ps^2/km' points='2'/>
                <measure metric='rmsWidth'/><measure metric='gdd'/></study>""", folder);
        double[] gdd = {-100, 0, -20, -50, 200, 0, 40, 100};
        assertArrayEquals(Arrays.stream(gdd).map(StudyTest::width).toArray(), Studies.values(outcome, 0), 1e-6);
        assertArrayEquals(gdd, Studies.values(outcome, 1), 1e-4);
        StudyReport report = StudyReport.of(outcome);
        Figure figure = report.report().figures().get("gdd-map");
        HeatMap map = figure.map().orElseThrow();
        assertEquals(-50, map.valueAt(5, -10), 1e-3);
        assertEquals(40, map.valueAt(2, 20), 1e-3);
        assertTrue(
                Arrays.stream(map.pixels(figure.x(), figure.y(), 30, 20)).noneMatch(pixel -> pixel == HeatMap.EMPTY));
        assertTrue(report.marks("gdd-map")
                .contains(new StudyReport.Mark(2, 20, new Trial(List.of("2 km", "20 ps^2/km")))));
    }

    /** The radius of a Gaussian beam is w₀√(1 + (2z/kw₀²)²), and its RMS width half of that. */
    @Test
    void aBeamIsMeasuredAlongItsFirstAxis() throws IOException {
        String link = Beams.sample("self-focusing");
        StudyOutcome outcome = Studies.run(
                link,
                "<study><variable path='span.length' values='10 cm'/><measure metric='beamWidth'/></study>",
                folder,
                "F.n2=0 m^2/W",
                "x.points=64",
                "y.points=64");
        assertEquals(
                100 * Math.hypot(1, 0.2 / (2 * Math.PI * 1.45 / 800e-9 * 4e-8)), Studies.values(outcome, 0)[0], 1e-4);
    }

    @Test
    void oneVariableDrivesSeveralSettings() throws IOException {
        StudyOutcome outcome = Studies.run(Studies.LINEAR, """
                <study><variable name='span' path='span.length' from='1 km' to='100 km' points='3' scale='log'>
                  <drive path='amplifier.gain' factor='0.2 dB/km' offset='1 dB'/></variable>
                <variable name='P' values='0, 3 dBm'><drive path='pulse.peakPower' offset='27 dB'/>
                  <drive path='amplifier.gain' factor='-1' offset='3 dB'/></variable>
                <measure metric='energy'/></study>""", folder, "F.loss=0.2 dB/km", "F.beta2=0 ps^2/km");
        for (double energy : Studies.values(outcome, 0)) {
            assertEquals(Math.pow(10, 0.1) * 10 * Math.sqrt(Math.PI), energy, 1e-6);
        }
        assertEquals(List.of("10 km", "3 dBm"), outcome.rows().get(4).trial().values());
    }

    @Test
    void aFailedPointIsRecordedAndTheRestGoOn() throws IOException {
        String study = LENGTHS.replace("0, 5", "-1, 5").replace("<variable", "<variable name='=L'");
        StudyOutcome outcome = Studies.run(Studies.LINEAR, study, folder);
        assertArrayEquals(new double[] {Double.NaN, width(100), width(200)}, Studies.values(outcome, 0), 1e-6);
        Links.assertContains("\n1,-1,,failed,,\"length = ", Studies.table(outcome));
        Links.assertContains("\"'=L (km)\"", Studies.table(outcome));
        assertEquals("1 failed", StudyReport.of(outcome).caveat());
        assertEquals(0, computed(Studies.LINEAR, study));
        new StudyRun(outcome.plan(), folder).forgetFailures();
        assertEquals(1, computed(Studies.LINEAR, study));
    }

    @Test
    void onlyRunsOfTheSameLinkAreReused() throws IOException {
        assertEquals(3, computed(Studies.LINEAR, LENGTHS));
        assertEquals(
                0,
                computed(
                        Studies.LINEAR.replace("<pulse", "<!-- A note. --><pulse"),
                        LENGTHS.replace("rmsWidth", "fwhm")));
        assertEquals(1, computed(Studies.LINEAR, LENGTHS.replace("0, 5", "0, 2, 5")));
        assertEquals(3, computed(Studies.LINEAR, LENGTHS, "F.beta2=-20.001 ps^2/km"));
        assertEquals(
                3,
                computed(
                        Studies.LINEAR,
                        LENGTHS.replace("rmsWidth", "gdd").replace("</study>", "<measure metric='fwhm'/></study>")));
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.writeString(file, file.hashCode() % 2 == 0 ? "{}" : "{\"fail");
            }
        }
        assertEquals(3, computed(Studies.LINEAR, LENGTHS));
    }

    @Test
    void aChangedDataFileIsAChangedLink() throws IOException {
        String link = Studies.LINEAR.replaceFirst("<pulse.*?/>", "<field file='in.npy'/>");
        for (double amplitude : new double[] {1, 2}) {
            Field field =
                    Links.sampled(Grid.normalized(256, 400), t -> new Complex(amplitude * Math.exp(-t * t / 200), 0));
            AtomicFile.write(folder.resolve("in.npy"), out -> Npy.write(field, Grid.normalized(256, 400), out));
            StudyOutcome outcome = Studies.run(link, LENGTHS.replace("rmsWidth", "peakPower"), folder);
            assertEquals(amplitude * amplitude, Studies.values(outcome, 0)[0], 1e-9);
        }
    }

    @Test
    void threadsAndMemoryChangeNoDigitAndQIsThatOfTheWorstChannel() throws IOException {
        String link = Links.system(Links.fiber("D=17 ps/(nm km)", "gamma=1.3 1/(W km)", "loss=0.2 dB/km")
                + "<transmitter format='nrz' symbolRate='10 GBd' symbols='32' power='-10 dBm' channels='2' spacing='50 GHz'/>"
                + Links.span("20 km") + "<attenuator loss='20 dB'/><amplifier gain='24 dB' noiseFigure='5 dB'/>");
        StudyPlan plan = Studies.plan(link, """
                <study runs='3'><variable path='transmitter.power' values='-10, -5 dBm'/>
                <measure metric='q'/><measure metric='q' channel='1'/><measure metric='q' channel='2'/></study>""", folder);
        StudyOutcome one = new StudyRun(plan, folder.resolve("one")).run(new Resources(1, 1L << 30));
        assertEquals(
                Studies.table(one),
                Studies.table(new StudyRun(plan, folder.resolve("two")).run(new Resources(2, 1L << 30))));
        assertEquals(
                Studies.table(one),
                Studies.table(new StudyRun(plan, folder.resolve("tight")).run(new Resources(4, 1))));
        double[] worst = Studies.values(one, 0);
        assertEquals(6, Arrays.stream(worst).filter(Double::isFinite).distinct().count());
        for (int k = 0; k < worst.length; k++) {
            assertEquals(Math.min(Studies.values(one, 1)[k], Studies.values(one, 2)[k]), worst[k]);
        }
    }

    @Test
    void aTargetResidualIsMetAndAppliedAsOneEdit() throws IOException {
        String study = """
                <study kind='optimise'><variable path='span.length' from='1 km' to='30 km'>
                <drive path='amplifier.gain' factor='0.2 dB/km'/></variable><measure metric='gdd' target='-246 ps^2'/></study>""";
        StudyOutcome outcome = Studies.run(Studies.LINEAR, study, folder);
        Link link = Studies.read(Studies.LINEAR, study, folder).link();
        String before = LinkWriter.write(link);
        History history = new History(link, Links::catalog, () -> {});
        history.execute(history.edits()
                .setAll(
                        "Apply",
                        outcome.plan()
                                .variants()
                                .settings(outcome.best().orElseThrow().trial())));
        assertEquals(
                12.3,
                Quantity.parse(Nodes.typed(link.getElements().getFirst(), "length"))
                        .number(),
                3e-3);
        assertEquals(
                2.46,
                Quantity.parse(Nodes.typed(link.getElements().getLast(), "gain"))
                        .number(),
                1e-3);
        Studies.write(StudyReport.of(outcome), folder);
        assertEquals(LinkWriter.write(link), Files.readString(folder.resolve("optimum.link")));
        history.undo();
        assertEquals(before, LinkWriter.write(link));
        assertEquals(0, computed(Studies.LINEAR, study));
    }

    /** A fiber of GDD φ gives its shortest pulse for C = T₀²/|φ|, of width |φ|/T₀; with no chirp the best T₀ is √|φ|. */
    @Test
    void theShortestPulseIsFoundWithinBoundsAndPastFailures() throws IOException {
        StudyOutcome free = Studies.run(Studies.LINEAR, """
                <study kind='optimise'><variable path='pulse.t0' from='-4 ps' to='19 ps'/>
                <measure metric='rmsWidth' goal='minimise'/></study>""", folder, "pulse.t0=15 ps");
        assertTrue(free.failed() > 0);
        assertEquals(10, free.best().orElseThrow().value(free.plan().goal()), 1e-5);
        StudyOutcome bounded = Studies.run(Studies.LINEAR, """
                <study kind='optimise'><variable path='pulse.t0' from='8 ps' to='14 ps'/><variable path='pulse.chirp' from='-1' to='4'/>
                <measure metric='rmsWidth' goal='minimise'/></study>""", folder);
        List<String> best = bounded.best().orElseThrow().trial().values();
        assertEquals("14 ps", best.getFirst());
        assertEquals(1.96, Double.parseDouble(best.getLast()), 2e-3);
        Links.assertContains(
                "lies on its bound", StudyReport.of(bounded).report().json());
    }

    @Test
    void mistakesAreNamedBeforeAnythingRuns() throws IOException {
        String sweep = "<study><variable path='span.length' values='1, 2 km'/><measure metric='fwhm'/></study>";
        String[][] cases = {
            {"span.length", "spam.length", "Did you mean \"span\""},
            {"span.length", "F.gama", "Did you mean \"gamma\""},
            {"1, 2 km", "1, 2", "Give values such as \"1 km\""},
            {"1, 2 km", "1,5 km", "decimals with a point"},
            {"1, 2 km", "1 ps, 2 km", "cannot be converted to km"},
            {"1, 2 km", "-1, -2 km", "out of range"},
            {"values='1, 2 km'", "from='1 km'", "lacks \"to\""},
            {"values='1, 2 km'", "from='0 km' to='1 km' scale='log'", "above 0"},
            {"km'/>", "km'><drive path='amplifier.gain' factor='0.2'/></variable>", "does not convert to dB"},
            {"'fwhm'", "'fwmh'", "Did you mean \"fwhm\""},
            {"'fwhm'", "'q'", "needs a transmitter"},
            {"'fwhm'", "'fwhm' unit='W'", "cannot be converted to ps"},
            {"'fwhm'", "'fwhm' goal='minimise'", "means nothing"},
            {"<study>", "<study runs='60000'>", "the limit is 100000"},
            {"<study>", "<study kind='ensemble'>", "has no variables"},
            {"<study>", "<study coherence='true'>", "several runs"},
            {"<measure metric='fwhm'/>", "", "measures nothing"}
        };
        for (String[] mistake : cases) {
            LinkResource resource = Studies.read(Studies.LINEAR, "\n" + sweep.replace(mistake[0], mistake[1]), folder);
            StudyPlanner.Checked checked = StudyPlanner.plan(resource.link(), resource.file(), Links.catalog());
            assertTrue(checked.plan().isEmpty(), mistake[1]);
            Links.assertContains(mistake[2], checked.problems().getFirst().message());
            assertEquals(2, checked.problems().getFirst().line());
        }
    }
}
