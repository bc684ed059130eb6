package org.kerrline.workbench.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SequencedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.kerrline.analysis.Curve;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.editing.Imports;
import org.kerrline.figures.Axis;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.files.FileErrors;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Problems;
import org.kerrline.planner.Catalog;
import org.kerrline.tables.Column;
import org.kerrline.tables.DataFile;
import org.kerrline.tables.FileReference;
import org.kerrline.tables.Layout;
import org.kerrline.tables.Preview;
import org.kerrline.tables.Purpose;
import org.kerrline.tables.Role;
import org.kerrline.tables.Suitability;
import org.kerrline.workbench.base.Document;
import org.kerrline.workbench.base.Worker;
import org.kerrline.workbench.base.look.Controls;
import org.kerrline.workbench.base.look.Fonts;
import org.kerrline.workbench.base.look.Theme;
import org.kerrline.workbench.plots.PlotView;

/** Shows how a file is read and what it comes to, asks for what cannot be known, and puts it into the link. */
public final class TableImportDialog {

    private static final int SHOWN_ROWS = 200;
    private static final int SHOWN_COLUMNS = 24;

    private final Document document;
    private final Catalog catalog;
    private final Path file;
    private final OptionalDouble wavelength;
    private final Worker reader = new Worker("Reading the file");
    private final Worker trier = new Worker("Trying the import");
    private final Frame frame;
    private final Combo purposes;
    private final Combo decimal;
    private final Combo sheet;
    private final Combo mode;
    private final Text range;
    private final Text floor;
    private final Text length;
    private final Composite columns;
    private final Composite target;
    private final Label format;
    private final Table cells;
    private final PlotView plot;
    private final List<ColumnChooser> choosers = new ArrayList<>();
    private Optional<DataFile> contents = Optional.empty();
    private Optional<Layout> detected = Optional.empty();
    private Optional<Destination> destination = Optional.empty();
    private long revision;

