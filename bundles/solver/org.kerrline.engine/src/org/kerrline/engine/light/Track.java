package org.kerrline.engine.light;

import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.element.Response;

/**
 * The signal and the noise of one channel at one place. It is immutable.
 *
 * @param noise densities, summed over the components
 */
record Track(Spectrum signal, Spectrum noise) {
    /**
     * The frequencies, from the grid's carrier, at which a channel is followed.
     *
     * @param weights of the noise at each; none if each counts in full
     * @param centroid of a transmitter's channel; NaN for other light
     */
    record Frequencies(double[] signal, double[] noise, double[] weights, double centroid) {
        /** A gain that changes by less than this logarithm towards the edges passes as much as at the centroid, to 1e-5. */
        private static final double NEARLY_FLAT = 0.01;

        /** A flat response in place of one that hardly changes across a channel, which spares following each line. */
        Response simplified(Response response) {
            if (Double.isNaN(centroid) || response.isFlat() || !response.isSmooth()) {
                return response;
            }
            double logGain = response.logGain(centroid);
            return Math.abs(response.logGain(signal[0]) - logGain) < NEARLY_FLAT
                            && Math.abs(response.logGain(signal[signal.length - 1]) - logGain) < NEARLY_FLAT
                    ? Response.flat(logGain, response.noiseDensity(centroid))
                    : response;
        }
    }

    /** What one response does to a track. Each part is worked out when it is first needed, and most are never. */
    static final class Change {
        private final Response response;
        private final Frequencies omegas;
        private final boolean polarised;
        private final Spectrum added;
        private @Nullable Gains ofSignal;
        private @Nullable Gains ofNoise;

        Change(Response response, Frequencies omegas, boolean polarised) {
            this.response = polarised && response.jones().isPresent() ? response : omegas.simplified(response);
            this.omegas = omegas;
            this.polarised = polarised;
            added = Spectrum.noiseOf(this.response, omegas.noise(), omegas.weights());
        }

        private Gains ofSignal() {
            Gains known = ofSignal;
            known = known == null ? Gains.of(response, omegas.signal(), polarised) : known;
            ofSignal = known;
            return known;
        }

        Gains ofNoise() {
            if (omegas.noise() == omegas.signal()) {
                return ofSignal();
            }
            Gains known = ofNoise;
            known = known == null ? Gains.of(response, omegas.noise(), polarised) : known;
            ofNoise = known;
            return known;
        }
    }

    /** @param components how many take the noise that is added */
    Track after(Change change, int components) {
        Spectrum passed = noise.isDark() ? noise : noise.after(change.ofNoise());
        if (!change.added.isDark()) {
            Spectrum added = change.added.scaled(Math.log(components));
            passed = passed.plus(change.polarised && components == 1 ? added.in(Polarisation.linear(0)) : added);
        }
        return new Track(signal.isDark() ? signal : signal.after(change.ofSignal()), passed);
    }

    /** The mean over all the ways in which random birefringence may turn it. */
    Track depolarised() {
        return new Track(signal.in(Polarisation.NONE), noise.in(Polarisation.NONE));
    }
}
