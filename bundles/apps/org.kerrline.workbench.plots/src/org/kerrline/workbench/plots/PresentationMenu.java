package org.kerrline.workbench.plots;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.figures.PlotData;
import org.kerrline.figures.Presentation;
import org.kerrline.workbench.base.Runs;
import org.kerrline.workbench.base.look.Controls;

/** The further choices of how a result is drawn, under one button. */
final class PresentationMenu {
    private static final double[] RESOLUTIONS = {0.01e-9, 0.02e-9, 0.1e-9, 0.5e-9, 2e-9};

    private PresentationMenu() {}

    static void fill(Menu menu, Runs runs, PlotData plotData, Runnable animate) {
        Presentation now = runs.view().presentation();
        Consumer<Presentation> choose = other -> runs.setView(runs.view().with(other));
        if (!plotData.isBeam()) {
            boolean divides = now.divides(plotData);
            Controls.item(menu, SWT.CHECK, "&Divide out loss and gain", () -> choose.accept(now.withDivided(!divides)))
                    .setSelection(divides);
            Controls.item(menu, SWT.CHECK, "&Waterfall", () -> choose.accept(now.withWaterfall(!now.waterfall())))
                    .setSelection(now.waterfall());
            Controls.item(
                            menu,
                            SWT.CHECK,
                            "&Mark the phase matching",
                            () -> choose.accept(now.withMarks(!now.marked())))
                    .setSelection(now.marked());
            new MenuItem(menu, SWT.SEPARATOR);
        }
        if (!plotData.isBeam() && plotData.result().grid().units() == UnitSystem.PHYSICAL) {
            SequencedMap<String, OptionalDouble> resolutions = new LinkedHashMap<>();
            resolutions.put("&Automatic resolution", OptionalDouble.empty());
            resolutions.put("&Full resolution", OptionalDouble.of(0));
            Arrays.stream(RESOLUTIONS)
                    .forEach(width -> resolutions.put(
                            Measure.WAVELENGTH.format(width, UnitSystem.PHYSICAL), OptionalDouble.of(width)));
            resolutions.forEach((name, width) -> Controls.item(
                            menu, SWT.CHECK, name, () -> choose.accept(now.withResolution(width)))
                    .setSelection(width.equals(now.resolution())));
            new MenuItem(menu, SWT.SEPARATOR);
        }
        Controls.item(menu, SWT.PUSH, "&Save the animation…", animate).setEnabled(runs.hasEnded());
    }
}
