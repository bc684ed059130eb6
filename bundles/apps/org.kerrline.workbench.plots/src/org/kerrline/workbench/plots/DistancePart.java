package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.figures.DistanceFigures;
import org.kerrline.figures.Figure;
import org.kerrline.workbench.base.Workspace;

/** Figures of the pulse and of the integration, against distance. */
public final class DistancePart extends ResultPart {
    @Inject
    public DistancePart(Composite parent, Workspace workspace) {
        super(parent, workspace);
    }

    @Override
    protected List<Figure> ofWholeLink(Scene scene) {
        return scene.plotData().isBeam()
                ? scene.beam().alongTheLink()
                : DistanceFigures.of(scene.plotData(), scene.pinned());
    }
}
