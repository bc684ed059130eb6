package org.kerrline.api.format;

import java.util.List;
import java.util.Map;
import org.kerrline.api.Contribution;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;

/**
 * The service that contributes a modulation format. A transmitter names it by its id, and holds its values:
 *
 * {@snippet lang = xml :
 * <transmitter format="8psk" symbolRate="32 GBd" power="0 dBm">
 *   <param name="excess" value="0.2"/>
 * </transmitter>
 * }
 *
 * The transmitter brings the data, the lasers, the comb and the power. A format's keys must differ from its keys.
 */
public interface ModulationFormat extends Contribution {
    /** The transmitter's own setting, for a format's parameter to exclude. */
    Parameter POWER = Parameter.quantity("power", "Channel power", "dBm")
            .atLeast(-200)
            .help("The mean power of each channel, over both polarisations, in dBm or W.");

    /** A format of separate pulses declares this, to let users give the energy of a symbol of unit amplitude. */
    Parameter ENERGY = Parameter.quantity("energy", "Mark energy", "fJ")
            .above(0)
            .advanced()
            .excludes(POWER)
            .help("The energy of one pulse.");

    Detector detector();

    /**
     * The format at one symbol rate. This is called on every edit of a link.
     *
     * @throws org.kerrline.api.parameter.ParameterException if the values do not go together
     */
    Keying keying(Values values, double symbolRate);

    /** What the contract suite tries: values by their keys, with units as in a link. By default, only the defaults. */
    default List<Map<String, String>> examples() {
        return List.of(Map.of());
    }
}
