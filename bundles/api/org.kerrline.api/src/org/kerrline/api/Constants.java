package org.kerrline.api;

/** Physical constants, exact in the SI. */
public final class Constants {
    /** In m/s. */
    public static final double SPEED_OF_LIGHT = 299_792_458;

    /** In J·s. */
    public static final double PLANCK = 6.626_070_15e-34;

    /** In J/K. */
    public static final double BOLTZMANN = 1.380_649e-23;

    private Constants() {}

    /** ω = 2πc/λ. */
    public static double angularFrequency(double wavelength) {
        return 2 * Math.PI * SPEED_OF_LIGHT / wavelength;
    }
}
