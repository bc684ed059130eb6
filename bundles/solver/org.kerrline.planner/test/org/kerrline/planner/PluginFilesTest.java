package org.kerrline.planner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.physical;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.Constants;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Table;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.LinkResource;
import org.kerrline.tests.Fakes;

/** Plug-ins read the files and the tables that a link names, from the link's own folder. */
class PluginFilesTest {
    private static final Parameter FILE = Parameter.file("notes", "Notes");
    private static final Parameter ABSORPTION = Parameter.quantity("absorption", "Absorption coefficient", "dB/m")
            .required()
            .atLeast(0);
    private static final Parameter EMISSION = Parameter.quantity("emission", "Emission", "m^2");
    private static final Parameter CURVES =
            Parameter.table("curves", "Curves", Table.OPTICAL_FREQUENCY, ABSORPTION, EMISSION);
    private static final Parameter LOSS = Parameter.table("lossTable", "Loss", FiberTable.Property.LOSS);

    @TempDir
    private Path folder;

    private Values received;

    private final Catalog catalog = Fakes.with(Fakes.element(
            "reader",
            (values, _) -> {
                received = values;
                return Transfer.linear(_ -> 1);
            },
            FILE,
            CURVES,
            LOSS));

    private Planning read(String key, String value, String content) throws IOException {
        Files.writeString(folder.resolve("data.csv"), content);
        Path link = folder.resolve("a.link");
        Files.writeString(
                link,
                physical(
                        64,
                        "1 ns",
                        "<cw power='1 mW'/><element type='reader'><param name='" + key + "' value='" + value
                                + "'/></element>"));
        return Planner.plan(LinkResource.read(link), catalog);
    }

    @Test
    void aFileIsFoundBesideTheLinkAndIsKeptWithTheResult() throws IOException {
        Plan plan = read("notes", "data.csv", "hello").plan().orElseThrow();
        assertEquals("hello", new String(received.file(FILE).bytes(), StandardCharsets.UTF_8));
        assertEquals("hello", Files.readString(Path.of(received.text(FILE))));
        assertEquals(Set.of("data.csv"), plan.provenance().inputs().keySet());
    }

    @Test
    void aRunIsNotTakenOverOnceTheFileHasChanged() throws IOException {
        Simulation first = new Simulation(read("notes", "data.csv", "1").plan().orElseThrow());
        first.run(Progress.NONE);
        assertEquals(1, new Simulation(read("notes", "data.csv", "1").plan().orElseThrow()).reuse(first));
        assertEquals(0, new Simulation(read("notes", "data.csv", "2").plan().orElseThrow()).reuse(first));
    }

    @Test
    void anElementGetsATableOfAFibersProperty() throws IOException {
        read("lossTable", "data.csv", "Wavelength (nm),Loss (dB/km)\n1500,10\n1600,10\n");
        assertEquals(Math.log(10) / 1000, received.table(LOSS).values()[0], 1e-15);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            data.csv | Wavelength (nm),Absorption (dB/m)/1500,10/1600,30
            data.csv | note,absorption coefficient [dB/cm],lambda [µm]/7,0.3,1.6/7,0.1,1.5
            data.csv | frequency_THz;absorption_dB/km/199,861638667;10000/187,37028625;30000
            data.csv; wavelength=2 [nm]; absorption=1 [dB/m] | 10 1500/30 1600
            """)
    void aTableOfItsOwnKindComesInSiUnitsByRisingFrequency(String name, String rows) throws IOException {
        assertEquals(
                List.of(),
                read("curves", name, rows.replaceAll("/(?=\\d)", "\n")).problems());
        Table table = received.columns(CURVES);
        double red = Constants.angularFrequency(1600e-9);
        double blue = Constants.angularFrequency(1500e-9);
        assertArrayEquals(new double[] {red, blue}, table.column(Table.OPTICAL_FREQUENCY), 1e-10 * red);
        assertEquals(2 * Math.log(10), table.at(ABSORPTION, (red + blue) / 2), 1e-8);
        assertFalse(table.has(EMISSION));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wavelength (nm),gain (dB/m)/1500,1/1600,3                             | no heading is that of absorption
            wavelength (nm),absorption/1500,1/1600,3                              | has no unit that suits absorption
            wavelength (nm),absorption (ps)/1500,1/1600,3                         | has no unit that suits absorption
            wavelength (nm),absorption (dB/m),absorption (1/m)/1500,1,1/1600,3,3  | may be its absorption
            wavelength (nm),absorption (dB/m)/1500,1/1550,-2/1600,3               | line 3 needs a number that is at least 0
            wavelength (nm),absorption (dB/m)/1500,1/1550,/1600,3                 | line 3 needs a number
            wavelength (nm),absorption (dB/m)/1500,1/1600,2/1500,3                | line 2 and line 4 have the same wavelength
            """)
    void whatIsWrongWithItIsNamed(String rows, String cause) throws IOException {
        Planning planning = read("curves", "data.csv", rows.replaceAll("/(?=\\d)", "\n"));
        assertContains(cause, planning.problems().getFirst().message());
    }
}
