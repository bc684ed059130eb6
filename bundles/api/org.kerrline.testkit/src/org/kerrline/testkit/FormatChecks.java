package org.kerrline.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.Description;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

/** The checks of one example of a modulation format, at 10 GBd. */
final class FormatChecks {

    static final Set<String> TRANSMITTER_KEYS = Set.of(
            ("name format symbolRate symbols power channels spacing polarisations linewidth data pattern wavelength frequencyOffset angle"
                            + " simulated tilt osnr snr rin chirp")
                    .split(" "));

    private static final double RATE = 10e9;
    private static final int SYMBOLS = 1024;

    /** Errors are counted at this rate in so many bits. That gives 3600 of them, and a deviation of about 2%. */
    private static final double COUNTED_RATE = 3e-3;

    private static final int COUNTED_BITS = 1_200_000;

    private final ModulationFormat format;
    private final String name;
    private final Keying keying;
    private final int width;

    FormatChecks(ModulationFormat format, Map<String, String> example) {
        this.format = format;
        name = Examples.name(format, example);
        keying = format.keying(withPower(format, example), RATE);
        width = keying.bitsPerSymbol();
        if (width < 1 || width > 10) {
            throw new IllegalArgumentException("A symbol has from 1 to 10 bits, and not " + width);
        }
    }

    /** A format's values include the transmitter's power, unless one of its own settings stands in place of that. */
    private static Values withPower(ModulationFormat format, Map<String, String> example) {
        Parameter power = ModulationFormat.POWER;
        Description own = format.description();
        Description whole = own.parameter(power.key()).isPresent() ? own : own.withParameters(power);
        Map<String, String> powered = new HashMap<>(example);
        powered.putIfAbsent(power.key(), "0 dBm");
        boolean replaced = own.parameters().stream().anyMatch(parameter -> parameter.clashesWith(power, powered));
        return Examples.values(() -> whole, replaced ? example : powered, UnitSystem.PHYSICAL);
    }

    List<Check> all() {
        List<Check> checks = new ArrayList<>(List.of(
                new Check(
                        name + "its keys are not the transmitter's",
                        () -> Examples.requireOwnKeys(format, TRANSMITTER_KEYS, "transmitter")),
                new Check(name + "the bits give their number of symbols", this::countsSymbols),
                new Check(name + "the pulse is even and finite", this::hasEvenPulse),
                new Check(name + "the reach holds the spectrum", this::fitsReach),
                switch (format.detector()) {
                    case DIRECT -> new Check(name + "the power rises with the Gray-coded level", this::hasRisingLevels);
                    case DIFFERENTIAL -> new Check(name + "a 1 turns the phase", this::turnsPhase);
                    case COHERENT -> new Check(name + "each word has a point of its own", this::hasDistinctPoints);
                }));
        if (format.detector() == Detector.COHERENT
                && keying.errorRate(1, FormatChecks::tail).isPresent()) {
            checks.add(new Check(name + "the error rate agrees with counting", this::countsAsStated));
        }
        return checks;
    }

    private boolean[] spelled(int[] words) {
        boolean[] bits = new boolean[words.length * width];
        for (int k = 0; k < bits.length; k++) {
            bits[k] = (words[k / width] >> width - 1 - k % width & 1) == 1;
        }
        return bits;
    }

    private int word(boolean[] bits, int symbol) {
        return IntStream.range(0, width)
                .map(k -> bits[symbol * width + k] ? 1 << width - 1 - k : 0)
                .sum();
    }

    private boolean[] randomBits(long seed) {
        boolean[] bits =
                spelled(new SplittableRandom(seed).ints(SYMBOLS, 0, 1 << width).toArray());
        keying.closeCode(bits);
        return bits;
    }

    private ComplexArray points() {
        return keying.symbols(spelled(IntStream.range(0, 1 << width).toArray()));
    }

