package org.kerrline.engine.raman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.kerrline.api.element.Pump;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Profile;
import org.kerrline.engine.plan.RamanProfile;
import org.kerrline.engine.plan.Stage;
import org.kerrline.engine.plan.UnsolvedSpan;
import org.kerrline.numerics.Pointwise;

/**
 * The two-point problem of one or more spans, with the elements among them. The signal is known at the start, and each pump
 * at its element. Noise depletes nothing.
 */
final class PowerEvolution {
    /** No step lets the loss, or the greatest Raman gain that the powers allow, exceed this natural logarithm. */
    private static final double MOST_CHANGE = 0.7;

    private static final int MOST_STEPS = 20_000;

    /** A solution that misplaces more of the photons is found again with half the step: 0.0004 dB. */
    private static final double MOST_IMBALANCE = 1e-4;

    /** An element takes at most this natural logarithm from a pump, 200 dB, so that one behind a stop band stays a number. */
    private static final double OPAQUE = 46;

    private final List<Stage> stages;
    private final double[] signal;
    private final List<Pump> pumps = new ArrayList<>();

    /** From the grid's carrier: the signal's, and then the pumps'. */
    private final double[] omegas;

    private final double[] directions;
    private final int[] backward;
    private final int first;

    /** By stage. For a span, that of one connector. */
    private final List<double[]> lumpedGains = new ArrayList<>();

    private final Map<Integer, SpanPowers.Fiber> fibers = new HashMap<>();
    private final List<SpanPowers> solution = new ArrayList<>();
    private final double[] launched;

    /**
     * @param signal angular frequencies from the grid's carrier, rising
     * @param logPowers of each, before the first span
     */
    PowerEvolution(
            List<Stage> stages,
            double[] signal,
            double[] logPowers,
            BiFunction<FiberType, double[], Coupling> couplings) {
        this.stages = stages;
        this.signal = signal;
        stages.forEach(stage -> pumps.addAll(stage.pumps()));
        omegas = DoubleStream.concat(Arrays.stream(signal), pumps.stream().mapToDouble(Pump::omega))
                .toArray();
        launched = DoubleStream.concat(
                        Arrays.stream(logPowers), pumps.stream().mapToDouble(pump -> Math.log(pump.power())))
                .toArray();
        directions = new double[omegas.length];
        Arrays.setAll(
                directions,
                i -> i >= signal.length && pumps.get(i - signal.length).backward() ? -1 : 1);
        first = IntStream.range(0, stages.size())
                .filter(k -> stages.get(k).length() > 0)
                .findFirst()
                .orElseThrow();
        for (Stage stage : stages) {
            if (stage instanceof Stage.Span span && span.length() > 0) {
                fibers.put(lumpedGains.size(), fiber(span, couplings));
            }
            lumpedGains.add(Arrays.stream(omegas)
                    .map(omega -> stage instanceof Stage.Span span
                            ? -span.profile().connectorLoss()
                            : Math.max(-OPAQUE, stage.logGain(omega)))
                    .toArray());
        }
        backward = IntStream.range(0, omegas.length)
                .filter(i -> directions[i] < 0 && pumps.get(i - signal.length).power() > 0)
                .toArray();
    }

    private SpanPowers.Fiber fiber(Stage.Span span, BiFunction<FiberType, double[], Coupling> couplings) {
        Medium uniform = new Medium(span.fiber(), span.length(), Profile.PLAIN);
        double[] attenuations = new double[omegas.length];
        Arrays.setAll(
                attenuations,
                i -> (i < signal.length
                                ? OptionalDouble.empty()
                                : pumps.get(i - signal.length).attenuation())
                        .orElseGet(() -> -uniform.logGain(omegas[i], 1)));
        double[] optical = Arrays.stream(omegas)
                .map(omega -> span.fiber().grid().carrier() + omega)
                .toArray();
        DoubleUnaryOperator variation =
                span.profile().varies() ? z -> span.medium().logGain(0, z) - uniform.logGain(0, z) : _ -> 0;
        return new SpanPowers.Fiber(
                span.length(), optical, directions, attenuations, variation, couplings.apply(span.fiber(), optical));
    }

