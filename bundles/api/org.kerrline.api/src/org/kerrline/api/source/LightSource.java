package org.kerrline.api.source;

import java.util.List;
import java.util.Map;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Part;

/**
 * The service that contributes a kind of source. A link names it by its id:
 *
 * {@snippet lang = xml :
 * <source type="airy">
 *   <param name="peakPower" value="2 W"/>
 * </source>
 * }
 */
public interface LightSource extends Part {
    /**
     * The light of one such source on the context's grid. This is called on every edit of a link, so it leaves all work that
     * grows with the grid to {@link Emitter#addTo}.
     *
     * @throws org.kerrline.api.parameter.ParameterException if the values do not go together, or do not fit the grid
     */
    Emitter emitter(Values values, SourceContext context);

    /** What a grid must hold, if the link leaves its choice to the tool. The context's grid has no meaningful size yet. */
    Footprint footprint(Values values, SourceContext context);

    /** What the contract suite tries: values by their keys, with units as in a link. By default, only the defaults. */
    default List<Map<String, String>> examples() {
        return List.of(Map.of());
    }
}