    private void countsSymbols() {
        boolean[] bits = randomBits(1);
        Field first = new Field(List.of(keying.symbols(bits)));
        Check.require(
                first.points() == SYMBOLS,
                bits.length + " bits give " + first.points() + " symbols, and not " + SYMBOLS);
        Check.require(
                Double.isFinite(first.squaredNorm()) && first.squaredNorm() > 0,
                "The symbols are dark, or hold NaN or infinity");
        Check.require(Arrays.equals(bits, randomBits(1)), "It changes the bits");
        ComplexArray again = keying.symbols(bits);
        Check.require(again != first.component(0), "It returns the same array twice");
        Check.requireBelow(0, new Field(List.of(again)).relativeDistance(first), "The difference between two calls");
    }

    private void hasEvenPulse() {
        Check.requireBelow(1e-9, Math.abs(keying.pulse(0) - 1), "The distance of pulse(0) from 1");
        for (int k = 1; k <= 64 * 16; k++) {
            double frequency = k * RATE / 64;
            Check.requireBelow(
                    1e-9,
                    Math.abs(keying.pulse(frequency) - keying.pulse(-frequency)),
                    "The difference between ±" + Measure.FREQUENCY.format(frequency, UnitSystem.PHYSICAL));
        }
    }

    /** It has four times the reach, or more. */
    private Grid grid() {
        Check.require(
                keying.reach() > 0 && keying.reach() <= 128 * RATE,
                "The reach must be above 0, and within 128 symbol rates");
        return Grid.normalized(
                SYMBOLS * Math.max(16, 2 * Integer.highestOneBit((int) (8 * keying.reach() / RATE))), SYMBOLS / RATE);
    }

    /** The modulated Σ aₙ p(t − nT), with symbol n centred on the sample n · (samples per symbol). */
    private ComplexArray light(boolean[] bits) {
        Grid grid = grid();
        int samples = grid.points() / SYMBOLS;
        ComplexArray symbols = keying.symbols(bits);
        ComplexArray drive = ComplexArray.of(
                grid.points(), k -> k % samples == 0 ? symbols.get(k / samples).times(samples) : Complex.ZERO);
        FourierTransform transform = Exercise.FOURIER.transform(grid.points());
        transform.toSpectrum(drive, drive);
        for (int bin = 0; bin < drive.length(); bin++) {
            drive.set(bin, drive.get(bin).times(keying.pulse(transform.harmonic(bin) / grid.window())));
        }
        transform.toTime(drive, drive);
        keying.modulate(drive);
        return drive;
    }

    private ComplexArray atCentres(boolean[] bits) {
        ComplexArray light = light(bits);
        return ComplexArray.of(SYMBOLS, n -> light.get(n * (light.length() / SYMBOLS)));
    }

    /** The promise is "about a millionth". */
    private void fitsReach() {
        Distribution spectrum = Distribution.inFrequency(new Field(List.of(light(randomBits(1)))), grid());
        Check.requireBelow(1e-5, spectrum.beyond(0, 2 * Math.PI * keying.reach()), "The share of the power beyond it");
    }

    private void hasRisingLevels() {
        boolean[] bits = randomBits(1);
        ComplexArray centres = atCentres(bits);
        double below = Double.NEGATIVE_INFINITY;
        for (int level = 0; level < 1 << width; level++) {
            int gray = level ^ level >> 1;
            OptionalDouble power = IntStream.range(0, SYMBOLS)
                    .filter(n -> word(bits, n) == gray)
                    .mapToDouble(centres::power)
                    .average();
            if (power.isPresent()) {
                Check.require(
                        power.getAsDouble() > below * 1.001,
                        "Level " + level + ", the bits " + Integer.toBinaryString(gray)
                                + ", is not above the level below");
                below = power.getAsDouble();
            }
        }
    }

