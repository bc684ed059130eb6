package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.figures.BeamFigures;
import org.kerrline.figures.Figure;
import org.kerrline.figures.PulseFigures;
import org.kerrline.workbench.base.Workspace;

/** Power, spectrum, phase and chirp at the cursor; for a beam, its planes and cuts. */
public final class PulsePart extends ResultPart {
    @Inject
    public PulsePart(Composite parent, Workspace workspace) {
        super(parent, workspace);
    }

    @Override
    protected List<Figure> atCursor(Scene scene) {
        if (scene.plotData().isBeam()) {
            BeamFigures beam = scene.beam();
            return Stream.concat(beam.planes(scene.cursor()).stream(), beam.cuts(scene.cursor()).stream())
                    .toList();
        }
        PulseFigures pulse = scene.pulse();
        return List.of(pulse.power(), pulse.spectrum(scene.measured()), pulse.phase(), pulse.chirp());
    }
}
