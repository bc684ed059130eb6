package org.kerrline.integrator.etdrk4;

import java.util.Arrays;
import java.util.stream.Stream;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.numerics.step.LinearSymbol;

/**
 * The rate S(ω) at which the phase of each component of N is taken to turn: a line, with bends. For a soliton the line is
 * exact: its level is the wavenumber and its slope the delay per length. The bends follow other pulses, at other frequencies.
 * Any S gives a method of order 4; a good one gives a small error.
 */
final class Frame {
    /** The bends are given at the ends of so many equal bands, and are straight in between. */
    private static final int BANDS = 32;

    /** Pulses beat within a band. So a bend takes only this share of each correction, and fades by that one meanwhile. */
    private static final double GAIN = 0.2;

    private static final double FADING = 0.07;

    /** A band with less than this share of N is hardly corrected. */
    private static final double FAINT = 1e-7;

    /** Sums over bins of a weight w, of wx and wx², and of wr and wrx, for a rate r at the place x. */
    private static final class Moments {
        private double weight;
        private double place;
        private double square;
        private double rate;
        private double product;

        void clear() {
            weight = 0;
            place = 0;
            square = 0;
            rate = 0;
            product = 0;
        }

        void add(double w, double x, double weightedRate) {
            weight += w;
            place += w * x;
            square += w * x * x;
            rate += weightedRate;
            product += weightedRate * x;
        }

        /** Of the line of least squares. Light of one frequency has none. */
        double slope() {
            double spread = square - place * place / weight;
            return spread > 1e-9 * square ? (product - rate * place / weight) / spread : 0;
        }

        /** The same line at x = 0. */
        double level() {
            return (rate - slope() * place) / weight;
        }
    }

    /** The frequency of each bin, from −1 to 1. */
    private final double[] places;

    private final double[][] rates;
    private final double[][] bends;
    private final double[] changes = new double[BANDS + 1];
    private final Moments whole = new Moments();
    private final Moments[] ends =
            Stream.generate(Moments::new).limit(BANDS + 1).toArray(Moments[]::new);

    Frame(int components, double[] omegas) {
        double reach =
                Arrays.stream(omegas).reduce(Double.MIN_NORMAL, (most, omega) -> Math.max(most, Math.abs(omega)));
        places = Arrays.stream(omegas).map(omega -> omega / reach).toArray();
        rates = new double[components][omegas.length];
        bends = new double[components][BANDS + 1];
    }

    double[] rate(int component) {
        return rates[component];
    }

    /** Starts from the line at which the field itself turns, Im(u*(Lu + N))/|u|². */
    void fitToField(LinearSymbol symbol, Field spectrum, Field slope) {
        Arrays.fill(changes, 0);
        for (int c = 0; c < rates.length; c++) {
            ComplexArray u = spectrum.component(c);
            Arrays.fill(rates[c], 0);
            Arrays.fill(bends[c], 0);
            whole.clear();
            for (int k = 0; k < places.length; k++) {
                whole.add(u.power(k), places[k], symbol.wavenumber(c)[k] * u.power(k) + turn(u, slope.component(c), k));
            }
            if (hasLine()) {
                shift(rates[c]);
            }
        }
    }

    /** Corrects the rates by how far N has turned in a step from where it was expected. */
    void correct(double h, Field expected, Field found) {
        for (int c = 0; c < rates.length; c++) {
            gather(h, expected.component(c), found.component(c));
            if (hasLine()) {
                for (int end = 0; end <= BANDS; end++) {
                    Moments near = ends[end];
                    double offLine = near.rate - whole.level() * near.weight - whole.slope() * near.place;
                    changes[end] = GAIN * offLine / (near.weight + FAINT * whole.weight) - FADING * bends[c][end];
                    bends[c][end] += changes[end];
                }
                shift(rates[c]);
            }
        }
    }

    /** Darkness has none, nor has light so faint that its sums underflow. */
    private boolean hasLine() {
        return FAINT * whole.weight > Double.MIN_NORMAL && Double.isFinite(whole.level());
    }

    private void gather(double h, ComplexArray expected, ComplexArray found) {
        whole.clear();
        for (Moments end : ends) {
            end.clear();
        }
        for (int k = 0; k < places.length; k++) {
            double weight = (expected.power(k) + found.power(k)) / 2;
            double weightedRate = turn(expected, found, k) / h;
            int band = band(k);
            double upper = position(k) - band;
            whole.add(weight, places[k], weightedRate);
            ends[band].add((1 - upper) * weight, places[k], (1 - upper) * weightedRate);
            ends[band + 1].add(upper * weight, places[k], upper * weightedRate);
        }
    }

    /** Adds the line of the whole, and the changes of the bends. */
    private void shift(double[] rate) {
        double level = whole.level();
        double slope = whole.slope();
        for (int k = 0; k < rate.length; k++) {
            int band = band(k);
            double upper = position(k) - band;
            rate[k] += level + slope * places[k] + (1 - upper) * changes[band] + upper * changes[band + 1];
        }
    }

    private double position(int k) {
        return (places[k] + 1) * BANDS / 2;
    }

    private int band(int k) {
        return Math.min((int) position(k), BANDS - 1);
    }

    private static double turn(ComplexArray from, ComplexArray to, int k) {
        return from.re()[k] * to.im()[k] - from.im()[k] * to.re()[k];
    }
}
