package org.kerrline.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.checked;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.refusal;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.sample;
import static org.kerrline.tests.Links.warnings;
import static org.kerrline.tests.Links.withoutSolver;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.Progress;
import org.kerrline.engine.plan.Plan;
import org.kerrline.receiver.Detection;
import org.kerrline.results.Result;
import org.kerrline.tests.RandomLinks;

/** An accuracy in dB holds on random links. {@code releng/check-heuristics --decibels} runs many, and the tests a few of each kind. */
class DecibelAccuracyTest {
    private static final int FIRST = Integer.getInteger("kerrline.links.first", 0);
    private static final int COUNT = Integer.getInteger("kerrline.links", 6);
    private static final String[] ASKED = {"solver.integrator=auto", "solver.accuracy=0.1 dB"};

    private static double[] figures(Plan plan, Result result) {
        return new Reception(Budget.of(plan), result)
                .all(result.last()).stream()
                        .mapToDouble(channel -> Math.clamp(
                                switch (channel.detection().orElseThrow()) {
                                    case Detection.Direct direct -> 20 * Math.log10(Math.max(0, direct.q()));
                                    case Detection.Coherent coherent -> coherent.snr();
                                },
                                0,
                                40))
                        .toArray();
    }

    private static double distance(double[] first, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(k -> Math.abs(first[k] - second[k]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** The reference is the default integrator at its default tolerance, which resolves the noise itself. */
    @Test
    void everyChannelIsWithinTheAccuracy() {
        List<String> misses = new ArrayList<>();
        for (int number = FIRST; number < FIRST + COUNT; number++) {
            String link = withoutSolver(RandomLinks.data(number));
            CheckedRun usual = new CheckedRun(plan(link));
            Result reference = usual.run(Progress.NONE);
            for (String integrator : List.of("auto", "rk4ip-cqe")) {
                Plan plan = plan(
                        link,
                        "solver.integrator=" + integrator,
                        ASKED[1],
                        "grid.points=" + reference.grid().points());
                Result result = new CheckedRun(plan).run(Progress.NONE);
                double error = distance(figures(plan, result), figures(usual.plan(), reference));
                double estimate = result.errors().decibels().orElse(Double.NaN);
                String line = String.format(
                        Locale.ROOT,
                        "%3d %-9s error %.3f dB, estimate %.3f dB, %5.1f times as fast %s",
                        number,
                        integrator,
                        error,
                        estimate,
                        reference.effort().seconds() / result.effort().seconds(),
                        warnings(result));
                System.out.println(line);
                if (!(error <= 0.1 && estimate <= 0.1)) {
                    misses.add(line);
                }
            }
        }
        assertEquals(List.of(), misses);
    }

    /** Eight equal steps to a span mix the channels falsely, by decibels. */
    @Test
    void stepsThatAreFarTooLongAreRefined() {
        String link = withoutSolver(sample("managed-wdm"))
                .replace("repeat=\"11\"", "repeat=\"2\"")
                .replace("symbols=\"256\"", "symbols=\"128\"");
        double[] reference = figures(plan(link), run(link, "solver.tolerance=1e-9"));
        Plan rough = plan(link, "solver.integrator=split-step", "solver.steps=8");
        assertBelow(distance(figures(rough, run(rough)), reference), 1);
        assertBelow(
                0.1,
                distance(
                        figures(rough, checked(link, "solver.integrator=split-step", "solver.steps=8", ASKED[1])),
                        reference));
    }

    @Test
    void theResultDoesNotDependOnTheThreads() {
        String link = withoutSolver(RandomLinks.data(2));
        assertEquals(
                0,
                checked(link, ASKED)
                        .last()
                        .field()
                        .relativeDistance(checked(link, ASKED).last().field()));
    }

    @Test
    void aLinkWithNoDataIsToldWhatToAskFor() {
        assertContains("no transmitter", refusal(sample("supercontinuum"), ASKED[1]));
    }

    @Test
    void aPreviewIsMarkedAndTakesFewSteps() {
        Result preview = Preview.run(plan(sample("managed-wdm")), Progress.NONE).orElseThrow();
        assertEquals("Rough preview", preview.caveat());
        assertBelow(10 * 25, preview.effort().steps());
    }

    /** As a study's neighbours do. The links differ at their ends, so the later run and its check pass only the last element. */
    @Test
    void aNeighbourLendsItsStepsAndChangesNothing() {
        String link = withoutSolver(sample("managed-wdm")).replace("repeat=\"11\"", "repeat=\"2\"");
        String trimmed = link.replaceFirst("<receiver|</link>", "<compensator dispersion=\"150 ps/nm\"/>$0");
        for (String integrator : List.of("solver.integrator=auto", "solver.integrator=rk4ip-cqe")) {
            CheckedRun neighbour = CheckedRun.withCheckpoints(plan(link, integrator, ASKED[1]));
            neighbour.run(Progress.NONE);
            Result alone = new CheckedRun(plan(trimmed, integrator, ASKED[1]), 0).run(Progress.NONE);
            CheckedRun next = CheckedRun.withCheckpoints(plan(trimmed, integrator, ASKED[1]));
            next.reuse(neighbour);
            List<Double> stepsTaken = new ArrayList<>();
            Result resumed = next.run(new Progress() {
                @Override
                public void reached(double z) {
                    stepsTaken.add(z);
                }
            });
            assertEquals(List.of(), stepsTaken);
            assertEquals(0, resumed.last().field().relativeDistance(alone.last().field()));
            assertEquals(alone.errors(), resumed.errors());
            assertEquals(alone.warnings(), resumed.warnings());
        }
    }
}
