package org.kerrline.design.budget;

import java.util.DoubleSummaryStatistics;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.Stage;

/**
 * One period of a dispersion map.
 *
 * @param gdd the net ∫ β₂ dz
 * @param swing the range of ∫ (β₂ − its mean) dz
 */
public record MapSummary(String label, long repeat, double length, double gdd, double swing) {
    /** At an angular frequency from the grid's carrier. */
    public static MapSummary of(Stage.Repeat map, double omega, Grid grid) {
        Map<Stage, Double> known = new IdentityHashMap<>();
        ToDoubleFunction<Stage> gdd = stage -> known.computeIfAbsent(
                stage, _ -> Derivatives.of(stage, omega, grid).second());
        Stage.Repeat period = new Stage.Repeat(map.label(), 1, map.body());
        double[] sum = {0};
        period.walk(stage -> {
            sum[0] += gdd.applyAsDouble(stage);
            return true;
        });
        double net = sum[0];
        double length = period.length();
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        sum[0] = 0;
        period.walk(stage -> {
            sum[0] += gdd.applyAsDouble(stage) - (length > 0 ? net * stage.length() / length : 0);
            range.accept(sum[0]);
            return true;
        });
        return new MapSummary(map.label(), map.count(), length, net, Math.max(0, range.getMax() - range.getMin()));
    }

    /** Twice the swing over FWHM². For two fibers that is |(β₂₁ − β̄₂)L₁ − (β₂₂ − β̄₂)L₂| / FWHM². */
    public double strength(double fwhm) {
        return 2 * swing / (fwhm * fwhm);
    }
}
