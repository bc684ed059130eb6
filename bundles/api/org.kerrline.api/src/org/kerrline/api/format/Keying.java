package org.kerrline.api.format;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.kerrline.api.field.ComplexArray;

/**
 * How bits become light: the drive is Σ aₙ p(t − nT), with the {@link #symbols} aₙ and the {@link #pulse} p, and the
 * modulator turns that into the field. The transmitter then scales it to the channel's power. It is immutable.
 */
public interface Keying {
    /** In one polarisation, from 1 to 10. */
    int bitsPerSymbol();

    /** One amplitude for each {@link #bitsPerSymbol} bits, in a new array. The first bit of a symbol is its highest. */
    ComplexArray symbols(boolean[] bits);

    /**
     * The Fourier transform of the pulse, over its value at the centre. It is real, and even in the frequency.
     *
     * @param frequency in Hz, not angular
     */
    double pulse(double frequency);

    /** The frequency from its centre, in Hz, beyond which a channel has about a millionth of its power, or less. */
    double reach();

    /** The FWHM of the pulses, if the power returns to zero between symbols. */
    default OptionalDouble pulseWidth() {
        return OptionalDouble.empty();
    }

    /** Turns the samples of the drive into those of the field, in place. By default the modulator is linear. */
    default void modulate(ComplexArray drive) {}

    /**
     * How often each word of bits is sent, by its number, if not all equally often: probabilistic shaping. They add up to 1, and
     * the array is new.
     */
    default Optional<double[]> priors() {
        return Optional.empty();
    }

    /** The window is periodic, so a code with a memory must end as it began. It may change the last bits to that end. */
    default void closeCode(boolean[] bits) {}

    /**
     * The bit error rate of coherent detection in Gaussian noise, if a formula is known. Without one the receiver sums over
     * neighbouring points, which is an upper bound that is tight at low rates.
     *
     * @param snr the mean symbol energy over the variance of the complex noise
     * @param tail the chance that a Gaussian exceeds so many standard deviations
     */
    default OptionalDouble errorRate(double snr, DoubleUnaryOperator tail) {
        return OptionalDouble.empty();
    }
}
