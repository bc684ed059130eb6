package org.kerrline.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.analysis.Curve;
import org.kerrline.engine.plan.Plan;
import org.kerrline.figures.Line;
import org.kerrline.figures.PlotData;
import org.kerrline.figures.PulseFigures;
import org.kerrline.figures.View;
import org.kerrline.io.SavedResult;
import org.kerrline.results.Result;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Layout;
import org.kerrline.tables.MeasuredSpectrum;
import org.kerrline.tables.Purpose;
import org.kerrline.tests.DataFiles;

class HtmlReportTest {

    private static final String HOSTILE = "</title><script>alert(1)</script><img src=x onerror='alert(2)'>&amp;";

    @TempDir
    Path folder;

    private MeasuredSpectrum measured(
            String headings, double from, double to, DoubleUnaryOperator level, String resolution) throws IOException {
        FileReference file = FileReference.parse(new DataFiles(folder).csv("osa.csv", headings, from, to, 401, level));
        Layout layout = Layout.read(file, folder, Purpose.SPECTRUM, OptionalDouble.of(1550e-9));
        return MeasuredSpectrum.of(layout, 0, MeasuredSpectrum.resolution(resolution));
    }

    private static List<Line> overlay(Result result, MeasuredSpectrum measured) {
        PlotData plotData = new PlotData(result, catalog(), View.DEFAULT, Optional.empty());
        return new PulseFigures(plotData, Optional.empty(), View.DEFAULT, 0)
                .spectrum(Optional.of(measured))
                .lines();
    }

    @Test
    void aReportHasItsPartsAndKeepsNamesAsText() throws IOException {
        Plan plan = plan(
                physical(
                        64,
                        "8 ps",
                        fiber("beta2=-20 ps^2/km")
                                + "<pulse shape='sech' peakPower='1 W' t0='1 ps'/><dispersionMap repeat='2'>"
                                + span("5 m") + "<monitor/></dispersionMap>"),
                "link.name=" + HOSTILE,
                "link.description=" + HOSTILE,
                "span.fiber=" + HOSTILE,
                "F.name=" + HOSTILE,
                "monitor.name=" + HOSTILE,
                "dispersionMap.name=" + HOSTILE);
        String html = new HtmlReport(
                        new SavedResult(run(plan), plan.provenance()), catalog(), View.DEFAULT, Optional.empty())
                .html();
        for (String part : List.of(
                "[time-window]",
                "aria-label='Schematic'",
                "× 2",
                "<h2>Budget</h2>",
                "data:image/png",
                "&lt;script&gt;alert(1)")) {
            assertContains(part, html);
        }
        assertFalse(html.contains("<script") || html.contains("<img"));
        assertFalse(Pattern.compile("href=['\"](?!data:)|url\\(|@import")
                .matcher(html)
                .find());
    }

    @ParameterizedTest
    @ValueSource(strings = {"100 ps", "20 ns"})
    void aLineReadsItsPowerWithinTheResolutionOnAnyGrid(String window) throws IOException {
        Result result = run(physical(4096, window, "<cw power='2 mW'/>"));
        List<Line> lines = overlay(result, measured("nm,dBm", 1549.9, 1550.1, _ -> -7, "0.02 nm"));
        // 2 mW in 0.02 nm is 20 dBm/nm, and a Gaussian of that noise bandwidth is 3 dB down at 0.47 of it.
        assertEquals(20, lines.getFirst().curve().peak(), 0.06);
        Curve shown = lines.getFirst().curve();
        Curve linear = new Curve(
                shown.x(),
                Arrays.stream(shown.y()).map(level -> Math.pow(10, level / 10)).toArray());
        assertEquals(0.02 * 2 * Math.sqrt(Math.log(2) / Math.PI), linear.fullWidthAtHalfMaximum(), 3e-4);
        assertEquals(-7 - 10 * Math.log10(0.02), lines.getLast().valueAt(1550.05), 1e-6);
    }

    @Test
    void aPulseIsBroadenedInQuadratureAndARelativeTraceIsScaledToIt() throws IOException {
        // Its spectrum is 10 nm wide, and peaks at 9.73 dBm/nm.
        Result result = run(
                physical(1024, "20 ps", "<pulse shape='gaussian' energy='1 nJ' fwhm='353.6 fs'/>"),
                "link.repetitionRate=100 MHz");
        double width = Math.hypot(10, 5 * 2 * Math.sqrt(Math.log(2) / Math.PI));
        List<Line> lines = overlay(
                result,
                measured("nm,a.u.", 1510, 1590, nm -> 7 * Math.pow(2, -4 * Math.pow((nm - 1550) / width, 2)), "5 nm"));
        assertEquals("Measured, scaled", lines.getLast().name());
        for (Line line : lines) {
            assertEquals(9.73 + 10 * Math.log10(10 / width), line.valueAt(1550), 0.02);
        }
        assertEquals(
                9.73,
                overlay(result, measured("nm,a.u.", 1510, 1590, _ -> 1, "0.01 nm"))
                        .getFirst()
                        .valueAt(1550),
                0.01);
    }
}
