package org.kerrline.soliton;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Grid;
import org.kerrline.api.format.BinaryKeying;
import org.kerrline.api.format.Detector;
import org.kerrline.api.format.Keying;
import org.kerrline.api.format.ModulationFormat;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Derived;
import org.kerrline.engine.plan.LineContext;
import org.kerrline.signal.Channel;
import org.kerrline.signal.Modulation;
import org.kerrline.signal.SoughtFormat;
import org.osgi.service.component.annotations.Component;

/** {@code format="managed-soliton"} */
@Component(service = ModulationFormat.class)
public final class ManagedSolitonFormat implements SoughtFormat {
    private static final Parameter FWHM =
            BinaryKeying.FWHM.insteadOf(POWER, ENERGY).help("The width where the pulse is narrowest in the period.");
    private static final Description DESCRIPTION = Description.of(
                    "managed-soliton",
                    "DMS",
                    "On-off keying of dispersion-managed solitons: in each channel, the pulse that one period of the link's"
                            + " first map returns.")
            .withParameters(ENERGY, FWHM, BinaryKeying.EXTINCTION_RATIO);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Detector detector() {
        return Detector.DIRECT;
    }

    @Override
    public Keying keying(Values values, double symbolRate) {
        return new Estimate(BinaryKeying.pulseWidth(values, symbolRate, 5), BinaryKeying.spaceAmplitude(values));
    }

    @Override
    public Mark mark(Channel channel, Values values, LineContext context) {
        Parameter size =
                Stream.of(POWER, ENERGY).filter(values::has).findFirst().orElse(FWHM);
        double value = size == FWHM ? values.number(size) : channel.power() / channel.markRate();
        Grid grid = context.grid();
        PeriodicPulse pulse =
                ManagedSolitons.find(context.line(), grid, channel.omega(), size, value, context.fourier());
        GaussianOrbit orbit = pulse.estimate();
        double rate = channel.modulation().rate();
        if (orbit.narrowest() * rate > 0.5 + 1e-3) {
            throw new ParameterException(
                    size,
                    "The map's soliton is about " + Measure.TIME.format(orbit.narrowest(), grid.units(), 3)
                            + " wide, which is over half a symbol. Raise its energy, or lower the average dispersion.");
        }
        Keying keying = new Estimate(orbit.narrowest(), BinaryKeying.spaceAmplitude(values));
        // The pulse is found by itself, in a power of two of slots, sampled as the modulator samples.
        double needed = PeriodicPulse.ROOM * orbit.widest() * rate;
        int slots = (int) Math.min(channel.modulation().symbols(), 2 * Long.highestOneBit(Math.max(1, (long) needed)));
        int points = slots * new Modulation(detector(), keying, rate, slots, 1).samplesPerSymbol();
        return new SolitonMark(new ManagedSolitons.Launched(pulse, grid.resized(points, slots / rate)), keying);
    }

    /**
     * A managed soliton has no closed form. A Gaussian stands for its shape, and a sech for its slowly falling spectrum.
     *
     * @param space the amplitude of a space over that of a mark
     */
    private record Estimate(double fwhm, double space) implements Keying {
        @Override
        public int bitsPerSymbol() {
            return 1;
        }

        @Override
        public ComplexArray symbols(boolean[] bits) {
            return ComplexArray.of(bits.length, n -> new Complex(bits[n] ? 1 : space, 0));
        }

        @Override
        public double pulse(double frequency) {
            return Math.exp(-Math.pow(Math.PI * frequency * fwhm, 2) / (2 * Math.log(2)));
        }

        @Override
        public double reach() {
            return 0.77 * (2 * Math.log(1 + Math.sqrt(2))) / fwhm;
        }

        @Override
        public OptionalDouble pulseWidth() {
            return OptionalDouble.of(fwhm);
        }
    }

    /** The soliton of one channel. */
    record SolitonMark(ManagedSolitons.Launched soliton, Keying keying) implements Mark {
        @Override
        public double energy() {
            return soliton.pulse().estimate().energy();
        }

        @Override
        public ComplexArray samples() {
            return soliton.orbit().pulse();
        }

        @Override
        public String caveat() {
            return ManagedSolitons.CAVEAT;
        }

        @Override
        public Optional<String> find(Warnings warnings) {
            return soliton.find(warnings);
        }

        @Override
        public List<Derived> derived() {
            return soliton.derived();
        }
    }
}