    /** The first symbol follows the last. A code that is left open passes that by chance, so several patterns are tried. */
    private void turnsPhase() {
        Check.require(width == 1, "A differential detector tells one bit a symbol");
        for (int seed = 1; seed <= 8; seed++) {
            boolean[] bits = randomBits(seed);
            ComplexArray centres = atCentres(bits);
            for (int n = 0; n < SYMBOLS; n++) {
                double beat = Math.cos(centres.get(n)
                        .over(centres.get(Math.floorMod(n - 1, SYMBOLS)))
                        .arg());
                Check.require(
                        bits[n] ? beat < 0 : beat > 0,
                        "Symbol " + n + " is detected wrongly" + (n == 0 ? ". See closeCode" : ""));
            }
        }
    }

    private void hasDistinctPoints() {
        ComplexArray points = points();
        double least = 1e-6 * Math.sqrt(new Field(List.of(points)).squaredNorm() / points.length());
        for (int first = 0; first < points.length(); first++) {
            for (int second = 0; second < first; second++) {
                Check.require(
                        points.get(first).minus(points.get(second)).abs() > least,
                        "The words " + second + " and " + first + " have the same point");
            }
        }
        boolean[] bits = randomBits(1);
        ComplexArray symbols = keying.symbols(bits);
        Check.require(
                IntStream.range(0, SYMBOLS)
                        .allMatch(n ->
                                symbols.get(n).minus(points.get(word(bits, n))).abs() <= least),
                "A symbol depends on more than its own bits");
    }

    private void countsAsStated() {
        double low = 1e-2;
        double snr = 1e7;
        while (snr > 1.001 * low) {
            double middle = Math.sqrt(low * snr);
            if (keying.errorRate(middle, FormatChecks::tail).orElseThrow() > COUNTED_RATE) {
                low = middle;
            } else {
                snr = middle;
            }
        }
        double stated = keying.errorRate(snr, FormatChecks::tail).orElseThrow();
        double counted = count(snr);
        Check.require(
                Math.abs(counted / stated - 1) <= 0.1,
                "At an SNR of " + Quantity.format(10 * Math.log10(snr), 3) + " dB it states "
                        + Quantity.format(stated, 3) + ", and " + Quantity.format(counted, 3)
                        + " of the bits are wrong");
    }

    /** The share of wrong bits, when each noisy symbol is taken for the nearest point. */
    private double count(double snr) {
        ComplexArray points = points();
        double[] priors = keying.priors()
                .orElseGet(() -> DoubleStream.generate(() -> 1.0 / points.length())
                        .limit(points.length())
                        .toArray());
        Check.require(
                priors.length == points.length()
                        && Math.abs(Arrays.stream(priors).sum() - 1) < 1e-9,
                "The priors must be one for each word, and add up to 1");
        double deviation = Math.sqrt(IntStream.range(0, priors.length)
                        .mapToDouble(k -> priors[k] * points.power(k))
                        .sum()
                / snr
                / 2);
        RandomGenerator random = new SplittableRandom(1);
        int symbols = COUNTED_BITS / width;
        double wrong = 0;
        for (int n = 0; n < symbols; n++) {
            int sent = n % points.length();
            double re = points.re()[sent] + deviation * random.nextGaussian();
            double im = points.im()[sent] + deviation * random.nextGaussian();
            int taken = sent;
            for (int k = 0; k < points.length(); k++) {
                taken = squaredDistance(points, k, re, im) < squaredDistance(points, taken, re, im) ? k : taken;
            }
            wrong += priors[sent] * priors.length * Integer.bitCount(sent ^ taken);
        }
        return wrong / symbols / width;
    }

    private static double squaredDistance(ComplexArray points, int k, double re, double im) {
        return Math.pow(points.re()[k] - re, 2) + Math.pow(points.im()[k] - im, 2);
    }

    /** Craig's form of the Gaussian tail, (1/π) ∫ exp(−x²/2sin²θ) dθ from 0 to π/2, by the midpoint rule. */
    static double tail(double x) {
        int nodes = 256;
        double upper = IntStream.range(0, nodes)
                        .mapToDouble(k -> Math.exp(-Math.pow(x / Math.sin((k + 0.5) * Math.PI / 2 / nodes), 2) / 2))
                        .sum()
                / (2 * nodes);
        return x < 0 ? 1 - upper : upper;
    }
}
