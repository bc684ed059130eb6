package org.kerrline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.checked;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.span;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.api.field.Fourier;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.Progress;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.LinkResource;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Planner;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.tests.DataFiles;
import org.kerrline.tests.Home;
import org.kerrline.tests.Links;
import org.kerrline.verification.CheckedRun;

class SavedResultTest {

    @TempDir
    Path folder;

    /** A short link with noise, a warning, a change in the number of components, and names that mean something elsewhere. */
    private static SavedResult sample(long seed) {
        RandomGenerator random = new SplittableRandom(seed);
        String body = fiber("beta2=-20 ps^2/km", "gamma=" + random.nextDouble(2) + " 1/(W km)")
                + fiberOf("manakov").replace("'F'", "'M'")
                + "<pulse shape='sech' peakPower='1 W' t0='2 ps'/>" + span(random.nextInt(1, 900) + " m")
                + "<amplifier name='=1+1;@Köln,\"光\"' gain='3 dB' noiseFigure='5 dB'/><span fiber='M' length='1 m'/>";
        Plan plan = plan(
                physical(random.nextInt(24, 70), "24 ps", body),
                "link.seed=" + seed,
                seed % 2 == 0 ? "solver.accuracy=1e-4" : "link.repetitionRate=1 GHz");
        CheckedRun run = new CheckedRun(plan, 40_000);
        return new SavedResult(run.run(Progress.NONE), run.plan().provenance());
    }

    private static void assertSame(SavedResult expected, SavedResult found) {
        Result a = expected.result();
        Result b = found.result();
        assertEquals(expected.provenance(), found.provenance());
        assertEquals(
                List.of(a.setup(), a.status(), a.warnings(), a.effort(), a.errors()),
                List.of(b.setup(), b.status(), b.warnings(), b.effort(), b.errors()));
        assertEquals(a.samples().size(), b.samples().size());
        for (int k = 0; k < a.samples().size(); k++) {
            Sample x = a.samples().get(k);
            Sample y = b.samples().get(k);
            assertEquals(0, x.field().relativeDistance(y.field()));
            assertEquals(
                    x,
                    new Sample(
                            y.z(),
                            x.field(),
                            y.after(),
                            y.elements(),
                            y.step(),
                            y.conservationError(),
                            y.exactError()));
        }
    }

    @Test
    void anyResultComesBackAndItsLinkGivesItAgain() throws IOException {
        for (long seed = 0; seed < 8; seed++) {
            SavedResult saved = sample(seed);
            saved.writeFolder(folder.resolve("out"), catalog());
            Export.NPZ.write(saved, catalog(), folder.resolve("out.npz"));
            assertSame(saved, SavedResult.read(folder.resolve("out")));
            SavedResult reopened = SavedResult.read(folder.resolve("out.npz"));
            assertSame(saved, reopened);
            assertEquals(
                    0,
                    checked(reopened.provenance().link())
                            .last()
                            .field()
                            .relativeDistance(saved.result().last().field()));
            assertTrue(reopened.provenance()
                    .plugins()
                    .keySet()
                    .containsAll(List.of("model gnlse", "model manakov", "integrator rk4ip-cqe")));
        }
    }

    @Test
    void aNewerFormatIsRefused() throws IOException {
        sample(1).writeFolder(folder, catalog());
        Path summary = folder.resolve("summary.json");
        Files.writeString(summary, Files.readString(summary).replace("\"format\": 1", "\"format\": 2"));
        assertContains(
                "format 2, which is newer",
                assertThrows(IOException.class, () -> SavedResult.read(folder)).getMessage());
    }

