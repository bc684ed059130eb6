package org.kerrline.route.check;

import java.util.List;
import org.kerrline.engine.light.Reading;
import org.kerrline.link.Interval;
import org.kerrline.link.model.Node;

/**
 * One site of a link that was checked.
 *
 * @param node on which its breaches are marked
 * @param distance along the line fiber, in km
 * @param leaving the light after its equipment
 * @param spread by which the dispersion may be off there, in ps/nm
 * @param settings of each piece of equipment, in words
 */
public record SiteState(
        String name, Node node, double distance, Reading leaving, double spread, List<String> settings) {
    /** A window for the dispersion, less the spread. */
    public Interval narrowed(Interval window) {
        return window.narrowed(spread, spread);
    }
}
