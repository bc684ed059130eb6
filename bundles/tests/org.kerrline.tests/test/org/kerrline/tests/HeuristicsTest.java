package org.kerrline.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Random links are right, or they warn. {@code releng/check-heuristics} runs hundreds, and the tests one of each family. */
class HeuristicsTest {
    private static final int FIRST = Integer.getInteger("kerrline.links.first", 0);
    private static final int COUNT = Integer.getInteger("kerrline.links", RandomLinks.Family.values().length);

    @Test
    void noResultIsSilentlyWrongAndFewWarningsAreIdle() {
        List<HeuristicsCheck> checks = IntStream.range(FIRST, FIRST + COUNT)
                .mapToObj(number -> {
                    HeuristicsCheck check = HeuristicsCheck.of(number);
                    System.out.println(check);
                    return check;
                })
                .toList();
        long alarms = checks.stream().filter(HeuristicsCheck::isFalseAlarm).count();
        System.out.println(COUNT + " links: "
                + checks.stream().filter(each -> !each.warnings().isEmpty()).count()
                + " warned, " + alarms + " of them falsely; "
                + checks.stream()
                        .filter(each -> !Double.isNaN(each.powerError()))
                        .count() + " powers and "
                + checks.stream()
                        .filter(each -> Double.isFinite(each.osnrError()))
                        .count() + " OSNRs compared");
        assertEquals(
                List.of(),
                checks.stream().filter(HeuristicsCheck::isSilentlyWrong).toList());
        assertEquals(
                List.of(), checks.stream().filter(check -> check.excess() > 4).toList());
        assertTrue(alarms < 0.05 * COUNT, alarms + " false alarms");
    }
}
