package org.kerrline.receiver;

import java.util.Arrays;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.numerics.Pointwise;

/** Finds the data in a signal, whatever delay the link gave it. */
final class Alignment {
    private Alignment() {}

    /** Σ signal(k + nT) · conj(symbols(n)) against the lag k, up to a factor. */
    static ComplexArray correlation(ComplexArray signal, ComplexArray symbols, FourierTransform transform) {
        int stride = signal.length() / symbols.length();
        ComplexArray reference = new ComplexArray(signal.length());
        for (int n = 0; n < symbols.length(); n++) {
            reference.set(n * stride, symbols.get(n));
        }
        transform.toSpectrum(reference, reference);
        Arrays.setAll(reference.im(), bin -> -reference.im()[bin]);
        ComplexArray correlation = new ComplexArray(signal.length());
        transform.toSpectrum(signal, correlation);
        Pointwise.multiply(correlation, reference, correlation);
        transform.toTime(correlation, correlation);
        return correlation;
    }

    static int peak(double[] values) {
        int peak = 0;
        for (int k = 1; k < values.length; k++) {
            peak = values[k] > values[peak] ? k : peak;
        }
        return peak;
    }

    /** A periodic signal from another beginning, in a new array. */
    static double[] from(int start, double[] values) {
        double[] turned = new double[values.length];
        Arrays.setAll(turned, k -> values[Math.floorMod(k + start, values.length)]);
        return turned;
    }
}
