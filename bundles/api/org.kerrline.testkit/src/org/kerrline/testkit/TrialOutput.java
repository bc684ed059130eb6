package org.kerrline.testkit;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.format.Detector;
import org.kerrline.api.metric.ChannelOutput;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.metric.PulseFigures;

/**
 * The end of a made-up link, as a measure sees it. The field is a chirped Gaussian pulse or beam, whose figures are known in
 * closed form. A time window has two channels.
 */
final class TrialOutput implements LinkOutput {

    private static final double CHIRP = 1;

    private final Grid grid;
    private final List<Detector> detectors;
    private final double power;
    private final Metric.Needs needs;
    private final int channel;
    private boolean channelWasRead;

    /** @param power at the peak */
    TrialOutput(Grid grid, List<Detector> detectors, double power, Metric.Needs needs, int channel) {
        this.grid = grid;
        this.detectors = detectors;
        this.power = power;
        this.needs = needs;
        this.channel = channel;
    }

    void reading(Metric.Needs read) {
        Check.require(
                needs.includes(read),
                "It reads the " + read.name().toLowerCase(Locale.ROOT) + ", but its needs() is " + needs);
    }

    private void requireWindow() {
        Check.require(
                grid.isTimeWindow(), "It reads what only a time window has, but its lackIn() accepts a grid with axes");
    }

    boolean channelWasRead() {
        return channelWasRead;
    }

    /** The w of exp(−x²/2w²). */
    private double width(int axis) {
        return grid.axis(axis).length() / 20;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public List<Detector> detectors() {
        return detectors;
    }

    @Override
    public boolean hasMeanPower() {
        return grid.isTimeWindow();
    }

    @Override
    public boolean hasFecLimit() {
        return !detectors.isEmpty();
    }

    @Override
    public boolean hasExactSolution() {
        return detectors.isEmpty();
    }

    @Override
    public Fourier fourier() {
        return Exercise.FOURIER;
    }

    @Override
    public Field field() {
        reading(Metric.Needs.FIELD);
        return Field.of(1, grid.points(), _ -> k -> {
            double exponent = IntStream.range(0, grid.rank())
                    .mapToDouble(a -> Math.pow(grid.coordinate(k, a) / width(a), 2) / 2)
                    .sum();
            return Complex.polar(Math.sqrt(power) * Math.exp(-exponent), -CHIRP * exponent);
        });
    }

    @Override
    public PulseFigures pulse() {
        requireWindow();
        double rms = rmsWidth(0);
        double ifLit = power > 0 ? 0 : Double.NaN;
        return new Gaussian(
                power * width(0) * Math.sqrt(Math.PI),
                power,
                Math.sqrt(8 * Math.log(2)) * rms,
                rms,
                ifLit,
                Math.hypot(1, CHIRP) / (4 * Math.PI * rms),
                ifLit,
                CHIRP + ifLit);
    }

    private record Gaussian(
            double energy,
            double peakPower,
            double fwhm,
            double rmsWidth,
            double delay,
            double rmsBandwidth,
            double frequencyShift,
            double chirp)
            implements PulseFigures {

        @Override
        public double bandwidthAt(double share) {
            return Math.sqrt(-8 * Math.log(share)) * rmsBandwidth;
        }
    }

    @Override
    public double rmsWidth(int axis) {
        reading(Metric.Needs.FIELD);
        return power > 0 ? width(axis) / Math.sqrt(2) : Double.NaN;
    }

    @Override
    public double exactError() {
        reading(Metric.Needs.FIELD);
        return hasExactSolution() ? 1e-6 : Double.NaN;
    }

    @Override
    public List<ChannelOutput> channels() {
        requireWindow();
        return List.of(new TrialChannel(this, 0, power / 1000), new TrialChannel(this, 1, power / 2000));
    }

    @Override
    public ChannelOutput channel() {
        channelWasRead = true;
        return channels().get(channel);
    }
}
