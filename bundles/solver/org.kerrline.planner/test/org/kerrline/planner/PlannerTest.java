package org.kerrline.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.check;
import static org.kerrline.tests.Links.input;
import static org.kerrline.tests.Links.output;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.warnings;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.Description;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Capability;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Values;
import org.kerrline.files.AtomicFile;
import org.kerrline.io.Npy;
import org.kerrline.link.Problem;
import org.kerrline.results.Result;

class PlannerTest {
    private static final String LINK = """
            <link xmlns="urn:kerrline:link:1">
              <grid points="256" window="100 ps" wavelength="1550 nm"/>
              <solver integrator="rk4ip-cqe"/>
              <fiber name="SSMF" model="gnlse">
                <param name="D" value="17 ps/(nm km)"/>
                <param name="gamma" value="1.3 1/(W km)"/>
              </fiber>
              <pulse shape="sech" peakPower="1 mW" fwhm="5 ps"/>
              <dispersionMap repeat="2">
                <span fiber="SSMF" length="80 km"/>
              </dispersionMap>
            </link>
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            17 ps/(nm km)  | 17 ps/nm                       | 5  | Give it in ps/(nm km)
            80 km          | 80                             | 10 | "80 km"
            80 km          | -80 km                         | 10 | at least 0
            80 km          | 80,5 km                        | 10 | decimal point
            gnlse          | gnls                           | 4  | Did you mean "gnlse"?
            rk4ip-cqe      | rk4ip-qce                      | 3  | Did you mean "rk4ip-cqe"?
            "gamma"        | "gama"                         | 6  | Did you mean "gamma"?
            "gamma"        | "D"                            | 6  | given twice
            fiber="SSMF"   | fiber="SMF"                    | 10 | Did you mean "SSMF"?
            fwhm="5 ps"    | fwhm="5 ps" t0="3 ps"          | 8  | Keep one
            fwhm="5 ps"    | ``                             | 8  | Give one
            fwhm="5 ps"    | fwhm="5 fs"                    | 8  | more points
            fwhm="5 ps"    | fwhm="5 ps" delay="1 ns"       | 8  | outside the window
            fwhm="5 ps"    | fwhm="5 ps" wavelength="1 um"  | 8  | reaches only
            fwhm="5 ps"    | fwhm="5 ps" angle="30 deg"     | 8  | Remove the angle
            <pulse         | <field file="none.npy"/><pulse | 8  | no such file
            points="256"   | points="1e9"                   | 2  | 16777216
            repeat="2">    | repeat="9999999"><span fiber="SSMF" length="1 m"/> | 1 | limit is 10000000
            """)
    void anErrorGivesItsLineAndRemedy(String right, String wrong, int line, String remedy) {
        Planning planning = check(catalog(), LINK.replace(right, wrong));
        assertTrue(planning.plan().isEmpty());
        assertEquals(
                List.of(line), planning.problems().stream().map(Problem::line).toList());
        assertContains(remedy, planning.problems().getFirst().message());
    }

    @Test
    void allErrorsAreReportedTogether() {
        Planning planning =
                check(catalog(), LINK, "grid.window=1", "SSMF.model=x", "pulse.shape=round", "span.length=");
        assertEquals(
                List.of(2, 4, 8, 10),
                planning.problems().stream().map(Problem::line).toList());
    }

    @Test
    void anIntegratorThatCannotServeIsRefusedForOneThatCan() {
        interface Exotic extends Capability {}
        Integrator picky = new Integrator() {
            @Override
            public Description description() {
                return Description.of("picky", "Picky", "Made by a test.");
            }

            @Override
            public int order(Values values) {
                return 1;
            }

            @Override
            public List<Class<? extends Capability>> needs(Values values) {
                return List.of(Exotic.class);
            }

            @Override
            public Stepper stepper(Values values, Equation equation, Grid grid, Fourier fourier) {
                throw new AssertionError("It must not be started");
            }
        };
        Planning planning = check(catalog().plus(new Catalog(List.of(picky))), LINK, "solver.integrator=picky");
        assertContains("rk4ip-cqe", planning.problems().getFirst().message());
    }

    @Test
    void sourcesAddUpAndAFieldFileIsOne(@TempDir Path folder) throws IOException {
        Field pulse = run(LINK).input().field();
        Path file = folder.resolve("pulse.npy");
        AtomicFile.write(file, out -> Npy.write(pulse, Grid.normalized(pulse.points(), 1), out));
        Result doubled = run(LINK.replace("<pulse", "<field file='" + file + "'/><pulse"));
        assertEquals(4e-3, input(doubled).peakPower(), 1e-17);
    }

    @Test
    void aWaveThatIsNotPeriodicIsMovedWithAWarning() {
        Result result = run(physical(64, "1 ns", "<cw power='1 mW' frequencyOffset='10.3 GHz'/>"));
        assertEquals(List.of("off-grid"), warnings(result));
        assertEquals(10e9, output(result).frequencyShift(), 1);
    }
}
