package org.kerrline.reports;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.BeamAnalyser;
import org.kerrline.analysis.Compression;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.reception.Margins;
import org.kerrline.design.reception.Measurement;
import org.kerrline.receiver.Detection;
import org.kerrline.results.BuildUp;
import org.kerrline.results.Result;
import org.kerrline.route.check.Breach;
import org.kerrline.route.check.LimitCheck;

/** The answer to a link's question, in one line. */
public record Verdict(Tone tone, String text) {
    public static final Verdict NONE = new Verdict(Tone.PLAIN, "");

    /** Whether it is good news. */
    public enum Tone {
        PLAIN,
        GOOD,
        DOUBTFUL,
        BAD
    }

    /** With a few words on why it may not hold. They make no bad news better. */
    public Verdict withCaveat(String caveat) {
        return caveat.isEmpty() || text.isEmpty()
                ? this
                : new Verdict(tone == Tone.BAD ? tone : Tone.DOUBTFUL, caveat + ". " + text);
    }

    /** By the budget alone. */
    public static Verdict of(LimitCheck check) {
        List<Breach> breaches = check.breaches();
        if (!breaches.isEmpty()) {
            return new Verdict(
                    Tone.BAD,
                    "Breaks " + (breaches.size() == 1 ? "a limit. " : breaches.size() + " limits. ")
                            + breaches.getFirst().message());
        }
        return new Verdict(
                Tone.GOOD,
                "Meets its limits by the budget"
                        + check.worst()
                                .map(worst -> ", with a margin of " + decibels(worst.margin()) + " in channel "
                                        + (worst.index() + 1))
                                .orElse("")
                        + ".");
    }

    /** Of a run that is done, and has no data: its cavity, and its output. */
    public static Verdict of(Result result, Fourier fourier) {
        UnitSystem units = result.grid().units();
        Field output = result.last().field();
        if (!result.grid().isTimeWindow()) {
            return new Verdict(
                    Tone.PLAIN,
                    new BeamAnalyser(result.grid())
                            .readings(output).stream()
                                    .filter(reading -> !reading.key().startsWith("centre"))
                                    .map(reading -> reading.label() + " " + reading.format())
                                    .collect(Collectors.joining(", ", "Output: ", ".")));
        }
        String light = describe(result, fourier);
        return result.cavities().stream()
                .findFirst()
                .map(cavity -> cavity.outcome() == BuildUp.Outcome.STEADY
                        ? new Verdict(
                                Tone.GOOD, "Mode-locked after " + cavity.energies().length + " round trips: " + light)
                        : new Verdict(Tone.BAD, cavity.describe(units)))
                .orElse(new Verdict(Tone.PLAIN, "Output: " + light));
    }

    private static String describe(Result result, Fourier fourier) {
        Grid grid = result.grid();
        Field field = result.last().field();
        Analyser analyser = new Analyser(grid, fourier);
        Metrics output = analyser.metrics(field);
        if (!(output.energy() > 0)) {
            return "no light.";
        }
        String peak = "peak " + Measure.POWER.format(output.peakPower(), grid.units(), 3);
        if (result.setup().fillsWindow()) {
            return "mean power " + Measure.POWER.format(output.energy() / grid.window(), grid.units(), 3) + ", " + peak
                    + ".";
        }
        int pulses = analyser.pulses(field).size();
        double band = analyser.bandwidthAt(field, 0.01);
        String spectrum = Double.isNaN(band)
                ? ""
                : ", spectrum "
                        + (grid.units() == UnitSystem.PHYSICAL && band < 0.01 * grid.carrier()
                                ? Measure.WAVELENGTH.format(
                                        Analyser.inWavelength(band, output.frequencyShift(), grid), grid.units(), 3)
                                : Measure.FREQUENCY.format(band, grid.units(), 3))
                        + " wide at −20 dB";
        String width =
                Double.isNaN(output.fwhm()) ? "" : "FWHM " + Measure.TIME.format(output.fwhm(), grid.units(), 3) + ", ";
        return (pulses > 1 ? pulses + " pulses, the highest with " : "") + width + peak
                + (pulses > 1 ? "; in all " : ", ") + (grid.units() == UnitSystem.NORMALIZED ? "energy " : "")
                + Measure.ENERGY.format(output.energy(), grid.units(), 3) + spectrum
                + Compression.of(field, grid, fourier)
                        .filter(found -> found.fwhm() < output.fwhm() / 1.5)
                        .map(found -> "; it compresses to " + Measure.TIME.format(found.fwhm(), grid.units(), 3))
                        .orElse("")
                + ".";
    }

    /** Of the worst channel: by its margin where there is a limit, and otherwise by its rate of errors. */
    static Verdict of(List<Measurement> channels, Optional<Margins> margins) {
        Comparator<Measurement> byErrors = Comparator.comparingDouble(
                each -> -each.detection().orElseThrow().estimated());
        Predicate<Measurement> passes =
                each -> margins.filter(known -> known.meetsLimit(each.index())).isPresent();
        return channels.stream()
                .filter(each -> each.detection().isPresent())
                .min(Comparator.comparing(passes::test)
                        .thenComparingDouble(each -> margins.map(
                                        known -> known.margin(each.index()).margin())
                                .orElse(0.0))
                        .thenComparing(byErrors)
                        .thenComparingDouble(each -> quality(each.detection().orElseThrow())))
                .map(worst -> {
                    Detection found = worst.detection().orElseThrow();
                    double margin = margins.map(
                                    known -> known.margin(worst.index()).margin())
                            .orElse(Double.NaN);
                    String figures = (found instanceof Detection.Direct
                                    ? "Q " + Quantity.format(quality(found), 3)
                                    : "SNR " + decibels(quality(found)))
                            + (Double.isNaN(found.estimated())
                                    ? ""
                                    : ", estimated BER " + ReceiverReport.rate(found.estimated()))
                            + (Double.isFinite(margin) ? ", margin " + decibels(margin) : "") + ".";
                    String whose =
                            channels.size() > 1 ? "Worst is channel " + (worst.index() + 1) + ": " + figures : figures;
                    return margins.isEmpty()
                            ? new Verdict(Tone.PLAIN, whose + " Give the receiver a FEC limit for the margin.")
                            : passes.test(worst)
                                    ? new Verdict(Tone.GOOD, "Meets the FEC limit. " + whose)
                                    : new Verdict(Tone.BAD, "Fails the FEC limit. " + whose);
                })
                .orElse(NONE);
    }

    private static double quality(Detection detection) {
        return switch (detection) {
            case Detection.Direct direct -> direct.q();
            case Detection.Coherent coherent -> coherent.snr();
        };
    }

    private static String decibels(double level) {
        return String.format(Locale.ROOT, "%.1f dB", level);
    }
}
