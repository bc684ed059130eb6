package org.kerrline.study.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class SbatchOptionsTest {
    private static SbatchOptions options(String... given) {
        return new SbatchOptions(List.of(given), Map.of());
    }

    @Test
    void aThrottleIsKeptInEachSpelling() {
        for (String option : List.of("--array=%4", "--array=0-99%4", "--arr=1-2%4", "-a0-9%4")) {
            assertEquals("--array=0-7%4", options(option).array(8));
            assertEquals(
                    List.of("--account=a%2"), options(option, "--account=a%2").passedOn());
            assertEquals(List.of(), options(option).overruled());
        }
        assertEquals("--array=0-7", options("--account=a%2").array(8));
        assertEquals(
                List.of("--array=1-3", "-Jmine"),
                options("--array=1-3", "-Jmine", "--qos=low").overruled());
    }

    @Test
    void clustersAreFoundInEachSpelling() {
        for (String option : List.of("--clusters=a,b", "--cluster=a,b", "-Ma,b")) {
            assertEquals(Optional.of("a,b"), options("-Mearlier", option).clusters());
        }
        assertEquals(Optional.empty(), options("--cluster-constraint=fast").clusters());
        assertEquals(Optional.of("a"), new SbatchOptions(List.of(), Map.of("SBATCH_CLUSTERS", "a")).clusters());
    }
}
