package org.kerrline.io;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.BeamAnalyser;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.Metric;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.figures.Csv;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;

/** Writes a result as CSV: one row of headings with units, then numbers to full precision. A field or a spectrum can be launched again. */
final class ResultTables {

    /** A heading, and the cell of each row. */
    private record Column(String heading, IntFunction<String> cell) {}

    private static final String CONVENTION = " for exp(-iwt)";

    private final Result result;
    private final Grid grid;
    private final Fourier fourier;
    private final OutputStream out;
    private final boolean physical;
    private final List<Column> columns = new ArrayList<>();

    ResultTables(Result result, Fourier fourier, OutputStream out) {
        this.result = result;
        this.fourier = fourier;
        this.out = out;
        grid = result.grid();
        physical = grid.units() == UnitSystem.PHYSICAL;
    }

    void field() throws IOException {
        Field field = result.last().field();
        BeamAnalyser analyser = new BeamAnalyser(grid);
        for (int a = 0; a < grid.rank(); a++) {
            int axis = a;
            boolean time = grid.axis(a).isTime();
            add(
                    time ? "Time" : grid.axis(a).name(),
                    time ? "ps" : "m",
                    k -> grid.coordinate(k, axis) * (physical && time ? 1e12 : 1));
        }
        add(analyser.powerName(), analyser.powerUnit(), field::power);
        String amplitude = "sqrt(" + analyser.powerUnit() + ")";
        for (int c = 0; c < field.components(); c++) {
            ComplexArray samples = field.component(c);
            String part = field.components() > 1 ? " part " + (c + 1) : " part";
            add("Real" + part, amplitude, k -> samples.re()[k]);
            add("Imaginary" + part + CONVENTION, amplitude, k -> samples.im()[k]);
        }
        write(grid.points());
    }

    /** In rising frequency, from above zero. The level is mean power if the repetition rate is known, as in the plots. */
    void spectrum() throws IOException {
        if (!grid.isTimeWindow()) {
            spectraOfAxes();
            return;
        }
        Field field = result.last().field();
        Curve density = new Analyser(grid, fourier).spectrum(field);
        double carrier = physical ? grid.carrier() / (2 * Math.PI) : 0;
        int first = physical
                ? (int) Arrays.stream(density.x())
                        .filter(offset -> carrier + offset <= 0)
                        .count()
                : 0;
        IntToDoubleFunction frequency = k -> carrier + density.x()[first + k];
        IntToDoubleFunction perNanometre =
                k -> density.y()[first + k] * Math.pow(frequency.applyAsDouble(k), 2) / Constants.SPEED_OF_LIGHT * 1e-9;
        OptionalDouble rate = result.setup().repetitionRate();
        if (physical) {
            add("Wavelength", "nm", k -> 1e9 * Constants.SPEED_OF_LIGHT / frequency.applyAsDouble(k));
        }
        add("Frequency", "THz", k -> frequency.applyAsDouble(k) * (physical ? 1e-12 : 1));
        if (!physical) {
            add("Spectrum", "", k -> density.y()[k]);
        } else if (rate.isPresent()) {
            add("Spectrum", "dBm/nm", k -> 10 * Math.log10(1e3 * rate.getAsDouble() * perNanometre.applyAsDouble(k)));
        } else {
            add("Spectrum", "pJ/nm", k -> 1e12 * perNanometre.applyAsDouble(k));
        }
        for (int c = 0; c < field.components(); c++) {
            double[] phase = spectralPhase(field.component(c));
            add(
                    "Phase" + (field.components() > 1 ? " " + (c + 1) : "") + CONVENTION + " [rad]",
                    "",
                    k -> phase[first + k]);
        }
        write(grid.points() - first);
    }

