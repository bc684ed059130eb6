package org.kerrline.route.design;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.kerrline.link.model.Link;
import org.kerrline.route.check.LimitCheck;

/**
 * One way to equip a route.
 *
 * @param check of its link, which is an ordinary one
 * @param level the launch power of a channel in dBm, about which those of the spans lie
 * @param warnings those of its runs
 */
public record Design(String text, LimitCheck check, double level, List<String> warnings) {
    /** A copy, for the caller to keep. */
    public Link link() {
        synchronized (check.link()) {
            return EcoreUtil.copy(check.link());
        }
    }

    public double cost() {
        return check.materials().cost();
    }

    public boolean passes() {
        return check.breaches().isEmpty();
    }

    public boolean isSimulated() {
        return !Double.isNaN(check.quality());
    }

    /** Its margin, or its lowest OSNR if nothing says what it needs. */
    public double merit() {
        return Double.isNaN(check.margin()) ? check.lowestOsnr() : check.margin();
    }
}
