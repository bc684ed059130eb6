package org.kerrline.route;

import java.util.Map;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.Interval;
import org.kerrline.link.Nodes;
import org.kerrline.link.RouteDeclarations.OfLimits;
import org.kerrline.link.model.Link;

/**
 * The limits of a link, or those of one channel with its transceiver's. A limit that is not set is infinite.
 *
 * @param osnr that a receiver needs; NaN if it is not set
 * @param ageing in dB/km
 * @param spread as a share of a span's dispersion
 */
public record Requirements(
        Interval siteWindow,
        Interval finalWindow,
        Interval launchPower,
        Interval receivedPower,
        double osnr,
        double dgd,
        double margin,
        double ageing,
        double repairs,
        double spread) {
    /** The link must have no errors. */
    public static Requirements of(Link link) {
        Values values = Values.of(
                OfLimits.ALL,
                link.getLimits() == null ? Map.of() : Nodes.attributes(link.getLimits()),
                UnitSystem.PHYSICAL);
        return new Requirements(
                OfLimits.interval(values, OfLimits.SITE_WINDOW),
                OfLimits.interval(values, OfLimits.FINAL_WINDOW),
                OfLimits.interval(values, OfLimits.LAUNCH_POWER),
                OfLimits.interval(values, OfLimits.RECEIVED_POWER),
                Datasheet.number(values, OfLimits.OSNR, Double.NaN),
                Datasheet.number(values, OfLimits.DGD, Double.POSITIVE_INFINITY),
                Datasheet.number(values, OfLimits.MARGIN, 0),
                Datasheet.number(values, OfLimits.AGEING, 0),
                Datasheet.number(values, OfLimits.REPAIRS, 0),
                values.number(OfLimits.SPREAD));
    }

    /** The stricter of each. */
    public Requirements with(TransceiverPart part) {
        return new Requirements(
                siteWindow,
                finalWindow.intersection(part.dispersion()),
                launchPower,
                receivedPower.intersection(part.power()),
                Double.isNaN(osnr) || part.requiredOsnr() > osnr ? part.requiredOsnr() : osnr,
                Math.min(dgd, part.maxDgd()),
                margin,
                ageing,
                repairs,
                spread);
    }

    /** With the received power held to a further range. */
    public Requirements receiving(Interval powers) {
        return new Requirements(
                siteWindow,
                finalWindow,
                launchPower,
                receivedPower.intersection(powers),
                osnr,
                dgd,
                margin,
                ageing,
                repairs,
                spread);
    }

    /** Whether it says anything of how good the signal must be. */
    public boolean limitsQuality() {
        return siteWindow.isBounded() || finalWindow.isBounded() || !Double.isNaN(osnr);
    }

    public boolean limitsAnything() {
        return limitsQuality() || launchPower.isBounded() || receivedPower.isBounded() || Double.isFinite(dgd);
    }

    /** The loss that so many km between two sites may gain in their life. */
    public double allowance(double length) {
        return ageing * length + repairs;
    }
}
