package org.kerrline.model.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.fiber.Dispersion;
import org.kerrline.numerics.fiber.ModeArea;
import org.kerrline.numerics.fiber.Raman;
import org.kerrline.numerics.fiber.ScalarFiber;
import org.kerrline.numerics.fiber.SelfSteepening;

/**
 * The fundamental mode of a fiber against the wavelength, in m.
 *
 * @param loss α of the power, besides the fiber's own
 * @param shortest and longest of the wavelengths at which it is known
 */
record GuidedMode(
        DoubleUnaryOperator index,
        DoubleUnaryOperator area,
        DoubleUnaryOperator loss,
        double shortest,
        double longest) {
    /** The code of the warnings that a formula is used where it does not hold. */
    static final String RANGE = "geometry-range";

    private static final Parameter CONSTANT_AREA = Parameter.flag("constantArea", "Constant area")
            .help(
                    "Takes the area at the grid's wavelength for all light. That suits narrow spectra, and lets more integrators run.");

    /** What all such fibers take besides their geometry. */
    static final List<Parameter> PARAMETERS = Stream.of(
                    List.of(Dispersion.LOSS, CONSTANT_AREA), SelfSteepening.PARAMETERS)
            .flatMap(List::stream)
            .toList();

    /** For those of silica. */
    static final Parameter NONLINEAR_INDEX = Parameter.quantity("n2", "Nonlinear index n₂", "m^2/W")
            .byDefault(2.6e-20)
            .help("Of the glass.");

    /** β is sampled at steps of this share of the carrier, and the area at every fifth of them. */
    private static final double STEP = 0.01;

    private static final int AREA_STRIDE = 5;

    /** The second derivative from seven points, times 180. */
    private static final double[] STENCIL = {2, -27, 270, -490, 270, -27, 2};

    /** @param key the setting that is blamed if the grid's wavelength is out of range */
    ScalarFiber fiber(Values values, Grid grid, double nonlinearIndex, Parameter key, Warnings warnings) {
        double step = STEP * grid.carrier();
        int first = (int) Math.ceil((Constants.angularFrequency(longest) - grid.carrier()) / step);
        int last = (int) Math.floor((Constants.angularFrequency(shortest) - grid.carrier()) / step);
        String range = "from " + Measure.WAVELENGTH.format(shortest, grid.units(), 3) + " to "
                + Measure.WAVELENGTH.format(longest, grid.units(), 3);
        if (first > -1 || last < 1) {
            throw new ParameterException(
                    key,
                    "The mode of this fiber is known " + range
                            + ", which leaves out the grid's wavelength. Check both.");
        }
        if (Math.PI / grid.step() > step * Math.min(-first, last)) {
            warnings.warn(
                    RANGE,
                    "The mode of this fiber is known " + range
                            + ", and the grid reaches further. There β₂ and the area keep their last values.");
        }
        int half = STENCIL.length / 2;
        double[] betas = IntStream.rangeClosed(first - half, last + half)
                .mapToDouble(k -> grid.carrier() + k * step)
                .map(omega -> index.applyAsDouble(Constants.angularFrequency(omega)) * omega / Constants.SPEED_OF_LIGHT)
                .toArray();
        double[] omegas =
                IntStream.rangeClosed(first, last).mapToDouble(k -> k * step).toArray();
        double[] beta2 = IntStream.range(0, omegas.length)
                .mapToDouble(k -> IntStream.range(0, STENCIL.length)
                                .mapToDouble(j -> STENCIL[j] * betas[k + j])
                                .sum()
                        / (180 * step * step))
                .toArray();
        double[] losses =
                sampled(wavelength -> values.number(Dispersion.LOSS) + loss.applyAsDouble(wavelength), omegas, grid);
        boolean constant = values.isOn(CONSTANT_AREA) || area.applyAsDouble(shortest) == area.applyAsDouble(longest);
        double[] sparse = IntStream.rangeClosed(first, last)
                .filter(k -> constant ? k == 0 : k % AREA_STRIDE == 0)
                .mapToDouble(k -> k * step)
                .toArray();
        ModeArea areas = ModeArea.through(sparse, sampled(area, sparse, grid));
        double gamma = 2 * Math.PI * nonlinearIndex / (grid.wavelength() * area.applyAsDouble(grid.wavelength()));
        return new ScalarFiber(
                grid,
                Dispersion.through(omegas, beta2, losses),
                gamma,
                0,
                areas,
                Raman.of(values, gamma, areas, warnings),
                SelfSteepening.of(values, grid),
                Optional.empty());
    }

    private static double[] sampled(DoubleUnaryOperator ofWavelength, double[] omegas, Grid grid) {
        return Arrays.stream(omegas)
                .map(omega -> ofWavelength.applyAsDouble(Constants.angularFrequency(grid.carrier() + omega)))
                .toArray();
    }
}
