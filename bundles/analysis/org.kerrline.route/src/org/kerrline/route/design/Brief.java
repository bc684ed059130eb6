package org.kerrline.route.design;

import java.nio.file.Path;
import java.util.List;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.model.Link;
import org.kerrline.planner.Catalog;
import org.kerrline.route.Catalogue;

/**
 * What the designer is asked for.
 *
 * @param link its route, channels and limits. Its amplifiers, compensators and pads are replaced. Nobody may change it meanwhile.
 * @param file what its file names are relative to
 * @param settings of {@link #PARAMETERS}
 */
public record Brief(Link link, Path file, Catalog catalog, Catalogue catalogue, Values settings) {
    public static final Parameter GOAL = Parameter.choice("goal", "Goal", List.of("auto", "cost", "signal"))
            .help(
                    "The cheapest design that meets the limits, or the one with the best Q or SNR. With auto it is the cheapest, if anything limits the signal.");
    public static final Parameter TRIALS = Parameter.integer("trials", "Designs to simulate")
            .byDefault(40)
            .atLeast(0)
            .atMost(10_000)
            .help("At most so many are ranked by simulation. With 0 the budget alone decides.");
    public static final List<Parameter> PARAMETERS = List.of(GOAL, TRIALS);
}
