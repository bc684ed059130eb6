package org.kerrline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.kerrline.product.Installation.assertContains;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Clusters that are full, remote or restrictive. Scripts stand in for Slurm's commands where a private one cannot be so. */
class SlurmFaultsTest {
    private static final String LINK = """
            <link xmlns="urn:kerrline:link:1">
              <grid points="64" window="200 ps" wavelength="1550 nm"/>
              <cw power="1 mW"/>
              <study><variable path="cw.power" values="1, 2, 3, 4, 5, 6 mW"/><measure metric="peakPower"/></study>
            </link>
            """;

    @TempDir
    Path folder;

    private Map<String, String> environment = Map.of();

    @BeforeEach
    void writeALink() throws IOException {
        Files.writeString(folder.resolve("a.link"), LINK);
    }

    private void script(String name, String body) throws IOException {
        Path bin = Files.createDirectories(folder.resolve("bin"));
        Files.writeString(bin.resolve(name), "#!/bin/sh\necho " + name + " \"$@\" >>calls\n" + body + "\n")
                .toFile()
                .setExecutable(true);
        environment = Map.of("PATH", bin + ":" + System.getenv("PATH"));
    }

    private void mock(String sbatch) throws IOException {
        script("scontrol", "echo MaxArraySize = 100; echo MaxJobCount = 100");
        script("sbatch", sbatch);
        script("squeue", "case \"$*\" in *--clusters=far*--name=*) echo 'CLUSTER: far'; echo PENDING Priority;; esac");
        script("scancel", "");
    }

    private Product.Outcome study(int status, String... options) throws Exception {
        String[] words =
                Stream.concat(Stream.of("study", "a.link"), Stream.of(options)).toArray(String[]::new);
        Product.Outcome outcome =
                Installation.built(folder).start(environment, words).await();
        assertEquals(status, outcome.status(), outcome.toString());
        return outcome;
    }

    @Test
    void aJobOnAnotherClusterIsFoundAndCancelledThere() throws Exception {
        mock("echo '7;far'");
        study(0, "--on", "slurm", "--detach", "--sbatch=--clusters=near,far");
        assertContains(study(0, "--on", "slurm", "--detach").err(), "already under way", "1 pending (Priority)");
        assertContains(study(0, "--cancel").out(), "is cancelled");
        List<String> calls = Files.readAllLines(folder.resolve("calls"));
        assertEquals(1, calls.stream().filter(call -> call.startsWith("sbatch")).count());
        assertContains(calls.getLast(), "scancel --clusters=far");
    }

    @Test
    void aFullQueueIsToldWithoutWaitingForSbatch() throws Exception {
        mock("echo 'sbatch: error: Slurm temporarily unable to accept job, sleeping and retrying' >&2; sleep 1000");
        assertContains(study(1, "--on", "slurm").err(), "MaxJobCount");
    }

    @Test
    void theMemoryOfEachCoreBoundsTheHeap() throws Exception {
        mock("for job; do :; done; SLURM_ARRAY_TASK_ID=0 SLURM_CPUS_PER_TASK=2 SLURM_MEM_PER_CPU=200"
                + " KERRLINE_OPTS=-XX:+PrintCommandLineFlags sh \"$job\" >flags; echo 7");
        study(0, "--on", "slurm", "--detach");
        assertContains(Files.readString(folder.resolve("flags")), "-XX:MaxRAM=" + (400 << 20));
    }

    @Test
    void aRealSlurmKeepsTheThrottleAndTellsWhyAJobCannotStart() throws Exception {
        assumeTrue(PrivateSlurm.isInstalled(), "Slurm is not installed");
        try (PrivateSlurm slurm = new PrivateSlurm(folder.resolve("cluster"))) {
            Path configuration = folder.resolve("cluster/slurm.conf");
            Files.writeString(
                    configuration,
                    Files.readString(configuration).replace("MaxArraySize=3", "MaxArraySize=100\nMaxJobCount=5")
                            + "PartitionName=brief Nodes=node State=UP MaxTime=1\n");
            slurm.start();
            environment = slurm.environment();
            String told = study(
                            0,
                            "--on",
                            "slurm",
                            "--detach",
                            "--partition",
                            "brief",
                            "--time",
                            "9",
                            "--sbatch=--array=%2")
                    .err();
            assertContains(told, "in an array of 4", "4 pending (Partition", "cannot start");
            assertEquals("0-3%2", slurm.call("squeue", "--noheader", "--format=%K"));
            assertContains(study(1, "--on", "slurm", "--out", "second").err(), "MaxJobCount");
        }
    }
}
