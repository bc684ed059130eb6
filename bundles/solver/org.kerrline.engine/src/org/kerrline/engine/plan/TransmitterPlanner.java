package org.kerrline.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Range;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.soliton.GaussianOrbit;
import org.kerrline.engine.soliton.PeriodicPulse;
import org.kerrline.link.Applicability;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Declarations.OfSource;
import org.kerrline.link.SignalDeclarations.OfTransmitter;
import org.kerrline.link.Tag;
import org.kerrline.signal.Channel;
import org.kerrline.signal.Data;
import org.kerrline.signal.Format;
import org.kerrline.signal.Laser;
import org.kerrline.signal.Modulation;

/**
 * Turns a {@code <transmitter>} into channels.
 *
 * @param seed the link's
 */
record TransmitterPlanner(Grid grid, Stage.Repeat line, Fourier fourier, long seed) {
    private static final double RISE_TIME = 0.35;

    /** A grid may cut off the faintest part of a channel's reach; the run then warns of aliasing. */
    private static final double ESSENTIAL = 0.6;

    /**
     * @param index the transmitter's place among the sources, which gives it its own data
     * @throws ParameterException if the values do not go together, or do not fit the grid
     */
    Transmission transmission(Values values, int index, Warnings warnings) {
        Modulation modulation = modulation(values, symbols(values));
        requireFitting(values, modulation);
        int count = (int) values.integer(OfTransmitter.CHANNELS);
        double spacing = values.number(OfTransmitter.SPACING);
        double centre = SourcePlanner.detuning(values, grid) / (2 * Math.PI);

        if (count > 1 && spacing < modulation.rate() * (1 - 1e-9)) {
            warnings.warn(
                    "channels-overlap",
                    "The spacing is below the symbol rate, so neighbouring channels overlap. Widen the spacing.");
        }
        Data data = data(values);
        double linewidth = values.numberOr(OfTransmitter.LINEWIDTH, 0);
        // The complement keeps these streams apart from those of the elements along the line.
        RandomGenerator random = new SplittableRandom(~new SplittableRandom(seed).nextLong() - index).split();
        List<Channel> channels = new ArrayList<>();
        List<PeriodicPulse> solitons = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int harmonic = (int) Math.round((centre + (k - (count - 1) / 2.0) * spacing) * grid.window());
            long own = random.nextLong();
            double phase = count == 1 ? 0 : random.nextDouble(2 * Math.PI);
            Laser laser = new Laser(harmonic, linewidth, phase, values.number(OfSource.ANGLE));
            Channel channel = sized(new Channel(modulation, laser, 0, data, own), values);
            if (modulation.format() == Format.MANAGED_SOLITON) {
                solitons.add(soliton(channel, values));
                GaussianOrbit estimate = solitons.getLast().estimate();
                channel = new Channel(
                        modulation.withShaping(estimate.narrowest()),
                        laser,
                        estimate.energy() * channel.markRate(),
                        data,
                        own);
            }
            requireBandwidth(Math.abs(centre) + (count - 1) * spacing / 2, channel.modulation());
            channels.add(channel);
        }
        return new Transmission(channels, count == 1 ? Double.POSITIVE_INFINITY : spacing, solitons, fourier);
    }

    /** The values as they are, unchecked. */
    static Modulation modulation(Values values, int symbols) {
        Format format = Format.named(values.text(OfTransmitter.FORMAT));
        double rate = values.number(OfTransmitter.SYMBOL_RATE);
        double shaping = switch (format) {
            case NRZ, DPSK -> values.numberOr(OfTransmitter.RISE_TIME, RISE_TIME / rate);
            case RZ, RZ_DPSK -> values.numberOr(OfTransmitter.FWHM, 1 / (3 * rate));
            case SOLITON, MANAGED_SOLITON -> values.numberOr(OfTransmitter.FWHM, 1 / (5 * rate));
            case QPSK, QAM16, QAM64 -> values.number(OfTransmitter.ROLL_OFF);
        };
        double space = Math.exp(-values.numberOr(OfTransmitter.EXTINCTION_RATIO, Double.POSITIVE_INFINITY));
        return new Modulation(format, rate, symbols, (int) values.integer(OfTransmitter.POLARISATIONS), space, shaping);
    }

    private int symbols(Values values) {
        double rate = values.number(OfTransmitter.SYMBOL_RATE);
        double held = grid.window() * rate;
        long symbols = values.has(OfTransmitter.SYMBOLS) ? values.integer(OfTransmitter.SYMBOLS) : Math.round(held);
        Range allowed = OfTransmitter.SYMBOLS.range();
        long fitting = Math.clamp(symbols, (long) allowed.minimum(), (long) allowed.maximum());
        if (Math.abs(held / fitting - 1) > 1e-9) {
            throw new ParameterException(
                    OfTransmitter.SYMBOLS,
                    "The window holds " + Quantity.format(held, 9) + " symbols, and must hold a whole number: "
                            + fitting
                            + " take " + Measure.TIME.format(fitting / rate, grid.units(), 12)
                            + ". Remove the grid's window, and give all transmitters the same duration.");
        }
        return (int) symbols;
    }

    private static void requireFitting(Values values, Modulation modulation) {
        Format format = modulation.format();
        for (Parameter parameter : Tag.TRANSMITTER.description().parameters()) {
            boolean idle = parameter == OfTransmitter.POLARISATIONS && modulation.polarisations() == 1;
            if (values.has(parameter) && !idle && !Applicability.ofTransmitter(parameter, format.id())) {
                throw new ParameterException(
                        parameter,
                        parameter + " has no meaning for " + format.id() + ". Remove it, or change the format.");
            }
        }
        if (format.isPulsed() && modulation.shaping() * modulation.rate() > 0.5 + 1e-9) {
            throw new ParameterException(
                    OfTransmitter.FWHM, "The pulses would merge. Make them at most half a symbol wide.");
        }
        if (values.has(OfTransmitter.RISE_TIME) && modulation.shaping() * modulation.rate() > 1 + 1e-9) {
            throw new ParameterException(OfTransmitter.RISE_TIME, "The rise time is longer than a symbol. Shorten it.");
        }
        if (values.numberOr(OfTransmitter.LINEWIDTH, 0) > modulation.rate() / 20) {
            throw new ParameterException(
                    OfTransmitter.LINEWIDTH,
                    "The line is too broad to carry data. Keep it below 5% of the symbol rate.");
        }
    }

    private void requireBandwidth(double farthest, Modulation modulation) {
        double needed = farthest + modulation.reach() * (modulation.format().isCoherent() ? 1 : ESSENTIAL);
        double reach = 0.5 / grid.step();
        if (needed > reach * (1 + 1e-9)) {
            String remedy = grid.points() < OfGrid.POINTS.range().maximum()
                    ? "Give the grid more points."
                    : "No grid has more points, so use fewer symbols or channels.";
            throw new ParameterException(
                    OfTransmitter.CHANNELS,
                    "The signal reaches " + Measure.FREQUENCY.format(needed, grid.units(), 4)
                            + " from the carrier, and the grid only " + Measure.FREQUENCY.format(reach, grid.units(), 4)
                            + ". " + remedy);
        }
    }

    private static Data data(Values values) {
        values.requireNotBoth(OfTransmitter.DATA, OfTransmitter.PATTERN);
        if (!values.has(OfTransmitter.PATTERN)) {
            String name = values.text(OfTransmitter.DATA);
            return name.equals("random") ? Data.random() : Data.prbs(Integer.parseInt(name.replace("prbs", "")));
        }
        String digits = values.text(OfTransmitter.PATTERN).replaceAll("\\s", "");
        if (!digits.matches("[01]+")) {
            throw new ParameterException(OfTransmitter.PATTERN, "A pattern is zeros and ones. Write it like \"1101\".");
        }
        return Data.pattern(digits);
    }

    private PeriodicPulse soliton(Channel channel, Values values) {
        Parameter size = Stream.of(OfTransmitter.POWER, OfTransmitter.ENERGY)
                .filter(values::has)
                .findFirst()
                .orElse(OfTransmitter.FWHM);
        double value = size == OfTransmitter.FWHM ? values.number(size) : channel.power() / channel.markRate();
        PeriodicPulse pulse = SolitonSource.find(line, grid, channel.omega(), size, value, fourier);
        if (pulse.estimate().narrowest() * channel.modulation().rate() > 0.5 + 1e-3) {
            throw new ParameterException(
                    size,
                    "The map's soliton is about "
                            + Measure.TIME.format(pulse.estimate().narrowest(), grid.units(), 3)
                            + " wide, which is over half a symbol. Raise its energy, or lower the average dispersion.");
        }
        return pulse;
    }

    private static Channel sized(Channel channel, Values values) {
        ElementPlanner.requirePositive(values, OfTransmitter.POWER);
        if (channel.format() == Format.MANAGED_SOLITON) {
            values.requireNotBoth(OfTransmitter.POWER, OfTransmitter.ENERGY);
            values.requireOneOf(
                    values.has(OfTransmitter.POWER) ? OfTransmitter.POWER : OfTransmitter.ENERGY, OfTransmitter.FWHM);
        } else if (channel.format().isPulsed()) {
            values.requireOneOf(OfTransmitter.POWER, OfTransmitter.ENERGY);
        } else if (!values.has(OfTransmitter.POWER)) {
            throw new ParameterException(OfTransmitter.POWER, "power is missing. Give it a value, such as \"0 dBm\".");
        }
        if (channel.format().isOnOff() && channel.markRate() == 0) {
            throw new ParameterException(
                    values.has(OfTransmitter.PATTERN) ? OfTransmitter.PATTERN : OfTransmitter.DATA,
                    "The data has no mark, so the channel would be dark. Use other data, or more symbols.");
        }
        return channel.withPower(
                values.has(OfTransmitter.POWER)
                        ? values.number(OfTransmitter.POWER)
                        : values.numberOr(OfTransmitter.ENERGY, 0) * channel.markRate());
    }
}
