package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.Contribution;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.design.FiberLibrary;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.budget.Optics;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.figures.View;
import org.kerrline.html.HtmlReport;
import org.kerrline.io.SavedLink;
import org.kerrline.io.SavedResult;
import org.kerrline.link.LinkResource;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.SignalDeclarations.OfTransmitter;
import org.kerrline.link.Tag;
import org.kerrline.link.model.Fiber;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import org.kerrline.planner.Parts;
import org.kerrline.planner.Planner;
import org.kerrline.receiver.ErrorCount;
import org.kerrline.study.Resources;
import org.kerrline.study.RunStore;
import org.kerrline.study.StudyOutcome;
import org.kerrline.study.StudyRun;
import org.kerrline.study.plan.StudyPlan;
import org.kerrline.study.plan.StudyPlanner;
import org.kerrline.study.report.StudyReport;

/** What a release stored must open whole in every later one. If this fails, mend the code: the files never change. */
class FormatsTest {
    private static final Path FORMAT_1 = Path.of(System.getProperty("kerrline.root"), "releng/formats/1");

    private static final Path RELEASE_0_2 = FORMAT_1.resolveSibling("0.2");

    @TempDir
    Path folder;

    private Path copy(String part) throws IOException {
        try (Stream<Path> files = Files.walk(FORMAT_1.resolve(part))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(FORMAT_1.relativize(file)));
            }
        }
        return folder.resolve(part);
    }

    @Test
    void aLinkWithEveryAttributeIsKeptToTheLetter() throws IOException {
        Path file = FORMAT_1.resolve("every-tag.link");
        Link link = LinkResource.read(file).link();
        assertEquals(Files.readString(file), LinkWriter.write(link));
        Problems problems = new Problems(UnitSystem.PHYSICAL);
        Parts parts = new Parts(link, catalog());
        Nodes.all(link).forEach(node -> {
            // The file has every attribute at once, even those that exclude one another, so each is read by itself.
            Nodes.attributes(node)
                    .forEach((key, text) -> parts.parameters(node).stream()
                            .filter(parameter -> parameter.key().equals(key))
                            .forEach(parameter ->
                                    Values.of(List.of(parameter), Map.of(key, text), UnitSystem.PHYSICAL, problem -> {
                                        if (!problem.getMessage().contains(" needs ")) {
                                            problems.error(node, key, problem.getMessage());
                                        }
                                    })));
        });
        assertEquals(List.of(), problems.list());
    }

    /** A link that leaves an attribute out would otherwise come to mean something else. */
    @Test
    void everyAttributeKeepsItsDefaultAndItsChoices() throws IOException {
        Link link = LinkResource.read(FORMAT_1.resolve("every-tag.link")).link();
        List<String> lines = Files.readAllLines(FORMAT_1.resolve("attributes.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            Tag tag = Tag.named(cells[0]).orElseThrow();
            // Each format declares those of a transmitter's attributes that it takes.
            List<Parameter> meanings = Stream.concat(
                            Stream.of(Parts.describe(tag, catalog())),
                            catalog().formats().stream()
                                    .filter(_ -> tag == Tag.TRANSMITTER)
                                    .map(Contribution::description))
                    .flatMap(description -> description.parameter(cells[1]).stream())
                    .toList();
            assertFalse(meanings.isEmpty(), line);
            for (Parameter parameter : meanings) {
                List<String> choices = parameter == OfTransmitter.FORMAT
                        ? Catalog.ids(catalog().formats())
                        : parameter.choices();
                assertEquals(
                        cells[2], parameter.defaultText(UnitSystem.PHYSICAL).orElse(""), line);
                assertTrue(cells[3].isEmpty() || choices.containsAll(List.of(cells[3].split(" "))), line);
            }
            assertTrue(
                    Nodes.all(link)
                            .anyMatch(node -> Tag.of(node) == tag
                                    && Nodes.attributes(node).containsKey(cells[1])),
                    line);
        }
    }

    @Test
    void theLinksOfRelease02AreKeptToTheLetterAndPlan() throws IOException {
        try (Stream<Path> files = Files.list(RELEASE_0_2.resolve("links"))) {
            List<Path> links = files.toList();
            assertEquals(10, links.size());
            for (Path file : links) {
                Link link = LinkResource.read(file).link();
                assertEquals(Files.readString(file), LinkWriter.write(link));
                assertTrue(Planner.plan(link, file, catalog()).plan().isPresent(), file.toString());
            }
        }
    }

    /** Those of the tags, and of the built-in plug-ins. */
    @Test
    void everySettingOfRelease02KeepsItsDefaultAndItsChoices() throws IOException {
        List<String> lines = Files.readAllLines(RELEASE_0_2.resolve("settings.tsv"));
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t", -1);
            Parameter parameter = (cells[0].equals("tag")
                            ? Tag.named(cells[1]).map(Tag::description)
                            : Catalog.find(
                                            catalog().of(PluginKind.valueOf(cells[0].toUpperCase(Locale.ROOT))),
                                            cells[1])
                                    .map(Contribution::description))
                    .flatMap(description -> description.parameter(cells[2]))
                    .orElseThrow(() -> new AssertionError(line));
            assertEquals(cells[3], parameter.defaultText(UnitSystem.PHYSICAL).orElse(""), line);
            assertTrue(cells[4].isEmpty() || parameter.choices().containsAll(List.of(cells[4].split(" "))), line);
        }
    }

    @Test
    void aCavityKeepsItsBuildUp() throws IOException {
        SavedResult saved = readWhole(RELEASE_0_2.resolve("ring.npz"));
        assertContains("one steady pulse", saved.result().cavities().getFirst().describe(UnitSystem.PHYSICAL));
    }

    private SavedResult readWhole(Path archive) throws IOException {
        SavedResult saved = SavedResult.read(archive);
        try (FileSystem zip = FileSystems.newFileSystem(archive)) {
            assertWhole(
                    saved,
                    Files.readAllBytes(zip.getPath("summary.json")),
                    Files.readAllBytes(zip.getPath("evolution.npy")));
        }
        return saved;
    }

    /** The lines of a summary, but for the format and the figures that are worked out again from the fields. */
    private static List<String> facts(byte[] summary) {
        return new String(summary, StandardCharsets.UTF_8)
                .replaceAll("(?s)\"(input|output)\": \\{.*?}|\"format\": \\d+", "")
                .lines()
                .map(line -> line.replaceFirst(",$", ""))
                .toList();
    }

    /** Saves it again, and looks for all that it held. */
    private void assertWhole(SavedResult saved, byte[] summary, byte[] evolution) throws IOException {
        saved.writeFolder(folder.resolve("again"), catalog());
        List<String> lost = new ArrayList<>(facts(summary));
        facts(Files.readAllBytes(folder.resolve("again/summary.json"))).forEach(lost::remove);
        assertEquals(List.of(), lost);
        assertArrayEquals(evolution, Files.readAllBytes(folder.resolve("again/evolution.npy")));
    }

    /** Its link launches 2 pJ from a file, loses 3 dB by a table, and regains 1 dB. */
    @Test
    void aResultOpensAndRunsAgainThoughItsTablesAreGone() throws IOException {
        Path result = FORMAT_1.resolve("result");
        SavedResult saved = SavedResult.read(result);
        assertWhole(
                saved,
                Files.readAllBytes(result.resolve("summary.json")),
                Files.readAllBytes(result.resolve("evolution.npy")));
        assertEquals(2e-12 * Math.pow(10, -0.2), Links.output(saved.result()).energy(), 1e-17);
        try (Home _ = new Home(folder)) {
            Plan plan = Planner.planOn(saved.result().grid(), SavedLink.restored(saved.provenance()), catalog())
                    .plan()
                    .orElseThrow();
            assertEquals(10 * Math.log10(2) - 2, Budget.of(plan).end().dBm(), 1e-4);
            Links.assertBelow(
                    1e-4,
                    Links.run(plan)
                            .last()
                            .field()
                            .relativeDistance(saved.result().last().field()));
        }
    }

    @ParameterizedTest
    @CsvSource({"beam.npz, Planes and cuts", "plugin.npz, a plug-in that the link needs is not installed"})
    void anArchiveOpensWithOrWithoutItsPlugin(String name, String shown) throws IOException {
        SavedResult saved = readWhole(FORMAT_1.resolve(name));
        assertContains(shown, new HtmlReport(saved, catalog(), View.DEFAULT, Optional.empty()).html());
    }

    /** A result holds no bits: the receiver draws them again from the seed. Other bits would make half of them errors. */
    @Test
    void theReceiverStillKnowsTheDataOfAResult() throws IOException {
        SavedResult saved = SavedResult.read(FORMAT_1.resolve("data.npz"));
        Plan plan = Planner.planOn(saved.result().grid(), SavedLink.restored(saved.provenance()), catalog())
                .plan()
                .orElseThrow();
        assertEquals(
                List.of(new ErrorCount(0, 64), new ErrorCount(0, 32)),
                new Reception(Budget.of(plan), saved.result())
                        .all(saved.result().last()).stream()
                                .map(channel ->
                                        channel.detection().orElseThrow().counted())
                                .toList());
    }

    private static StudyRun study(Path link) throws IOException {
        StudyPlan plan = StudyPlanner.plan(LinkResource.read(link).link(), link, catalog())
                .plan()
                .orElseThrow();
        return new StudyRun(plan, StudyRun.folderOf(link));
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep", "optimise", "ensemble", "monte-carlo", "collocation", "galerkin"})
    void aStudyOpensWithNoRunDoneAgain(String name) throws IOException {
        Path studies = copy("studies");
        StudyOutcome outcome = study(studies.resolve(name + ".link")).gather();
        assertTrue(outcome.complete());
        assertEquals(Files.readString(studies.resolve(name + ".study/table.csv")), Studies.table(outcome));
        assertContains(
                "another build of Kerrline, 0.1.0.",
                String.join(" ", StudyReport.of(outcome).report().notes()));
    }

    @Test
    void aNewerStudyIsRefusedAndLeftAlone() throws IOException {
        Path link = copy("studies").resolve("sweep.link");
        Path store = StudyRun.folderOf(link);
        Files.writeString(store.resolve("runs/format"), "2\n");
        assertContains(
                "format 2, which is newer",
                assertThrows(IOException.class, () -> study(link).run(Resources.all()))
                        .getMessage());
        assertThrows(IOException.class, () -> RunStore.requireKnownFormat(store));
        assertTrue(Files.exists(store.resolve("study.json")));
    }

    private static double loss(Fiber fiber) {
        Problems problems = new Problems(UnitSystem.PHYSICAL);
        FiberType type = Planner.fiber(EcoreUtil.copy(fiber), Grid.physical(64, 1e-10, 1550e-9), catalog(), problems)
                .orElseThrow(() -> new AssertionError(problems.list().toString()));
        return Unit.of("dB/km").fromSi(Optics.of(type).alpha());
    }

    @Test
    void aFiberLibraryOpensAtAnotherPlaceAndKeepsItsOwnTables() throws IOException {
        FiberLibrary library = new FiberLibrary(copy("library").resolve("fibers.link"));
        String before = Files.readString(library.userFile());
        assertEquals(
                List.of("Spool 7", "Measured", "From a plug-in"),
                library.own().stream().map(Nodes::name).toList());
        assertEquals(0.21, loss(library.own().get(0)), 1e-9);
        assertEquals(3, loss(library.own().get(1)), 1e-9);

        String table = new DataFiles(folder).csv("new.csv", "Wavelength (nm),Loss (dB/km)", 1400, 1700, 4, _ -> 5);
        library.add(Studies.read(Links.system(Links.fiber("lossTable=new.csv")), "", folder)
                .link()
                .getFibers()
                .getFirst());
        Files.delete(Path.of(table));
        assertEquals(5, loss(library.own().getLast()), 1e-9);
        library.remove("F");
        assertEquals(before, Files.readString(library.userFile()));

        Files.writeString(library.userFile(), before.replace("link:1", "link:2"));
        assertContains(
                "format 2, which is newer",
                assertThrows(IOException.class, () -> library.remove("Spool 7")).getMessage());
    }
}
