package org.kerrline.numerics.fiber;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kerrline.api.field.Complex;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

/** Compares each closed-form spectrum with a quadrature of the impulse response, with times in ps. */
class RamanTest {
    private static double oscillator(double t) {
        return (0.0122 * 0.0122 + 0.032 * 0.032)
                / (0.0122 * 0.032 * 0.032)
                * Math.exp(-t / 0.032)
                * Math.sin(t / 0.0122);
    }

    private static double response(String model, double t) {
        if (model.equals("hollenbeck-cantrell")) {
            double scale = Math.PI * 0.0299792458 * t;
            return Arrays.stream(VibrationalModes.MODES)
                    .mapToDouble(mode -> mode[1]
                            * Math.exp(-scale * mode[3] - Math.pow(scale * mode[2], 2) / 4)
                            * Math.sin(2 * scale * mode[0]))
                    .sum();
        }
        double boson = (2 * 0.096 - t) / (0.096 * 0.096) * Math.exp(-t / 0.096);
        return model.equals("blow-wood") ? oscillator(t) : 0.79 * oscillator(t) + 0.21 * boson;
    }

    private static Complex simpson(String model, double omega) {
        Complex sum = new Complex(response(model, 0), 0);
        for (int k = 1; k < 120_000; k++) {
            double t = k * 4e-5;
            sum = sum.plus(Complex.polar((k % 2 == 0 ? 2 : 4) * response(model, t), omega * t));
        }
        return sum;
    }

    private static Raman raman(String model) {
        return Raman.of(Values.of(Raman.PARAMETERS, Map.of("raman", model), UnitSystem.PHYSICAL));
    }

    @ParameterizedTest
    @ValueSource(strings = {"blow-wood", "lin-agrawal", "hollenbeck-cantrell"})
    void theSpectrumIsTheTransformOfTheResponse(String model) {
        Raman raman = raman(model);
        double area = simpson(model, 0).re();
        for (double omega : new double[] {0, 5, -40, 83, 200, 900}) {
            Complex closed = raman.isotropic(omega * 1e12).plus(raman.anisotropic(omega * 1e12));
            assertEquals(0, closed.minus(simpson(model, omega).times(1 / area)).abs(), 1e-9, "at " + omega);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"blow-wood", "lin-agrawal", "hollenbeck-cantrell"})
    void theGainOfSilicaPeaksNear13Terahertz(String model) {
        Raman raman = raman(model);
        double peak = IntStream.range(0, 400)
                .mapToObj(k -> k * 0.1)
                .max(Comparator.comparingDouble(
                        f -> raman.copolarised(2e12 * Math.PI * f).im()))
                .orElseThrow();
        assertEquals(13.2, peak, 0.3);
    }
}
