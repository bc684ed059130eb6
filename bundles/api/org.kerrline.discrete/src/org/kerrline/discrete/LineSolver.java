package org.kerrline.discrete;

import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.integrator.IntegrationException;

/** Solves a banded complex system on every line along one axis, by EJML's sparse LU. It serves one thread at a time. */
public final class LineSolver {
    private final int size;
    private final LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
            LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    private final DMatrixRMaj given;
    private final DMatrixRMaj found;

    /** For the matrix re + i·im. Real and imaginary parts alternate among the unknowns, which keeps the band narrow. */
    public LineSolver(LineMatrix re, LineMatrix im) {
        size = re.rows();
        given = new DMatrixRMaj(2 * size, 1);
        found = new DMatrixRMaj(2 * size, 1);
        DMatrixSparseTriplet entries = new DMatrixSparseTriplet(2 * size, 2 * size, 32 * size);
        re.forEach((row, column, value) -> {
            entries.addItem(2 * row, 2 * column, value);
            entries.addItem(2 * row + 1, 2 * column + 1, value);
        });
        im.forEach((row, column, value) -> {
            entries.addItem(2 * row, 2 * column + 1, -value);
            entries.addItem(2 * row + 1, 2 * column, value);
        });
        if (!solver.setA(DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(2 * size, 2 * size)))) {
            throw new IntegrationException("a matrix of the method is singular");
        }
    }

    public LineSolver(LineMatrix real) {
        this(real, new LineMatrix(real.rows(), real.rows(), _ -> {}));
    }

    /** Replaces right-hand sides by solutions, and allocates nothing. */
    public void solve(int stride, ComplexArray samples) {
        for (int line = 0; line < samples.length() / size; line++) {
            int start = line / stride * stride * size + line % stride;
            for (int k = 0; k < size; k++) {
                given.data[2 * k] = samples.re()[start + k * stride];
                given.data[2 * k + 1] = samples.im()[start + k * stride];
            }
            solver.solve(given, found);
            for (int k = 0; k < size; k++) {
                samples.re()[start + k * stride] = found.data[2 * k];
                samples.im()[start + k * stride] = found.data[2 * k + 1];
            }
        }
    }
}
