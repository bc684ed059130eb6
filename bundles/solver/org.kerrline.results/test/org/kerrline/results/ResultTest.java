package org.kerrline.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.normalized;
import static org.kerrline.tests.Links.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.Field;

/** What a result says of itself. */
class ResultTest {

    private static Result of(Result.Status status, List<Sample> samples) {
        Result run =
                run(normalized(16, 1, "<cw power='1' frequencyOffset='0.3'/><cw power='1' frequencyOffset='1.3'/>"));
        return new Result(run.setup(), status, Optional.empty(), samples, run.warnings(), run.effort());
    }

    private static Sample sample(double z, int components) {
        return new Sample(z, new Field(components, 16), "", Double.NaN, Double.NaN);
    }

    @Test
    void itKeepsItsOwnSamplesAndKnowsTheWidest() {
        List<Sample> samples = new ArrayList<>(List.of(sample(0, 1), sample(1, 3), sample(2, 2)));
        Result result = of(Result.Status.DONE, samples);
        samples.clear();
        assertEquals(3, result.components());
        assertEquals(2, result.last().z());
    }

    @ParameterizedTest
    @CsvSource({"DONE, Warning: off-grid", "CANCELLED, Stopped early", "FAILED, The run failed"})
    void anEarlyEndOutweighsWarningsAndEachIsNamedOnce(Result.Status status, String caveat) {
        assertEquals(caveat, of(status, List.of(sample(0, 1))).caveat());
    }

    @Test
    void theFastestRunIsTheQuickestOfThoseThatAreAccurateEnough() {
        Comparison.Point rough = new Comparison.Point("a", "", Map.of(), "", 1, 1, 1e-2);
        Comparison.Point slow = new Comparison.Point("a", "", Map.of(), "", 9, 9, 1e-8);
        Comparison.Point quick = new Comparison.Point("b", "v", Map.of(), "", 20, 3, 1e-6);
        Comparison comparison = new Comparison("", Result.Status.DONE, "", 0, List.of(rough, slow, quick), List.of());
        assertEquals(Optional.of(quick), comparison.fastest(1e-6));
        assertEquals(Optional.empty(), comparison.fastest(1e-9));
        assertEquals(Map.of("a", List.of(rough, slow), "b (v)", List.of(quick)), comparison.curves());
    }
}
