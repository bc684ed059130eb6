package org.kerrline.workbench.plots;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.kerrline.figures.BeamFigures;
import org.kerrline.figures.Figure;
import org.kerrline.figures.MapFigures;
import org.kerrline.figures.Presentation;
import org.kerrline.figures.PulseFigures;
import org.kerrline.reports.FiberReport;
import org.kerrline.workbench.base.Workspace;

/** The maps of power and spectrum along the link, under the two at the cursor where there is room. */
public final class EvolutionPart extends ResultPart {
    @Inject
    public EvolutionPart(Composite parent, Workspace workspace) {
        super(parent, workspace);
    }

    @Override
    protected List<Figure> atCursor(Scene scene) {
        if (!scene.roomy() && !isSpectralOnly(scene) && hasLength(scene)) {
            return List.of();
        }
        if (scene.plotData().isBeam()) {
            BeamFigures beam = scene.beam();
            return Stream.concat(beam.planes(scene.cursor()).stream(), beam.cuts(scene.cursor()).reversed().stream())
                    .limit(scene.plotData().result().grid().rank())
                    .toList();
        }
        // A cut through a map has the map's abscissa. Its power is logarithmic only if the user asks.
        PulseFigures pulse = new PulseFigures(
                scene.plotData(), scene.pinned(), MapFigures.viewOf(scene.plotData(), scene.view()), scene.cursor());
        return isSpectralOnly(scene)
                ? List.of(pulse.spectrum(scene.measured()))
                : List.of(pulse.power(scene.view()), pulse.spectrum(scene.measured()));
    }

    @Override
    protected List<Figure> ofWholeLink(Scene scene) {
        if (!hasLength(scene)) {
            return List.of();
        }
        if (scene.plotData().isBeam()) {
            return scene.beam().evolution();
        }
        MapFigures maps = new MapFigures(scene.plotData(), scene.view());
        Presentation presentation = scene.view().presentation();
        Figure spectrum = presentation.marked()
                        && !presentation.waterfall()
                        && scene.plan().isPresent()
                ? FiberReport.marked(maps, scene.plan().get())
                : maps.spectrum();
        return isSpectralOnly(scene) ? List.of(spectrum) : List.of(maps.time(), spectrum);
    }

    private static boolean hasLength(Scene scene) {
        return scene.plotData().result().setup().length() > 0;
    }

    /** With room for two plots, a measured spectrum takes the place of the map of power. */
    private static boolean isSpectralOnly(Scene scene) {
        return !scene.roomy()
                && scene.measured().isPresent()
                && !scene.plotData().isBeam();
    }
}
