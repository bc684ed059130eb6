package org.kerrline.design.budget;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleUnaryOperator;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Stage;

/**
 * What a stage does to one carrier.
 *
 * @param logGain at the carrier's centre
 * @param logPeak the highest among its lines
 * @param relative each line's gain over the highest; none if they are all alike
 * @param noise the density that the stage adds, at its output
 * @param phasePerPower the nonlinear phase for each watt at its input
 */
record Effect(double logGain, double logPeak, double[] relative, double gdd, double noise, double phasePerPower) {
    /** A plug-in's phase may have fine structure, so it is differentiated over this share of the grid's band. */
    private static final double FINE_STEP = 1e-4;

    /** Of any stage but a span; an amplifier's noise is left out. */
    static Effect of(Stage stage, Carrier carrier, Grid grid) {
        return of(stage::logGain, carrier, gdd(stage, carrier.omega(), grid), 0, 0);
    }

    /** Of a span, from its input to z. The far connector counts only for the whole of it. */
    static Effect of(Stage.Span span, double z, Carrier carrier, Grid grid, double phasePerPower, double noise) {
        Medium medium = span.medium();
        double connectors = span.profile().connectorLoss() * (z < span.length() ? 1 : 2);
        double gdd = Derivatives.of(omega -> medium.phase(omega, z), carrier.omega(), grid)
                .second();
        return of(omega -> medium.logGain(omega, z) - connectors, carrier, gdd, noise, phasePerPower);
    }

    static double gdd(Stage stage, double omega, Grid grid) {
        return stage instanceof Stage.Contributed
                ? Derivatives.of(stage::phase, omega, FINE_STEP * grid.omega(grid.points()))
                        .second()
                : Derivatives.of(stage::phase, omega, grid).second();
    }

    private static Effect of(DoubleUnaryOperator logGain, Carrier carrier, double gdd, double noise, double phase) {
        double[] lines = Arrays.stream(carrier.spectrum().x())
                .map(offset -> logGain.applyAsDouble(carrier.omega() + offset))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(lines).summaryStatistics();
        double[] relative = range.getMin() == range.getMax()
                ? new double[0]
                : Arrays.stream(lines)
                        .map(each -> Math.exp(each - range.getMax()))
                        .toArray();
        return new Effect(logGain.applyAsDouble(carrier.omega()), range.getMax(), relative, gdd, noise, phase);
    }

    /** With a further flat gain, and this noise. */
    Effect amplified(double more, double density) {
        return new Effect(logGain + more, logPeak + more, relative, gdd, density, phasePerPower);
    }

    /** The natural logarithm of the gain in power, for a spectrum with these shares. */
    double logGainOf(double[] shares) {
        double sum = relative.length == 0 ? 1 : 0;
        for (int k = 0; k < relative.length; k++) {
            sum += shares[k] * relative[k];
        }
        return logPeak + Math.log(sum);
    }

    /** Changes the shares in place. */
    void reshape(double[] shares) {
        double kept = Math.exp(logGainOf(shares) - logPeak);
        for (int k = 0; kept > 0 && k < relative.length; k++) {
            shares[k] *= relative[k] / kept;
        }
    }
}
