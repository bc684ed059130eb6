package org.kerrline.api.format;

import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;

/** The settings that formats of marks and spaces share. */
public final class BinaryKeying {
    public static final Parameter EXTINCTION_RATIO = Parameter.quantity("extinctionRatio", "Extinction ratio", "dB")
            .atLeast(0.1)
            .help("The power of a mark over that of a space. Without it spaces are dark.");
    public static final Parameter FWHM = Parameter.quantity("fwhm", "Pulse FWHM", "ps")
            .above(0)
            .help("Without it, a third of a symbol for the Gaussian pulses of RZ, and a fifth for a soliton.");

    private BinaryKeying() {}

    /** Over that of a mark. */
    public static double spaceAmplitude(Values values) {
        return Math.sqrt(Math.exp(-values.numberOr(EXTINCTION_RATIO, Double.POSITIVE_INFINITY)));
    }

    /**
     * @param widthsInSymbol how many FWHM a symbol is long, if the user gave none
     * @throws ParameterException if neighbouring pulses would merge
     */
    public static double pulseWidth(Values values, double symbolRate, double widthsInSymbol) {
        double fwhm = values.numberOr(FWHM, 1 / (widthsInSymbol * symbolRate));
        if (fwhm * symbolRate > 0.5 + 1e-9) {
            throw new ParameterException(FWHM, "The pulses would merge. Make them at most half a symbol wide.");
        }
        return fwhm;
    }
}
