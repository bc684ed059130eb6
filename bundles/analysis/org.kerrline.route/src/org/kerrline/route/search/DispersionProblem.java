package org.kerrline.route.search;

import java.util.Arrays;
import java.util.List;

/**
 * Which compensator goes to which site, as far as the dispersion decides it. The compensators so far have a total dispersion D and
 * a total slope S, and give channel c the dispersion a[c]·D + b[c]·S. So (D, S) is all the state that there is.
 *
 * @param modules those that a site can take. The first stands for none.
 */
public record DispersionProblem(double[] a, double[] b, List<Compensation> modules, List<Bounds> sites) {
    /** What one module adds. Its dispersion is a single value unless it is tunable. */
    public record Compensation(double low, double high, double slope) {
        public static final Compensation NONE = new Compensation(0, 0, 0);
    }

    /**
     * One site, for each channel.
     *
     * @param fiber the dispersion up to here with no compensator
     * @param low the least that it may have as it leaves; infinite for no limit
     */
    public record Bounds(double[] fiber, double[] low, double[] high) {}

    public int channels() {
        return a.length;
    }

    /** Of one channel as it leaves a site. */
    public double dispersion(int site, int channel, double total, double slope) {
        return sites.get(site).fiber[channel] + a[channel] * total + b[channel] * slope;
    }

    /** The same problem, with each site held to what the sites after it can still make good. It has the same solutions. */
    DispersionProblem tightened() {
        Bounds[] tight = sites.toArray(Bounds[]::new);
        double[] least = new double[channels()];
        double[] most = new double[channels()];
        Arrays.setAll(
                least,
                c -> modules.stream()
                        .mapToDouble(module -> a[c] * module.low + b[c] * module.slope)
                        .min()
                        .orElseThrow());
        Arrays.setAll(
                most,
                c -> modules.stream()
                        .mapToDouble(module -> a[c] * module.high + b[c] * module.slope)
                        .max()
                        .orElseThrow());
        for (int site = tight.length - 2; site >= 0; site--) {
            Bounds own = tight[site];
            Bounds next = tight[site + 1];
            double[] low = new double[channels()];
            double[] high = new double[channels()];
            Arrays.setAll(low, c -> Math.max(own.low[c], next.low[c] - next.fiber[c] + own.fiber[c] - most[c]));
            Arrays.setAll(high, c -> Math.min(own.high[c], next.high[c] - next.fiber[c] + own.fiber[c] - least[c]));
            tight[site] = new Bounds(own.fiber, low, high);
        }
        return new DispersionProblem(a, b, modules, List.of(tight));
    }
}
