package org.kerrline.discrete;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.kerrline.api.integrator.IntegrationException;

/** A square real system that is factored often and solved more often, by EJML's LU. It allocates nothing once made. */
public final class DenseSolver {
    private final DMatrixRMaj matrix;
    private final DMatrixRMaj given;
    private final DMatrixRMaj found;
    private final LinearSolverDense<DMatrixRMaj> solver;

    public DenseSolver(int size) {
        matrix = new DMatrixRMaj(size, size);
        given = new DMatrixRMaj(size, 1);
        found = new DMatrixRMaj(size, 1);
        solver = LinearSolverFactory_DDRM.lu(size);
    }

    public void clear() {
        matrix.zero();
    }

    public void add(int row, int column, double value) {
        matrix.add(row, column, value);
    }

    public void factor() {
        if (!solver.setA(matrix)) {
            throw new IntegrationException("a matrix of the method is singular");
        }
    }

    /** Replaces the right-hand side by the solution. */
    public void solve(double[] values) {
        System.arraycopy(values, 0, given.data, 0, values.length);
        solver.solve(given, found);
        System.arraycopy(found.data, 0, values, 0, values.length);
    }
}