    public TableImportDialog(Shell parent, Document document, Catalog catalog, Path file) {
        this.document = document;
        this.catalog = catalog;
        this.file = file.toAbsolutePath();
        wavelength = document.units() == UnitSystem.NORMALIZED
                ? OptionalDouble.empty()
                : Stream.ofNullable(document.link().getGrid())
                        .flatMap(grid -> new Problems(UnitSystem.PHYSICAL).attributes(grid).stream())
                        .mapToDouble(values -> values.number(OfGrid.WAVELENGTH))
                        .findFirst();
        frame = new Frame(parent, "Import " + file.getFileName());
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 6).applyTo(frame.body());
        Composite form = new Composite(frame.body(), SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 14).applyTo(form);
        GridDataFactory.fillDefaults().span(1, 3).hint(430, SWT.DEFAULT).applyTo(form);
        Composite general = group(form);
        purposes = list(general, "Read as", this::detect);
        sheet = list(general, "Sheet", this::detect);
        mode = list(general, "Mode", () -> attempt(true));
        decimal = list(general, "Decimal mark", this::read);
        range = field(general, "Range", "all, or as in 1500 to 1600 nm");
        floor = field(general, "Floor", "none, or as in -50 dB");
        length = field(general, "Measured length", "as in 100 m");
        columns = group(form);
        target = group(form);
        format = Controls.label(frame.body(), "", Fonts.SMALL, Theme::muted);
        GridDataFactory.fillDefaults().applyTo(format);
        cells = Controls.named(new Table(frame.body(), SWT.BORDER), "Rows");
        cells.setHeaderVisible(true);
        cells.setFont(Fonts.BODY.get());
        GridDataFactory.fillDefaults().grab(true, false).hint(200, 150).applyTo(cells);
        plot = new PlotView(frame.body());
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(plot);
        plot.setVisible(false);
    }

    public void open() {
        Frame.fill(purposes, offered().stream().map(Purpose::label).toList(), 0);
        Frame.fill(decimal, List.of("detect", "point", "comma"), 0);
        Stream.of(sheet, mode, floor, length).forEach(control -> Frame.reveal(control, false));
        frame.open(1000, 640);
        read();
    }

    private static Combo list(Composite parent, String name, Runnable chosen) {
        Frame.label(parent, name);
        return wide(Frame.list(parent, name, chosen));
    }

    private Text field(Composite parent, String name, String hint) {
        Frame.label(parent, name);
        return wide(Frame.field(parent, name, hint, () -> attempt(true)));
    }

    private static <T extends Control> T wide(T control) {
        ((GridData) Controls.frameOf(control).getLayoutData()).horizontalSpan = 2;
        return control;
    }

    private static Composite group(Composite parent) {
        Composite group = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .equalWidth(true)
                .spacing(6, 6)
                .applyTo(group);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
        return group;
    }

    /** Without a wavelength there are neither fiber tables nor spectra. */
    private List<Purpose> offered() {
        return wavelength.isPresent() ? List.of(Purpose.values()) : List.of(Purpose.PULSE);
    }

    private Purpose purpose() {
        return offered().get(purposes.getSelectionIndex());
    }

    private FileReference reference(Map<String, String> stated) {
        SequencedMap<String, String> options = new LinkedHashMap<>(stated);
        if (decimal.getSelectionIndex() > 0) {
            options.put(FileReference.DECIMAL, decimal.getText());
        }
        if (sheet.getSelectionIndex() > 0) {
            options.put(FileReference.SHEET, sheet.getText());
        }
        if (mode.getSelectionIndex() >= 0) {
            options.put(FileReference.MODE, mode.getText());
        }
        Stream.of(
                        Map.entry(FileReference.RANGE, range),
                        Map.entry(FileReference.FLOOR, floor),
                        Map.entry(FileReference.LENGTH, length))
                .filter(entry -> entry.getValue().getVisible()
                        && !entry.getValue().getText().isBlank())
                .forEach(entry ->
                        options.put(entry.getKey(), entry.getValue().getText().strip()));
        return new FileReference(file.toString(), options);
    }

    private Layout layout(Map<String, String> stated) {
        return Layout.of(reference(stated), contents.orElseThrow(), purpose(), wavelength);
    }

    /** Finds the columns anew, for another purpose or another sheet. */
    private void detect() {
        if (detected.isPresent()) {
            mode.deselectAll();
            Stream.of(floor, length).forEach(control -> Frame.reveal(control, false));
            show(layout(Map.of()));
        }
    }

    /** Offers only the choices that the layout has. */
    private void showOptions(Layout layout) {
        int modes = layout.modes();
        if (modes != mode.getItemCount()) {
            Frame.fill(
                    mode,
                    IntStream.rangeClosed(1, modes).mapToObj(Integer::toString).toList(),
                    -1);
        }
        Frame.reveal(mode, modes > 1);
        Frame.reveal(
                floor,
                layout.among(List.of(Role.POWER, Role.AMPLITUDE)).isPresent()
                        && layout.among(List.of(Role.TIME)).isEmpty());
        Frame.reveal(length, layout.among(List.of(Role.TRANSMISSION)).isPresent());
    }

    private void showSheets(DataFile data) {
        Stream<String> keys = data.sheets().stream().map(each -> each.key(data.sheets()));
        Frame.fill(sheet, Stream.concat(Stream.of("detect"), keys).toList(), Math.max(0, sheet.getSelectionIndex()));
        Frame.reveal(sheet, data.sheets().size() > 1);
    }

    private void read() {
        FileReference reference = reference(Map.of());
        Optional<Purpose> kept = detected.map(Layout::purpose);

        boolean hasSource = !document.link().getSources().isEmpty();
        boolean hasAmplifier = new Imports(document.edits(), document.location()).takesGainTable();
        revision++;
        detected = Optional.empty();
        frame.hold("Reading…", Theme::muted);
        reader.<Runnable>submit(
                () -> {
                    try {
                        DataFile data = reference.read(file);
                        Purpose likely = kept.orElseGet(
                                () -> likeliest(Suitability.of(reference, data, wavelength), hasSource, hasAmplifier));
                        Layout layout = Layout.of(reference, data, likely, wavelength);
                        return () -> {
                            contents = Optional.of(data);
                            showSheets(data);
                            show(layout);
                        };
                    } catch (IOException unreadable) {
                        return () -> frame.hold(
                                "The file cannot be read: " + FileErrors.explain(file, unreadable), Theme::error);
                    }
                },
                showing -> {
                    if (!frame.isClosed()) {
                        showing.run();
                    }
                });
    }

    /** A spectrum with no phase is seldom meant to take the place of a source that the link has, nor a curve for amplifiers that it lacks. */
    private Purpose likeliest(Suitability suitability, boolean hasSource, boolean hasAmplifier) {
        List<Layout> suiting = suitability.layouts();
        Stream<Purpose> named = suiting.isEmpty()
                ? suitability.obstacles().stream().map(Suitability.Obstacle::purpose)
                : suiting.stream().map(Layout::purpose);
        List<Purpose> possible = named.filter(offered()::contains)
                .sorted(Comparator.comparing(purpose -> purpose == Purpose.AMPLIFIER_GAIN && !hasAmplifier))
                .toList();
        boolean compared = hasSource
                && possible.contains(Purpose.SPECTRUM)
                && possible.getFirst() == Purpose.PULSE
                && suiting.stream().noneMatch(Destination::isPhased);
        return compared ? Purpose.SPECTRUM : possible.isEmpty() ? offered().getFirst() : possible.getFirst();
    }

    private void showRows(DataFile data) {
        format.setText(data.rows() + " rows of " + data.columns().size() + " columns, from " + data.format());
        decimal.setEnabled(data.lines().length > 0);
        cells.removeAll();
        Arrays.stream(cells.getColumns()).forEach(TableColumn::dispose);
        List<Column> shown = data.columns().stream().limit(SHOWN_COLUMNS).toList();
        for (int row = 0; row < Math.min(data.rows(), SHOWN_ROWS); row++) {
            new TableItem(cells, SWT.NONE);
        }
        for (int k = 0; k < shown.size(); k++) {
            TableColumn heading = new TableColumn(cells, SWT.LEFT);
            heading.setText(Controls.literal((k + 1) + "  " + shown.get(k).heading()));
            double[] values = shown.get(k).values();
            for (int row = 0; row < Math.min(values.length, SHOWN_ROWS); row++) {
                cells.getItem(row).setText(k, Double.isNaN(values[row]) ? "" : Quantity.format(values[row], 9));
            }
            heading.pack();
            heading.setWidth(Math.clamp(heading.getWidth() + 12, 90, 260));
        }
    }

    /** Starts afresh from what was detected for a purpose. */
    private void show(Layout layout) {
        detected = Optional.of(layout);
        purposes.select(offered().indexOf(layout.purpose()));
        showRows(layout.data());
        showOptions(layout);
        Controls.empty(columns);

        Stream.of("Quantity", "Column", "Unit")
                .forEach(text -> Controls.label(columns, text, Fonts.SMALL, Theme::muted));
        choosers.clear();
        choosers.add(new ColumnChooser(columns, "x", layout.purpose().axes(), layout, () -> attempt(true)));
        choosers.add(new ColumnChooser(columns, "y", layout.purpose().ordinates(), layout, () -> attempt(true)));
        if (layout.purpose() == Purpose.PULSE) {
            choosers.add(
                    new ColumnChooser(columns, "z", List.of(Role.PHASE, Role.IMAGINARY), layout, () -> attempt(true)));
        }
        showDestination(layout);
        attempt(false);
    }

    private void showDestination(Layout layout) {
        Controls.empty(target);
        destination = Optional.of(new Destination(target, layout, document.link(), catalog, () -> attempt(false)));
    }

    /** @param answered whether the user has just chosen among the columns; those choices then hold from there on */
    private void attempt(boolean answered) {
        if (detected.isEmpty() || destination.isEmpty()) {
            return;
        }
        if (answered) {
            Map<String, String> stated = new LinkedHashMap<>();
            choosers.forEach(chooser -> chooser.state(stated));
            // Columns count within the sheet that is shown.
            List<DataFile.Sheet> sheets = contents.orElseThrow().sheets();
            sheets.stream()
                    .filter(each -> sheets.size() > 1 && each.table().equals(detected.map(Layout::data)))
                    .forEach(each -> stated.put(FileReference.SHEET, each.key(sheets)));
            Layout chosen = layout(stated);
            showOptions(chosen);
            if (Destination.isPhased(chosen) != Destination.isPhased(detected.get())) {
                showDestination(chosen);
            }
            detected = Optional.of(chosen);
        }
        if (detected.get().question().isEmpty() && choosers.stream().anyMatch(ColumnChooser::lacksUnit)) {
            revision++;
            show(ImportPreview.Outcome.refusal("Choose the unit of each column."));
            return;
        }
        Layout layout = detected.get();
        Destination.Choice choice = destination.get().choice();
        ImportPreview trial = ImportPreview.of(document, catalog, wavelength);
        long asked = ++revision;
        frame.suspend();
        trier.submit(() -> trial.outcome(layout, choice), outcome -> {
            if (!frame.isClosed() && asked == revision) {
                show(outcome);
            }
        });
    }

    private void show(ImportPreview.Outcome outcome) {
        plot.setVisible(outcome.preview().isPresent());
        if (outcome.preview().isEmpty()) {
            frame.hold(outcome.text(), Theme::warning);
            return;
        }
        Preview preview = outcome.preview().get();
        double[] x = preview.curve().x();
        List<Line> lines =
                List.of(new Line(preview.yName(), new Curve(x, preview.curve().y()), 0));
        plot.show(Figure.of(
                new Axis(preview.xName(), preview.xUnit(), x[0], x[x.length - 1]),
                Axis.around(preview.yName(), preview.yUnit(), lines, false),
                lines));
        frame.offer(outcome.text(), outcome.doubtful() ? Theme::warning : Theme::muted, outcome.action());
    }
}
