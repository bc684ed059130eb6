package org.kerrline.link;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Values;

/** The settings of the tags with which a route is designed and checked. */
public final class RouteDeclarations {
    private RouteDeclarations() {}

    /** {@code <site>} */
    public static final class OfSite {
        public static final Parameter DROP = Parameter.text("drop", "Dropped channels")
                .physicalOnly()
                .help(
                        "Those that are received here, such as \"1-4, 9\". Others take their place, so the line stays fully loaded.");

        private static final Pattern RUN = Pattern.compile("(\\d{1,5})(?:-(\\d{1,5}))?");

        private OfSite() {}

        /**
         * The numbers of the dropped channels, from 1.
         *
         * @throws ParameterException unless the text lists such numbers
         */
        public static BitSet dropped(String text) {
            BitSet channels = new BitSet();
            for (String item : text.replaceAll("\\s*(?:[-–]|\\.\\.)\\s*", "-").split("[\\s,;]+")) {
                Matcher run = RUN.matcher(item);
                int first = run.matches() ? Integer.parseInt(run.group(1)) : 0;
                int last = run.matches() && run.group(2) != null ? Integer.parseInt(run.group(2)) : first;
                if (first > 0 && last >= first) {
                    channels.set(first, last + 1);
                } else if (!item.isEmpty()) {
                    throw new ParameterException(
                            DROP, "The dropped channels cannot be read. Count them from 1, as in \"1-4, 9\".");
                }
            }
            return channels;
        }
    }

    /** {@code <limits>} */
    public static final class OfLimits {
        public static final Parameter SITE_WINDOW = window("siteWindow", "Site window")
                .help(
                        "For the accumulated dispersion of every channel as it leaves a site, such as \"-700..900 ps/nm\".");
        public static final Parameter FINAL_WINDOW = window("finalWindow", "Final window")
                .help("For the accumulated dispersion of a channel at its receiver.");
        public static final Parameter LAUNCH_POWER = window("launchPower", "Launch power")
                .help("For the power of every channel as it enters a span, such as \"-3..3 dBm\" or \"..3 dBm\".");
        public static final Parameter RECEIVED_POWER =
                window("receivedPower", "Received power").help("For the power of a channel at its receiver.");
        public static final Parameter OSNR = Parameter.quantity("osnr", "Required OSNR", "dB")
                .physicalOnly()
                .help("What a receiver needs back to back, in 12.5 GHz.");
        public static final Parameter DGD = Parameter.quantity("dgd", "Mean DGD", "ps")
                .above(0)
                .physicalOnly()
                .help("The highest mean differential group delay at a receiver.");
        public static final Parameter MARGIN = allowance("margin", "Margin", "dB", 60)
                .help("What every channel must have to spare at the end of life, in OSNR and in received power.");
        public static final Parameter AGEING = allowance("ageing", "Ageing", "dB/km", 1)
                .help("The loss that the fibers gain in their life. Amplifiers must have the gain for it.");
        public static final Parameter REPAIRS =
                allowance("repairs", "Repairs", "dB", 60).help("The loss that repairs may add between two sites.");
        public static final Parameter SPREAD = allowance("spread", "Spread of dispersion", "%", 100)
                .help(
                        "By which a span's dispersion may be off, unless it is measured. Spans add in quadrature, and narrow the windows.");

        public static final List<Parameter> ALL = List.of(
                SITE_WINDOW, FINAL_WINDOW, LAUNCH_POWER, RECEIVED_POWER, OSNR, DGD, MARGIN, AGEING, REPAIRS, SPREAD);

        private OfLimits() {}

        private static Parameter window(String key, String label) {
            return Parameter.text(key, label).physicalOnly();
        }

        private static Parameter allowance(String key, String label, String unit, double most) {
            return Parameter.quantity(key, label, unit).byDefault(0).atLeast(0).atMost(most);
        }

        /** One of the four windows, in ps/nm or in dBm. */
        public static Interval interval(Values values, Parameter window) {
            return Interval.of(values, window, window == SITE_WINDOW || window == FINAL_WINDOW ? "ps/nm" : "dBm");
        }

        /** @throws ParameterException if a window cannot be read */
        public static Values check(Values values) {
            ALL.stream().filter(each -> each.kind() == Parameter.Kind.TEXT).forEach(window -> interval(values, window));
            return values;
        }
    }
}
