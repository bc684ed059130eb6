package org.kerrline.numerics.exact;

import java.util.function.DoubleFunction;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.Waveform;

/** Builds waveforms from simpler ones. */
public final class Waveforms {
    private Waveforms() {}

    /** The same waveform, marked as filling the window. */
    public static Waveform filling(Waveform waveform) {
        return new Waveform() {
            @Override
            public Complex at(int component, double z, double t) {
                return waveform.at(component, z, t);
            }

            @Override
            public boolean fillsWindow() {
                return true;
            }
        };
    }

    /** A scalar pulse in a linear polarisation, at an angle from the first axis. */
    public static Waveform polarised(Waveform pulse, double angle) {
        return (component, z, t) -> pulse.at(0, z, t).times(component == 0 ? Math.cos(angle) : Math.sin(angle));
    }

    /**
     * A = envelope(τ − vz) exp(−iΩτ + ikz) with τ = t − delay. What leaves the window comes back at the other edge, as
     * it does in a run.
     *
     * @param slowness v, the delay per length
     */
    public static Waveform travelling(
            Grid grid,
            double delay,
            double omega,
            double slowness,
            double wavenumber,
            DoubleFunction<Complex> envelope) {
        return (_, z, t) -> {
            double offset = Math.IEEEremainder(t - delay - slowness * z, grid.window());
            return envelope.apply(offset).times(Complex.polar(1, wavenumber * z - omega * (offset + slowness * z)));
        };
    }
}
