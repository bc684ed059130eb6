package org.kerrline.engine.light;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.kerrline.api.element.Response;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Stage;

/**
 * What adds up along a line whatever the power, for one stage or for all so far. Nobody changes its arrays.
 *
 * @param delays dφ/dω at each carrier's centre
 * @param skews the same for the difference between the first component and the last
 * @param gdds d²φ/dω² there
 * @param gdd the same at the grid's carrier
 * @param phasePerPower of one length of fiber, the nonlinear phase for each watt at its input
 */
record Accumulation(
        double[] delays,
        double[] skews,
        double[] gdds,
        double gdd,
        double squaredDgd,
        double squaredPdl,
        double phasePerPower) {
    static Accumulation none(int carriers) {
        return new Accumulation(new double[carriers], new double[carriers], new double[carriers], 0, 0, 0, 0);
    }

    static boolean addsNothing(Response response) {
        return response.isFlat() && response.meanDgd() == 0 && response.polarisationDependentLoss() == 0;
    }

    static Accumulation of(Stage.Lumped element, List<Carrier> carriers, Grid grid) {
        return of(omega -> Derivatives.of(element, omega, grid), _ -> 0, carriers, element.weak(), 0);
    }

    static Accumulation of(FiberResponse fiber, List<Carrier> carriers, Grid grid) {
        Medium medium = fiber.medium();
        DoubleUnaryOperator split =
                omega -> medium.splitting(omega, fiber.from(), fiber.to()).im();
        // Components whose phases agree at both ends of the light, and a step beyond, have no skew between.
        boolean alike = carriers.isEmpty()
                || DoubleStream.of(
                                carriers.getFirst().omega(),
                                carriers.getLast().omega(),
                                carriers.getLast().omega() + 1 / grid.step())
                        .allMatch(omega -> split.applyAsDouble(omega) == 0);
        return of(
                omega -> Derivatives.of(fiber::phase, omega, grid),
                omega -> alike ? 0 : Derivatives.of(split, omega, grid).first(),
                carriers,
                fiber,
                medium.nonlinearPhase(fiber.from(), fiber.to()));
    }

    private static Accumulation of(
            DoubleFunction<Derivatives> phase,
            DoubleUnaryOperator skew,
            List<Carrier> carriers,
            Response response,
            double phasePerPower) {
        List<Derivatives> each =
                carriers.stream().map(carrier -> phase.apply(carrier.omega())).toList();
        return new Accumulation(
                each.stream().mapToDouble(Derivatives::first).toArray(),
                carriers.stream().mapToDouble(Carrier::omega).map(skew).toArray(),
                each.stream().mapToDouble(Derivatives::second).toArray(),
                phase.apply(0).second(),
                Math.pow(response.meanDgd(), 2),
                Math.pow(response.polarisationDependentLoss(), 2),
                phasePerPower);
    }

    Accumulation plus(Accumulation more) {
        return new Accumulation(
                sum(delays, more.delays),
                sum(skews, more.skews),
                sum(gdds, more.gdds),
                gdd + more.gdd,
                squaredDgd + more.squaredDgd,
                squaredPdl + more.squaredPdl,
                0);
    }

    private static double[] sum(double[] first, double[] second) {
        double[] sum = new double[first.length];
        Arrays.setAll(sum, k -> first[k] + second[k]);
        return sum;
    }
}
