package org.kerrline.reports;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SequencedMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Margins;
import org.kerrline.design.reception.Measurement;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.figures.ColourMap;
import org.kerrline.figures.Figure;
import org.kerrline.figures.Line;
import org.kerrline.receiver.Detection;
import org.kerrline.receiver.ErrorCount;
import org.kerrline.receiver.Information;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;
import org.kerrline.signal.Channel;

/** What the receiver and the monitors of a run measure. The monitors are measured once, for any number of reports. */
public final class ReceiverReport {
    /** The names of all figures that it may have. */
    public static final List<String> FIGURES = List.of(
            "eye", "constellation-1", "constellation-2", "quality", "jitter", "measured-osnr", "dispersion-window");

    /** Below this, an estimated error rate says no more than that errors are rare. */
    private static final double FAINTEST = 1e-30;

    private final Budget budget;
    private final Reception reception;
    private final UnitSystem units;
    private final List<Measurement> monitored = new ArrayList<>();
    private final List<Row> monitors = new ArrayList<>();

    /** @param result of the budget's plan */
    public ReceiverReport(Budget budget, Result result) {
        this.budget = budget;
        reception = new Reception(budget, result);
        units = result.grid().units();
        Analyser analyser = new Analyser(result.grid(), budget.plan().fourier());
        for (Sample sample : reception.monitors()) {
            monitored.add(reception.chosen(sample));
            Row row = new Row()
                    .text("name", "Monitor", sample.after())
                    .measured("distance", "Distance", sample.z(), Measure.DISTANCE, units, 6);
            if (!budget.plan().launch().isPeriodic()) {
                Metrics pulse = analyser.metrics(sample.field());
                row.measured("energy", "Energy", pulse.energy(), Measure.ENERGY, units, 4)
                        .measured("peak_power", "Peak power", pulse.peakPower(), Measure.POWER, units, 4)
                        .measured("fwhm", "FWHM", pulse.fwhm(), Measure.TIME, units, 4);
            }
            monitors.add(describe(row, monitored.getLast()));
        }
    }

    /** Whether a link has anything for it: data to detect, or a monitor. */
    public static boolean suits(Plan plan) {
        return Budget.suits(plan)
                && (!Channel.of(plan.launch()).isEmpty()
                        || plan.line().distinct().anyMatch(Stage.Monitor.class::isInstance));
    }

    private boolean isLimited() {
        return budget.receiver().fecLimit().isPresent() && budget.isAbsolute();
    }

    /** How the worst channel fares at one sample. It has no text if the link sends no data. */
    public Verdict verdict(Sample sample) {
        return Verdict.of(
                reception.all(sample), Optional.of(reception.margins(sample)).filter(_ -> isLimited()));
    }

    static String rate(double estimate) {
        return estimate < FAINTEST ? "below " + Quantity.format(FAINTEST, 1) : ErrorCount.format(estimate);
    }

    /** With the receiver at one sample of the run. */
    public Report at(Sample sample, ColourMap colours) {
        return at(sample, colours, OptionalInt.empty());
    }

    /** @param channel the index of the one whose eye is drawn, if the run has it; otherwise it is the receiver's */
    public Report at(Sample sample, ColourMap colours, OptionalInt channel) {
        List<Measurement> all = reception.all(sample);
        Margins margins = reception.margins(sample);
        MarginReport limits = new MarginReport(budget, margins);
        boolean limited = isLimited();
        List<Row> spares = limited ? all.stream().map(limits::row).toList() : List.of();
        List<Row> channels = IntStream.range(0, all.size())
                .mapToObj(k -> describeInFull(all.get(k), margins).including(limited ? spares.get(k) : new Row()))
                .toList();
        int chosen = channel.stream()
                .filter(index -> all.stream().anyMatch(each -> each.index() == index))
                .findFirst()
                .orElse(reception.chosen());
        Row top = new Row()
                .number("distance", sample.z())
                .count("channel", chosen + 1)
                .nest("channels", channels)
                .nest("monitors", monitors);
        String which = named(chosen);
        SequencedMap<String, Figure> figures = new LinkedHashMap<>();
        reception.detection(sample, chosen).ifPresent(detection -> draw(detection, chosen, which, colours, figures));
        Row reach = limited ? limits.limits(chosen, figures) : new Row();
        drawMonitors(figures);
        boolean carriesData = !Channel.of(budget.plan().launch()).isEmpty();
        List<Report.Listing> listings = Stream.of(
                        Row.table("Margins", spares),
                        Row.table(
                                "Channels at " + Measure.DISTANCE.format(sample.z(), units, 6),
                                budget.isAbsolute() || carriesData ? channels : List.of()),
                        Stream.of(reach.asList("Limits" + which))
                                .filter(listing -> !listing.rows().isEmpty()),
                        Row.table("Monitors" + named(reception.chosen()), monitors))
                .flatMap(Function.identity())
                .toList();
        List<String> notes = notes(all);
        return new Report(listings, notes, figures, top.including(reach).toJson(notes));
    }

