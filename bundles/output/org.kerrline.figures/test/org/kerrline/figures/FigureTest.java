package org.kerrline.figures;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.kerrline.analysis.Curve;
import org.w3c.dom.NodeList;

class FigureTest {
    private static final Axis UNIT = new Axis("x", "", 0, 1);

    private static Line line(String name, double... y) {
        return new Line(
                name,
                new Curve(
                        IntStream.range(0, y.length)
                                .mapToDouble(k -> k / (y.length - 1.0))
                                .toArray(),
                        y),
                0);
    }

    @Test
    void thinningKeepsANarrowPeakAndTheGaps() {
        double[] y = new double[100_000];
        y[31_337] = 5;
        y[60_000] = Double.NaN;
        List<Curve> pieces = line("", y).pieces(UNIT, 100);
        assertEquals(List.of(5.0, 0.0), pieces.stream().map(Curve::peak).toList());
        assertTrue(pieces.stream().mapToInt(Curve::size).sum() < 420);
    }

    @Test
    void aMapKeepsANarrowLineAndLeavesWhatIsNotComputedEmpty() {
        float[] row = new float[10_000];
        row[7_503] = 1;
        double[] x = line("", new double[row.length]).curve().x();
        HeatMap map = new HeatMap(
                x, new double[] {0, 0.5}, new float[][] {row, row}, 1, new double[0], false, UNIT, ColourMap.VIRIDIS);
        int[] expected = {-1, -1, -1, -1, 0x440154, 0x440154, 0x440154, 0xFDE725};
        assertArrayEquals(expected, map.pixels(UNIT, UNIT, 4, 2));
    }

    @Test
    void theTwoSidesOfALumpedElementKeepTheirOwnRows() {
        double[] z = {0, 1, 1, 2};
        assertEquals(1, Search.nearest(z, 0.9));
        assertEquals(2, Search.nearest(z, 1.1));
    }

    @Test
    void anAxisIsNeverEmptyOrInfinite() {
        for (double value : new double[] {0, 3, Double.NaN}) {
            Axis axis = Axis.around("y", "", List.of(line("", value, value)), false);
            assertTrue(Double.isFinite(axis.high() - axis.low()) && axis.high() > axis.low());
        }
    }

    @Test
    void namesStayTextInExports() throws Exception {
        Figure figure = Figure.of(UNIT, UNIT, List.of(line("=1+\"1\"", 2, Double.NaN), line("<b>&", 3, 4)));
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        Csv.write(figure, csv);
        assertEquals(
                "\"x\",\"'=1+\"\"1\"\": x\",\"x\",\"<b>&: x\"\n0.0,2.0,0.0,3.0\n1.0,,1.0,4.0\n",
                csv.toString(StandardCharsets.UTF_8));

        ByteArrayOutputStream svg = new ByteArrayOutputStream();
        Svg.write(figure, svg);
        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(svg.toByteArray()))
                .getElementsByTagName("text");
        assertEquals("<b>&", texts.item(texts.getLength() - 1).getTextContent());
    }

    @Test
    void aLogarithmicAxisShowsAndExportsValuesNotExponents() throws Exception {
        Axis axis = Axis.decades("y", "", new double[] {-5.5, -3.2});
        assertEquals(
                List.of("1e-6", "1e-5", "1e-4", "1e-3"),
                Arrays.stream(axis.ticks(8)).mapToObj(axis::label).toList());
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        Csv.write(Figure.of(UNIT, axis, List.of(line("", 2, 3))), csv);
        assertEquals("\"x\",\"y\"\n0.0,100.0\n1.0,1000.0\n", csv.toString(StandardCharsets.UTF_8));
    }

    @Test
    void rowsThatShareAPixelShowTheirHighestAndDoNotBeat() {
        float[][] rows = new float[101][];
        Arrays.setAll(rows, k -> new float[] {k % 2, k % 2});
        double[] z = line("", new double[rows.length]).curve().x();
        HeatMap map = new HeatMap(new double[] {0, 1}, z, rows, 1, new double[0], false, UNIT, ColourMap.VIRIDIS);
        assertArrayEquals(
                new int[] {0xFDE725},
                Arrays.stream(map.pixels(UNIT, UNIT, 1, 47)).distinct().toArray());
    }

    @Test
    void theReadOutNamesEachLineAndInventsNothingBeyondItsEnds() {
        Line brief = new Line("Measured", new Curve(new double[] {0, 0.5}, new double[] {7, 8}), 1);
        Figure figure = Figure.of(UNIT, UNIT, List.of(line("Run", 1, 2, 3), brief));
        assertEquals("0.5:  Run 2,  Measured 8", ReadOut.at(figure, 0.5, 0, 40));
        assertEquals("0.5:  2,  8", ReadOut.at(figure, 0.5, 0, 20));
        assertEquals("0.9:  Run 3,  Measured –", ReadOut.at(figure, 0.9, 0, 40));
    }
}
