package org.kerrline.integrator.splitstep;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Equation;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.step.LinearPropagator;
import org.kerrline.numerics.step.LinearSymbol;

/** One slot of a comb, as a field of its own on a small grid about its centre. */
final class Slot {
    private final FourierTransform transform;
    private final double centre;
    private final Complex symbol;
    private final double[] offsets;
    private final LinearPropagator linear;

    /** For each of its bins, that of the link's grid; −1 beyond it. */
    private final int[] places;

    /** Its light comes from so many bins of the link's grid. The rest of its own grid is room for its spectrum to spread. */
    private final int width;

    private final Field spectrum;
    private final Field side;
    private final ComplexArray power;
    private final ComplexArray seen;
    private final double[] intensity;

    /**
     * @param middle the harmonic of the link's grid at its centre
     * @param bins that of each harmonic of the link's grid, from the lowest
     */
    Slot(Equation equation, Grid grid, FourierTransform transform, int middle, int width, int[] bins) {
        this.transform = transform;
        this.width = width;
        int points = transform.points();
        centre = grid.omega(middle);
        symbol = equation.linear(0, centre);
        offsets = IntStream.range(0, points)
                .mapToDouble(bin -> grid.omega(transform.harmonic(bin)))
                .toArray();
        linear = new LinearPropagator(new LinearSymbol(
                1, points, _ -> bin -> equation.linear(0, centre + offsets[bin])));
        places = IntStream.range(0, points)
                .map(bin -> middle + transform.harmonic(bin) + bins.length / 2)
                .map(place -> place >= 0 && place < bins.length ? bins[place] : -1)
                .toArray();
        spectrum = new Field(1, points);
        side = spectrum.blank();
        power = new ComplexArray(points);
        seen = new ComplexArray(points);
        intensity = new double[points];
    }

    /** Each slot has its own, so that they can be worked on at once. */
    FourierTransform transform() {
        return transform;
    }

    double centre() {
        return centre;
    }

    /** L at its centre. */
    Complex symbol() {
        return symbol;
    }

    /** The angular frequency of each of its bins from its centre. */
    double[] offsets() {
        return offsets;
    }

    /** Its spectrum, or that of a step on the side. */
    ComplexArray light(boolean onTheSide) {
        return (onTheSide ? side : spectrum).component(0);
    }

    /**
     * Moves its light out of a spectrum of the link's grid.
     *
     * @param shift of its borders, in its widths
     */
    void take(ComplexArray whole, double shift) {
        int lowest = (int) Math.round((shift - 0.5) * width);
        ComplexArray own = light(false);
        own.clear();
        for (int bin = 0; bin < places.length; bin++) {
            int above = transform.harmonic(bin) - lowest;
            if (places[bin] >= 0 && above >= 0 && above < width) {
                own.re()[bin] = whole.re()[places[bin]];
                own.im()[bin] = whole.im()[places[bin]];
                whole.re()[places[bin]] = 0;
                whole.im()[places[bin]] = 0;
            }
        }
    }

    double meanPower() {
        return spectrum.squaredNorm();
    }

    /** Σ Ω² |Ã|² about its centre. */
    double secondMoment() {
        double sum = 0;
        for (int bin = 0; bin < offsets.length; bin++) {
            sum += offsets[bin] * offsets[bin] * spectrum.power(bin);
        }
        return sum;
    }

    /** Goes to the middle of a step, and finds the spectrum of its power there. A step on the side leaves its state as it is. */
    void approach(double distance, boolean onTheSide) {
        linear.apply(distance, spectrum, onTheSide ? side : spectrum);
        transform.toTime(light(onTheSide), light(onTheSide));
        Pointwise.power(light(onTheSide), intensity);
        System.arraycopy(intensity, 0, power.re(), 0, intensity.length);
        Arrays.fill(power.im(), 0);
        transform.toSpectrum(power, power);
    }

    /** After {@link #approach}. */
    ComplexArray power() {
        return power;
    }

    /** Where the spectrum of the power that it sees of the other slots is to be put, for {@link #turn}. */
    ComplexArray seen() {
        return seen;
    }

    /** The nonlinear flow of a step, with the loss within it. */
    void turn(double gamma, double h, boolean onTheSide) {
        transform.toTime(seen, seen);

        Pointwise.addScaled(seen.re(), CrossPhase.meanGain(symbol.re() * h), intensity, intensity);
        Pointwise.rotate(intensity, gamma * h, light(onTheSide));
        transform.toSpectrum(light(onTheSide), light(onTheSide));
    }

    /** Puts on the side what a linear distance makes of its light, or of that on the side. */
    void finish(double distance, boolean onTheSide) {
        linear.apply(distance, onTheSide ? side : spectrum, side);
    }

    /** Adds the light on the side to a spectrum of the link's grid. */
    void give(ComplexArray whole) {
        ComplexArray own = light(true);
        for (int bin = 0; bin < places.length; bin++) {
            if (places[bin] >= 0) {
                whole.re()[places[bin]] += own.re()[bin];
                whole.im()[places[bin]] += own.im()[bin];
            }
        }
    }
}
