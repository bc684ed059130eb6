package org.kerrline.study.chaos;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;

/** Standard normal variables with given correlations, as ξ = Aη in independent ones. A is the symmetric root of their matrix. */
public final class Gaussians {
    private static final double ROUND_OFF = 1e-10;

    private final double[][] root;

    private Gaussians(double[][] root) {
        this.root = root;
    }

    /** Nothing unless the matrix is positive semidefinite. */
    public static Optional<Gaussians> of(double[][] correlations) {
        if (correlations.length == 0) {
            return Optional.of(new Gaussians(correlations));
        }
        EigenDecompositionSymmetric eigen = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(correlations));
        double[] values = eigen.getEigenvalues();
        if (Arrays.stream(values).anyMatch(value -> value < -ROUND_OFF)) {
            return Optional.empty();
        }
        RealMatrix roots = MatrixUtils.createRealDiagonalMatrix(Arrays.stream(values)
                .map(value -> value < ROUND_OFF ? 0 : Math.sqrt(value))
                .toArray());
        return Optional.of(new Gaussians(
                eigen.getV().multiply(roots).multiply(eigen.getVT()).getData()));
    }

    public double[] correlate(double[] independent) {
        return Arrays.stream(root).mapToDouble(row -> dot(row, independent)).toArray();
    }

    /** The orthogonal projection of η onto what some of the ξ reveal of it. They are named by the bits of a mask. */
    double[][] projector(int known) {
        double[][] projector = new double[root.length][root.length];
        for (int k = 0; k < root.length; k++) {
            double[] row = root[k];
            double[] rest = IntStream.range(0, row.length)
                    .mapToDouble(i -> row[i] - dot(projector[i], row))
                    .toArray();
            double norm = dot(rest, rest);
            if ((known >> k & 1) == 1 && norm > ROUND_OFF) {
                for (int i = 0; i < rest.length; i++) {
                    for (int j = 0; j < rest.length; j++) {
                        projector[i][j] += rest[i] * rest[j] / norm;
                    }
                }
            }
        }
        return projector;
    }

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int k = 0; k < a.length; k++) {
            sum += a[k] * b[k];
        }
        return sum;
    }
}