    /** The symbols of every channel at one sample, as CSV. */
    public void writeSymbols(Sample sample, OutputStream out) throws IOException {
        SymbolTable.write(reception.all(sample), out);
    }

    /** With the figures that take too long to have them at every monitor. */
    private Row describeInFull(Measurement measured, Margins margins) {
        Row row = describe(BudgetReport.named(budget, measured.index()), measured);
        measured.detection().ifPresent(detection -> {
            if (detection instanceof Detection.Coherent coherent) {
                Information information = coherent.information();
                row.fixed("gmi_bits", "GMI", information.generalised(), 3, "bit")
                        .fixed("ngmi", "NGMI", information.normalised(), 3, "")
                        .number("mutual_information_bits", information.mutual())
                        .number("entropy_bits", information.entropy());
            } else {
                row.fixed("eye_penalty_dB", "Eye penalty", margins.eyePenalty(measured.index()), 2, "dB");
            }
        });
        return row;
    }

    private Row describe(Row row, Measurement measured) {
        if (budget.isAbsolute()) {
            row.fixed("power_dBm", "Power", BudgetReport.inUnit("dBm", measured.power()), 2, "dBm")
                    .fixed("osnr_dB", "OSNR", measured.osnr(), 2, "dB")
                    .number("budget_osnr_dB", measured.expected().osnr());
        }
        measured.detection().ifPresent(detection -> {
            switch (detection) {
                case Detection.Direct direct ->
                    row.fixed("q", "Q", direct.q(), 2, "")
                            .fixed("q_deviation", "± σ", direct.qDeviation(), 2, "")
                            .fixed("q_dB", "Q in dB", 20 * Math.log10(direct.q()), 2, "dB")
                            .measured("jitter", "Jitter", direct.jitter(), Measure.TIME, units, 3);
                case Detection.Coherent coherent ->
                    row.fixed("snr_dB", "SNR", coherent.snr(), 2, "dB")
                            .fixed("snr_deviation_dB", "± σ", coherent.snrDeviation(), 2, "dB")
                            .fixed("evm_percent", "EVM", 100 * coherent.evm(), 2, "%")
                            .count("equaliser_taps", coherent.taps())
                            .count("phase_window", coherent.phaseWindow());
            }
            ErrorCount count = detection.counted();
            double estimate = detection.estimated();
            row.number("ber_estimated", estimate < Double.MIN_NORMAL ? Double.MIN_NORMAL : estimate)
                    .shown("BER, estimated", Double.isNaN(estimate) ? "" : rate(estimate))
                    .count("errors", count.errors())
                    .count("bits", count.bits())
                    .shown("Errors", count.errors() + " in " + count.bits())
                    .number("ber_counted", count.errors() == 0 ? Double.NaN : count.rate())
                    .number("ber_lower_95", count.lower())
                    .number("ber_upper_95", count.upper())
                    .shown("BER, counted", count.toString());
        });
        return row;
    }

    private String named(int channel) {
        return budget.carriers().size() > 1 ? ", channel " + (channel + 1) : "";
    }

    private void draw(Detection detection, int channel, String which, ColourMap colours, Map<String, Figure> figures) {
        switch (detection) {
            case Detection.Direct direct -> {
                figures.put("eye", Densities.eye("Eye" + which, direct, symbolRate(channel), units, colours));
            }
            case Detection.Coherent coherent -> {
                for (int p = 0; p < coherent.symbols().components(); p++) {
                    String title = (coherent.symbols().components() == 1 ? "Constellation" : "Polarisation " + (p + 1))
                            + which;
                    figures.put(
                            "constellation-" + (p + 1),
                            Densities.constellation(
                                    title, coherent.symbols().component(p), coherent.constellation(), colours));
                }
            }
        }
    }

    private double symbolRate(int channel) {
        return budget.carriers()
                .get(channel)
                .data(Channel.class)
                .orElseThrow()
                .modulation()
                .rate();
    }

