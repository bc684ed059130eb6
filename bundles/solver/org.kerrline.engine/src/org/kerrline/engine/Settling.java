package org.kerrline.engine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.numerics.Pointwise;
import org.kerrline.results.BuildUp;

/**
 * Tells when the light in a cavity has settled. A steady pulse returns with some phase and delay, so the magnitudes of its spectrum are
 * compared with those of the last few round trips.
 */
final class Settling {
    private static final int LONGEST_PERIOD = 8;

    /** A period holds once the change has been below the tolerance for so many trips. */
    private static final int PATIENCE = 20;

    /** This lies above what adaptive steps leave. Light that gets noise on each trip has the second. */
    private static final double TOLERANCE = 1e-6;

    private static final double NOISY_TOLERANCE = 1e-3;

    /** Over a shorter period the change must be so many times the tolerance, or an alternation that is dying away would count. */
    private static final double DISTINCT = 100;

    /** Light that has fallen to this share of its highest energy is gone. */
    private static final double DARK = 1e-24;

    /** A pulse rises above the first share of the peak, and the light between two falls below the second. */
    private static final double HIGH = 0.25;

    private static final double LOW = 0.02;

    private final Grid grid;
    private final FourierTransform transform;
    private final Deque<double[]> history = new ArrayDeque<>();
    private final int[] quiet = new int[LONGEST_PERIOD + 1];
    private final DoubleStream.Builder energies = DoubleStream.builder();
    private final DoubleStream.Builder changes = DoubleStream.builder();
    private double highest;
    private int trips;
    private boolean timed;
    private boolean dark;
    private int period;

    Settling(Grid grid, FourierTransform transform) {
        this.grid = grid;
        this.transform = transform;
    }

    /** Takes the field after one more trip, and tells whether that is enough. */
    boolean isOverAfter(Field field, boolean noisy) {
        double[] now = magnitudes(field);
        double[] distances = new double[LONGEST_PERIOD + 1];
        Arrays.fill(distances, Double.NaN);
        int lag = 1;
        for (double[] earlier : history) {
            distances[lag++] = distance(now, earlier);
        }
        history.addFirst(now);
        if (history.size() > LONGEST_PERIOD) {
            history.removeLast();
        }
        double energy = field.squaredNorm() * grid.step();
        trips++;
        energies.add(energy);
        changes.add(distances[1]);
        highest = Math.max(highest, energy);
        dark = energy <= DARK * highest;
        double tolerance = noisy ? NOISY_TOLERANCE : TOLERANCE;
        Arrays.setAll(quiet, p -> distances[p] < tolerance ? quiet[p] + 1 : 0);
        period = IntStream.rangeClosed(1, LONGEST_PERIOD)
                .filter(p -> quiet[p] >= PATIENCE
                        && IntStream.range(1, p).allMatch(q -> p % q != 0 || distances[q] > DISTINCT * tolerance))
                .findFirst()
                .orElse(0);
        return dark || period > 0;
    }

    int trips() {
        return trips;
    }

    boolean hasPeriod() {
        return period > 0;
    }

    /** From here on the magnitudes of the samples are compared, so that a delay counts. */
    void watchTime() {
        timed = true;
        history.clear();
    }

    /** A copy that is later by whole samples: about 0.38 of the window, which is no simple share of it. */
    static Field rotated(Field field) {
        int shift = (int) (0.382 * field.points());
        return Field.of(
                field.components(),
                field.points(),
                c -> k -> field.component(c).get(Math.floorMod(k - shift, field.points())));
    }

    private double[] magnitudes(Field field) {
        Field spectrum = timed ? field : field.blank();
        if (!timed) {
            transform.toSpectrum(field, spectrum);
        }
        return IntStream.range(0, field.components())
                .boxed()
                .flatMapToDouble(c -> IntStream.range(0, field.points())
                        .mapToDouble(bin -> Math.sqrt(spectrum.component(c).power(bin))))
                .toArray();
    }

    /** The first trips may add a component. */
    private static double distance(double[] now, double[] earlier) {
        double squares = 0;
        double norm = 0;
        for (int k = 0; k < now.length; k++) {
            squares += Math.pow(now[k] - (k < earlier.length ? earlier[k] : 0), 2);
            norm += now[k] * now[k];
        }
        return Math.sqrt(squares / norm);
    }

    /** Whether two fields are the same light, but for a delay and a phase. Noise may differ. */
    boolean areAlike(Field one, Field other) {
        return distance(magnitudes(one), magnitudes(other)) < NOISY_TOLERANCE;
    }

    /**
     * Call it once.
     *
     * @param share the energy that leaves, over that which stays
     */
    BuildUp outcome(String cavity, Field field, double share) {
        int pulses = dark ? 0 : pulses(field);
        BuildUp.Outcome outcome = switch (pulses) {
            case 0 -> dark ? BuildUp.Outcome.EXTINCT : BuildUp.Outcome.FILLED;
            case 1 ->
                period == 0
                        ? BuildUp.Outcome.UNSETTLED
                        : period == 1 ? BuildUp.Outcome.STEADY : BuildUp.Outcome.PERIODIC;
            default -> BuildUp.Outcome.SEVERAL_PULSES;
        };
        return new BuildUp(
                cavity,
                outcome,
                period,
                pulses,
                energies.build().map(energy -> share * energy).toArray(),
                changes.build().toArray());
    }

    /** None if the light nowhere falls low. */
    private static int pulses(Field field) {
        int points = field.points();
        double peak = IntStream.range(0, points).mapToDouble(field::power).max().orElseThrow();
        int start = IntStream.range(0, points)
                .filter(k -> field.power(k) < LOW * peak)
                .findFirst()
                .orElse(-1);
        int count = 0;
        boolean within = false;
        for (int k = 0; k < points && start >= 0; k++) {
            double share = field.power((start + k) % points) / peak;
            count += !within && share > HIGH ? 1 : 0;
            within = share > (within ? LOW : HIGH);
        }
        return count;
    }

    /** A copy with its centre at the middle of the window, and no phase there. */
    Field centred(Field field) {
        int points = field.points();
        Complex moment = IntStream.range(0, points)
                .mapToObj(k -> Complex.polar(field.power(k), 2 * Math.PI * (k - points / 2) / points))
                .reduce(Complex.ZERO, Complex::plus);
        double turn = Math.atan2(moment.im(), moment.re());
        Field moved = field.blank();
        transform.toSpectrum(field, moved);
        multiply(moved, bin -> Complex.polar(1, -turn * transform.harmonic(bin)));
        transform.toTime(moved, moved);
        Complex middle = moved.component(0).get(points / 2);
        multiply(moved, _ -> Complex.polar(1, -Math.atan2(middle.im(), middle.re())));
        return moved;
    }

    private static void multiply(Field field, IntFunction<Complex> factors) {
        ComplexArray all = ComplexArray.of(field.points(), factors);
        IntStream.range(0, field.components())
                .forEach(c -> Pointwise.multiply(all, field.component(c), field.component(c)));
    }
}
