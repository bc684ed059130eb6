package org.kerrline.discrete;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Beams.order;
import static org.kerrline.tests.Links.assertBelow;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Grid;

/** Against the derivatives of a plane wave, and the spectrum of the discrete Laplacian. */
class DifferencesTest {
    @ParameterizedTest
    @EnumSource(Stencil.class)
    void eachStencilHasItsOrderOnAPlaneWave(Stencil stencil) {
        Complex exact = Complex.ONE;
        for (int derivative = 1; derivative <= 3; derivative++) {
            exact = exact.times(new Complex(0, -1));
            assertEquals(
                    stencil.accuracy(),
                    order(
                            stencil.symbol(derivative, 1, 0.2).minus(exact).abs(),
                            stencil.symbol(derivative, 1, 0.1).minus(exact).abs()),
                    0.03);
        }
    }

    @ParameterizedTest
    @EnumSource(Stencil.class)
    void onAPeriodicGridADifferenceMultipliesAWaveByItsSymbol(Stencil stencil) {
        Grid grid = Grid.normalized(32, 2 * Math.PI);
        ComplexArray wave = ComplexArray.of(32, k -> Complex.polar(1, -3 * grid.time(k)));
        ComplexArray found = new ComplexArray(32);
        for (int derivative = 1; derivative <= 3; derivative++) {
            new Differences(grid, stencil).apply(0, derivative, wave, found);
            for (int k = 0; k < 32; k++) {
                assertBelow(
                        1e-11,
                        found.get(k)
                                .minus(wave.get(k).times(stencil.symbol(derivative, 3, grid.step())))
                                .abs());
            }
        }
    }

    @Test
    void theLaplacianBetweenWallsHasItsEigenvalues() {
        List<Dense.Eigenpair> pairs = Dense.eigenpairs(9, _ -> 2, _ -> -1);
        for (int k = 0; k < 9; k++) {
            assertEquals(2 - 2 * Math.cos((k + 1) * Math.PI / 10), pairs.get(k).value(), 1e-13);
        }
    }

    /** A sine is a mode of the Laplacian T, so (1 + iT)⁻¹ divides it by 1 + iλ. Two lines are interleaved. */
    @Test
    void aComplexSystemIsSolvedAlongEachLine() {
        LineMatrix laplacian = new LineMatrix(
                9,
                9,
                entries -> IntStream.range(0, 81)
                        .filter(k -> Math.abs(k / 9 - k % 9) <= 1)
                        .forEach(k -> entries.add(k / 9, k % 9, k / 9 == k % 9 ? 2 : -1)));
        IntFunction<Complex> mode = k -> new Complex(Math.sin((k % 2 + 1) * (k / 2 + 1) * Math.PI / 10), 0);
        ComplexArray samples = ComplexArray.of(18, mode);
        new LineSolver(LineMatrix.identity(9), laplacian).solve(2, samples);
        for (int k = 0; k < 18; k++) {
            Complex factor = new Complex(1, 2 - 2 * Math.cos((k % 2 + 1) * Math.PI / 10));
            assertBelow(1e-14, samples.get(k).minus(mode.apply(k).over(factor)).abs());
        }
    }
}
