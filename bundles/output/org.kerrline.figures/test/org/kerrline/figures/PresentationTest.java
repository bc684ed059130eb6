package org.kerrline.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.kerrline.tests.Links.assertContains;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.fiber;
import static org.kerrline.tests.Links.fiberOf;
import static org.kerrline.tests.Links.physical;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.span;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.Stokes;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.results.Result;

/** What the further choices of a view do to its figures. */
class PresentationTest {
    private static PlotData data(Result result) {
        return new PlotData(result, catalog(), View.DEFAULT, Optional.empty());
    }

    /** Loss and gain alone leave the shape of a pulse as it is. */
    @Test
    void anAmplifiedLinkHasItsLossDividedOut() {
        String span = fiber("loss=0.2 dB/km") + "<pulse shape='gaussian' peakPower='2 W' fwhm='5 ps'/>" + span("50 km");
        PlotData amplified = data(run(physical(256, "100 ps", span + "<amplifier gain='10 dB'/>")));
        HeatMap divided = new MapFigures(amplified, View.DEFAULT).time().map().orElseThrow();
        assertEquals("Power (W)", divided.scale().title());
        assertEquals(2, divided.valueAt(0, 40), 1e-5);
        Figure plain = new MapFigures(amplified, View.DEFAULT.with(Presentation.USUAL.withDivided(false))).time();
        assertEquals("Power (dB re 1 W)", plain.title());
        assertEquals(10 * Math.log10(2) - 8, plain.map().orElseThrow().valueAt(0, 40), 0.05);
        assertFalse(Presentation.USUAL.divides(data(run(physical(256, "100 ps", span)))));
    }

    /** An analyser reads a line's whole power within its resolution: 1 mW in 0.1 nm. */
    @Test
    void steadyLightIsShownAtAResolution() {
        PlotData line = data(run(physical(4096, "4 ns", fiber() + "<cw power='1 mW'/>" + span("1 m"))));
        Figure spectrum = new PulseFigures(line, Optional.empty(), View.DEFAULT, 0).spectrum();
        assertEquals("Spectrum (dBm/nm) at 0.1 nm", spectrum.title());
        assertEquals(10, spectrum.lines().getFirst().curve().peak(), 0.06);
        assertEquals(
                10,
                new MapFigures(line, View.DEFAULT)
                        .spectrum()
                        .map()
                        .orElseThrow()
                        .valueAt(1550, 0),
                0.1);
    }

    @Test
    void aRecurringPulseIsNotBlurred() {
        PlotData train = data(run(
                physical(4096, "4 ns", fiber() + "<pulse shape='gaussian' peakPower='1 W' fwhm='30 ps'/>" + span("1 m"))
                        .replace("<link ", "<link repetitionRate='250 MHz' ")));
        assertEquals(
                "Spectrum (dBm/nm)",
                new PulseFigures(train, Optional.empty(), View.DEFAULT, 0)
                        .spectrum()
                        .title());
    }

    @Test
    void aWaterfallStandsEachLineAtItsDistanceAndHidesWhatLiesBehind() {
        PlotData pulse = data(run(physical(
                256, "100 ps", fiber() + "<pulse shape='gaussian' peakPower='2 W' fwhm='5 ps'/>" + span("24 m"))));
        Figure lines = new MapFigures(pulse, View.DEFAULT.with(Presentation.USUAL.withWaterfall(true))).time();
        Curve last = lines.lines().getLast().curve();
        assertEquals(24, last.y()[0], 0.03);
        assertEquals(24 * 1.3, last.peak(), 0.03);
        assertContains("a height of 7.2 m is 2 W", lines.title());
    }

    /** Light at 45° turns about S₁ by Δβ·z, from S₂ through S₃. */
    @Test
    void birefringenceTurnsTheStateOnTheSphere() {
        Result result = run(physical(
                64,
                "100 ps",
                fiberOf("c-gnlse", "deltaBeta0=1 1/m") + "<cw power='1 mW' angle='45 deg'/>" + span("1 m")));
        List<Line> lines = new PolarisationFigures(data(result), View.DEFAULT)
                .alongTheLink()
                .getFirst()
                .lines();
        assertEquals(0, lines.get(0).valueAt(1), 1e-9);
        assertEquals(Math.cos(1), lines.get(1).valueAt(1), 1e-9);
        assertEquals(Math.sin(1), Math.abs(lines.get(2).valueAt(1)), 1e-9);
        assertEquals(1, lines.get(3).valueAt(1), 1e-9);
        assertEquals(new Stokes(2, 0, 0, 2), Stokes.of(Field.of(2, 1, c -> _ -> new Complex(1 - c, c))));
    }

    @Test
    void anEquationBreaksBetweenItsTerms() {
        String equation = "∂A/∂z = −(α/2)A + Σ βₙ ∂ₜⁿA + iγ(1 + τ∂ₜ)[A·(P + h∗P)],   P = |A|²";
        assertEquals(
                List.of("∂A/∂z = −(α/2)A + Σ βₙ ∂ₜⁿA", "    + iγ(1 + τ∂ₜ)[A·(P + h∗P)],", "P = |A|²"),
                Typesetting.lines(equation, line -> line.length() <= 34));
        assertEquals(
                List.of(
                        Typesetting.Style.UPRIGHT,
                        Typesetting.Style.UPRIGHT,
                        Typesetting.Style.ITALIC,
                        Typesetting.Style.SUBSCRIPT,
                        Typesetting.Style.SUPERSCRIPT),
                Typesetting.pieces("exp A_eff^(1/5)").stream()
                        .map(Typesetting.Piece::style)
                        .toList());
    }
}
