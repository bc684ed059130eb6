package org.kerrline.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.testkit.Findings.assertSound;
import static org.kerrline.tests.Links.catalog;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.link.Tag;
import org.kerrline.planner.Parts;
import org.kerrline.signal.SoughtFormat;

/** The built-in elements, sources, formats and measures keep the contract. */
class BuiltInPartsTest {

    /** The other formats are checked beside their bundles. This one's bundle also has a source that needs a link. */
    @Test
    void theFormatOfManagedSolitonsPassesTheSuite() {
        catalog().formats().stream().filter(SoughtFormat.class::isInstance).forEach(format -> assertSound(format));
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
