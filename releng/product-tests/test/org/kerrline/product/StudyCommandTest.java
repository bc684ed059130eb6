package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.kerrline.product.Installation.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code kerrline study}, killed, on several threads and on a real Slurm. */
class StudyCommandTest {
    private static final String LINK = """
            <link xmlns="urn:kerrline:link:1">
              <grid points="1024" window="800 ps" wavelength="1550 nm"/>
              <fiber name="F"><param name="D" value="17 ps/(nm km)"/><param name="gamma" value="1.3 1/(W km)"/></fiber>
              <pulse shape="sech" peakPower="500 mW" fwhm="10 ps"/>
              <amplifier gain="0 dB" noiseFigure="5 dB"/>
              <element type="lab-gain"/><span fiber="F" length="10 km"/>
              <study runs="2">
                <variable path="span.length" values="-1, 5, 10, 20 km"/>
                <measure metric="fwhm"/>
              </study>
            </link>
            """;

    /** With the property set, the element stalls once six runs are stored, so that a kill needs no timing. */
    private static final String STALL = """
            if (Boolean.getBoolean("stall") && new java.io.File("killed/runs").exists()) {
                try (var files = java.nio.file.Files.walk(java.nio.file.Path.of("killed/runs"))) {
                    if (files.filter(file -> file.toString().endsWith(".json")).count() >= 6) {
                        new java.io.File("stalled").createNewFile();
                        Thread.sleep(Long.MAX_VALUE);
                    }
                } catch (java.io.IOException | InterruptedException failure) {
                    throw new IllegalStateException(failure);
                }
            }
            """;

    @TempDir
    static Path home;

    @TempDir
    Path folder;

    private Installation kerrline;
    private Map<String, String> environment = Map.of();
    private String link = "a.link";

    @BeforeAll
    static void installAnElement(@TempDir Path work) throws Exception {
        Installation first = new Installation(Product.script().getParent(), work, home);
        first.ok(
                "plugin",
                "install",
                new Fixture(first, "lab", "1.0.0").onUse(STALL).write("lab.jar"));
    }

    @BeforeEach
    void enterTheFolder() throws IOException {
        kerrline = new Installation(Product.script().getParent(), folder, home);
    }

    private Product start(String out, String... options) throws IOException {
        return kerrline.start(
                environment,
                Stream.concat(Stream.of("study", link, "--out", out), Stream.of(options))
                        .toArray(String[]::new));
    }

    private Product.Outcome study(int status, String out, String... options) throws IOException, InterruptedException {
        Product.Outcome outcome = start(out, options).await();
        assertEquals(status, outcome.status(), outcome.toString());
        return outcome;
    }

    private String table(String out) throws IOException {
        return Files.readString(folder.resolve(out).resolve("table.csv"));
    }

    @Test
    void aStudyKilledHalfWayResumesToTheSameTable() throws Exception {
        Files.writeString(folder.resolve(link), LINK.replace("runs=\"2\"", "runs=\"4\""));
        environment = Map.of("KERRLINE_OPTS", "-Dstall=true");
        start("killed", "--threads", "1").killOnceItHasMade(folder.resolve("stalled"));
        environment = Map.of();
        assertContains(study(0, "killed", "--threads", "1").out(), "16 of 16 runs, 4 failed. 10 computed now");
        study(0, "whole", "--threads", "2");
        assertEquals(table("whole"), table("killed"));
    }

    @Test
    void aMistakeInTheStudyIsBadInput() throws Exception {
        Files.writeString(folder.resolve(link), LINK.replace("\"fwhm\"", "\"fwmh\""));
        assertEquals(
                "a.link:9: error: No measure \"fwmh\" is installed. Install the plug-in that provides it, or choose another. Did you mean \"fwhm\"?\n",
                study(2, "out").err());
        assertEquals(2, kerrline.run("validate", link).status());
    }

    @Test
    void slurmGathersTheSameTableAndCanCancelAndResubmit() throws Exception {
        assumeTrue(PrivateSlurm.isInstalled(), "Slurm is not installed");
        link = "it's $(touch made) \"a\".link";
        String out = "50%a `touch made`; it's\nhere";
        Files.writeString(folder.resolve(link), LINK);
        study(0, "local");
        long started = System.currentTimeMillis();
        try (PrivateSlurm slurm = new PrivateSlurm(folder.resolve("cluster"))) {
            slurm.start();
            environment = slurm.environment();
            String submitted = study(
                            0,
                            out,
                            "--on",
                            "slurm",
                            "--partition",
                            "closed",
                            "--time",
                            "7",
                            "--memory",
                            "1G",
                            "--detach")
                    .err();
            assertContains(submitted, "8 runs as job 1, in an array of 3");
            assertEquals("closed 7:00 1G", slurm.call("squeue", "--noheader", "--format=%P %l %m"));
            assertContains(study(1, out, "--on", "slurm", "--seed", "5").err(), "another version");
            study(0, out, "--cancel");
            assertEquals("", slurm.call("squeue", "--noheader"));

            // One task of this array is lost, and so its runs must be submitted again.
            study(0, out, "--on", "slurm", "--partition", "closed", "--tasks", "2", "--detach");
            String name = Files.readString(folder.resolve(out).resolve("slurm/latest"))
                    .strip();
            Path tasks = folder.resolve(out).resolve("slurm").resolve(name).resolve("tasks");
            Files.write(tasks, Files.readAllLines(tasks).subList(0, 1));
            Product follower = start(out, "--on", "slurm", "--tasks", "1");
            slurm.call("scontrol", "update", "PartitionName=closed", "State=UP");
            Product.Outcome gathered = follower.await();
            assertEquals(0, gathered.status(), gathered.toString());
            assertContains(gathered.err(), "Submitted 4 runs");
            assertEquals(table("local"), table(out));
            assertContains(Files.readString(tasks.resolveSibling("task-0.log")), "Task 0 did 4 runs");
        }
        try (Stream<Path> files = Files.walk(folder)) {
            assertFalse(files.anyMatch(file -> file.endsWith("made")));
        }
        try (Stream<Path> files = Files.walk(kerrline.product())) {
            assertEquals(
                    List.of(),
                    files.filter(file -> file.toFile().lastModified() > started).toList());
        }
    }

    @Test
    void aPluginThatChangesUnderTheSameVersionReusesNoRun() throws Exception {

        Path file = folder.resolve(Fixture.link(kerrline, "changing-gain"));
        String study = "<study><variable path='cw.power' values='1'/><measure metric='peakPower'/></study></link>";
        Files.writeString(folder.resolve(link), Files.readString(file).replace("</link>", study));
        for (int gain : new int[] {2, 3}) {
            kerrline.ok(
                    "plugin",
                    "install",
                    new Fixture(kerrline, "changing", "1.0.0").gain("" + gain).write("a.jar"));
            study(0, "out");
            assertEquals(
                    gain,
                    Double.parseDouble(table("out").lines().toList().getLast().split(",")[2]),
                    1e-12);
        }
    }
}
