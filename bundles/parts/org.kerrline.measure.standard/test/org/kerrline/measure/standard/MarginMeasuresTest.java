package org.kerrline.measure.standard;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.kerrline.tests.Links.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kerrline.study.StudyOutcome;
import org.kerrline.tests.Studies;

/** Dual-polarisation QPSK of 12.5 GBd has an SNR equal to its OSNR, and reaches a BER of 1e-3 at 9.80 dB. */
class MarginMeasuresTest {
    @Test
    void aSweepOfTheOsnrMovesTheMarginAlone(@TempDir Path folder) throws IOException {
        String link = system(
                "<transmitter format='qpsk' symbolRate='12.5 GBd' power='0 dBm' polarisations='2' symbols='8192'/>"
                        + "<element name='N' type='noise-loader'><param name='osnr' value='12 dB'/></element><receiver fecLimit='1e-3'/>");
        String measures = Stream.of("margin", "requiredOsnr", "penalty", "gnSnr", "expectedSnr")
                .map(id -> "<measure metric='" + id + "'/>")
                .collect(Collectors.joining());
        StudyOutcome outcome = Studies.run(
                link,
                "<study><variable path='N.osnr' from='12 dB' to='20 dB' points='2'/>" + measures + "</study>",
                folder);
        double[][] expected = {{2.2, 10.2}, {9.8, 9.8}, {0, 0}, {12, 20}, {12, 20}};
        for (int k = 0; k < expected.length; k++) {
            assertArrayEquals(expected[k], Studies.values(outcome, k), 0.15);
        }
    }
}
