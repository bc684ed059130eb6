package org.kerrline.format.binary;

import java.util.Arrays;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.format.BinaryKeying;
import org.kerrline.api.format.Keying;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;

/**
 * Light that stays on between symbols. A chirp-free Mach-Zehnder modulator passes the sine of its drive, which is a
 * rectangle smoothed by a Gaussian. For DPSK it swings between two peaks. For on-off keying it swings about its half-power
 * point, as far as the extinction ratio allows.
 *
 * @param space the amplitude of a space over that of a mark
 */
record MachZehnder(boolean differential, double rate, double riseTime, double space) implements Keying {
    static final Parameter RISE_TIME = Parameter.quantity("riseTime", "Rise time", "ps")
            .above(0)
            .advanced()
            .help("From 10% to 90% of the modulator's drive. Without it, 0.35 of a symbol, or 0.9 for duobinary.");

    /** The time from 10% to 90% of a step that is smoothed by a Gaussian, in its standard deviations. */
    static final double RISE = 2.563_103;

    static MachZehnder of(boolean differential, Values values, double rate) {
        return new MachZehnder(differential, rate, riseTime(values, rate, 0.35), BinaryKeying.spaceAmplitude(values));
    }

    /** @param usual the share of a symbol that it takes if the user gave none */
    static double riseTime(Values values, double rate, double usual) {
        double riseTime = values.numberOr(RISE_TIME, usual / rate);
        if (riseTime * rate > 1 + 1e-9) {
            throw new ParameterException(RISE_TIME, "The rise time is longer than a symbol. Shorten it.");
        }
        return riseTime;
    }

    @Override
    public int bitsPerSymbol() {
        return 1;
    }

    @Override
    public ComplexArray symbols(boolean[] bits) {
        double low = Math.atan(space);
        return differential ? Bits.differential(bits, Math.PI / 2) : Bits.onOff(bits, Math.PI / 2 - low, low);
    }

    @Override
    public void closeCode(boolean[] bits) {
        if (differential) {
            Bits.makeParityEven(bits);
        }
    }

    @Override
    public double pulse(double frequency) {
        return drive(frequency, rate, riseTime);
    }

    /** The spectrum of a rectangle one symbol long, smoothed by a Gaussian. */
    static double drive(double frequency, double rate, double riseTime) {
        double x = Math.PI * Math.abs(frequency) / rate;
        return (x == 0 ? 1 : Math.sin(x) / x) * Math.exp(-2 * Math.pow(Math.PI * frequency * (riseTime / RISE), 2));
    }

    @Override
    public void modulate(ComplexArray drive) {
        Arrays.setAll(drive.re(), k -> Math.sin(drive.re()[k]));
        Arrays.fill(drive.im(), 0);
    }

    /** The sine of the wider swing of DPSK has the stronger harmonics. */
    @Override
    public double reach() {
        return Math.max(2 * rate, (differential ? 0.7 : 0.45) * RISE / riseTime);
    }
}
