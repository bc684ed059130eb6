package org.kerrline.workbench.plots;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Spinner;
import org.kerrline.analysis.SpectralAxis;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.figures.View;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Runs;
import org.kerrline.workbench.base.Workspace;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Skin;
import org.kerrline.workbench.base.look.Theme;

/** The distance cursor with its play button, and the choices of scale that all plots of a result share. */
final class ResultBar extends Composite {
    private static final int FRAME_MILLIS = 33;
    private static final List<String> SCALES = List.of("Auto scale", "All in dB", "All linear");

    private final Workspace workspace;
    private final Button play;
    private final Scale slider;
    private final Label place;
    private final Combo scale;
    private final Spinner range;
    private final Label decibels;
    private final Combo axis;
    private final Combo component;
    private final Button more;
    private final Runnable frame = this::nextFrame;
    private boolean scaled = true;

    /** @param animate saves the page as an animation */
    ResultBar(Composite parent, Workspace workspace, Runnable animate) {
        super(parent, SWT.NONE);
        this.workspace = workspace;
        Skin.ground(this, Theme::chrome);
        GridLayoutFactory.fillDefaults().numColumns(9).margins(6, 2).applyTo(this);
        play = Controls.named(new Button(this, SWT.TOGGLE), "Play");
        play.setText("▶");
        play.setToolTipText("Play along the link");
        play.addListener(SWT.Selection, _ -> startPlaying());
        slider = Controls.named(new Scale(this, SWT.HORIZONTAL), "Distance");
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(60, SWT.DEFAULT)
                .applyTo(slider);
        slider.addListener(SWT.Selection, _ -> runs().ifPresent(runs -> runs.moveCursor(slider.getSelection())));
        place = new Label(this, SWT.NONE);
        place.setFont(Fonts.BODY.get());
        GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(place);
        component = combo("Component", List.of());
        scale = combo("Scale", SCALES);
        range = Controls.named(new Spinner(this, SWT.BORDER), "Range");
        range.setValues(View.DEFAULT.range(), 10, 300, 0, 10, 20);
        range.setToolTipText("The range of the logarithmic scales, in dB");
        range.addListener(SWT.Selection, _ -> choose());
        decibels = Controls.label(this, "dB ", Fonts.BODY, Theme::muted);
        GridDataFactory.swtDefaults().applyTo(decibels);
        axis = combo("Spectral axis", List.of("Wavelength", "Frequency"));
        more = Controls.named(new Button(this, SWT.PUSH), "More views");
        more.setText("View ▾");
        Menu menu = Controls.menu(
                more,
                opened -> runs().ifPresent(runs ->
                        runs.plotData().ifPresent(shown -> PresentationMenu.fill(opened, runs, shown, animate))));
        more.addListener(SWT.Selection, _ -> menu.setVisible(true));
    }

    private Combo combo(String name, List<String> items) {
        Combo combo = Controls.list(this, name, GridDataFactory.swtDefaults());
        combo.setItems(items.toArray(String[]::new));
        combo.setToolTipText(name);
        combo.addListener(SWT.Selection, _ -> choose());
        return combo;
    }

    /** Only the cursor, for a page that has no use for the scales. */
    static ResultBar ofCursor(Composite parent, Workspace workspace) {
        ResultBar bar = new ResultBar(parent, workspace, () -> {});
        for (Control control : List.of(bar.component, bar.scale, bar.range, bar.decibels, bar.axis, bar.more)) {
            GridDataFactory.swtDefaults().applyTo(Controls.frameOf(control));
            Controls.reveal(control, false);
        }
        bar.scaled = false;
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        return bar;
    }

    private Optional<Runs> runs() {
        return workspace.active().map(Document::runs);
    }

    private void choose() {
        runs().ifPresent(runs -> runs.setView(new View(
                scale.getSelectionIndex() == 1,
                scale.getSelectionIndex() != 2,
                range.getSelection(),
                SpectralAxis.values()[axis.getSelectionIndex()],
                Math.max(0, component.getSelectionIndex()) - 1,
                runs.view().colours(),
                runs.view().presentation())));
    }

    void show(Runs runs, Result result) {
        View view = runs.view();
        slider.setMaximum(Math.max(1, result.samples().size() - 1));
        slider.setSelection(runs.cursor());
        Sample sample = result.samples().get(runs.cursor());
        String where = runs.cursor() == 0 ? ", input" : sample.after().isEmpty() ? "" : ", after " + sample.after();
        place.setText(Controls.literal(
                Measure.DISTANCE.format(sample.z(), result.grid().units()) + where));
        scale.select(view.timeInDecibels() ? 1 : view.spectrumInDecibels() ? 0 : 2);
        range.setEnabled(view.spectrumInDecibels());
        if (range.getSelection() != view.range()) {
            range.setSelection(view.range());
        }
        axis.select(view.axis().on(result.grid()).ordinal());
        axis.setEnabled(result.grid().isTimeWindow() && result.grid().units() == UnitSystem.PHYSICAL);
        int count = Math.max(result.components(), view.component() + 1);
        if (scaled && component.getItemCount() != count + 1) {
            component.setItems(IntStream.rangeClosed(0, count)
                    .mapToObj(c -> c == 0 ? "Total" : "A" + c)
                    .toArray(String[]::new));
            Controls.reveal(component, count > 1);
            layout();
        }
        component.select(view.component() + 1);
    }

    private void startPlaying() {
        if (play.getSelection() && slider.getSelection() == slider.getMaximum()) {
            runs().ifPresent(runs -> runs.moveCursor(0));
        }
        nextFrame();
    }

    private void nextFrame() {
        if (isDisposed()) {
            return;
        }
        boolean playing = play.getSelection() && isVisible() && slider.getSelection() < slider.getMaximum();
        play.setSelection(playing);
        if (playing) {
            runs().ifPresent(runs -> runs.moveCursor(runs.cursor() + 1));
            getDisplay().timerExec(FRAME_MILLIS, frame);
        }
    }
}
