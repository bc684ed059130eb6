package org.kerrline.route;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kerrline.route.Routes.comb;
import static org.kerrline.route.Routes.link;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Parts;

class RouteTableTest {
    private static final String HEAD = "From,To,Fiber,Length (km),Loss (dB)\n";

    private static List<String> read(String text) throws IOException, RouteException {
        return RouteTable.pasted(text, link(comb(4)), List.of()).elements().stream()
                .map(element -> String.join(" ", new TreeMap<>(Nodes.attributes(element)).values()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEAD + "A,B,SSMF,80.5,17.71\n",
                "Site A\tSite Z\tFibre type\tDistance [km]\tSpan loss [dB]\r\nA\tB\tssmf\t80.5\t17.71\r\n",
                "Route 7;;\n\nFrom;To;Fiber;Length;Attenuation\n;;;km;dB/km\nA;B;SSMF;80,5;0,22\nTotal;;;80,5;\n",
                "From,To,Fiber,Length （km）,Loss (dB)\n,,,km,-\nA,B,ＳＳＭＦ,８０．５,17.71\n",
                "Loss,Length,Fiber,To,From\n17.71 dB,80.5 km,SSMF,B,A\n"
            })
    void aTableIsTheSameHoweverItWasSaved(String text) throws Exception {
        assertEquals(List.of("A", "SSMF 80.5 km 17.71 dB", "B"), read(text));
    }

    @Test
    void rowsWithTheSameSitesAreSectionsOfOneHop() throws Exception {
        Route route = Route.of(
                new Parts(link(comb(4), "A,B,SSMF,30\nA,B,LEAF,40\nB,C,SSMF,50,2-3\nC,D,SSMF,50\n"), catalog()));
        assertEquals(
                List.of("A", "B", "C", "D"),
                route.sites().stream().map(Route.Site::name).toList());
        assertEquals(
                List.of(2, 1, 1),
                route.hops().stream().map(hop -> hop.spans().size()).toList());
        assertEquals(
                List.of(3, 2, 2, 3),
                IntStream.range(0, 4).mapToObj(route::receiverOf).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,B,SSMF,80,17;B,C,SMFF,70,15  | row 3: There is no fiber named "SMFF"            | SSMF
            A,B,SSMF,80,17;C,D,SSMF,70,15  | row 3: The span begins at "C", and the one before | Put the rows in order
            A,B,SSMF,80,17;B,B,SSMF,70,15  | row 3: The span begins and ends at "B"            | two different sites
            A,B,SSMF,,17                   | row 2: The cell under "Length" is empty           | Fill it in
            A,B,SSMF,80,inf                | row 2: "inf" under "Loss" is not a number          | Mend it
            A,B,SSMF,-80,17                 | row 2: The length must be above 0                 | Mend it
            A,B,SSMF,80,17;B,C,SSMF,7O,15  | row 3: "7O" under "Length"                        | Head the column
            A,B,SSMF,80,17 ps              | row 2: "17 ps" under "Loss" cannot be in "ps"     | Loss (dB)
            """)
    void aFaultGetsItsRowAndTheRemedy(String rows, String cause, String remedy) {
        String message = assertThrows(RouteException.class, () -> read(HEAD + rows.replace(';', '\n')))
                .getMessage();
        assertContains(cause, message);
        assertContains(remedy, message);
    }

    @Test
    void aLengthWithNoUnitIsNotGuessed() {
        assertContains(
                "row 2: \"80\" under \"Length\" has no unit. Head the column \"Length (km)\"",
                assertThrows(RouteException.class, () -> read("From,To,Fiber,Length\nA,B,SSMF,80\n"))
                        .getMessage());
    }

    @Test
    void aCodePageThatIsGuessedIsNamed(@TempDir Path folder) throws Exception {
        Path file = Files.write(
                folder.resolve("route.csv"), (HEAD + "Köln,Liège,SSMF,80,17").getBytes(StandardCharsets.ISO_8859_1));
        RouteTable table = RouteTable.read(file.toString(), link(comb(1)), List.of());
        assertEquals("Köln", Nodes.name(table.elements().getFirst()));
        assertContains("save it as UTF-8", table.notes().getFirst());
    }

    /** The workbook was written by openpyxl. Its first sheet holds notes. */
    @Test
    void theSheetWithTheRouteIsFoundInAWorkbook() throws Exception {
        Path file = Path.of(System.getProperty("kerrline.root"), "samples/route/route.xlsx");
        Link link = link(comb(4));
        assertEquals(
                RouteTable.read(file.resolveSibling("route.csv").toString(), link, List.of()).elements().stream()
                        .map(Nodes::attributes)
                        .toList(),
                RouteTable.read(file.toString(), link, List.of()).elements().stream()
                        .map(Nodes::attributes)
                        .toList());
    }
}
