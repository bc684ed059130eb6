package org.kerrline.soliton;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;

/**
 * The managed soliton of one period, asked for by its energy or by its least width. Its Gaussian estimate is there at
 * once. The pulse itself takes propagating, so it is found when it is first needed, and then kept.
 */
public final class PeriodicPulse {
    /** A window holds the pulse if it is so many times its greatest width. */
    public static final int ROOM = 16;

    /** Across its least width. */
    private static final int SAMPLES = 5;

    private final Period period;
    private final GaussianOrbit estimate;
    private final OptionalDouble fwhm;
    private final Fourier fourier;
    private final Map<Grid, Orbit> found = new ConcurrentHashMap<>();

    private PeriodicPulse(Period period, Optional<GaussianOrbit> estimate, OptionalDouble fwhm, Fourier fourier) {
        this.period = period;
        this.fwhm = fwhm;
        this.fourier = fourier;
        this.estimate =
                estimate.orElseThrow(() -> new IllegalArgumentException("This map has no periodic pulse of that "
                        + (fwhm.isPresent() ? "width" : "energy")
                        + ". It needs Kerr nonlinearity, and an average dispersion that is anomalous or, in a map of strength"
                        + " above about 4, near zero. Change the lengths, or ask for "
                        + (fwhm.isPresent() ? "a wider pulse or an energy." : "another energy.")));
    }

    /** @throws IllegalArgumentException with cause and remedy, if there is none */
    public static PeriodicPulse ofEnergy(Period period, double energy, Fourier fourier) {
        return new PeriodicPulse(period, GaussianOrbit.ofEnergy(period, energy), OptionalDouble.empty(), fourier);
    }

    /** @throws IllegalArgumentException with cause and remedy, if there is none */
    public static PeriodicPulse ofWidth(Period period, double fwhm, Fourier fourier) {
        return new PeriodicPulse(period, GaussianOrbit.ofWidth(period, fwhm), OptionalDouble.of(fwhm), fourier);
    }

    public Period period() {
        return period;
    }

    public GaussianOrbit estimate() {
        return estimate;
    }

    /** A grid with room for the pulse at its widest, and for its spectrum. */
    public Grid ownGrid() {
        double window = ROOM * estimate.widest();
        int points = 2 * Integer.highestOneBit((int) Math.min(SAMPLES * window / estimate.narrowest(), 1 << 16));
        return period.grid().units() == UnitSystem.PHYSICAL
                ? Grid.physical(points, window, period.grid().wavelength())
                : Grid.normalized(points, window);
    }

    /** The pulse on a grid with the link's carrier. See {@link Orbit#doubt} for whether it is periodic. */
    public Orbit on(Grid grid) {
        return found.computeIfAbsent(grid, _ -> {
            OrbitSolver solver = new OrbitSolver(period, estimate, grid, fourier);
            return fwhm.isPresent() ? solver.ofWidth(fwhm.getAsDouble()) : solver.ofEnergy();
        });
    }
}
