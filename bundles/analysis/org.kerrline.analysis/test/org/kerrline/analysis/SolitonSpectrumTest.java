package org.kerrline.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.assertBelow;
import static org.kerrline.tests.Links.catalog;
import static org.kerrline.tests.Links.sampled;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;

/** N sech t has the eigenvalues i(N − k + ½) (Satsuma and Yajima, Prog. Theor. Phys. Suppl. 55, 284 (1974)). */
class SolitonSpectrumTest {
    private static final Grid GRID = Grid.normalized(1024, 80);

    private static SolitonSpectrum of(DoubleFunction<Complex> pulse) {
        return SolitonSpectrum.of(sampled(GRID, pulse).component(0), GRID, catalog())
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"0.4, 0", "1, 1", "1.5, 1", "1.6, 2", "3, 3", "4.3, 4", "10, 10"})
    void aSechHasItsEigenvalues(double order, int count) {
        SolitonSpectrum found = of(t -> new Complex(order / Math.cosh(t), 0));
        assertEquals(count, found.eigenvalues().size());
        assertEquals(0, found.missed());
        double bound = 0;
        for (int k = 1; k <= count; k++) {
            assertBelow(
                    1e-5,
                    found.eigenvalues()
                            .get(k - 1)
                            .minus(new Complex(0, order - k + 0.5))
                            .abs());
            bound += 4 * (order - k + 0.5);
        }
        assertEquals(1 - bound / (2 * order * order), found.radiation(), 1e-5);
    }

    @Test
    void twoSolitonsApartKeepTheirWidthsAndFrequencies() {
        List<Complex> found = of(t -> Complex.polar(2 / Math.cosh(2 * (t + 15)), -6 * t)
                        .plus(Complex.polar(1 / Math.cosh(t - 10), 3 * t)))
                .eigenvalues();
        assertEquals(2, found.size());
        assertBelow(1e-5, found.get(0).minus(new Complex(3, 1)).abs());
        assertBelow(1e-5, found.get(1).minus(new Complex(-1.5, 0.5)).abs());
    }

    /** Their eigenvalues lie about exp(−10) apart. */
    @Test
    void twoEqualSolitonsAreBothFound() {
        List<Complex> found = of(t -> new Complex(1 / Math.cosh(t - 10) + 1 / Math.cosh(t + 10), 0))
                .eigenvalues();
        assertEquals(2, found.size());
        found.forEach(zeta -> assertBelow(1e-3, zeta.minus(new Complex(0, 0.5)).abs()));
    }

    /** A sech^(1 + iC) has them at i(√(A² − C²/4) − k + ½) (Tovbis, Venakides and Zhou, Commun. Pure Appl. Math. 57, 877 (2004)). */
    @Test
    void aChirpTakesSolitonsAway() {
        List<Complex> found = of(t -> Complex.polar(2.5 / Math.cosh(t), -3 * Math.log(Math.cosh(t))))
                .eigenvalues();
        assertEquals(2, found.size());
        assertBelow(1e-5, found.get(0).minus(new Complex(0, 1.5)).abs());
        assertBelow(1e-5, found.get(1).minus(new Complex(0, 0.5)).abs());
    }

    @Test
    void anAliasIsNoSecondSoliton() {
        ScatteringProblem problem = new ScatteringProblem(
                sampled(GRID, t -> new Complex(1 / Math.cosh(t), 0)).component(0), GRID.step());
        Complex alias = new Complex(Math.PI / GRID.step(), 0.45);
        Complex zero = problem.zeroNear(alias, List.of()).orElseThrow();
        assertBelow(1e-3, zero.minus(new Complex(0, 0.5)).abs());
        assertEquals(Optional.empty(), problem.zeroNear(alias, List.of(zero)));
    }
}
