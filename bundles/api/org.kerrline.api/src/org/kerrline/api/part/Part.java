package org.kerrline.api.part;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kerrline.api.Contribution;
import org.kerrline.api.field.Grid;

/** A plug-in that stands in the schematic of a link: a source or an element. */
public interface Part extends Contribution {
    /** What the editor and reports draw for it. */
    default Symbol symbol() {
        return Symbol.PLUG_IN;
    }

    /** What the schematic calls one that has no name, in about twelve letters. */
    default String shortName() {
        return description().name();
    }

    /**
     * The lines under its symbol. The first two that are not empty are shown.
     *
     * @param typed the text of a setting by its key, with its unit; empty if it is not set
     */
    default List<String> caption(UnaryOperator<String> typed) {
        return description().parameters().stream()
                .map(parameter -> typed.apply(parameter.key()))
                .toList();
    }

    /** Why it cannot work on a grid, as a clause that follows its name. By default it needs a periodic time window. */
    default Optional<String> objection(Grid grid) {
        return grid.isTimeWindow()
                ? Optional.empty()
                : Optional.of("needs a periodic time window, and the grid has axes");
    }

    /**
     * The settings that a new one gets from the palette, by their keys, so that it runs as it is. Nothing keeps it out of
     * the palette of such a link.
     *
     * @param grid has the link's units and kind of axes, and says nothing of its size
     */
    default Optional<Map<String, String>> template(Grid grid) {
        return objection(grid).isPresent() ? Optional.empty() : Optional.of(Map.of());
    }
}
