package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.figures.Figure;
import org.kerrline.figures.MapFigures;
import org.kerrline.workbench.base.Workspace;

/** The spectrogram and the autocorrelation at the cursor; for a beam, its spectra and phases. */
public final class SpectrogramPart extends ResultPart {
    @Inject
    public SpectrogramPart(Composite parent, Workspace workspace) {
        super(parent, workspace);
    }

    @Override
    protected List<Figure> atCursor(Scene scene) {
        if (scene.plotData().isBeam()) {
            return scene.beam().spectraAndPhases(scene.cursor());
        }
        return List.of(
                new MapFigures(scene.plotData(), scene.view()).spectrogram(scene.cursor()),
                scene.pulse().autocorrelation());
    }
}
