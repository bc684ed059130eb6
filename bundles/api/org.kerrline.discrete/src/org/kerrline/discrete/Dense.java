package org.kerrline.discrete;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.kerrline.api.integrator.IntegrationException;

/** Dense linear algebra for setting things up, by EJML. Matrices are indexed by row, then by column. */
public final class Dense {
    private Dense() {}

    /** An eigenvalue with its unit vector. */
    public record Eigenpair(double value, double[] vector) {}

    /** X from AX = B; the least-squares solution if A has more rows than columns. */
    public static double[][] solve(double[][] a, double[][] b) {
        DMatrixRMaj x = new DMatrixRMaj(a[0].length, b[0].length);
        if (!CommonOps_DDRM.solve(new DMatrixRMaj(a), new DMatrixRMaj(b), x)) {
            throw new IntegrationException("a matrix of the method is singular");
        }
        return rows(x);
    }

    public static double[][] times(double[][] a, double[][] b) {
        return rows(
                CommonOps_DDRM.mult(new DMatrixRMaj(a), new DMatrixRMaj(b), new DMatrixRMaj(a.length, b[0].length)));
    }

    public static double[][] transposed(double[][] a) {
        double[][] result = new double[a[0].length][a.length];
        for (int i = 0; i < a.length; i++) {
            for (int j = 0; j < result.length; j++) {
                result[j][i] = a[i][j];
            }
        }
        return result;
    }

    /**
     * Of a symmetric tridiagonal matrix, in ascending order.
     *
     * @param beside the entry between rows k and k + 1
     */
    public static List<Eigenpair> eigenpairs(int size, IntToDoubleFunction diagonal, IntToDoubleFunction beside) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int k = 0; k < size; k++) {
            matrix.set(k, k, diagonal.applyAsDouble(k));
            if (k + 1 < size) {
                matrix.set(k, k + 1, beside.applyAsDouble(k));
                matrix.set(k + 1, k, beside.applyAsDouble(k));
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
        if (!eigen.decompose(matrix)) {
            throw new IntegrationException("the eigenvalues of the method cannot be found");
        }
        return IntStream.range(0, size)
                .mapToObj(k -> new Eigenpair(eigen.getEigenvalue(k).real, eigen.getEigenVector(k).data))
                .sorted(Comparator.comparingDouble(Eigenpair::value))
                .toList();
    }

    private static double[][] rows(DMatrixRMaj matrix) {
        return IntStream.range(0, matrix.numRows)
                .mapToObj(i -> Arrays.copyOfRange(matrix.data, i * matrix.numCols, (i + 1) * matrix.numCols))
                .toArray(double[][]::new);
    }
}
