package org.kerrline.route.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kerrline.route.Datasheet;
import org.kerrline.route.search.DispersionProblem;
import org.kerrline.route.search.DispersionTarget;

/**
 * What a design is to be like. The ranking varies these, and the search finds the equipment that comes nearest.
 *
 * @param level the step on the ladder of launch powers
 * @param residual the dispersion that each hop leaves. Like the next two it is a share of {@link Survey#dispersionScale}.
 * @param pre the dispersion as the first site is left, beyond that which centres the map
 * @param end the dispersion at the last receiver
 * @param thrift how much the cost counts, from 0 to {@link #CHEAPEST}
 */
record Aim(int level, double residual, double pre, double end, int thrift) {
    static final int CHEAPEST = 4;

    /**
     * The first steps. At 10 GBd they are 80 ps/nm for the residual, which walks neighbours at 100 GHz past each other by most of
     * a bit in each hop, and a quarter and a fifth of the receiver's window for the other two.
     */
    private static final double RESIDUAL_STEP = 0.01;

    private static final double PRE_STEP = 0.04;
    private static final double END_STEP = 0.03;

    /** The Kerr effect chirps a mark so that some anomalous dispersion compresses it, so the end begins one step above zero. */
    static Aim first(int level, int thrift) {
        return new Aim(level, RESIDUAL_STEP, 0, END_STEP, thrift);
    }

    /**
     * One step to each side in each variable.
     *
     * @param size of the steps, as a share of the first
     * @param mapped whether the dispersion is aimed at
     * @param thrifty whether the thrift may change
     */
    List<Aim> neighbours(double size, boolean mapped, boolean thrifty) {
        List<Aim> near = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            near.add(new Aim(level + side * (int) Math.ceil(2 * size), residual, pre, end, thrift));
            if (mapped) {
                near.add(new Aim(level, residual + side * size * RESIDUAL_STEP, pre, end, thrift));
                near.add(new Aim(level, residual, pre + side * size * PRE_STEP, end, thrift));
                near.add(new Aim(level, residual, pre, end + side * size * END_STEP, thrift));
            }
            if (thrifty) {
                near.add(new Aim(
                        level, residual, pre, end, Math.clamp(thrift + side * (int) Math.ceil(2 * size), 0, CHEAPEST)));
            }
        }
        return near;
    }

    /** Moved as another lies from some origin. */
    Aim moved(Aim origin, Aim other) {
        return new Aim(
                level + other.level - origin.level,
                residual + other.residual - origin.residual,
                pre + other.pre - origin.pre,
                end + other.end - origin.end,
                Math.clamp(thrift + other.thrift - origin.thrift, 0, CHEAPEST));
    }

    /** How far states lie from this map. One step off at every site counts as 1, and so does half a step at the end. */
    DispersionTarget target(Survey survey, DispersionProblem problem) {
        int hops = survey.hops().size();
        int middle = problem.channels() / 2;
        double scale = survey.dispersionScale();
        // The map is centred where half of each hop's nonlinear phase has built up: Killey et al., IEEE Photon.
        // Technol. Lett. 12, 1624 (2000).
        double centring = survey.hops().stream()
                .mapToDouble(hop -> hop.dispersion()[middle]
                        * (hop.loss() > 0
                                ? Datasheet.decibels(2 / (1 + Datasheet.ratio(-hop.loss()))) / hop.loss()
                                : 0.5))
                .average()
                .orElseThrow();
        double[] wanted = new double[hops + 1];
        Arrays.setAll(
                wanted,
                site -> site == hops ? scale * end : scale * (pre + residual * (site - (hops - 1) / 2.0)) - centring);
        double[] weights = new double[hops + 1];
        Arrays.setAll(weights, site -> Math.pow(scale * END_STEP, -2) * (site == hops ? 4 : 1.0 / hops));
        return new DispersionTarget(problem, wanted, weights);
    }
}
