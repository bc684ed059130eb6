package org.kerrline.study;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.kerrline.analysis.BeamAnalyser;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.metric.ChannelOutput;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.metric.PulseFigures;
import org.kerrline.study.plan.PlanOutline;

/** The end of a link as one metric sees it. It shows no more than the metric needs, whatever else the study computes. */
final class OutputView extends PlanOutline implements LinkOutput {

    /** A metric read what it did not declare, or what the link cannot have. The message follows the metric's name. */
    static final class UndeclaredNeed extends RuntimeException {
        private static final long serialVersionUID = 1;

        UndeclaredNeed(String message) {
            super(message);
        }
    }

    private final RunAnalysis analysis;
    private final Metric.Needs needs;
    private final OptionalInt channel;

    /** @param channel from 0; empty for the one that stands for the link */
    OutputView(RunAnalysis analysis, Metric.Needs needs, OptionalInt channel) {
        super(analysis.plan());
        this.analysis = analysis;
        this.needs = needs;
        this.channel = channel;
    }

    /** The analyses, if the metric has declared that it needs so much. */
    RunAnalysis reading(Metric.Needs read) {
        if (!needs.includes(read)) {
            throw new UndeclaredNeed(
                    "reads the " + read.name().toLowerCase(Locale.ROOT) + ", but its needs() is " + needs);
        }
        return analysis;
    }

    private void requireWindow() {
        if (!grid().isTimeWindow()) {
            throw new UndeclaredNeed("reads what only a time window has, but its lackIn() accepts a grid with axes");
        }
    }

    @Override
    public Grid grid() {
        return needs.includes(Metric.Needs.FIELD) ? analysis.grid() : super.grid();
    }

    @Override
    public Fourier fourier() {
        return analysis.plan().fourier();
    }

    @Override
    public Field field() {
        return reading(Metric.Needs.FIELD).output().field().copy();
    }

    @Override
    public PulseFigures pulse() {
        requireWindow();
        return reading(Metric.Needs.FIELD).pulse();
    }

    @Override
    public double rmsWidth(int axis) {
        if (grid().isTimeWindow()) {
            return pulse().rmsWidth();
        }
        String key = "rms_width_" + grid().axis(axis).name();
        return new BeamAnalyser(grid())
                .readings(reading(Metric.Needs.FIELD).output().field()).stream()
                        .filter(reading -> reading.key().equals(key))
                        .mapToDouble(BeamAnalyser.Reading::value)
                        .findFirst()
                        .orElseThrow();
    }

    @Override
    public double exactError() {
        return reading(Metric.Needs.FIELD).output().exactError();
    }

    @Override
    public List<ChannelOutput> channels() {
        requireWindow();
        return IntStream.range(0, analysis.budget().carriers().size())
                .<ChannelOutput>mapToObj(index -> new ChannelView(this, analysis.budget(), index))
                .toList();
    }

    @Override
    public ChannelOutput channel() {
        requireWindow();
        return new ChannelView(
                this, analysis.budget(), channel.orElse(analysis.budget().chosen()));
    }
}