    /** One periodic axis after another. */
    private void spectraOfAxes() throws IOException {
        BeamAnalyser analyser = new BeamAnalyser(grid);
        List<String> names = new ArrayList<>();
        List<Double> places = new ArrayList<>();
        List<Double> shares = new ArrayList<>();
        for (int a = 0; a < grid.rank(); a++) {
            if (grid.axis(a).isPeriodic()) {
                Curve spectrum = analyser.spectrum(result.last().field(), a, fourier);
                names.addAll(Collections.nCopies(spectrum.size(), grid.axis(a).name()));
                Arrays.stream(spectrum.x()).forEach(places::add);
                Arrays.stream(spectrum.y()).forEach(shares::add);
            }
        }
        if (names.isEmpty()) {
            throw new IOException("the grid has no periodic axis, and so no spectrum. Export the field.");
        }
        columns.add(new Column("Axis", names::get));
        add("Wavenumber or frequency offset", "1/m or Hz", places::get);
        add("Share of the energy", "", shares::get);
        write(names.size());
    }

    /** In rising frequency, with time counted from the centre of the window. */
    private double[] spectralPhase(ComplexArray samples) {
        FourierTransform transform = fourier.transform(grid.points());
        ComplexArray spectrum = new ComplexArray(grid.points());
        transform.toSpectrum(samples, spectrum);
        double[] phase = new double[grid.points()];
        for (int bin = 0; bin < phase.length; bin++) {
            int harmonic = transform.harmonic(bin);
            phase[harmonic + phase.length / 2] = spectrum.get(bin)
                    .times(Complex.polar(1, grid.omega(harmonic) * grid.time(0)))
                    .arg();
        }
        return phase;
    }

    void autocorrelation() throws IOException {
        Curve trace = new Analyser(grid, fourier).autocorrelation(result.last().field());
        add("Delay", "ps", k -> trace.x()[k] * (physical ? 1e12 : 1));
        add("Autocorrelation", "", k -> trace.y()[k]);
        write(trace.size());
    }

    void distance() throws IOException {
        List<Sample> samples = result.samples();
        add("Distance", "m", k -> samples.get(k).z());
        if (grid.isTimeWindow()) {
            addMetrics(samples);
        } else {
            addReadings(samples);
        }
        columns.add(new Column("After", k -> Csv.inert(samples.get(k).after())));
        write(samples.size());
    }

    private void addReadings(List<Sample> samples) {
        BeamAnalyser analyser = new BeamAnalyser(grid);
        List<List<BeamAnalyser.Reading>> readings = samples.stream()
                .map(sample -> analyser.readings(sample.field()))
                .toList();
        for (int r = 0; r < readings.getFirst().size(); r++) {
            int row = r;
            BeamAnalyser.Reading first = readings.getFirst().get(row);
            add(first.label(), first.unit(), k -> readings.get(k).get(row).value());
        }
    }

    private void addMetrics(List<Sample> samples) {
        Analyser analyser = new Analyser(grid, fourier);
        List<Metrics> metrics =
                samples.stream().map(sample -> analyser.metrics(sample.field())).toList();
        for (Metric metric : Metric.values()) {
            String unit = switch (metric.measure()) {
                case ENERGY -> "J";
                case POWER -> "W";
                case TIME -> "s";
                case FREQUENCY -> "Hz";
                case DISTANCE, WAVELENGTH -> "m";
                case NUMBER -> "";
            };
            add(metric.label(), unit, k -> metric.of(metrics.get(k)));
        }
    }

    /** What is not defined is left empty. */
    private void add(String name, String unit, IntToDoubleFunction value) {
        columns.add(new Column(physical && !unit.isEmpty() ? name + " [" + unit + "]" : name, k -> {
            double number = value.applyAsDouble(k);
            return Double.isFinite(number) ? Double.toString(number) : "";
        }));
    }

    private void write(int rows) throws IOException {
        try {
            CsvWriter csv = CsvWriter.builder().build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            csv.writeRecord(columns.stream().map(Column::heading).toList());
            for (int k = 0; k < rows; k++) {
                int row = k;
                csv.writeRecord(
                        columns.stream().map(column -> column.cell.apply(row)).toList());
            }
            csv.flush();
        } catch (UncheckedIOException failure) {
            throw new IOException(failure.getCause().getMessage(), failure);
        }
    }
}
