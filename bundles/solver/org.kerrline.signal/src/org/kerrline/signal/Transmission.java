package org.kerrline.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.format.Keying;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.part.Derived;
import org.kerrline.api.source.Emitter;
import org.kerrline.engine.light.Carrier;
import org.kerrline.engine.light.Comb;
import org.kerrline.engine.light.Level;
import org.kerrline.engine.light.Lines;
import org.kerrline.engine.light.Polarisation;
import org.kerrline.engine.plan.Launch;
import org.kerrline.engine.plan.NoisyLight;
import org.kerrline.engine.plan.SoughtLight;

/**
 * The channels of one transmitter, in rising frequency.
 *
 * @param load all of them
 * @param channels those that a run takes
 * @param marks the pulse of each of those, if the format is a {@link SoughtFormat}; else none
 */
public record Transmission(
        List<Channel> load, List<Channel> channels, List<SoughtFormat.Mark> marks, Grid grid, Fourier fourier)
        implements Comb, SoughtLight, NoisyLight {
    /** The spectrum of a channel is stated in few lines, since a comb has many channels. */
    private static final int LINES = 128;

    /** A longer signal has the spectrum of this many random symbols. */
    private static final int TYPICAL_SYMBOLS = 4096;

    public Transmission {
        load = List.copyOf(load);
        channels = List.copyOf(channels);
        marks = List.copyOf(marks);
    }

    public static List<Transmission> among(Launch launch) {
        return launch.emitters().stream()
                .filter(Transmission.class::isInstance)
                .map(Transmission.class::cast)
                .toList();
    }

    @Override
    public int components() {
        return load.getFirst().components();
    }

    @Override
    public boolean fillsWindow() {
        return true;
    }

    @Override
    public void addTo(Field field) {
        FourierTransform transform = fourier.transform(grid.points());
        Field light = new Field(components(), grid.points());
        for (int k = 0; k < channels.size(); k++) {
            Modulator modulator = new Modulator(channels.get(k), fourier);
            Field samples = marks.isEmpty()
                    ? modulator.samples()
                    : modulator.samplesOf(marks.get(k).samples());
            modulator.launch(samples, light, transform);
        }
        transform.toTime(light, light);
        Emitter.of(light).addTo(field);
    }

    @Override
    public List<Carrier> carriers() {
        Channel first = load.getFirst();
        Lines spectrum = load.size() > 1 && hasSpectrumOfItsPulse(first) ? ofPulse(first.keying()) : sampled(first);
        Polarisation polarisation = first.modulation().polarisations() == 2
                ? Polarisation.NONE
                : Polarisation.linear(first.laser().angle());
        return load.stream()
                .map(channel -> new Carrier(
                        channel.omega(),
                        channel.power(),
                        channel.power(),
                        channel.keying()
                                .pulseWidth()
                                .orElse(1 / channel.modulation().rate()),
                        spectrum,
                        polarisation,
                        Optional.empty(),
                        Optional.of(channel),
                        channels.stream().anyMatch(taken -> taken == channel)))
                .toList();
    }

    @Override
    public double[] centres() {
        return channels.stream().mapToDouble(Channel::omega).toArray();
    }

    @Override
    public Map<Double, Double> noiseDensities() {
        return load.stream()
                .collect(Collectors.toMap(
                        Channel::omega,
                        channel -> channel.power() / channel.transceiver().osnr() / (2 * Level.REFERENCE_BANDWIDTH),
                        Double::sum));
    }

    /** The account takes its carriers, which need no search. */
    @Override
    public Emitter estimate() {
        return this;
    }

    @Override
    public Optional<String> caveat() {
        return marks.stream().findFirst().map(SoughtFormat.Mark::caveat);
    }

    @Override
    public Optional<String> find(Warnings warnings) {
        return marks.stream().flatMap(mark -> mark.find(warnings).stream()).findFirst();
    }

    @Override
    public List<Derived> derived() {
        Modulation modulation = load.getFirst().modulation();
        List<Derived> found = new ArrayList<>();
        if (grid.units() == UnitSystem.PHYSICAL) {
            double bits = modulation.entropy() * modulation.polarisations();
            double dBm = Unit.of("dBm")
                    .fromSi(load.stream().mapToDouble(Channel::power).sum());
            found.add(new Derived(
                    "symbolRate", "Bit rate", Quantity.format(bits * modulation.rate() / 1e9, 5) + " Gb/s"));
            found.add(new Derived("", "Total power", Quantity.format(Math.rint(1e6 * dBm) / 1e6, 5) + " dBm"));
        }
        found.add(new Derived("", "Symbols", Integer.toString(modulation.symbols())));
        found.add(Derived.of(
                "", "Samples per symbol", Measure.NUMBER, (double) grid.points() / modulation.symbols(), grid.units()));
        marks.stream().skip(marks.size() / 2).limit(1).forEach(mark -> found.addAll(mark.derived()));
        return found;
    }

    /** Random QAM from a linear modulator has it on average, and the channels of a comb share no more than that. */
    private static boolean hasSpectrumOfItsPulse(Channel channel) {
        if (!channel.isCoherent() || !channel.data().equals(Data.RANDOM)) {
            return false;
        }
        ComplexArray probe = ComplexArray.of(2, k -> new Complex(0.3 + k, 0.2));
        channel.keying().modulate(probe);
        return IntStream.range(0, 2).allMatch(k -> probe.get(k).equals(new Complex(0.3 + k, 0.2)));
    }

    private static Lines ofPulse(Keying keying) {
        double[] frequencies = IntStream.range(0, LINES)
                .mapToDouble(k -> keying.reach() * ((2.0 * k + 1) / LINES - 1))
                .filter(f -> keying.pulse(f) != 0)
                .toArray();
        double[] powers = Arrays.stream(frequencies)
                .map(f -> Math.pow(keying.pulse(f), 2))
                .toArray();
        double total = Arrays.stream(powers).sum();
        return new Lines(
                Arrays.stream(frequencies).map(f -> 2 * Math.PI * f).toArray(),
                Arrays.stream(powers).map(power -> power / total).toArray());
    }

    private Lines sampled(Channel first) {
        Channel typical = first.modulation().symbols() <= TYPICAL_SYMBOLS
                ? first.withPower(1)
                : new Channel(
                        first.modulation().withSymbols(TYPICAL_SYMBOLS),
                        first.laser(),
                        first.transceiver(),
                        1,
                        Data.RANDOM,
                        first.seed());
        return Lines.of(new Modulator(typical, fourier).samples(), typical.window(), fourier, 0, LINES);
    }
}