    /**
     * One for each span that has a length.
     *
     * @throws UnsolvedSpan if there is no solution that conserves photons
     */
    List<RamanProfile> solve(Shooting shooting) {
        double total = Arrays.stream(launched).map(Math::exp).sum();
        double work = fibers.values().stream()
                .mapToDouble(fiber -> steps(fiber, total))
                .sum();
        for (int refinement = 1; refinement * work <= MOST_STEPS; refinement *= 2) {
            int finer = refinement;
            UnaryOperator<double[]> misses = guess -> shoot(guess, fiber -> finer * (int) steps(fiber, total));
            if (backward.length == 0) {
                misses.apply(new double[0]);
            } else if (!shooting.solve(lossAlone(), misses)) {
                break;
            }
            if (solution.stream().allMatch(span -> span.photonImbalance() < MOST_IMBALANCE)) {
                return solution.stream()
                        .map(span -> span.profile(signal, List.copyOf(pumps)))
                        .toList();
            }
        }
        throw UnsolvedSpan.ofRaman(stages.get(first).label());
    }

    private static double steps(SpanPowers.Fiber fiber, double total) {
        double loss = Arrays.stream(fiber.attenuations()).map(Math::abs).max().orElseThrow();
        double rate = loss
                + fiber.coupling().strongest()
                        * total
                        * Math.exp(
                                Math.max(0, fiber.variation().applyAsDouble(fiber.length()) - loss * fiber.length()));
        return 1 + Math.ceil(rate * fiber.length() / MOST_CHANGE);
    }

    private double[] lossAlone() {
        double[] arriving = new double[omegas.length];
        double[] guess = new double[omegas.length];
        for (int k = first; k < stages.size(); k++) {
            int wave = signal.length
                    + stages.subList(0, k).stream()
                            .mapToInt(stage -> stage.pumps().size())
                            .sum();
            for (int end = wave + stages.get(k).pumps().size(); wave < end; wave++) {
                guess[wave] = launched[wave] + arriving[wave];
            }
            Pointwise.addScaled(arriving, stages.get(k) instanceof Stage.Span ? 2 : 1, lumpedGains.get(k), arriving);
            if (fibers.get(k) instanceof SpanPowers.Fiber fiber) {
                Pointwise.addScaled(arriving, -fiber.length(), fiber.attenuations(), arriving);
            }
        }
        return Arrays.stream(backward).mapToDouble(i -> guess[i]).toArray();
    }

    /** Integrates from the first span on, with a guess at the backward pumps there, and tells by how much each is off at its element. */
    private double[] shoot(double[] guess, ToIntFunction<SpanPowers.Fiber> steps) {
        double[] logs = new double[omegas.length];
        double[] misses = new double[omegas.length];
        Arrays.fill(logs, Double.NEGATIVE_INFINITY);
        solution.clear();
        int wave = signal.length;
        for (int k = 0; k < stages.size(); k++) {
            if (k == first) {
                System.arraycopy(launched, 0, logs, 0, signal.length);
                for (int b = 0; b < backward.length; b++) {
                    logs[backward[b]] = guess[b];
                }
            }
            int passing = wave;
            for (int end = wave + stages.get(k).pumps().size(); wave < end; wave++) {
                misses[wave] = logs[wave] - launched[wave];
            }
            pass(k, logs);
            if (fibers.get(k) instanceof SpanPowers.Fiber fiber) {
                solution.add(new SpanPowers(fiber, logs, steps.applyAsInt(fiber)));
                logs = solution.getLast().end();
            }
            if (stages.get(k) instanceof Stage.Span) {
                pass(k, logs);
            }
            for (int own = passing; own < wave; own++) {
                logs[own] = directions[own] > 0 ? launched[own] : Double.NEGATIVE_INFINITY;
            }
        }
        return Arrays.stream(backward).mapToDouble(i -> misses[i]).toArray();
    }

    private void pass(int stage, double[] logs) {
        Arrays.setAll(logs, i -> logs[i] + directions[i] * lumpedGains.get(stage)[i]);
    }
}
