package org.kerrline.receiver;

import java.util.Locale;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.kerrline.api.parameter.Quantity;

/** Bit errors that were counted. Its bounds are Clopper and Pearson's, which take errors as independent. */
public record ErrorCount(long errors, long bits) {
    private static final double RISK = 0.05;

    public double rate() {
        return (double) errors / bits;
    }

    /** Of the 95% interval. */
    public double lower() {
        return errors == 0 ? 0 : betaQuantile(RISK / 2, errors, bits - errors + 1);
    }

    /** Of the 95% interval, which is one-sided if no error was seen. */
    public double upper() {
        return errors == bits ? 1 : betaQuantile(1 - (errors == 0 ? RISK : RISK / 2), errors + 1, bits - errors);
    }

    private static double betaQuantile(double probability, double a, double b) {
        double low = 0;
        double high = 1;
        while (high - low > 1e-9 * high) {
            double middle = (low + high) / 2;
            if (RegularizedBeta.value(middle, a, b) < probability) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** An error rate to two digits, with an exponent below 0.01. */
    public static String format(double rate) {
        return rate >= 0.01
                ? Quantity.format(rate, 2)
                : String.format(Locale.ROOT, "%.1e", rate).replace("e-0", "e-");
    }

    /** No error is never reported as a rate of zero. */
    @Override
    public String toString() {
        return errors == 0
                ? "below " + format(upper()) + " (95%)"
                : format(rate()) + " (95%: " + format(lower()) + " to " + format(upper()) + ")";
    }
}
