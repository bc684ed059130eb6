package org.kerrline.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.BeamAnalyser;
import org.kerrline.analysis.Compression;
import org.kerrline.analysis.Metric;
import org.kerrline.analysis.Metrics;
import org.kerrline.analysis.SinglePulse;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.results.Result;

/** The figures of a run's fields, as {@code kerrline run} prints them. */
final class FieldTables {

    /** The summary has the rest. */
    private static final int MOST_PULSES = 16;

    private FieldTables() {}

    /** An output of several components also has a column for each. */
    static Table inputAndOutput(Result result, Fourier fourier) {
        if (!result.grid().isTimeWindow()) {
            return ofBeam(result);
        }
        UnitSystem units = result.grid().units();
        Analyser analyser = new Analyser(result.grid(), fourier);
        List<String> headings = new ArrayList<>(List.of("", "Input", "Output"));
        List<Metrics> columns = new ArrayList<>(List.of(
                analyser.metrics(result.input().field()),
                analyser.metrics(result.last().field())));
        for (Metrics component : analyser.components(result.last().field())) {
            columns.add(component);
            headings.add("Component " + (columns.size() - 2));
        }
        Table table = new Table().row(headings.toArray(String[]::new));
        for (Metric metric : Metric.values()) {
            table.row(Stream.concat(Stream.of(metric.label()), columns.stream().map(each -> metric.format(each, units)))
                    .toArray(String[]::new));
        }
        if (units == UnitSystem.PHYSICAL && Double.isFinite(columns.get(1).fwhmBandwidth())) {
            table.row(Stream.concat(
                            Stream.of("FWHM in wavelength"),
                            columns.stream()
                                    .map(each -> 1e9
                                            * Analyser.inWavelength(
                                                    each.fwhmBandwidth(), each.frequencyShift(), result.grid()))
                                    .map(width -> Double.isNaN(width) ? "-" : Quantity.format(width, 4) + " nm"))
                    .toArray(String[]::new));
        }
        return table;
    }

    /** Nothing unless the output is one pulse. */
    static Optional<String> compression(Result result, Fourier fourier) {
        UnitSystem units = result.grid().units();
        return Compression.of(result.last().field(), result.grid(), fourier)
                .map(found -> "The transform limit is "
                        + Measure.TIME.format(found.limitFwhm(), units, 4) + ". A GDD of "
                        + (units == UnitSystem.PHYSICAL
                                ? Quantity.format(1e24 * found.gdd(), 4) + " ps^2"
                                : Quantity.format(found.gdd(), 4))
                        + " gives " + Measure.TIME.format(found.fwhm(), units, 4) + ", with a Strehl ratio of "
                        + Quantity.format(found.strehlRatio(), 3) + ".");
    }

    /** Nothing unless the output is a pattern of separate pulses. */
    static Optional<Table> pulses(Result result, Fourier fourier) {
        List<SinglePulse> pulses = result.grid().isTimeWindow()
                ? new Analyser(result.grid(), fourier).pulses(result.last().field())
                : List.of();
        if (pulses.isEmpty()) {
            return Optional.empty();
        }
        UnitSystem units = result.grid().units();
        Table table = new Table().row("Output pulse", "Time", "Energy", "Peak power", "FWHM");
        for (int k = 0; k < Math.min(pulses.size(), MOST_PULSES); k++) {
            SinglePulse pulse = pulses.get(k);
            table.row(
                    k + 1 + " of " + pulses.size(),
                    Measure.TIME.format(pulse.time(), units),
                    Measure.ENERGY.format(pulse.energy(), units),
                    Measure.POWER.format(pulse.peakPower(), units),
                    Measure.TIME.format(pulse.fwhm(), units));
        }
        return Optional.of(table);
    }

    private static Table ofBeam(Result result) {
        BeamAnalyser analyser = new BeamAnalyser(result.grid());
        List<BeamAnalyser.Reading> input = analyser.readings(result.input().field());
        List<BeamAnalyser.Reading> output = analyser.readings(result.last().field());
        Table table = new Table().row("", "Input", "Output");
        for (int k = 0; k < input.size(); k++) {
            table.row(input.get(k).label(), input.get(k).format(), output.get(k).format());
        }
        return table;
    }
}
