package org.kerrline.signal;

import static org.kerrline.signal.TransmitterSettings.CHANNELS;
import static org.kerrline.signal.TransmitterSettings.DATA;
import static org.kerrline.signal.TransmitterSettings.LINEWIDTH;
import static org.kerrline.signal.TransmitterSettings.PATTERN;
import static org.kerrline.signal.TransmitterSettings.POLARISATIONS;
import static org.kerrline.signal.TransmitterSettings.SPACING;
import static org.kerrline.signal.TransmitterSettings.SYMBOLS;
import static org.kerrline.signal.TransmitterSettings.SYMBOL_RATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Symbol;
import org.kerrline.api.part.Tuning;
import org.kerrline.api.source.Emitter;
import org.kerrline.api.source.Footprint;
import org.kerrline.api.source.LightSource;
import org.kerrline.api.source.Placement;
import org.kerrline.api.source.SourceContext;
import org.kerrline.engine.grid.CombFootprint;
import org.kerrline.engine.grid.GridSizing;
import org.kerrline.engine.plan.LineContext;

/** {@code <transmitter>}: the source that sends data in one format. */
public record TransmitterSource(ModulationFormat format) implements LightSource {
    /** A grid may cut off the faintest part of a channel's reach; the run then warns of aliasing. */
    private static final double ESSENTIAL = 0.6;

    /** Nonlinearity triples the width of a spectrum with steep edges, and adds little to the tails of the others. */
    private static final double STEEP_ROOM = 3;

    private static final double SOFT_ROOM = 1.2;

    /** A rate is changed by at most this share to fit the window: half a symbol in 1024, and 0.002 dB of noise. */
    private static final double MOST_RATE_CHANGE = 5e-4;

    /** 100 dB. */
    private static final double STEEPEST = 23;

    private static final Symbol SYMBOL = Symbol.of(Symbol.Frame.BOX)
            .withLine(-1, -0.53, -0.73, -0.53, -0.73, 0.53, -0.33, 0.53, -0.33, -0.53, 0.07, -0.53)
            .withLine(0.07, -0.53, 0.07, 0.53, 0.73, 0.53, 0.73, -0.53, 1, -0.53);

    private boolean isCoherent() {
        return format.detector() == Detector.COHERENT;
    }

    /** @throws IllegalArgumentException if a key of the format is one of the transmitter's */
    @Override
    public Description description() {
        return TransmitterSettings.with(format.description().parameters(), Set.of(format.detector()));
    }

    @Override
    public Footprint footprint(Values values, SourceContext context) {
        double rate = values.number(SYMBOL_RATE);
        ChannelPlan comb = ChannelPlan.of(values, context.grid());
        double half = (comb.highest() - comb.lowest()) / 2;
        double own = keying(values, rate).reach() * (isCoherent() ? STEEP_ROOM : SOFT_ROOM);
        // The strongest mixing products lie one spacing beyond the comb, and a grid has half the comb's width to spare.
        double room = Math.max(own, half > 0 ? values.number(SPACING) + rate - half : 0);
        return new CombFootprint(
                values.integer(SYMBOLS) / rate,
                values.has(SYMBOLS),
                rate,
                comb.lowest(),
                comb.highest(),
                comb.simulated() == 0 ? 0 : room);
    }

    private Keying keying(Values values, double rate) {
        Keying keying = format.keying(values, rate);
        double alpha = values.numberOr(TransmitterSettings.CHIRP, 0);
        if (alpha != 0 && format instanceof SoughtFormat) {
            throw new ParameterException(
                    TransmitterSettings.CHIRP, "The line fixes the chirp of this format's pulses. Remove chirp.");
        }
        if (keying.priors().isPresent()
                && (values.has(PATTERN) || !values.text(DATA).equals("random"))) {
            throw new ParameterException(
                    values.has(PATTERN) ? PATTERN : DATA,
                    "Shaped symbols are drawn at random. Remove this, or the shaping.");
        }
        return alpha == 0 ? keying : new Chirped(keying, alpha);
    }

