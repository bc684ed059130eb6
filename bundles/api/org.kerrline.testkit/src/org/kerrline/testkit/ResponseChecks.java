package org.kerrline.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.numerics.Pointwise;

/**
 * Holds what a transfer states, which the budget and the receivers believe, to what it does to a field. A pulse and its negative
 * pass with the same seed: half the difference of the outputs is the signal, and half their sum is the noise.
 */
record ResponseChecks(Transfer transfer, Grid grid) {

    /** An amplitude that saturates nothing: a picowatt. */
    private static final double WEAK = 1e-6;

    /** From a milliwatt to 900 W at the peak. */
    private static final double[] STRONG = {0.03, 1, 30};

    private static final double TOLERANCE = 1e-4;

    /** The noise is averaged over so many seeds, in so many bands. A flat density is then known to 1.1%. */
    private static final int SEEDS = 256;

    private static final int BANDS = 8;

    List<Check> all(String name) {
        List<Check> checks = new ArrayList<>();
        if (isLinear() || transfer.response().isPresent()) {
            checks.add(new Check(name + "the response agrees with itself", this::isConsistent));
            checks.add(new Check(name + "weak light meets the response", () -> follows(WEAK)));
        }
        if (isLinear()) {
            checks.add(new Check(
                    name + "strong light meets the response",
                    () -> Arrays.stream(STRONG).forEach(this::follows)));
        }
        // A transfer that is not linear may add noise that its response leaves out, as long as that states none.
        if (isLinear()
                || transfer.response()
                        .filter(weak -> Arrays.stream(omegas()).anyMatch(omega -> weak.noiseDensity(omega) != 0))
                        .isPresent()) {
            checks.add(new Check(name + "the noise has the stated density", () -> addsNoise(isLinear() ? 1 : WEAK)));
        }
        return checks;
    }

    private boolean isLinear() {
        return transfer.linearity() != Transfer.Linearity.NONLINEAR;
    }

    private double[] omegas() {
        return Exercise.FOURIER.transform(grid.points()).omegas(grid);
    }

    private Response weak() {
        return transfer.response()
                .orElseThrow(
                        () -> new AssertionError("It claims to be " + transfer.linearity() + ", and has no response"));
    }

    private Response responseTo(Field input) {
        return transfer.linearity() == Transfer.Linearity.MEAN_POWER
                ? transfer.responseTo(new TrialPassage(grid, input, 1, 0).light())
                        .orElseThrow(() -> new AssertionError("It has no response to a pulse"))
                : weak();
    }

    /** Only a transfer that is linear, or has a Jones matrix, says what becomes of a second component. */
    private Field input(double amplitude) {
        return ElementChecks.pulse(grid, isLinear() || weak().jones().isPresent() ? 2 : 1, amplitude);
    }

    private void isConsistent() {
        Response dark = responseTo(input(0));
        for (Response response : List.of(weak(), responseTo(input(1)))) {
            for (double omega : omegas()) {
                double gain = response.gain(omega);
                Check.require(
                        gain >= 0 && response.noiseDensity(omega) >= 0, "A gain or a noise density is negative or NaN");
                Check.require(
                        agree(gain, Math.exp(response.logGain(omega))), "logGain is not the logarithm of the gain");
                Check.require(
                        !response.isFlat()
                                || agree(gain, response.gain(0))
                                        && agree(response.noiseDensity(omega), response.noiseDensity(0))
                                        && response.phase(omega) == 0
                                        && response.jones().isEmpty(),
                        "It claims to be flat, but changes with frequency, or has a phase or a Jones matrix");
                Check.require(
                        agree(dark.gain(omega), weak().gain(omega)),
                        "Its response to no light is not its weak response");
            }
        }
    }

    private static boolean agree(double first, double second) {
        return Math.abs(first - second) <= 1e-9 * Math.abs(first) + Double.MIN_NORMAL;
    }

    /** The spectrum of (output(A) + sign · output(−A))/2. */
    private Field part(Field input, double sign, long seed) {
        Field sum = input.blank();
        for (double polarity : new double[] {1, -1}) {
            Field field = input.blank();
            Pointwise.addScaled(field, polarity, input, field);
            transfer.forOneRun().apply(field, new TrialPassage(grid, field, seed, 0));
            Pointwise.addScaled(sum, polarity > 0 ? 0.5 : sign / 2, field, sum);
        }
        Exercise.FOURIER.transform(grid.points()).toSpectrum(sum, sum);
        return sum;
    }

    private void follows(double amplitude) {
        Field input = input(amplitude);
        Response response = responseTo(input);
        Field spectrum = input.blank();
        Exercise.FOURIER.transform(grid.points()).toSpectrum(input, spectrum);
        double[] omegas = omegas();
        Field expected = Field.of(input.components(), omegas.length, c -> bin -> {
            Complex mixed = response.jones()
                    .map(jones -> jones.apply(omegas[bin]))
                    .map(matrix -> (c == 0 ? matrix.xx() : matrix.yx())
                            .times(spectrum.component(0).get(bin))
                            .plus((c == 0 ? matrix.xy() : matrix.yy())
                                    .times(spectrum.component(1).get(bin))))
                    .orElse(spectrum.component(c).get(bin));
            return mixed.times(Complex.polar(Math.sqrt(response.gain(omegas[bin])), response.phase(omegas[bin])));
        });
        Check.requireBelow(
                TOLERANCE,
                part(input, -1, 1).relativeDistance(expected),
                "The difference at a peak of " + Measure.POWER.format(amplitude * amplitude, UnitSystem.PHYSICAL));
    }

    /** Gaussian noise gives each bin a power whose deviation equals its mean. A band may be off by five deviations of its sum. */
    private void addsNoise(double amplitude) {
        Field input = input(amplitude);
        Response response = responseTo(input);
        double[] omegas = omegas();
        List<Field> noises = IntStream.rangeClosed(1, SEEDS)
                .mapToObj(seed -> part(input, 1, seed))
                .toList();
        double roundOff = 1e-24 * part(input, -1, 1).squaredNorm() * grid.window();
        for (int band = 0; band < BANDS; band++) {
            int[] bins = IntStream.range(0, omegas.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(bin -> omegas[bin]))
                    .skip((long) band * omegas.length / BANDS)
                    .limit(omegas.length / BANDS)
                    .mapToInt(Integer::intValue)
                    .toArray();
            double[] stated = Arrays.stream(bins)
                    .mapToDouble(bin -> response.noiseDensity(omegas[bin]))
                    .toArray();
            double least = Arrays.stream(stated).average().orElseThrow();
            double spread = 5
                            * Math.sqrt(Arrays.stream(stated)
                                            .map(each -> Math.pow(each + transfer.noiseDensity(), 2))
                                            .sum()
                                    / SEEDS)
                            / bins.length
                    + roundOff;
            for (int c = 0; c < input.components(); c++) {
                double found = density(noises, c, bins);
                Check.require(
                        found >= least - spread && found <= least + transfer.noiseDensity() + spread,
                        "It adds " + Quantity.format(found, 3) + " W/Hz to component " + (c + 1) + ", and states "
                                + Quantity.format(least, 3));
            }
        }
    }

    /** The mean over some bins of all the spectra, in W/Hz. */
    private double density(List<Field> spectra, int component, int[] bins) {
        return grid.window()
                * spectra.stream()
                        .flatMapToDouble(
                                spectrum -> Arrays.stream(bins).mapToDouble(spectrum.component(component)::power))
                        .average()
                        .orElseThrow();
    }
}
