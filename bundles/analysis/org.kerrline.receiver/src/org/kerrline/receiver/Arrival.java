package org.kerrline.receiver;

import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.signal.Band;
import org.kerrline.signal.Channel;

/**
 * The light at a receiver. It serves one thread at a time.
 *
 * @param spectrum in the order of the transform; nobody changes it
 */
public record Arrival(Field spectrum, FourierTransform transform, Fourier fourier) {
    public static Arrival of(Field samples, Fourier fourier) {
        FourierTransform transform = fourier.transform(samples.points());
        Field spectrum = samples.blank();
        transform.toSpectrum(samples, spectrum);
        return new Arrival(spectrum, transform, fourier);
    }

    public Band band(Channel channel, int samplesPerSymbol) {
        return new Band(channel, samplesPerSymbol, transform, fourier);
    }
}
