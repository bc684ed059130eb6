package org.kerrline.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.testkit.Findings.assertSound;
import static org.kerrline.tests.Links.catalog;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.engine.plan.PluginKind;
import org.kerrline.link.Tag;
import org.kerrline.planner.Parts;

/** The built-in elements, sources, formats and measures keep the contract. */
class BuiltInPartsTest {

    /** These read a file, or search a link's map. */
    private static final Set<String> NEED_A_LINK = Set.of("source field", "source managedSoliton");

    @TestFactory
    Stream<DynamicTest> eachPassesTheSuite() {
        return Stream.of(PluginKind.ELEMENT, PluginKind.SOURCE, PluginKind.FORMAT, PluginKind.MEASURE)
                .flatMap(kind -> catalog().of(kind).stream())
                .filter(plugin -> !NEED_A_LINK.contains(PluginKind.name(plugin)))
                
                .map(plugin -> DynamicTest.dynamicTest(PluginKind.name(plugin), () -> assertSound(plugin)));
    }





    @Test
    void everyMeasureIsTriedOnSomeLink() {
        catalog()
                .metrics()
                .forEach(metric -> assertTrue(
                        Contract.all(List.of(metric)).stream()
                                .anyMatch(check -> check.name().contains("has a value")),
                        metric.description().id()));
    }

    @Test
    void theSuiteKnowsTheKeysOfTheTags() {
        assertEquals(keys(Tag.TRANSMITTER), FormatChecks.TRANSMITTER_KEYS);
        assertEquals(keys(Tag.MEASURE), MetricChecks.MEASURE_KEYS);
    }

    private static Set<String> keys(Tag tag) {
        return Parts.describe(tag, catalog()).parameters().stream()
                .map(Parameter::key)
                .collect(Collectors.toSet());
    }
}
