package org.kerrline.editing;

import java.util.Map;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.kerrline.link.LinkWriter;
import org.kerrline.link.Nodes;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.LinkFactory;
import org.kerrline.link.model.LinkPackage.Literals;
import org.kerrline.link.model.Solver;

/** Edits of a link's solver as a whole. */
public final class Solvers {
    private Solvers() {}

    /** Replaces the solver by this integrator, with these values and no others. */
    public static Command use(Edits edits, String integrator, Map<String, String> settings) {
        Solver solver = LinkFactory.eINSTANCE.createSolver();
        solver.setIntegrator(integrator);
        settings.forEach((key, value) -> solver.getParams().add(Nodes.newParam(key, value)));
        return SetCommand.create(edits.domain(), edits.link(), Literals.LINK__SOLVER, solver);
    }

    /** The link's file without its solver, which stays the same while only the method changes. */
    public static String textWithoutSolver(Link link) {
        Link copy = EcoreUtil.copy(link);
        copy.setSolver(null);
        return LinkWriter.write(copy);
    }
}
