package org.kerrline.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.checked;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.input;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.refusal;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;
import static org.kerrline.tests.Links.warnings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Field;
import org.kerrline.engine.plan.Plan;
import org.kerrline.io.Export;
import org.kerrline.io.SavedResult;
import org.kerrline.results.Result;
import org.kerrline.tests.DataFiles;

class MeasuredPulseTest {

    private static final double C = Constants.SPEED_OF_LIGHT;

    /** Takes away 10000 fs². */
    private static final String FIBER = fiber("beta2=-20 ps^2/km");

    /** A Gaussian of 100 fs, stretched by 10000 fs², has this t0 in fs and this chirp. */
    private static final double CHIRP = 1e4 / Math.pow(100 / 1.6651092, 2);

    private static final double T0 = 100 / 1.6651092 * Math.hypot(1, CHIRP);

    @TempDir
    Path folder;

    private DataFiles files() {
        return new DataFiles(folder);
    }

    private static String link(String file, String attributes) {
        return physical(2048, "8 ps", FIBER + "<field file='" + file + "' " + attributes + "/>" + span("0.5 m"));
    }

    private static void assertCompresses(Result result) {
        assertEquals(294.7e-15, input(result).fwhm(), 0.1e-15);
        assertEquals(100e-15, output(result).fwhm(), 0.1e-15);
    }

    private String powerAndPhase(DoubleUnaryOperator written) {
        return files().csv(
                        "p.csv",
                        "Time (fs),Power (W),Phase (rad)",
                        -1000,
                        1000,
                        161,
                        t -> 5 * Math.exp(-t * t / (T0 * T0)),
                        t -> written.applyAsDouble(-CHIRP * t * t / (2 * T0 * T0)));
    }

    @Test
    void theConventionDecidesTheSignOfTheChirp() {
        String file = powerAndPhase(phase -> phase);
        Result stated = run(link(file, "convention='exp(-iwt)'"));
        assertCompresses(stated);
        assertEquals(5, input(stated).peakPower(), 1e-9);
        assertEquals(List.of(), warnings(stated));
        assertEquals(List.of("phase-convention"), warnings(run(link(file, ""))));
        assertEquals(
                563.5e-15, output(run(link(file, "convention='exp(+iwt)'"))).fwhm(), 0.1e-15);
        assertEquals(0, input(run(link(file, "convention='flat'"))).chirp(), 1e-9);
        assertCompresses(run(link(
                powerAndPhase(phase -> Math.IEEEremainder(-phase, 2 * Math.PI)), "convention='exp(+iwt)'")));
    }

    @ParameterizedTest
    @EnumSource(names = {"FIELD", "SPECTRUM", "NPZ", "MAT"})
    void anExportedPulseIsLaunchedAgainOnAnyGrid(Export format) throws IOException {
        Plan plan = plan(physical(
                500,
                "6 ps",
                fiber("beta2=20 ps^2/km") + "<pulse shape='gaussian' energy='1 nJ' fwhm='100 fs' delay='0.3 ps'/>"
                        + span("0.5 m")));
        Path file = folder.resolve("out." + format.extension());
        format.write(new SavedResult(run(plan), plan.provenance()), catalog(), file);
        Result again = run(link(file.toString(), ""));
        assertCompresses(again);
        assertEquals(1e-9, input(again).energy(), 1e-13);
        assertEquals(0.3e-12, input(again).delay(), 1e-16);
        assertEquals(format.extension().equals("csv"), again.warnings().isEmpty());
    }

    @Test
    void aPeriodicSignalOfTwoPolarisationsComesBackExactly() throws IOException {
        String line = fiberOf("manakov") + "%s" + span("1 m");
        Plan plan = plan(physical(
                64,
                "1 ns",
                line.replace("%s", "<cw power='1 mW' angle='30 deg' frequencyOffset='3 GHz'/><cw power='2 mW'/>")));
        Result first = run(plan);
        Export.FIELD.write(new SavedResult(first, plan.provenance()), catalog(), folder.resolve("f.csv"));
        String link = physical(64, "1 ns", line.replace("%s", "<field file='" + folder.resolve("f.csv") + "'/>"));
        assertBelow(
                1e-14, run(link).input().field().relativeDistance(first.last().field()));
        Result chosen = checked(link, "grid.points=", "grid.window=");
        assertEquals(1e-9, chosen.grid().window(), 1e-21);
        assertEquals(output(first).energy(), input(chosen).energy(), 1e-17);
        assertEquals(List.of(), warnings(chosen));
    }

    /** A Gaussian spectrum of 10 nm with a mean power of 100 mW, in dBm within 0.1 nm. */
    private String trace(String above) {
        double width = C * 10e-9 / Math.pow(1550e-9, 2);
        return files().csv("osa.csv", above, 1590, 1510, 801, nm -> {
            double offset = (C / (nm * 1e-9) - C / 1550e-9) / width;
            double perHertz = 100 * 2 * Math.sqrt(Math.log(2) / Math.PI) / width * Math.pow(2, -4 * offset * offset);
            return 10 * Math.log10(perHertz * C * 0.1e-9 / Math.pow(nm * 1e-9, 2));
        });
    }

    @Test
    void aTraceInDbmGivesTheShortestPulseAndItsEnergy() {
        Result result = run(link(trace("\"RESLN\",0.100\n[TRACE DATA]"), ""), "link.repetitionRate=100 MHz");
        assertEquals(353.6e-15, input(result).fwhm(), 0.1e-15);
        assertEquals(1e-9, input(result).energy(), 1e-13);
        assertEquals(0, input(result).frequencyShift(), 1e6);
        assertEquals(List.of("assumed-columns", "flat-phase"), warnings(result));
        String file = trace("Wavelength (nm),Level (dBm)");
        assertContains("Give the field an energy, or its resolution", refusal(link(file, "")));
        Result stated = checked(
                link(file, "convention='flat' resolution='0.05 nm'"),
                "link.repetitionRate=100 MHz",
                "grid.points=",
                "grid.window=");
        assertEquals(2e-9, input(stated).energy(), 1e-13);
        assertEquals(List.of(), warnings(stated));
        assertEquals(3e-12, input(run(link(file, "energy='3 pJ'"))).energy(), 1e-24);
    }

    @Test
    void aPulseIsMovedTunedAndTurned() {
        String link = link(
                powerAndPhase(phase -> phase), "convention='flat' delay='1 ps' wavelength='1540 nm' angle='60 deg'");
        Result result = run(link, "F.model=manakov");
        assertEquals(1e-12, input(result).delay(), 1e-17);
        assertEquals(C / 1540e-9 - C / 1550e-9, input(result).frequencyShift(), 1e6);
        Field field = result.input().field();
        assertEquals(3, field.component(1).power(1280) / field.component(0).power(1280), 1e-9);
    }

    @Test
    void lightThatTheGridLosesIsReported() {
        String link = link(powerAndPhase(phase -> phase), "convention='flat'");
        assertTrue(warnings(run(link, "field.delay=4 ps")).contains("field-misfit"));
        assertContains("outside the grid", refusal(link, "field.delay=40 ps"));
        String relative = files().csv("r.csv", "t (ps),Intensity", -1, 1, 41, t -> Math.exp(-20 * t * t));
        assertContains("Give the field an energy", refusal(link(relative, "")));
        assertContains(
                "no column of it is known to be a phase",
                refusal(link(relative, "energy='1 pJ' convention='exp(-iwt)'")));
    }
}
