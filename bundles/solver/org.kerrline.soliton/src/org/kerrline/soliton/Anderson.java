package org.kerrline.soliton;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.kerrline.numerics.Pointwise;

/**
 * Speeds up a fixed-point iteration x ← g(x): the next point is the mix of earlier images whose residuals g − x cancel
 * best. For a linear g it is GMRES.
 */
final class Anderson {
    /** A difference with less than this share of it outside the span of the earlier ones adds only round-off. */
    private static final double DEPENDENT = 1e-7;

    private final int depth;

    /** The differences of successive residuals, made orthonormal, and the same mixes of the differences of images. */
    private final List<double[]> residualSteps = new ArrayList<>();

    private final List<double[]> imageSteps = new ArrayList<>();
    private double[] lastResidual = {};
    private double[] lastImage = {};

    /** @param depth how many differences are kept before it starts afresh */
    Anderson(int depth) {
        this.depth = depth;
    }

    /** The next point, in a new array. */
    double[] next(double[] point, double[] image) {
        double[] residual = difference(image, point);
        if (residualSteps.size() == depth) {
            residualSteps.clear();
            imageSteps.clear();
        }
        if (lastImage.length > 0) {
            remember(difference(residual, lastResidual), difference(image, lastImage));
        }
        lastResidual = residual;
        lastImage = image.clone();
        double[] next = image.clone();
        for (int k = 0; k < residualSteps.size(); k++) {
            Pointwise.addScaled(next, -dot(residualSteps.get(k), residual), imageSteps.get(k), next);
        }
        return next;
    }

    private void remember(double[] residualStep, double[] imageStep) {
        double before = Math.sqrt(dot(residualStep, residualStep));
        for (int k = 0; k < residualSteps.size(); k++) {
            double share = dot(residualSteps.get(k), residualStep);
            Pointwise.addScaled(residualStep, -share, residualSteps.get(k), residualStep);
            Pointwise.addScaled(imageStep, -share, imageSteps.get(k), imageStep);
        }
        double norm = Math.sqrt(dot(residualStep, residualStep));
        if (norm > DEPENDENT * before) {
            residualSteps.add(
                    Arrays.stream(residualStep).map(value -> value / norm).toArray());
            imageSteps.add(Arrays.stream(imageStep).map(value -> value / norm).toArray());
        }
    }

    private static double[] difference(double[] a, double[] b) {
        double[] result = new double[a.length];
        Pointwise.addScaled(a, -1, b, result);
        return result;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
