package org.kerrline.planner;

import java.util.HashSet;
import java.util.Set;
import org.kerrline.engine.plan.Launch;
import org.kerrline.link.Nodes;
import org.kerrline.link.PartDeclarations;
import org.kerrline.link.Problems;
import org.kerrline.link.RouteDeclarations.OfLimits;
import org.kerrline.link.RouteDeclarations.OfSite;
import org.kerrline.link.model.CataloguePart;
import org.kerrline.link.model.DesignLimits;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.SiteMarker;

/** Checks the tags that have no effect on a run: the limits, the catalogue parts, and the channels that sites drop. */
final class RouteReview {
    private RouteReview() {}

    static void check(Link link, Launch launch, Problems problems) {
        boolean whole = !problems.hasErrors();
        if (link.getLimits() instanceof DesignLimits limits) {
            problems.attributes(limits).ifPresent(values -> problems.attempt(limits, () -> OfLimits.check(values)));
        }
        Set<String> names = new HashSet<>();
        for (CataloguePart part : link.getParts()) {
            problems.attributes(part).ifPresent(values -> problems.attempt(part, () -> PartDeclarations.check(values)));
            if (!names.add(Nodes.name(part))) {
                problems.error(
                        part,
                        PartDeclarations.NAME.key(),
                        "Two parts are named \"" + Nodes.name(part) + "\". Remove one of them.");
            }
        }
        int channels = ReceiverPlanner.channels(launch);
        link.eAllContents().forEachRemaining(node -> {
            if (node instanceof SiteMarker site) {
                problems.attempt(site, () -> OfSite.dropped(Nodes.text(site, OfSite.DROP)))
                        .filter(dropped -> whole && dropped.length() > channels + 1)
                        .ifPresent(dropped -> problems.error(
                                site,
                                OfSite.DROP.key(),
                                "The site " + Nodes.name(site) + " drops channel " + (dropped.length() - 1)
                                        + ", and there are " + channels + ". Check its list."));
            }
        });
    }
}
