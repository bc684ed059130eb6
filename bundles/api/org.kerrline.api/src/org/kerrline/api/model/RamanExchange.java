package org.kerrline.api.model;

/**
 * Stimulated Raman scattering moves mean power from bluer channels and pumps to redder ones. Kerrline solves for those
 * powers, and adds the gain that results to L. So the equation itself leaves it out.
 */
public interface RamanExchange extends Capability {
    /**
     * The gain of power per length at the signal's frequency, for each watt of unpolarised pump.
     *
     * @param pump the angular optical frequency, which is above the signal's
     */
    double gain(double pump, double signal);

    /** In kelvin. It sets the spontaneous emission. */
    double temperature();

    /** Whether N has a delayed response besides, so that the exchange among the channels of a run would count twice. */
    default boolean isAlsoInField() {
        return false;
    }
}
