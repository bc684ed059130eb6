package org.kerrline.soliton;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.kerrline.api.field.Complex;
import org.kerrline.engine.plan.Derivatives;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Stage;

/**
 * The periodic Gaussian of the variational equations, A ∝ exp(−t²/2q) with q = T²/(1 + iC). Dispersion changes q by −i·GDD,
 * and the Kerr effect changes C by γE dz/(√(2π) T). It takes milliseconds, and is good to some percent.
 *
 * @param energy at the start of the period, as is q
 * @param narrowest the least FWHM on the way
 * @param widest the greatest
 */
public record GaussianOrbit(double energy, Complex q, double narrowest, double widest) {
    private static final double FWHM = 2 * Math.sqrt(Math.log(2));
    private static final int SLICES = 32;

    private static final int TRIES = 70;

    /** The broadest orbit of this energy, which is the stable one where there are two. */
    public static Optional<GaussianOrbit> ofEnergy(Period period, double energy) {
        return new Slices(period).orbit(energy);
    }

    /** Of the orbits that {@link #ofEnergy} gives, the weakest whose least FWHM is this. */
    public static Optional<GaussianOrbit> ofWidth(Period period, double fwhm) {
        Slices slices = new Slices(period);
        double weak = 0.1 * Math.max(Math.abs(slices.net), 1e-3 * slices.reach) / (slices.strength * fwhm);
        DoubleUnaryOperator miss = energy -> slices.orbit(energy)
                .map(orbit -> Math.log(orbit.narrowest / fwhm))
                .orElse(Double.NaN);
        return roots(weak, 1.5, miss)
                .mapToObj(slices::orbit)
                .flatMap(Optional::stream)
                .filter(orbit -> Math.abs(orbit.narrowest / fwhm - 1) < 1e-4)
                .findFirst();
    }

    /** Where a function changes its sign along a geometric row. They are found only as they are asked for. */
    private static DoubleStream roots(double first, double ratio, DoubleUnaryOperator function) {
        double[] last = {function.applyAsDouble(first)};
        return DoubleStream.iterate(first * ratio, each -> each * ratio)
                .limit(TRIES)
                .filter(each -> {
                    double before = last[0];
                    last[0] = function.applyAsDouble(each);
                    return before * last[0] < 0;
                })
                .map(each -> root(each / ratio, each, function));
    }

    /** By the Illinois form of false position, between two places of opposite sign. */
    private static double root(double from, double to, DoubleUnaryOperator function) {
        double kept = from;
        double atKept = function.applyAsDouble(from);
        double latest = to;
        double atLatest = function.applyAsDouble(to);
        for (int k = 0;
                k < TRIES && Math.abs(atLatest) > 0 && Math.abs(latest - kept) > 1e-10 * Math.abs(to - from);
                k++) {
            double next = latest - atLatest * (latest - kept) / (atLatest - atKept);
            double atNext = function.applyAsDouble(next);
            if (atNext * atLatest < 0) {
                kept = latest;
                atKept = atLatest;
            } else {
                atKept /= 2;
            }
            latest = next;
            atLatest = atNext;
        }
        return latest;
    }

    /** The spectrum at the start of the period, up to a factor. */
    Complex spectrum(double omega) {
        return Complex.polar(Math.exp(-q.re() * omega * omega / 2), -q.im() * omega * omega / 2);
    }

    /** One passage: where it began, and by how much q has changed. */
    private record Trip(GaussianOrbit start, Complex change) {}

    /** The period as a row of steps, each a dispersion and then a kick of the chirp. */
    private static final class Slices {
        private record Slice(double gdd, double kick) {}

        private final List<Slice> slices = new ArrayList<>();
        private double net;

        /** The largest accumulated dispersion, and the sum of the kicks, both in size. */
        private double reach;

        private double strength;

        Slices(Period period) {
            double logGain = 0;
            for (Stage stage : period.stages()) {
                if (stage instanceof Stage.Span span && span.length() > 0) {
                    add(period, span.medium(), Math.exp(logGain - span.profile().connectorLoss()));
                } else {
                    add(
                            Derivatives.of(stage::phase, period.omega(), period.grid())
                                    .second(),
                            0);
                }
                logGain += stage.logGain(period.omega());
            }
        }

        private void add(Period period, Medium medium, double gain) {
            double half = medium.length() / SLICES / 2;
            double before = 0;
            for (int k = 0; k <= SLICES; k++) {
                double z = Math.min(2 * k + 1, 2 * SLICES) * half;
                double gdd = Derivatives.of(omega -> medium.phase(omega, z), period.omega(), period.grid())
                        .second();
                double phase = k == SLICES ? 0 : gain * medium.nonlinearPhase(z - half, z + half);
                add(gdd - before, phase / Math.sqrt(2 * Math.PI));
                before = gdd;
            }
        }

        private void add(double gdd, double kick) {
            slices.add(new Slice(gdd, kick));
            net += gdd;
            reach = Math.max(reach, Math.abs(net));
            strength += Math.abs(kick);
        }

        private Trip trip(double energy, Complex start) {
            double re = start.re();
            double im = start.im();
            double least = Double.POSITIVE_INFINITY;
            double most = 0;
            for (Slice slice : slices) {
                boolean chirpFree = im * (im - slice.gdd) <= 0;
                im -= slice.gdd;
                double squared = re + im * im / re;
                least = Math.min(least, chirpFree ? re : squared);
                most = Math.max(most, squared);
                double chirp = -im / re + slice.kick * energy / Math.sqrt(squared);
                re = squared / (1 + chirp * chirp);
                im = -chirp * re;
            }
            GaussianOrbit orbit = new GaussianOrbit(energy, start, FWHM * Math.sqrt(least), FWHM * Math.sqrt(most));
            return new Trip(orbit, new Complex(re, im).minus(start));
        }

        /** The trip from the chirp at which the bandwidth, 1/√(Re q), returns. */
        Trip balanced(double energy, double re) {
            double bound = reach + strength * energy * Math.sqrt(re);
            return trip(
                    energy,
                    new Complex(
                            re,
                            root(
                                    -bound,
                                    bound,
                                    im -> trip(energy, new Complex(re, im))
                                            .change
                                            .re())));
        }

        /** Goes through the balanced trips from broad to narrow, until the chirp returns too. */
        Optional<GaussianOrbit> orbit(double energy) {
            double classical = Math.abs(net) / (strength * energy);
            return roots(
                            4 * Math.max(classical, Math.sqrt(reach)),
                            0.85,
                            width -> balanced(energy, width * width).change.im())
                    .mapToObj(width -> balanced(energy, width * width))
                    .filter(trip -> trip.change.abs() < 1e-6 * trip.start.q.re())
                    .map(Trip::start)
                    .findFirst();
        }
    }
}
