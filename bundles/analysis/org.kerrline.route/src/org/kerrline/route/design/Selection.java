package org.kerrline.route.design;

import java.util.List;
import java.util.Optional;
import org.kerrline.route.ModulePart;

/**
 * All that is chosen for a route.
 *
 * @param level the launch power in dBm about which those of the hops lie
 */
record Selection(double level, List<SiteChoice> sites) {
    /**
     * @param setting the dispersion of the module, at its own wavelength
     * @param tilt of the hop before, in dB/THz
     */
    record SiteChoice(Arrangement arrangement, Optional<ModulePart> module, double setting, double tilt) {
        boolean isAmplified() {
            return arrangement.steps().stream().anyMatch(Arrangement.Gain.class::isInstance);
        }
    }
}
