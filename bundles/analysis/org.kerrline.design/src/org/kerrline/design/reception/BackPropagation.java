package org.kerrline.design.reception;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.kerrline.analysis.Curve;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.plan.Medium;
import org.kerrline.engine.plan.Stage;
import org.kerrline.numerics.Pointwise;
import org.kerrline.receiver.Arrival;
import org.kerrline.signal.Band;
import org.kerrline.signal.Channel;

/**
 * Takes light back along a path by split steps of equal nonlinear phase. It undoes every phase and the Kerr effect of the
 * total power, and gains and losses as if they were flat. It knows nothing of the noise or of random birefringence.
 *
 * @param steps in each span
 */
record BackPropagation(LightPath path, int steps) {
    /** A span's nonlinear phase is tabulated at this many places for each step. */
    private static final int FINE = 8;

    /** Of the whole field. */
    Arrival undo(Arrival light, Grid grid) {
        Field spectrum = light.spectrum().copy();
        new Work(spectrum, light.transform(), light.transform().omegas(grid), 0).undo();
        return new Arrival(spectrum, light.transform(), light.fourier());
    }

    /** Of one channel, with all other light taken away. */
    Arrival undo(Arrival light, Channel channel) {
        Band band = light.band(channel, channel.modulation().samplesPerSymbol());
        Field spectrum = band.extract(light.spectrum());
        double[] omegas = new double[band.points()];
        Arrays.setAll(omegas, bin -> channel.omega() + 2 * Math.PI * band.frequency(bin));
        double[] passband = new double[band.points()];
        Arrays.setAll(
                passband,
                bin -> Math.abs(band.frequency(bin)) <= channel.keying().reach() ? 1 : 0);
        for (int c = 0; c < spectrum.components(); c++) {
            Pointwise.multiply(passband, spectrum.component(c), spectrum.component(c));
        }
        new Work(spectrum, band.transform(), omegas, channel.omega()).undo();
        Field alone = light.spectrum().blank();
        for (int c = 0; c < spectrum.components(); c++) {
            band.add(spectrum.component(c), Complex.ONE, alone.component(c));
        }
        return new Arrival(alone, light.transform(), light.fourier());
    }

    /** The nonlinear phase along a span, for a watt at its start. */
    private Curve cuts(Medium medium, double length) {
        double[] z = new double[FINE * steps + 1];
        double[] phase = new double[z.length];
        Arrays.setAll(z, k -> length * k / (z.length - 1));
        for (int k = 1; k < z.length; k++) {
            phase[k] = phase[k - 1] + medium.nonlinearPhase(z[k - 1], z[k]);
        }
        return new Curve(z, phase);
    }

    /** One spectrum on its way back. Its power is kept as it arrived, and the gain since each place is carried beside it. */
    private final class Work {
        private final Field spectrum;
        private final FourierTransform transform;
        private final double[] omegas;
        private final double centre;
        private final double[] phase;
        private final ComplexArray factors;
        private double logGainSince;

        Work(Field spectrum, FourierTransform transform, double[] omegas, double centre) {
            this.spectrum = spectrum;
            this.transform = transform;
            this.omegas = omegas;
            this.centre = centre;
            phase = new double[omegas.length];
            factors = new ComplexArray(omegas.length);
        }

        void undo() {
            for (LightPath.Leg leg : path.legs().reversed()) {
                if (leg.stage() instanceof Stage.Span span) {
                    double connector = span.profile().connectorLoss();
                    logGainSince += span.medium().logGain(centre, leg.length())
                            - (leg.length() < span.length() ? 0 : connector);
                    undo(span.medium(), leg.length());
                    logGainSince -= connector;
                } else {
                    // The whole field has no one frequency, and the grid's carrier may lie in a stop band.
                    logGainSince += centre == 0
                            ? -leg.stage().insertionLoss()
                            : leg.stage().logGain(centre);
                    if (leg.stage() instanceof Stage.Lumped element
                            && !element.weak().isFlat()) {
                        turnBack(bin -> element.phase(omegas[bin]));
                    }
                }
            }
        }

        /** Each step's Kerr effect acts where half of it has accumulated. */
        private void undo(Medium medium, double length) {
            Curve cuts = cuts(medium, length);
            double total = cuts.y()[cuts.size() - 1];
            double[] whole = Arrays.stream(omegas)
                    .map(omega -> medium.phase(omega, length))
                    .toArray();
            double z = length;
            int cut = cuts.size() - 1;
            for (int step = steps - 1; step >= 0 && Math.abs(total) > 0; step--) {
                double share = (step + 0.5) / steps;
                while (cuts.y()[cut - 1] / total > share) {
                    cut--;
                }
                double back = (cuts.y()[cut] - share * total) / (cuts.y()[cut] - cuts.y()[cut - 1]);
                double place = cuts.x()[cut] - back * (cuts.x()[cut] - cuts.x()[cut - 1]);
                disperseBack(medium, whole, length, place, z);
                z = place;
                transform.toTime(spectrum, spectrum);
                double strength = total / steps * Math.exp(-logGainSince);
                turnBack(k -> strength * spectrum.power(k));
                transform.toSpectrum(spectrum, spectrum);
            }
            disperseBack(medium, whole, length, 0, z);
        }

        private void disperseBack(Medium medium, double[] whole, double length, double from, double to) {
            double share = from == to ? 0 : (to - from) / length;
            turnBack(
                    medium.profile().taper().isEmpty()
                            ? bin -> share * whole[bin]
                            : bin -> medium.phase(omegas[bin], to) - medium.phase(omegas[bin], from));
        }

        private void turnBack(IntToDoubleFunction angle) {
            Arrays.setAll(phase, angle);
            Pointwise.phasors(phase, -1, factors);
            for (int c = 0; c < spectrum.components(); c++) {
                Pointwise.multiply(factors, spectrum.component(c), spectrum.component(c));
            }
        }
    }
}