    @Override
    public Emitter emitter(Values values, SourceContext context) {
        Grid grid = context.grid();
        Modulation modulation = modulation(values, grid, context.warnings());
        ChannelPlan comb = ChannelPlan.of(values, grid);
        int count = comb.count();
        if (comb.simulated() == count) {
            Tuning.centreWithin(values, grid);
        }
        if (count > 1 && comb.spacing() < modulation.rate() * (1 - 1e-9)) {
            context.warnings()
                    .warn(
                            "channels-overlap",
                            "The spacing is below the symbol rate, so neighbouring channels overlap. Widen the spacing.");
        }
        Data data = TransmitterSettings.data(values);
        RandomGenerator random = context.random();
        Transceiver transceiver = TransmitterSettings.transceiver(values);
        List<Channel> load = new ArrayList<>();
        List<Channel> channels = new ArrayList<>();
        List<SoughtFormat.Mark> marks = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            int harmonic = (int) Math.round(comb.frequency(k) * grid.window());
            long own = random.nextLong();
            double phase = count == 1 ? 0 : random.nextDouble(2 * Math.PI);
            Laser laser = new Laser(harmonic, values.numberOr(LINEWIDTH, 0), phase, values.number(Placement.ANGLE));
            Channel even = powered(new Channel(modulation, laser, transceiver, 0, data, own), values);
            Channel channel = even.withPower(even.power() * tilt(values, comb, k));
            if (format instanceof SoughtFormat sought) {
                SoughtFormat.Mark mark = sought.mark(channel, values, (LineContext) context);
                if (comb.isSimulated(k)) {
                    marks.add(mark);
                }
                Modulation found =
                        new Modulation(format.detector(), mark.keying(), modulation.rate(), modulation.symbols(), 1);
                channel = new Channel(found, laser, transceiver, mark.energy() * channel.markRate(), data, own);
            }
            load.add(channel);
            if (comb.isSimulated(k)) {
                requireBandwidth(Math.max(-comb.lowest(), comb.highest()), channel, grid);
                channels.add(channel);
            }
        }
        return new Transmission(load, channels, marks, grid, context.fourier());
    }

    /** The power of a channel over that at the centre of the comb. */
    private static double tilt(Values values, ChannelPlan comb, int channel) {
        double logarithm = values.number(TransmitterSettings.TILT) * (comb.frequency(channel) - comb.centre());
        if (Math.abs(logarithm) > STEEPEST) {
            throw new ParameterException(
                    TransmitterSettings.TILT, "The tilt moves the outer channels by over 100 dB. Lower it.");
        }
        return Math.exp(logarithm);
    }

    private Modulation modulation(Values values, Grid grid, Warnings warnings) {
        double asked = values.number(SYMBOL_RATE);
        Keying keying = keying(values, asked);
        int symbols = symbols(values, grid);
        boolean fits = Math.abs(asked * grid.window() / symbols - 1) <= 1e-9;
        double rate = fits ? asked : symbols / grid.window();
        if (!fits) {
            keying = keying(values, rate);
            warnings.warn(
                    "symbol-rate",
                    "The window must hold a whole number of symbols, so a run sends " + symbols + " of them at "
                            + Quantity.format(rate / asked, 9) + " times the symbol rate.");
        }
        int polarisations = (int) values.integer(POLARISATIONS);
        if (polarisations > 1 && !isCoherent()) {
            throw new ParameterException(
                    POLARISATIONS,
                    POLARISATIONS + " has no meaning for "
                            + format.description().id() + ". Remove it, or change the format.");
        }
        if (values.numberOr(LINEWIDTH, 0) > rate / 20) {
            throw new ParameterException(
                    LINEWIDTH, "The line is too broad to carry data. Keep it below 5% of the symbol rate.");
        }
        return new Modulation(format.detector(), keying, rate, symbols, polarisations);
    }

    private static int symbols(Values values, Grid grid) {
        double rate = values.number(SYMBOL_RATE);
        double held = grid.window() * rate;
        long symbols = values.has(SYMBOLS) ? values.integer(SYMBOLS) : Math.round(held);
        long fitting = Math.clamp(symbols, (long) SYMBOLS.range().minimum(), (long)
                SYMBOLS.range().maximum());
        if (Math.abs(held / fitting - 1) > (values.has(SYMBOLS) ? 1e-9 : MOST_RATE_CHANGE)) {
            throw new ParameterException(
                    SYMBOLS,
                    "The window holds " + Quantity.format(held, 9) + " symbols, and must hold a whole number: "
                            + fitting + " take " + Measure.TIME.format(fitting / rate, grid.units(), 12)
                            + ". Remove the grid's window and the transmitters' symbols, and a window that suits them all is found.");
        }
        return (int) symbols;
    }

    private static void requireBandwidth(double farthest, Channel channel, Grid grid) {
        double needed = farthest + channel.keying().reach() * (channel.isCoherent() ? 1 : ESSENTIAL);
        double reach = 0.5 / grid.step();
        if (!(needed <= reach * (1 + 1e-9))) {
            String remedy = grid.points() < GridSizing.MOST_GIVEN_POINTS
                    ? "Give the grid more points."
                    : "No grid has more points, so use fewer symbols, or set how many channels are simulated.";
            throw new ParameterException(
                    CHANNELS,
                    "The signal reaches " + Measure.FREQUENCY.format(needed, grid.units(), 4)
                            + " from the carrier, and the grid only " + Measure.FREQUENCY.format(reach, grid.units(), 4)
                            + ". " + remedy);
        }
    }

    private Channel powered(Channel channel, Values values) {
        Parameter power = ModulationFormat.POWER;
        Parameter energy = ModulationFormat.ENERGY;
        // The range of a power in dBm does not keep it positive in a normalized link.
        if (!(values.numberOr(power, 1) > 0)) {
            throw new ParameterException(power, power + " is out of range. It must be above 0.");
        }
        boolean pulsed = format.description().parameters().contains(energy);
        if (pulsed && !(format instanceof SoughtFormat)) {
            values.requireOneOf(power, energy);
        } else if (!pulsed && !values.has(power)) {
            throw new ParameterException(power, "power is missing. Give it a value, such as \"0 dBm\".");
        }
        // Counting takes a pass over the data, and QAM, which has the most, has no dark symbol.
        double markRate = isCoherent() && !pulsed ? 1 : channel.markRate();
        if (markRate == 0) {
            throw new ParameterException(
                    values.has(PATTERN) ? PATTERN : DATA,
                    "The data has no mark, so the channel would be dark. Use other data, or more symbols.");
        }
        return channel.withPower(values.has(power) ? values.number(power) : values.numberOr(energy, 0) * markRate);
    }

    @Override
    public Symbol symbol() {
        return SYMBOL;
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        String channels = typed.apply(CHANNELS.key());
        String size = Stream.of("power", "energy", "fwhm")
                .map(typed)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return List.of(
                (format.description().name() + " " + typed.apply(SYMBOL_RATE.key())).strip(),
                (channels.matches("1?") ? "" : channels + " × ") + size);
    }

    @Override
    public Optional<Map<String, String>> template(Grid grid) {
        return Optional.of(
                        grid.units() == UnitSystem.PHYSICAL
                                ? Map.of("format", "nrz", "symbolRate", "10 GBd", "power", "0 dBm")
                                : Map.of(
                                        "format",
                                        "soliton",
                                        "symbolRate",
                                        "0.1",
                                        "symbols",
                                        "64",
                                        "energy",
                                        "2",
                                        "fwhm",
                                        "1.763"))
                .filter(_ -> grid.isTimeWindow());
    }
}