    @Test
    void aDamagedResultIsRefusedOrUnharmed() throws IOException {
        SavedResult saved = sample(1);
        Path file = folder.resolve("out.npz");
        Export.NPZ.write(saved, catalog(), file);
        byte[] whole = Files.readAllBytes(file);
        saved.writeFolder(folder, catalog());
        byte[] summary = Files.readAllBytes(folder.resolve("summary.json"));
        RandomGenerator random = new SplittableRandom(3);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            boolean archive = trial % 2 == 0;
            byte[] bytes = (archive ? whole : summary).clone();
            bytes[random.nextInt(bytes.length)] ^= (byte) random.nextInt(1, 32);
            try {
                SavedResult found =
                        SavedResult.read(Files.write(archive ? file : folder.resolve("summary.json"), bytes));
                if (archive) {
                    assertSame(saved, found);
                }
            } catch (IOException refusal) {
                refused++;
            }
        }
        assertTrue(refused > 300);
    }

    @Test
    void aSaveThatFailsHalfwayLeavesTheOldResultWhole() throws IOException {
        SavedResult old = sample(1);
        old.writeFolder(folder, catalog());
        // The summary is written last, and is the only part that needs a transform. This catalog has none.
        Fourier failing = new Catalog(List.of());
        assertThrows(IllegalStateException.class, () -> sample(2).writeFolder(folder, failing));
        assertSame(old, SavedResult.read(folder));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(6, files.count(), "the five parts and the record of them");
        }
    }

    @Test
    void aNameIsNoFormulaInASpreadsheet() throws IOException {
        Export.DISTANCE.write(sample(1), catalog(), folder.resolve("z.csv"));
        assertContains(",\"'=1+1;'@Köln,\"\"光\"\"\"", Files.readString(folder.resolve("z.csv")));
    }

    /** 1 km of a fiber whose table gives this flat loss. */
    private SavedResult withTable(double decibels) {
        String table =
                new DataFiles(folder).csv("loss.csv", "Wavelength (nm),Loss (dB/km)", 1400, 1700, 4, _ -> decibels);
        Plan plan = plan(physical(32, "100 ps", fiber("lossTable=" + table) + "<cw power='0 dBm'/>" + span("1 km")));
        // The file changes between the run and the save.
        Result result = Links.run(plan);
        new DataFiles(folder).csv("loss.csv", "Wavelength (nm),Loss (dB/km)", 1400, 1700, 4, _ -> 9);
        return new SavedResult(result, plan.provenance());
    }

    @Test
    void aResultKeepsTheTableThatItsRunRead() throws IOException {
        withTable(2).writeFolder(folder.resolve("out"), catalog());
        withTable(3).writeFolder(folder.resolve("out"), catalog());
        Export.NPZ.write(SavedResult.read(folder.resolve("out")), catalog(), folder.resolve("out.npz"));
        SavedResult saved = SavedResult.read(folder.resolve("out.npz"));
        try (Home _ = new Home(folder.resolve("home"))) {
            Plan plan = Planner.planOn(saved.result().grid(), SavedLink.restored(saved.provenance()), catalog())
                    .plan()
                    .orElseThrow();
            assertEquals(-3, Budget.of(plan).end().dBm(), 1e-9);
            Export.LINK.write(saved, catalog(), folder.resolve("again.link"));
            Plan again = Planner.plan(LinkResource.read(folder.resolve("again.link")), catalog())
                    .plan()
                    .orElseThrow();
            assertEquals(-3, Budget.of(again).end().dBm(), 1e-9);
        }
        try (Stream<Path> inputs = Files.list(folder.resolve("out/inputs"))) {
            List<Path> copies = inputs.toList();
            assertEquals(1, copies.size());
            Files.writeString(copies.getFirst(), "other");
        }
        assertContains(
                "loss.csv\" is damaged",
                assertThrows(IOException.class, () -> SavedResult.read(folder.resolve("out")))
                        .getMessage());
    }

    @Test
    void anExportedLinkFindsItsTableFromItsNewPlace() throws IOException {
        new DataFiles(folder).csv("loss.csv", "Wavelength (nm),Loss (dB/km)", 1400, 1700, 4, _ -> 2);
        Files.writeString(folder.resolve("0.2"), "A number is no file's name");
        String xml = physical(
                32,
                "100 ps",
                fiber("lossTable=loss.csv", "raman=blow-wood", "ramanFraction=0.2") + "<cw power='0 dBm'/>"
                        + span("1 km"));
        Plan plan = Planner.plan(LinkResource.read(Files.writeString(folder.resolve("a.link"), xml)), catalog())
                .plan()
                .orElseThrow();
        assertEquals(Set.of("loss.csv"), plan.provenance().inputs().keySet());
        Path file = Files.createDirectory(folder.resolve("deeper")).resolve("b.link");
        Export.LINK.write(new SavedResult(Links.run(plan), plan.provenance()), catalog(), file);
        assertContains("value=\"../loss.csv\"", Files.readString(file));
    }
}
