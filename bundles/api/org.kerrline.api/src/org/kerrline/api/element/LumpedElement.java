package org.kerrline.api.element;

import java.util.List;
import java.util.Map;
import org.kerrline.api.Contribution;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Values;

/**
 * The service that contributes a kind of element of no length. A link names it by its id:
 *
 * {@snippet lang = xml :
 * <element type="absorber">
 *   <param name="depth" value="0.3"/>
 * </element>
 * }
 */
public interface LumpedElement extends Contribution {
    /**
     * What one such element does. This is called on every edit of a link, so it leaves all work that grows with the grid
     * to {@link Transfer#apply}.
     *
     * @param grid a periodic time window
     * @throws org.kerrline.api.parameter.ParameterException if the values do not go together
     */
    Transfer transfer(Values values, Grid grid, Warnings warnings);

    /** What the contract suite tries: values by their keys, with units as in a link. By default, only the defaults. */
    default List<Map<String, String>> examples() {
        return List.of(Map.of());
    }
}
