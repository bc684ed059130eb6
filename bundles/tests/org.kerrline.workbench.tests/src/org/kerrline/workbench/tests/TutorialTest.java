package org.kerrline.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.workbench.tests.Window.awaitResult;
import static org.kerrline.workbench.tests.Window.press;
import static org.kerrline.workbench.tests.Window.showTab;

import java.util.List;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;
import org.kerrline.figures.Line;

class TutorialTest extends WindowCase {
    /** The trace comes from NumPy, by releng/make-lab-samples.py, and knows the dispersion without the table's noise. */
    @Test
    void aTableAndAPulseGiveTheSpectrumOfAnIndependentSolverInAbsoluteUnits() {
        Tutorials.startWithThePulse();
        Tutorials.finishTheFiber();
        Tutorials.keepTheGridWithinTheTable();
        Tutorials.compareWithTheSpectrum();
        Tutorials.fitTheEnergy();
        press(SWT.F5);
        assertEquals(List.of(), awaitResult().warnings());
        showTab("Pulse");
        List<Line> lines = figure("Spectrum").lines();
        assertEquals(
                List.of("This run, at 1 nm", "Measured"),
                lines.stream().map(Line::name).toList());
        // The dispersive wave, what is left of the pump, and the soliton with its wing.
        for (double wavelength : new double[] {1321, 1521, 1621, 1696}) {
            assertEquals(
                    lines.getLast().valueAt(wavelength), lines.getFirst().valueAt(wavelength), 0.5, wavelength + " nm");
        }
    }
}
