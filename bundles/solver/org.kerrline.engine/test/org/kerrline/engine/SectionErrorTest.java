package org.kerrline.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.checked;
import static org.kerrline.tests.Links.warnings;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.kerrline.results.Result;

/** A span that is cut into sections has one allowance of error for all of them. */
class SectionErrorTest {

    @Test
    void theAutomaticSolverDoesNotWarnOfItsOwnSteps() {
        Result result = checked("""
                <link xmlns="urn:kerrline:link:1">
                  <grid wavelength="1550 nm" points="2048"/>
                  <solver integrator="auto"/>
                  <fiber name="F" model="gnlse">
                    <param name="D" value="17 ps/(nm km)"/>
                    <param name="loss" value="0.2 dB/km"/>
                    <param name="gamma" value="1.3 1/(W km)"/>
                  </fiber>
                  <transmitter format="qpsk" symbolRate="32 GBd" symbols="128" channels="3" power="1 dBm"/>
                  <span fiber="F" length="90 km" ramanGain="18 dB" ramanPump="uniform"/>
                </link>""");

        assertEquals(List.of(), warnings(result));
    }
}
