package org.kerrline.verification;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.integrator.Refinement;
import org.kerrline.engine.Progress;
import org.kerrline.engine.Simulation;
import org.kerrline.engine.plan.Plan;
import org.kerrline.results.Result;
import org.kerrline.results.Warning;
import org.kerrline.signal.Channel;

/** A quick and rough run, which nothing checks. It stands in for the real one while a value is being changed. */
public final class Preview {

    /** Of the steps of the real run. */
    private static final double SHARE = 0.25;

    private Preview() {}

    /** Nothing if the link's integrator has no rough setting that is sure to be quick, or if the run fails or is cancelled. */
    public static Optional<Result> run(Plan plan, Progress progress) {
        boolean pulses = Channel.of(plan.launch()).isEmpty();
        Optional<Plan.Method> method = pulses
                ? Optional.empty()
                : plan.origin().roughMethod(plan).flatMap(AccuracySetting::of).map(AccuracySetting::method);
        boolean controlled = plan.method()
                .integrator()
                .refinement(plan.method().values())
                .filter(way -> way.control() == Refinement.Control.TOLERANCE)
                .isPresent();
        return method.or(() -> AccuracySetting.of(plan.method())
                        .filter(_ -> controlled)
                        .flatMap(usual -> usual.refined(SHARE))
                        .map(AccuracySetting::method))
                .map(plan::withMethod)
                // Pulses are judged by their evolution, and data by its end.
                .map(rough -> (pulses ? new Simulation(rough) : Simulation.sparse(rough)).run(progress))
                .filter(result -> result.status() == Result.Status.DONE)
                .map(result -> new Result(
                        result.setup(),
                        result.status(),
                        result.failure(),
                        result.samples(),
                        List.of(new Warning(Warning.PREVIEW, "This is a rough preview, whose figures may be far off.")),
                        result.effort()));
    }
}
