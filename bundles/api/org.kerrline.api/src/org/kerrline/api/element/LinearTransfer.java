package org.kerrline.api.element;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;

/** Applies a response to a field. */
record LinearTransfer(Response function) implements Transfer {
    @Override
    public void apply(Field field, Passage passage) {
        if (function.isFlat()) {
            scale(Math.sqrt(function.gain(0)), field);
            if (function.noiseDensity(0) > 0) {
                // White noise over the grid's whole band, 1/Δt.
                double power = function.noiseDensity(0) / passage.grid().step();
                addNoise(_ -> power, field, passage.random());
            }
            return;
        }
        FourierTransform transform = passage.transform();
        double[] omegas = transform.omegas(passage.grid());
        transform.toSpectrum(field, field);
        multiply(omegas, field);
        function.jones().ifPresent(jones -> mix(jones, omegas, field));
        double[] powers = new double[omegas.length];
        Arrays.setAll(
                powers,
                bin -> function.noiseDensity(omegas[bin]) / passage.grid().window());
        if (Arrays.stream(powers).anyMatch(power -> power > 0)) {
            addNoise(bin -> powers[bin], field, passage.random());
        }
        transform.toTime(field, field);
    }

    private static void scale(double factor, Field field) {
        for (int c = 0; factor != 1 && c < field.components(); c++) {
            double[] re = field.component(c).re();
            double[] im = field.component(c).im();
            for (int k = 0; k < re.length; k++) {
                re[k] *= factor;
                im[k] *= factor;
            }
        }
    }

    private void multiply(double[] omegas, Field spectrum) {
        for (int bin = 0; bin < omegas.length; bin++) {
            Complex factor = Complex.polar(Math.sqrt(function.gain(omegas[bin])), function.phase(omegas[bin]));
            for (int c = 0; c < spectrum.components(); c++) {
                ComplexArray values = spectrum.component(c);
                values.set(bin, values.get(bin).times(factor));
            }
        }
    }

    /** A run gives such an element two components. If a caller gives it one, what would leave in the second is lost. */
    private static void mix(DoubleFunction<Jones> jones, double[] omegas, Field spectrum) {
        ComplexArray first = spectrum.component(0);
        ComplexArray second = spectrum.components() > 1 ? spectrum.component(1) : new ComplexArray(omegas.length);
        for (int bin = 0; bin < omegas.length; bin++) {
            Jones matrix = jones.apply(omegas[bin]);
            Complex x = first.get(bin);
            Complex y = second.get(bin);
            first.set(bin, matrix.xx().times(x).plus(matrix.xy().times(y)));
            second.set(bin, matrix.yx().times(x).plus(matrix.yy().times(y)));
        }
    }

    /** Circular Gaussian noise of the given mean power in each sample. */
    private static void addNoise(IntToDoubleFunction power, Field field, RandomGenerator random) {
        for (int c = 0; c < field.components(); c++) {
            ComplexArray values = field.component(c);
            for (int k = 0; k < values.length(); k++) {
                double deviation = Math.sqrt(power.applyAsDouble(k) / 2);
                values.re()[k] += deviation * random.nextGaussian();
                values.im()[k] += deviation * random.nextGaussian();
            }
        }
    }

    @Override
    public Optional<Response> response() {
        return Optional.of(function);
    }

    @Override
    public Linearity linearity() {
        return Linearity.LINEAR;
    }
}
