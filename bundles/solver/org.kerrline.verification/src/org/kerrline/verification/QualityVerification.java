package org.kerrline.verification;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.kerrline.api.model.KerrMedium;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Richardson;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.receiver.Detection;
import org.kerrline.results.Result;
import org.kerrline.signal.Channel;

/**
 * Doubles the steps of a run until the Q or the SNR of every channel is within an accuracy in dB. The first run's check has half
 * its steps, and goes on beside it on another thread.
 */
final class QualityVerification {
    /** Steps that resolve only some of the mixing show no higher order than this. */
    private static final int HIGHEST_ORDER = 2;

    private static final int MOST_RUNS = 12;

    /** A solution, with what the receivers make of its channels. */
    private record Solution(Result result, List<Detection> channels) {}

    private final Plan plan;
    private final double accuracy;
    private final AccuracySetting first;
    private final CompletableFuture<Optional<Solution>> check;
    private volatile boolean abandoned;

    /** @param plan at the first setting */
    QualityVerification(Plan plan, AccuracySetting first, Function<Plan, Simulation> checks, Progress progress) {
        this.plan = plan;
        this.first = first;
        accuracy = plan.origin().decibels().orElseThrow();
        Progress quiet = new Progress() {
            @Override
            public boolean isCancelled() {
                return abandoned || progress.isCancelled();
            }
        };
        check = CompletableFuture.supplyAsync(
                () -> first.refined(0.5)
                        .map(rough ->
                                checks.apply(plan.withMethod(rough.method())).run(quiet))
                        .filter(rough -> rough.status() == Result.Status.DONE)
                        .map(this::received),
                task -> Thread.ofPlatform().daemon().name("Kerrline check").start(task));
    }

    /** Stops the check of a run that has not come to its end. */
    void abandon() {
        abandoned = true;
    }

    private Solution received(Result result) {
        Budget budget = Budget.of(plan);
        Reception reception = new Reception(budget, result);
        return new Solution(
                result,
                Arrays.stream(budget.simulated())
                        .boxed()
                        .flatMap(index -> reception.detection(result.last(), index).stream())
                        .toList());
    }

    /** @param result the finished run at the first setting */
    Verification.Outcome run(Result result, Verification.Solver solver) {
        AccuracySetting setting = first;
        Solution best = received(result);
        Solution own = best;
        double error = check.join().map(rough -> error(rough, own)).orElse(Double.POSITIVE_INFINITY);
        String shortfall = "";
        for (int runs = 0; error > accuracy && shortfall.isEmpty(); runs++) {
            Optional<AccuracySetting> finer = setting.refined(2);
            if (finer.isEmpty()
                    || runs == MOST_RUNS
                    || Verification.isTooCostly(2.0 * best.result.effort().steps(), result, plan)) {
                shortfall = "Shorter steps no longer help, or would take too long. Ask for less.";
            } else {
                Result fine = solver.solve(plan.withMethod(finer.get().method()), true, "Refining");
                shortfall = Verification.interruption(fine);
                if (shortfall.isEmpty()) {
                    Solution next = received(fine);
                    error = error(best, next);
                    best = next;
                    setting = finer.get();
                }
            }
        }
        return new Verification.Outcome(
                best.result,
                plan.withMethod(setting.method()),
                Double.isFinite(error) ? OptionalDouble.of(error) : OptionalDouble.empty(),
                Double.isNaN(error) ? "No channel has a Q or an SNR." : shortfall);
    }

    /**
     * That of the worst channel. With r times the steps, the squared error is taken to fall by rᵖ, which is the root of what the
     * order p promises. Two runs of nearly the same steps prove nothing, unless the link is linear.
     */
    private double error(Solution coarse, Solution fine) {
        double ratio = (double) fine.result.effort().steps()
                / Math.max(1, coarse.result.effort().steps());
        if (ratio < Richardson.LEAST_RATIO && plan.setup().length() > 0 && !isLinear()) {
            return Double.POSITIVE_INFINITY;
        }
        List<Channel> channels = Channel.of(plan.launch());
        double gain = Math.max(2, Math.pow(Math.min(ratio, 2), Math.min(first.order(), HIGHEST_ORDER)));
        return IntStream.range(0, fine.channels.size())
                .mapToDouble(k -> QualityError.of(
                        coarse.channels.get(k),
                        fine.channels.get(k),
                        gain,
                        channels.get(k).decisions()))
                .filter(each -> !Double.isNaN(each))
                .max()
                .orElse(Double.NaN);
    }

    private boolean isLinear() {
        return plan.line().media().stream()
                .allMatch(fiber -> fiber.equation()
                        .capability(KerrMedium.class)
                        .filter(medium -> medium.gamma() == 0)
                        .isPresent());
    }
}