    private void drawMonitors(Map<String, Figure> figures) {
        if (monitored.size() < 2) {
            return;
        }
        Along along = new Along(budget.plan().setup().length(), units);
        Optional<Detection> kind = monitored.getFirst().detection();
        if (kind.filter(Detection.Coherent.class::isInstance).isPresent()) {
            figures.put(
                    "quality",
                    along.figure(
                            "SNR",
                            "dB",
                            List.of(line(along, Detection.Coherent.class, Detection.Coherent::snr)),
                            false));
        } else if (kind.isPresent()) {
            figures.put(
                    "quality",
                    along.figure("Q", "", List.of(line(along, Detection.Direct.class, Detection.Direct::q)), true));
            Unit time = Measure.TIME.unitFor(1 / (20 * symbolRate(reception.chosen())), units);
            Line jitter = line(along, Detection.Direct.class, direct -> time.fromSi(direct.jitter()));
            figures.put("jitter", along.figure("Jitter", time.toString(), List.of(jitter), true));
        }
        if (kind.isEmpty() && monitored.stream().anyMatch(each -> Double.isFinite(each.osnr()))) {
            List<Line> lines = List.of(
                    new Line("Measured", along.curve(monitored, Measurement::z, Measurement::osnr), 0).withMarks(),
                    new Line(
                                    "Budget",
                                    along.curve(
                                            monitored,
                                            Measurement::z,
                                            each -> each.expected().osnr()),
                                    1)
                            .dashedIf(true));
            figures.put("measured-osnr", along.figure("OSNR", "dB", lines, false));
        }
    }

    private <D extends Detection> Line line(Along along, Class<D> kind, ToDoubleFunction<D> value) {
        Curve curve = along.curve(
                monitored,
                Measurement::z,
                each -> value.applyAsDouble(kind.cast(each.detection().orElseThrow())));
        return new Line("At the monitors", curve, 0).withMarks();
    }

    private List<String> notes(List<Measurement> all) {
        List<String> notes = new ArrayList<>();
        List<Detection> detections =
                all.stream().flatMap(each -> each.detection().stream()).toList();
        if (detections.stream().anyMatch(Detection.Direct.class::isInstance)) {
            notes.add(
                    "The estimated BER gives each pattern of symbols its own mean and noise. Q takes their spread for noise, and so says less.");
        }
        if (detections.stream().anyMatch(Detection.Coherent.class::isInstance)) {
            notes.add("The estimated BER is that of Gaussian noise at the measured SNR.");
        }
        if (!detections.isEmpty()
                && all.stream().allMatch(each -> each.expected().logNoise() == Double.NEGATIVE_INFINITY)) {
            notes.add("No amplifier has added noise up to here.");
        }
        if (detections.stream()
                .anyMatch(each -> each instanceof Detection.Coherent coherent
                        && coherent.noise().receiver() + coherent.noise().electronics() == 0)) {
            notes.add(
                    "The transceiver is ideal. Give the transmitter its back-to-back snr, and the receiver its oscillatorPower, for their noise.");
        }
        if (budget.simulated().length < budget.carriers().size()) {
            notes.add(
                    "The run has " + budget.simulated().length + " of "
                            + budget.carriers().size() + " channels. "
                            + (budget.estimates().isEmpty()
                                    ? "It lacks the nonlinear interference of the others."
                                    : "The receiver adds the nonlinear interference of the others as noise, by the Gaussian-noise model."));
        }
        if (budget.receiver().fecLimit().isPresent() && !detections.isEmpty()) {
            notes.add(
                    "The margin is that in OSNR, or that in received power if it is less. The reach lets noise, interference and residual"
                            + " dispersion grow with the length, and for a photodiode ends at a nonlinear phase of 1 rad. Run a link of that length to confirm it.");
        }
        if (budget.isAbsolute()
                && all.stream()
                        .anyMatch(each -> Double.isNaN(each.osnr())
                                && Double.isFinite(each.expected().osnr()))) {
            notes.add(
                    "The OSNR cannot be read off this spectrum: its noise floor is filtered, or covered by the signal. The budget has it.");
        }
        budget.saturable()
                .ifPresent(
                        name -> notes.add(
                                "The gain of the " + name
                                        + " may saturate, so the noise beyond it is not known. There is no signal power or OSNR there, and a photodiode gets only the noise that the field holds."));
        if (!detections.isEmpty()) {
            notes.add(
                    "± σ is the standard deviation of the figure before it, over seeds. Four times the symbols halve it.");
        }
        budget.windowNote().ifPresent(notes::add);
        return notes;
    }
}
