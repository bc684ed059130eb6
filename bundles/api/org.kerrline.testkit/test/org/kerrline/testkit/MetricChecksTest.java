package org.kerrline.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.testkit.Findings.assertBroken;
import static org.kerrline.testkit.Findings.spoiled;
import static org.kerrline.tests.Links.catalog;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.planner.Catalog;

/** Each check of a measure can fail. */
class MetricChecksTest {

    private static Metric metric(String id, String method, Function<Object[], Object> answer) {
        return spoiled(Metric.class, Catalog.find(catalog().metrics(), id).orElseThrow(), method, answer);
    }

    @Test
    void declarationsMustBeTrue() {
        assertBroken(
                "has the keys [target]",
                metric(
                        "q",
                        "description",
                        _ -> Description.of("q", "Q", "").withParameters(Parameter.number("target", "Target"))));
        assertBroken("its unit can be read", metric("q", "unit", _ -> "furlong"));
        assertBroken("reads the receiver, but its needs() is FIELD", metric("q", "needs", _ -> Metric.Needs.FIELD));
        assertBroken("reads the field, but its needs() is BUDGET", metric("fwhm", "needs", _ -> Metric.Needs.BUDGET));
        assertBroken("accepts a grid with axes", metric("fwhm", "lackIn", _ -> Optional.empty()));
        assertBroken("has a negative value", metric("gdd", "isLogarithmic", _ -> true));
        assertBroken("never asks for output.channel()", metric("fwhm", "channels", _ -> Metric.Channels.LOWEST));
    }

    @Test
    void aValueMustExistAndDependOnTheLinkAlone() {
        AtomicInteger calls = new AtomicInteger();
        assertBroken("no finite value", metric("fwhm", "measure", _ -> OptionalDouble.of(Double.NaN)));
        assertBroken(
                "the link alone decides", metric("fwhm", "measure", _ -> OptionalDouble.of(calls.incrementAndGet())));
        assertBroken(
                "darkness is no fault",
                metric(
                        "fwhm",
                        "measure",
                        given -> OptionalDouble.of(
                                1 / (int) ((LinkOutput) given[1]).pulse().peakPower())));
    }

    @Test
    void theFiguresOfTheTrialPulseAreThoseOfItsSamples() {
        TrialOutput output = new TrialOutput(ElementChecks.GRIDS.getFirst(), List.of(), 2, Metric.Needs.FIELD, 0);
        Metrics sampled = new Analyser(output.grid(), catalog()).metrics(output.field());
        assertEquals(1, output.pulse().energy() / sampled.energy(), 1e-9);
        assertEquals(1, output.pulse().fwhm() / sampled.fwhm(), 1e-3);
        assertEquals(1, output.pulse().rmsBandwidth() / sampled.rmsBandwidth(), 1e-9);
        assertEquals(sampled.chirp(), output.pulse().chirp(), 1e-9);
    }
}
