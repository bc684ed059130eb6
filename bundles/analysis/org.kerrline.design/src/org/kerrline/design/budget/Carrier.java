package org.kerrline.design.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.plan.Emitter;
import org.kerrline.engine.plan.Launch;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.SolitonSource;
import org.kerrline.engine.plan.Transmission;
import org.kerrline.engine.soliton.GaussianOrbit;
import org.kerrline.signal.Channel;
import org.kerrline.signal.Data;
import org.kerrline.signal.Modulation;
import org.kerrline.signal.Modulator;

/**
 * One channel of the budget at the input: a transmitter's channel, or all other light that shares a centre.
 *
 * @param omega from the grid's carrier
 * @param power the mean; that of lone pulses is over the window if the link has no repetition rate
 * @param phasePower what the nonlinear phase is reckoned with: the peak of lone pulses, or else the mean
 * @param width the FWHM of its pulses, or else the length of a symbol; NaN if it has neither
 * @param spectrum shares of the power, which add up to 1, against angular frequency from the centre
 */
public record Carrier(
        double omega, double power, double phasePower, double width, Curve spectrum, Optional<Channel> channel) {
    /** A spectrum is gathered into at most so many lines: few for each of a comb's many channels. */
    private static final int LINES = 2048;

    private static final int COMB_LINES = 128;

    /** A longer signal has the spectrum of this many random symbols. */
    private static final int SYMBOLS = 4096;

    /** Tails with this share of the power are left out. */
    private static final double TAIL = 1e-9;

    /** In rising frequency. */
    static List<Carrier> of(Plan plan) {
        List<Carrier> carriers = new ArrayList<>();
        Map<Double, List<Emitter>> others = new TreeMap<>();
        for (Emitter emitter : plan.launch().emitters()) {
            switch (emitter) {
                case Transmission comb -> carriers.addAll(of(comb, plan.fourier()));
                case SolitonSource soliton -> {
                    GaussianOrbit orbit = soliton.pulse().estimate();
                    double t0 = orbit.narrowest() / Emitter.Shape.GAUSSIAN.fwhm();
                    double peak = orbit.energy() / (Emitter.Shape.GAUSSIAN.area() * t0);
                    Emitter.Carrier centre = new Emitter.Carrier(0, soliton.phase(), 0);
                    others.computeIfAbsent(0.0, _ -> new ArrayList<>())
                            .add(new Emitter.Pulse(Emitter.Shape.GAUSSIAN, peak, t0, 0, soliton.delay(), centre));
                }
                default ->
                    others.computeIfAbsent(centre(emitter) + 0.0, _ -> new ArrayList<>())
                            .add(emitter);
            }
        }
        others.forEach((omega, emitters) ->
                carriers.add(of(omega, new Launch(emitters, plan.launch().components()), plan)));
        carriers.sort(Comparator.comparingDouble(Carrier::omega));
        return carriers;
    }

    /** A place in the spectrum at which to follow the noise. */
    static Carrier probe(double omega) {
        return new Carrier(omega, 0, 0, Double.NaN, new Curve(new double[] {0}, new double[] {1}), Optional.empty());
    }

    private static double centre(Emitter emitter) {
        return switch (emitter) {
            case Emitter.Pulse pulse -> pulse.carrier().omega();
            case Emitter.Wave wave -> wave.carrier().omega();
            default -> 0;
        };
    }

    private static Carrier of(double omega, Launch light, Plan plan) {
        Grid grid = plan.grid();
        Field field = light.field(grid);
        Analyser analyser = new Analyser(grid, plan.fourier());
        double mean = field.squaredNorm()
                * grid.step()
                * plan.setup().repetitionRate().orElse(1 / grid.window());
        double width = light.emitters().getFirst() instanceof Emitter.Pulse pulse
                ? pulse.t0() * pulse.shape().fwhm()
                : Double.NaN;
        double phasePower = light.isPeriodic() ? mean : analyser.power(field).peak();
        return new Carrier(
                omega, mean, phasePower, width, lines(analyser.spectrum(field), omega, LINES), Optional.empty());
    }

    private static List<Carrier> of(Transmission comb, Fourier fourier) {
        Channel first = comb.channels().getFirst();
        Channel typical = first.modulation().symbols() <= SYMBOLS
                ? first.withPower(1)
                : new Channel(first.modulation().withSymbols(SYMBOLS), first.laser(), 1, Data.random(), first.seed());
        Field samples = new Modulator(typical, fourier).samples();
        Analyser analyser = new Analyser(Grid.normalized(samples.points(), typical.window()), fourier);
        Curve spectrum = lines(analyser.spectrum(samples), 0, COMB_LINES);
        return comb.channels().stream()
                .map(channel -> {
                    Modulation modulation = channel.modulation();
                    double width = channel.format().isPulsed() ? modulation.shaping() : 1 / modulation.rate();
                    return new Carrier(
                            channel.omega(), channel.power(), channel.power(), width, spectrum, Optional.of(channel));
                })
                .toList();
    }

    /** Gathers equally wide runs of bins, each into a line at its centroid. */
    private static Curve lines(Curve density, double centre, int most) {
        double[] y = density.y();
        double total = Arrays.stream(y).sum();
        if (!(total > 0)) {
            return probe(centre).spectrum;
        }
        int first = 0;
        int last = y.length - 1;
        for (double tail = y[first]; tail < TAIL * total; tail += y[first]) {
            first++;
        }
        for (double tail = y[last]; tail < TAIL * total; tail += y[last]) {
            last--;
        }
        int run = Math.ceilDiv(last - first + 1, most);
        DoubleStream.Builder omegas = DoubleStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (int from = first; from <= last; from += run) {
            int to = Math.min(last + 1, from + run);
            Curve part = new Curve(Arrays.copyOfRange(density.x(), from, to), Arrays.copyOfRange(y, from, to));
            double share = Arrays.stream(part.y()).sum() / total;
            if (share > 0) {
                omegas.add(2 * Math.PI * part.centroid() - centre);
                shares.add(share);
            }
        }
        return new Curve(omegas.build().toArray(), shares.build().toArray());
    }
}
