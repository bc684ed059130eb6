package org.kerrline.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** Against shapes of straight lines, for which interpolation is exact. */
class CurveTest {
    private static final double[] X = {0, 1, 2, 3, 4, 5, 6};

    @Test
    void aTriangleHasItsWidthsAndMoments() {
        Curve triangle = new Curve(X, new double[] {0, 0, 1, 2, 1, 0, 0});
        assertEquals(2, triangle.fullWidthAtHalfMaximum(), 1e-15);
        assertEquals(3.6, triangle.widthAt(0.1), 1e-15);
        assertEquals(3, triangle.centroid(), 1e-15);
        assertEquals(Math.sqrt(0.5), triangle.rmsWidth(), 1e-15);
    }

    @Test
    void aWidthSpansAllPeaksAndNeedsBothEndsLow() {
        assertEquals(5, new Curve(X, new double[] {0, 2, 0, 0, 0, 2, 0}).fullWidthAtHalfMaximum(), 1e-15);
        assertTrue(Double.isNaN(new Curve(X, X).fullWidthAtHalfMaximum()));
    }
}
