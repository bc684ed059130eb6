package org.kerrline.api.element;

import java.util.List;
import java.util.Map;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Part;
import org.kerrline.api.part.Symbol;

/**
 * The service that contributes a kind of element of no length. A link names it by its id:
 *
 * {@snippet lang = xml :
 * <element type="absorber">
 *   <param name="depth" value="0.3"/>
 * </element>
 * }
 */
public interface LumpedElement extends Part {
    /**
     * What one such element does. This is called on every edit of a link, so it leaves all work that grows with the grid
     * to {@link Transfer#apply}.
     *
     * @param grid one that it has no {@link #objection} to
     * @throws org.kerrline.api.parameter.ParameterException if the values do not go together
     */
    Transfer transfer(Values values, Grid grid, Warnings warnings);

    /** What the contract suite tries: values by their keys, with units as in a link. By default, only the defaults. */
    default List<Map<String, String>> examples() {
        return List.of(Map.of());
    }

    /**
     * Whether it is there to make up for losses. The loss that an amplifier restores counts from the one before, and the
     * budget says so if one adds no noise.
     */
    default boolean isAmplifier() {
        return false;
    }

    @Override
    default Symbol symbol() {
        return isAmplifier() ? Symbol.AMPLIFIER : Symbol.PLUG_IN;
    }

    /**
     * The angular frequency from the carrier that a grid must reach, if the tool chooses one: the centre of a passband.
     *
     * @param carrier any grid with the link's units and wavelength
     */
    default double centre(Values values, Grid carrier) {
        return 0;
    }
}
