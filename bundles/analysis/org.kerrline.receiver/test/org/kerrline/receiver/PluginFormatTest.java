package org.kerrline.receiver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.kerrline.tests.Links.plan;
import static org.kerrline.tests.Links.run;
import static org.kerrline.tests.Links.system;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.kerrline.api.Constants;
import org.kerrline.api.Description;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Values;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.tests.Fakes;

/** Formats from plug-ins are sent, detected and counted as the built-in ones are. */
class PluginFormatTest {
    /** Symbols by their bits as a number, on pulses with a raised-cosine spectrum or its root. */
    private record Mapped(
            Description description, Detector detector, int bitsPerSymbol, IntFunction<Complex> point, double rate)
            implements ModulationFormat, Keying {
        static Mapped of(String id, Detector detector, int bits, IntFunction<Complex> point) {
            return new Mapped(Description.of(id, id, "Made by a test."), detector, bits, point, 0);
        }

        @Override
        public Keying keying(Values values, double symbolRate) {
            return new Mapped(description, detector, bitsPerSymbol, point, symbolRate);
        }

        @Override
        public ComplexArray symbols(boolean[] bits) {
            return ComplexArray.of(
                    bits.length / bitsPerSymbol,
                    n -> point.apply(IntStream.range(0, bitsPerSymbol)
                            .reduce(0, (label, k) -> 2 * label + (bits[n * bitsPerSymbol + k] ? 1 : 0))));
        }

        @Override
        public double pulse(double frequency) {
            double root = Math.cos(Math.PI / 2 * Math.min(1, Math.abs(frequency) / rate));
            return detector == Detector.COHERENT ? root : root * root;
        }

        @Override
        public double reach() {
            return rate;
        }
    }

    private static int level(int label) {
        return label ^ label >> 1 ^ label >> 2;
    }

    private static Detection detect(ModulationFormat format, String settings, String rest) {
        String transmitter = "<transmitter format='" + format.description().id()
                + "' symbolRate='10 GBd' symbols='16384' " + settings + "/>";
        Plan plan = plan(Fakes.with(format), system(transmitter + rest));
        Result result = run(plan);
        return new Reception(Budget.of(plan), result)
                .chosen(result.last())
                .detection()
                .orElseThrow();
    }

    /** With a Gray code, BER = (2/3) Q(√(2 SNR) sin(π/8)). Proakis, Digital Communications. */
    @Test
    void eightPskHasTheErrorRateOfTheTextbook() {
        ModulationFormat psk =
                Mapped.of("8psk", Detector.COHERENT, 3, label -> Complex.polar(2, Math.PI / 4 * level(label)));
        Detection.Coherent found =
                (Detection.Coherent) detect(psk, "power='-42 dBm'", "<amplifier gain='40 dB' noiseFigure='6 dB'/>");
        double photon = Constants.PLANCK * Constants.SPEED_OF_LIGHT / 1550e-9;
        double snr = 1e-3 * Math.pow(10, -0.2) / ((Math.pow(10, 4.6) - 1) * photon / 2 * 10e9);
        assertEquals(10 * Math.log10(snr), found.snr(), 0.15);
        double expected = 2.0 / 3 * GaussianNoise.errorRate(Math.sqrt(2 * snr) * Math.sin(Math.PI / 8));
        assertEquals(1, found.constellation().errorRate(snr) / expected, 1e-12);
        assertEquals(
                expected,
                found.counted().rate(),
                4 * Math.sqrt(expected / found.counted().bits()));
    }

    /**
     * The levels of power are 0, 1, 2 and 3 times two thirds of that of the mean symbol, so with thermal noise each eye has
     * Q = step/2σ, and BER = (3/4) Q(Q). The wide Bessel filter has a noise bandwidth of 1.0464 times its corner.
     */
    @Test
    void fourLevelsOfPowerHaveThreeEyes() {
        ModulationFormat pam = Mapped.of("pam", Detector.DIRECT, 2, label -> new Complex(Math.sqrt(level(label)), 0));
        Detection.Direct found = (Detection.Direct) detect(
                pam,
                "power='0.05 mW'",
                "<receiver opticalBandwidth='200 GHz' electricalBandwidth='30 GHz' thermalNoise='40 pW/√Hz'/>");
        // Pulses with a full roll-off have 3/4 of their peak power times a symbol as energy, and overlap their
        // neighbours by 1/8.
        double meanAmplitude = (1 + Math.sqrt(2) + Math.sqrt(3)) / 4;
        double step = 0.05e-3 / (0.75 * 1.5 + 0.25 * meanAmplitude * meanAmplitude);
        double q = step / (2 * 40e-12 * Math.sqrt(1.0464 * 30e9));
        double expected = 0.75 * GaussianNoise.errorRate(q);
        assertEquals(q, found.q(), 0.06 * q);
        assertEquals(2 * 16384, found.counted().bits());
        assertEquals(1, found.estimated() / expected, 0.2);
        assertEquals(
                found.estimated(),
                found.counted().rate(),
                4 * Math.sqrt(expected / found.counted().bits()));
    }
}
