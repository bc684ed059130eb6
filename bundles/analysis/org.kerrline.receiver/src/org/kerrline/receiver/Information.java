package org.kerrline.receiver;

import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Field;
import org.kerrline.numerics.Pointwise;

/**
 * The information that a constellation carries through noise, in bits a symbol: Alvarado, Fehenberger, Chen and Willems,
 * J. Lightwave Technol. 36, 424 (2018).
 *
 * @param entropy of the symbols that are sent
 * @param mutual for a decoder of symbols
 * @param generalised for a decoder of single bits, the GMI
 * @param normalised 1 − (entropy − GMI)/bits, the NGMI
 */
public record Information(double entropy, double mutual, double generalised, double normalised) {
    /** The noise is integrated by the trapezoidal rule, in steps of this many deviations and so many to each side. */
    private static final double STEP = 0.4;

    private static final int STEPS = 13;

    /** So many received symbols give the GMI to a few thousandths of a bit. */
    private static final int MOST_SYMBOLS = 1 << 16;

    /** In Gaussian noise, at an SNR that is a ratio. */
    public static Information inGaussianNoise(Constellation constellation, double snr) {
        Sums sums = new Sums(constellation, constellation.energy() / snr);
        double unit = STEP * Math.sqrt(sums.variance / 2);
        for (int re = -STEPS; re <= STEPS; re++) {
            for (int im = -STEPS; im <= STEPS; im++) {
                double weight = Math.exp(-STEP * STEP * (re * re + im * im) / 2);
                for (int word = 0; word < constellation.size() && re * re + im * im <= STEPS * STEPS; word++) {
                    sums.add(
                            word,
                            constellation.point(word).plus(new Complex(unit * re, unit * im)),
                            weight * constellation.prior(word));
                }
            }
        }
        return sums.information();
    }

    /** A lower bound from symbols as they were received, by a decoder that takes their errors as Gaussian. */
    static Information of(Constellation constellation, Field sent, Field received) {
        Field errors = sent.blank();
        Pointwise.addScaled(received, -1, sent, errors);
        Sums sums = new Sums(
                constellation, Math.max(Double.MIN_NORMAL, errors.squaredNorm() / sent.points() / sent.components()));
        for (int p = 0; p < sent.components(); p++) {
            for (int n = 0; n < Math.min(MOST_SYMBOLS, sent.points()); n++) {
                sums.add(
                        constellation.nearest(sent.component(p).get(n)),
                        received.component(p).get(n),
                        1);
            }
        }
        return sums.information();
    }

    /** With q(x) = p(x) exp(−|y − x|²/σ²), the means of log(Σq/q(sent)), and of log(Σq/Σq of the words with a bit as sent). */
    private static final class Sums {
        private final Constellation constellation;
        private final double variance;
        private final double[] exponents;
        private double ofSymbols;
        private double ofBits;
        private double weights;

        Sums(Constellation constellation, double variance) {
            this.constellation = constellation;
            this.variance = variance;
            exponents = new double[constellation.size()];
        }

        void add(int sent, Complex received, double weight) {
            double nearest = Double.POSITIVE_INFINITY;
            for (int word = 0; word < exponents.length; word++) {
                exponents[word] = constellation.squaredDistance(word, received) / variance;
                nearest = Math.min(nearest, exponents[word]);
            }
            double all = 0;
            double own = 0;
            double[] alike = new double[constellation.bitsPerSymbol()];
            for (int word = 0; word < exponents.length; word++) {
                double likelihood = constellation.prior(word) * Math.exp(nearest - exponents[word]) + Double.MIN_NORMAL;
                all += likelihood;
                own += word == sent ? likelihood : 0;
                for (int bit = 0; bit < alike.length; bit++) {
                    alike[bit] += ((word ^ sent) >> bit & 1) == 0 ? likelihood : 0;
                }
            }
            ofSymbols += weight * Math.log(all / own);
            for (double sum : alike) {
                ofBits += weight * Math.log(all / sum);
            }
            weights += weight;
        }

        Information information() {
            double entropy = constellation.entropy();
            double lost = ofBits / weights / Math.log(2);
            return new Information(
                    entropy,
                    entropy - ofSymbols / weights / Math.log(2),
                    Math.max(0, entropy - lost),
                    1 - lost / constellation.bitsPerSymbol());
        }
    }
}
