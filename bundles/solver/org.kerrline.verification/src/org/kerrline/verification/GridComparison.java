package org.kerrline.verification;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.grid.Extent;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.LightAccount;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;

/**
 * How much the output of a run changes on a larger grid.
 *
 * @param noisy whether the output has noise in it. A larger grid holds more of that, so beyond the shared band only light
 *     that has grown out of the noise counts.
 */
public record GridComparison(Plan plan, Result result, boolean noisy) {
    /** Noise at the edge of the band mixes with other neighbours on each grid. It is compared within this share of the band. */
    private static final double INNER = 0.8;

    /** Noise alone exceeds its mean power by this factor in fewer than one bin in a billion. */
    private static final double ABOVE_FLOOR = 21;

    /**
     * The relative L² distance; nothing if the link cannot be run on that grid.
     *
     * @param other with more points in the same window, or with the same step in a whole number of windows
     */
    public OptionalDouble with(Grid other, Progress progress) {
        Optional<Field> output = outputOn(other, progress);
        if (output.isEmpty()) {
            return OptionalDouble.empty();
        }
        if (other.window() == plan.grid().window()) {
            return OptionalDouble.of(bySpectra(other, output.get()));
        }
        Field own = result.last().field();
        return OptionalDouble.of(
                noisy
                        ? own.relativeDistance(centred(output.get(), own.points()))
                        : centred(own, other.points()).relativeDistance(output.get()));
    }

    Optional<Field> outputOn(Grid other, Progress progress) {
        return plan.origin()
                .on(other)
                .map(replanned -> replanned.withMethod(plan.method()))
                .flatMap(larger ->
                        noisy ? Simulation.withNoiseOf(plan, larger) : Optional.of(Simulation.unsampled(larger)))
                .map(simulation -> simulation.run(progress))
                .filter(run -> run.status() == Result.Status.DONE)
                .map(run -> run.last().field());
    }

    private double bySpectra(Grid finer, Field output) {
        int points = noisy ? (int) (INNER * plan.grid().points()) : finer.points();
        Field whole = spectrum(output, finer);
        Field own = centred(spectrum(result.last().field(), plan.grid()), points);
        return noisy
                ? Math.hypot(
                        distanceButForPhase(own, centred(whole, points)),
                        Math.sqrt(grownBeyond(finer, whole) / whole.squaredNorm()))
                : own.relativeDistance(whole);
    }

    /** The further noise of a finer grid turns the phase of all the light by its mean power, which nothing can observe. */
    private static double distanceButForPhase(Field own, Field reference) {
        Complex overlap = Complex.ZERO;
        for (int c = 0; c < own.components(); c++) {
            for (int k = 0; k < own.points(); k++) {
                Complex value = own.component(c).get(k);
                overlap = overlap.plus(reference.component(c).get(k).times(value.conjugate()));
            }
        }
        Complex turn = Complex.polar(1, Math.atan2(overlap.im(), overlap.re()));
        return Field.of(
                        own.components(),
                        own.points(),
                        c -> k -> own.component(c).get(k).times(turn))
                .relativeDistance(reference);
    }

    /** The power in the bins that the link's own grid lacks, where it stands far above the floor of the noise. */
    private double grownBeyond(Grid finer, Field spectrum) {
        int half = finer.points() / 2;
        int[] outer = IntStream.range(0, finer.points())
                .filter(k -> 2 * Math.abs(k - half) > plan.grid().points())
                .toArray();
        Plan larger = plan.origin().on(finer).orElseThrow();
        LightAccount floor = LightAccount.ofNoise(
                larger,
                Arrays.stream(outer).mapToDouble(k -> finer.omega(k - half)).toArray());
        LightAccount signal = LightAccount.of(larger, Carrier.of(larger));
        larger.line().walk(stage -> {
            floor.pass(signal.pass(stage));
            return true;
        });
        return IntStream.range(0, outer.length)
                .filter(k -> spectrum.power(outer[k]) > ABOVE_FLOOR * floor.noiseDensity(k) / finer.window())
                .mapToDouble(k -> spectrum.power(outer[k]))
                .sum();
    }

    /** In rising frequency, with time counted from the centre of the window. */
    private Field spectrum(Field samples, Grid grid) {
        FourierTransform transform = plan.fourier().transform(grid.points());
        Field spectrum = samples.blank();
        transform.toSpectrum(samples, spectrum);
        int[] bins = Extent.ascendingBins(transform);
        return Field.of(
                samples.components(),
                bins.length,
                c -> k -> spectrum.component(c)
                        .get(bins[k])
                        .times(Complex.polar(1, grid.omega(k - bins.length / 2) * grid.time(0))));
    }

    /** Cut, or padded with zeros, about its middle sample. */
    private static Field centred(Field field, int points) {
        int shift = field.points() / 2 - points / 2;
        return Field.of(
                field.components(),
                points,
                c -> k -> k + shift >= 0 && k + shift < field.points()
                        ? field.component(c).get(k + shift)
                        : Complex.ZERO);
    }
}
