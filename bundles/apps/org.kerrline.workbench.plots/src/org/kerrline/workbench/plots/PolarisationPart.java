package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.figures.Figure;
import org.kerrline.figures.PolarisationFigures;
import org.kerrline.workbench.base.Workspace;

/** The Stokes parameters and the Poincaré sphere, at the cursor and along the link. */
public final class PolarisationPart extends ResultPart {
    @Inject
    public PolarisationPart(Composite parent, Workspace workspace) {
        super(parent, workspace);
    }

    @Override
    protected List<Figure> atCursor(Scene scene) {
        return scene.plotData().isBeam()
                ? List.of()
                : new PolarisationFigures(scene.plotData(), scene.view()).acrossThePulse(scene.cursor());
    }

    @Override
    protected List<Figure> ofWholeLink(Scene scene) {
        return scene.plotData().isBeam()
                ? List.of()
                : new PolarisationFigures(scene.plotData(), scene.view()).alongTheLink();
    }
}
