package org.kerrline.cli;

import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.integrator.Integrator;
import org.kerrline.library.KerrlineException;
import org.kerrline.link.Declarations.OfSolver;
import org.kerrline.link.Nodes;
import org.kerrline.link.Overrides;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import picocli.CommandLine.Option;

/** A link for a command that runs it, and so also takes the choices of its solver. */
final class RunOptions extends LinkOptions {
    @Option(
            names = "--integrator",
            paramLabel = "ID",
            description = "Uses this integrator. If the link names another, that one's parameters are dropped.")
    private @Nullable String integrator;

    @Option(
            names = "--accuracy",
            paramLabel = "X",
            description =
                    "Keeps the error within X, and verifies that by a second solution: in dB that of each channel's Q or SNR, or else the relative error of the output field.")
    private @Nullable String accuracy;

    @Option(
            names = "--check-grid",
            description = "Measures how much the field changes with twice the points, and with twice the window.")
    private boolean checkGrid;

    static Integrator integrator(Catalog catalog, String id) {
        return Catalog.find(catalog.integrators(), id)
                .orElseThrow(() ->
                        KerrlineException.badInput(catalog.explainMissing("integrator", id, catalog.integrators())));
    }

    @Override
    boolean changesTheLink() {
        return integrator != null || accuracy != null || checkGrid || super.changesTheLink();
    }

    @Override
    void change(Link link, Catalog catalog) {
        if (integrator instanceof String id) {
            if (Catalog.find(catalog.solvers(), id).isEmpty()) {
                integrator(catalog, id);
            }
            if (link.getSolver() != null
                    && !Nodes.text(link.getSolver(), OfSolver.INTEGRATOR).equals(id)) {
                link.getSolver().getParams().clear();
            }
            Overrides.set(link, "solver.integrator", id);
        }
        if (accuracy instanceof String text) {
            Overrides.set(link, "solver." + OfSolver.ACCURACY, text);
        }
        if (checkGrid) {
            Overrides.set(link, "solver." + OfSolver.CHECK_GRID, "true");
        }
    }
}
