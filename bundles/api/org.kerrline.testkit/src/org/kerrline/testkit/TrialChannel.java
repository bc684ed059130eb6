package org.kerrline.testkit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.metric.ChannelOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.metric.ReceivedEye;
import org.kerrline.api.metric.ReceivedSymbols;

/** A channel of a {@link TrialOutput}. Its data is on-off keying or QPSK, in Gaussian noise. */
record TrialChannel(TrialOutput link, int index, double power) implements ChannelOutput {

    private static final int SYMBOLS = 256;
    private static final int SAMPLES = 4;
    private static final double RATE = 10e9;

    @Override
    public double centre() {
        return 2 * Math.PI * 50e9 * index;
    }

    @Override
    public double logOsnr() {
        return Math.log(power / 1e-5);
    }

    @Override
    public double interference() {
        return 1e3 * power * power;
    }

    @Override
    public double logGnSnr() {
        return -Math.log(Math.exp(-logOsnr()) + interference());
    }

    @Override
    public double logExpectedSnr() {
        return -Math.log(Math.exp(-logOsnr()) + interference() / 2);
    }

    @Override
    public double gdd() {
        return -1e-22 * (1 + index);
    }

    @Override
    public double dispersion() {
        return -gdd() * link.grid().carrier() / link.grid().wavelength();
    }

    @Override
    public double nonlinearPhase() {
        return 100 * power;
    }

    @Override
    public Optional<ReceivedEye> eye() {
        return received(Detector.DIRECT, 1).map(ReceivedEye.class::cast);
    }

    @Override
    public Optional<ReceivedSymbols> symbols() {
        return received(Detector.COHERENT, 2).map(ReceivedSymbols.class::cast);
    }

    private Optional<Received> received(Detector detector, int bitsPerSymbol) {
        link.reading(Metric.Needs.RECEIVER);
        return index < link.detectors().size() && link.detectors().get(index) == detector
                ? Optional.of(new Received(new Binary(bitsPerSymbol), power, power > 0 ? 6 - index : Double.NaN))
                : Optional.empty();
    }

    /** One bit turns the light on or off. Two give the signs of its quadratures. */
    private record Binary(int bitsPerSymbol) implements Keying {

        @Override
        public ComplexArray symbols(boolean[] bits) {
            return ComplexArray.of(
                    bits.length / bitsPerSymbol,
                    n -> bitsPerSymbol == 1
                            ? new Complex(bits[n] ? 1 : 0, 0)
                            : new Complex(bits[2 * n] ? 1 : -1, bits[2 * n + 1] ? 1 : -1).times(Math.sqrt(0.5)));
        }

        @Override
        public double pulse(double frequency) {
            return Math.abs(frequency) <= reach() ? 1 : 0;
        }

        @Override
        public double reach() {
            return RATE / 2;
        }
    }

    /** @param q half the distance between neighbouring levels, over the deviation of the noise; NaN in darkness */
    private record Received(Keying keying, double power, double q) implements ReceivedEye, ReceivedSymbols {

        @Override
        public double symbolRate() {
            return RATE;
        }

        @Override
        public boolean[] bits(int polarisation) {
            RandomGenerator random = new SplittableRandom(Objects.checkIndex(polarisation, 1));
            boolean[] bits = new boolean[SYMBOLS * keying.bitsPerSymbol()];
            for (int k = 0; k < bits.length; k++) {
                bits[k] = random.nextBoolean();
            }
            return bits;
        }

        @Override
        public long errors() {
            return power > 0 ? 0 : SYMBOLS * keying.bitsPerSymbol() / 2;
        }

        @Override
        public double estimatedErrorRate() {
            return errorRate(q * q);
        }

        @Override
        public double errorRate(double snr) {
            return FormatChecks.tail(Math.sqrt(snr));
        }

        @Override
        public double logRequiredOsnr() {
            return Math.log(power / 1e-5) - logMargin();
        }

        @Override
        public double logPenalty() {
            return 1 / q;
        }

        @Override
        public double logMargin() {
            return 2 * Math.log(q / 3);
        }

        @Override
        public double reach() {
            return 1e5 * Math.exp(logMargin());
        }

        @Override
        public double logEyePenalty() {
            return 1 / q;
        }

        @Override
        public double gmi() {
            return keying.bitsPerSymbol() * ngmi();
        }

        @Override
        public double ngmi() {
            return -Math.expm1(-q * q / 2);
        }

        @Override
        public double jitter() {
            return 0.1 / (q * RATE);
        }

        @Override
        public double[] signal() {
            RandomGenerator random = new SplittableRandom(1);
            boolean[] bits = bits(0);
            return IntStream.range(0, SYMBOLS * SAMPLES)
                    .mapToDouble(k -> power > 0
                            ? power
                                    * ((bits[(k + SAMPLES / 2) / SAMPLES % SYMBOLS] ? 2 : 0)
                                            + random.nextGaussian() / q)
                            : 0)
                    .toArray();
        }

        @Override
        public int samplesPerSymbol() {
            return SAMPLES;
        }

        @Override
        public Field sent() {
            return new Field(List.of(keying.symbols(bits(0))));
        }

        @Override
        public Field received() {
            RandomGenerator random = new SplittableRandom(1);
            ComplexArray sent = sent().component(0);
            return Field.of(
                    1,
                    SYMBOLS,
                    _ -> n -> power > 0
                            ? sent.get(n)
                                    .plus(new Complex(random.nextGaussian(), random.nextGaussian())
                                            .times(Math.sqrt(0.5) / q))
                            : Complex.ZERO);
        }

        @Override
        public double logSnr() {
            return 2 * Math.log(q);
        }
    }
}
