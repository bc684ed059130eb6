package org.kerrline.design.reception;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.kerrline.api.field.Field;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.receiver.Detection;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;

/** Measures the samples of a run of the budget's plan. The link's receiver can be put at any of them. It serves one thread at a time. */
public final class Reception {
    private final Budget budget;
    private final Plan plan;
    private final Result result;
    private Optional<Field> launched = Optional.empty();
    private Optional<ReceiverSite> backToBack = Optional.empty();
    private Optional<Place> latest = Optional.empty();

    public Reception(Budget budget, Result result) {
        this.budget = budget;
        this.result = result;
        plan = budget.plan();
    }

    public Budget budget() {
        return budget;
    }

    /** The samples at the link's monitors, as far as the run has them. */
    public List<Sample> monitors() {
        Map<Long, Sample> ends = new HashMap<>();
        result.samples().stream()
                .filter(sample -> !sample.after().isEmpty())
                .forEach(sample -> ends.put(sample.elements(), sample));
        List<Sample> monitors = new ArrayList<>();
        AtomicLong passed = new AtomicLong();
        plan.line().walk(stage -> {
            long count = passed.incrementAndGet();
            if (stage instanceof Stage.Monitor && ends.get(count) instanceof Sample sample) {
                monitors.add(sample);
            }
            return count < result.last().elements();
        });
        return monitors;
    }

    /** Every channel that the run has, in rising frequency. */
    public List<Measurement> all(Sample sample) {
        return Arrays.stream(budget.simulated()).mapToObj(at(sample)::measure).toList();
    }

    /** The index of the carrier that stands for the link, or else of the nearest that the run has. */
    public int chosen() {
        int named = budget.chosen();
        return Arrays.stream(budget.simulated())
                .reduce((a, b) -> Math.abs(b - named) < Math.abs(a - named) ? b : a)
                .orElseThrow();
    }

    public Measurement chosen(Sample sample) {
        return at(sample).measure(chosen());
    }

    /** Nothing if the carrier has no data, or the run leaves it out. */
    public Optional<Detection> detection(Sample sample, int index) {
        return budget.carriers().get(index).simulated() ? at(sample).site.detect(index) : Optional.empty();
    }

    /** How far the channels at a sample are from their limit. */
    public Margins margins(Sample sample) {
        return at(sample).margins;
    }

    private Place at(Sample sample) {
        latest = latest.filter(place -> place.sample == sample).or(() -> Optional.of(new Place(sample)));
        return latest.orElseThrow();
    }

    /** The input with no noise. */
    private Field launched() {
        launched = launched.or(() -> Optional.of(
                plan.launch().noise().isEmpty()
                        ? result.input().field()
                        : plan.launch().field(result.grid())));
        return launched.orElseThrow();
    }

    private ReceiverSite backToBack() {
        backToBack = backToBack.or(() -> Optional.of(
                new ReceiverSite(budget, new LightPath(plan, budget.account(), result.input()), launched(), false)));
        return backToBack.orElseThrow();
    }

    /** What the channels at one sample share. */
    private final class Place {
        private final Sample sample;
        private final LightPath path;
        private final SpectrumAnalyser analyser;
        private final ReceiverSite site;
        private final Margins margins;
        private double[] foreseen = {};

        Place(Sample sample) {
            this.sample = sample;
            path = new LightPath(plan, budget.account(SpectrumAnalyser.probes(result.grid())), sample);
            analyser = new SpectrumAnalyser(budget, result, launched(), sample.field(), path.reading());
            site = new ReceiverSite(budget, path, sample.field(), true);
            margins = new Margins(budget, site, Reception.this::backToBack);
        }

        Measurement measure(int index) {
            SpectrumAnalyser.Read read = analyser.read(index, this::foreseenNoise);
            Level expected = path.reading().levels().get(index);
            return new Measurement(
                    index, sample.z(), sample.after(), read.power(), read.osnr(), expected, site.detect(index));
        }

        private double[] foreseenNoise() {
            if (foreseen.length == 0) {
                foreseen = path.noiseDensities(analyser.omegas());
            }
            return foreseen;
        }
    }
}
