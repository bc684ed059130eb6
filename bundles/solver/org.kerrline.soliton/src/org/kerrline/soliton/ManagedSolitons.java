package org.kerrline.soliton;

import java.util.List;
import java.util.Optional;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.part.Derived;
import org.kerrline.engine.plan.Launch;
import org.kerrline.engine.plan.Stage;
import org.kerrline.signal.Transmission;

/** Finds a line's managed soliton for the source, the format and the command that ask for one. */
public final class ManagedSolitons {
    static final String CAVEAT =
            "The managed soliton is taken as the Gaussian of the variational equations, so its width, or"
                    + " else its power, is good to about a tenth.";

    /** A pulse, with the grid on which it is launched. */
    public record Launched(PeriodicPulse pulse, Grid grid) {
        /** Finding it takes time, once. */
        public Orbit orbit() {
            return pulse.on(grid);
        }

        /** A pulse that is far from periodic is not what the link asked for, so it is not launched. */
        Optional<String> find(Warnings warnings) {
            Orbit orbit = orbit();
            if (!(orbit.mismatch() <= Orbit.USABLE)) {
                return orbit.doubt();
            }
            orbit.doubt().ifPresent(doubt -> warnings.warn("soliton-inexact", doubt));
            return Optional.empty();
        }

        List<Derived> derived() {
            GaussianOrbit orbit = pulse.estimate();
            return List.of(
                    Derived.of("", "Energy, estimated", Measure.ENERGY, orbit.energy(), grid.units()),
                    Derived.of("", "Least FWHM, estimated", Measure.TIME, orbit.narrowest(), grid.units()),
                    Derived.of("", "Greatest FWHM, estimated", Measure.TIME, orbit.widest(), grid.units()));
        }
    }

    private ManagedSolitons() {}

    /** Those of each source that has any: one, or one for each channel. */
    public static List<List<Launched>> of(Launch launch) {
        return launch.emitters().stream()
                .map(emitter -> switch (emitter) {
                    case SolitonSource.Light single -> List.of(single.soliton());
                    case Transmission comb ->
                        comb.marks().stream()
                                .filter(ManagedSolitonFormat.SolitonMark.class::isInstance)
                                .map(mark -> ((ManagedSolitonFormat.SolitonMark) mark).soliton())
                                .toList();
                    default -> List.<Launched>of();
                })
                .filter(solitons -> !solitons.isEmpty())
                .toList();
    }

    /**
     * @param size the setting that gives the value: a width if its key is fwhm, and else an energy
     * @throws ParameterException if there is no such pulse
     */
    static PeriodicPulse find(
            Stage.Repeat line, Grid grid, double omega, Parameter size, double value, Fourier fourier) {
        try {
            Period period = Period.of(line, grid, omega);
            return size.key().equals(SolitonSource.FWHM.key())
                    ? PeriodicPulse.ofWidth(period, value, fourier)
                    : PeriodicPulse.ofEnergy(period, value, fourier);
        } catch (IllegalArgumentException none) {
            throw new ParameterException(size, String.valueOf(none.getMessage()));
        }
    }
}
