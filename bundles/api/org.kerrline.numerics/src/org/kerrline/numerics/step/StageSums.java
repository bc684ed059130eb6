package org.kerrline.numerics.step;

/**
 * Inner products of the stages of an RK4IP step, all carried to its end. With dᵢ = kᵢ − k₂, d = (d₁ + 2d₃ + d₄)/6 is the
 * curvature of the stages.
 */
public final class StageSums {
    /** Room for four of the widest vectors. */
    private final double[] lanes = new double[4 * 32];

    private double result;
    private double curvature;
    private double cross;
    private double turn;

    double[] lanes() {
        return lanes;
    }

    void clear() {
        result = 0;
        curvature = 0;
        cross = 0;
        turn = 0;
    }

    /** @param sixfold ‖6d‖² */
    void add(double ofResult, double sixfold, double ofCross, double ofTurn) {
        result += ofResult;
        curvature += sixfold / 36;
        cross += ofCross;
        turn += ofTurn;
    }

    void add(StageSums part) {
        result += part.result;
        curvature += part.curvature;
        cross += part.cross;
        turn += part.turn;
    }

    /** ‖u(z + h)‖² */
    public double result() {
        return result;
    }

    /** ‖d‖² − ⟨d₃, d₄⟩/3, which times h² is what the step adds to ‖u‖² in error. */
    public double drift() {
        return curvature - cross / 3;
    }

    /** See {@link #quadratureError(double, double)}. */
    public double quadratureError() {
        return quadratureError(curvature, turn);
    }

    /**
     * The error of Simpson's rule per length. For stages that turn as exp(iΔk z), ‖d‖/‖d₄‖ = Δk h/12, and the rule errs by
     * ‖d‖(Δk h)²/120. Estimates that compare stages at the same z are blind to it.
     *
     * @param curvature ‖d‖²
     * @param turn ‖d₄‖²
     */
    public static double quadratureError(double curvature, double turn) {
        return curvature == 0 ? 0 : Math.sqrt(curvature) * Math.min(1, 1.2 * curvature / turn);
    }
}
