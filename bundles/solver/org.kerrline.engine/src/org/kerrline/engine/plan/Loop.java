package org.kerrline.engine.plan;

import org.kerrline.api.element.Junction;

/**
 * How the two ends of a map are joined.
 *
 * @param coupler the map's last element, as light meets it that stays in a cavity
 * @param mostTrips of a cavity
 */
public record Loop(Junction junction, Stage.Lumped coupler, long mostTrips) {}
