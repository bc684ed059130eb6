package org.kerrline.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierProvider;
import org.kerrline.api.field.FourierTransform;

/** The checks of a Fourier provider at one size, against the defining sum. */
record TransformChecks(FourierProvider provider, int points) {
    /** Odd, even, prime and powers of two. The sum costs the square of each. */
    static final List<Integer> SIZES = List.of(1, 2, 3, 12, 64, 127, 225, 256, 1000, 1024, 4096);

    private static final double ROUND_OFF = 1e-13;
    private static final int DELAY = 3;

    List<Check> all() {
        String name = provider.id() + " on " + points + " points: ";
        return List.of(
                new Check(name + "the spectrum is the defining sum", this::sums),
                new Check(name + "it inverts itself, also in place", this::inverts),
                new Check(name + "a real filter delays", this::delays));
    }

    private Field samples() {
        RandomGenerator random = new SplittableRandom(points);
        return Field.of(1, points, _ -> _ -> new Complex(random.nextGaussian(), random.nextGaussian()));
    }

    private void sums() {
        // The bins are asked of another instance, which must order them alike.
        int[] harmonics = IntStream.range(0, points)
                .map(provider.transform(points)::harmonic)
                .toArray();
        Check.require(
                Arrays.equals(
                        Arrays.stream(harmonics).sorted().toArray(),
                        IntStream.range(-(points / 2), (points + 1) / 2).toArray()),
                "The bins do not stand for each harmonic from −(N div 2) to (N − 1) div 2 once");
        Field samples = samples();
        ComplexArray roots = ComplexArray.of(points, k -> Complex.polar(1.0 / points, 2 * Math.PI * k / points));
        Field sums = Field.of(
                1,
                points,
                _ -> bin -> IntStream.range(0, points)
                        .mapToObj(k ->
                                samples.component(0).get(k).times(roots.get(Math.floorMod(k * harmonics[bin], points))))
                        .reduce(Complex.ZERO, Complex::plus));
        Field spectrum = samples.blank();
        provider.transform(points).toSpectrum(samples, spectrum);
        Check.requireBelow(ROUND_OFF, spectrum.relativeDistance(sums), "The error");
        Check.requireBelow(0, samples.relativeDistance(samples()), "The change of the argument");
    }

    private void inverts() {
        FourierTransform transform = provider.transform(points);
        Field spectrum = samples();
        transform.toSpectrum(spectrum, spectrum);
        Field back = spectrum.blank();
        transform.toTime(spectrum, back);
        Check.requireBelow(ROUND_OFF, back.relativeDistance(samples()), "The error");
        transform.toTime(spectrum, spectrum);
        Check.requireBelow(ROUND_OFF, spectrum.relativeDistance(samples()), "The error in place");
    }

    private void delays() {
        FourierTransform transform = provider.transform(points);
        double[] original = samples().component(0).re();
        Field filtered = Field.of(1, points, _ -> k -> new Complex(original[k], 0));
        transform
                .realFilter(ComplexArray.of(
                        points, bin -> Complex.polar(1, 2 * Math.PI * DELAY * transform.harmonic(bin) / points)))
                .apply(filtered.component(0).re());
        Field delayed = Field.of(1, points, _ -> k -> new Complex(original[Math.floorMod(k - DELAY, points)], 0));
        Check.requireBelow(ROUND_OFF, filtered.relativeDistance(delayed), "The error");
    }
}
