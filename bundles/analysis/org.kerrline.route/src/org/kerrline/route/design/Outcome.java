package org.kerrline.route.design;

import java.util.List;
import java.util.Optional;

/**
 * What the designer found.
 *
 * @param designs that meet the limits, the cheapest first: the chosen one, and the front of cost against margin
 * @param exact whether it is proven that no cheaper design meets the limits, or with none chosen that none does
 * @param simulated how many designs were run
 * @param obstacles why there is no design, and what would mend that
 * @param notes whole sentences on what it assumed
 */
public record Outcome(
        Optional<Design> chosen,
        List<Design> designs,
        boolean exact,
        int simulated,
        List<String> obstacles,
        List<String> notes) {}
