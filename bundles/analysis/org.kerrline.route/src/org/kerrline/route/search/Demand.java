package org.kerrline.route.search;

/**
 * What the equipment of one site takes, or that of several. The same three numbers serve as limits on it, and as prices for it.
 *
 * @param noise the inverse of the OSNR that it alone would leave
 */
public record Demand(double cost, double noise, double squaredDgd) {
    public static final Demand NONE = new Demand(0, 0, 0);

    /** Sums of the same terms in another order differ by less than this share. */
    private static final double ROUND_OFF = 1e-9;

    public Demand plus(Demand more) {
        return new Demand(cost + more.cost, noise + more.noise, squaredDgd + more.squaredDgd);
    }

    /** Whether none of the three is above another's. */
    public boolean isWithin(Demand other) {
        return cost <= other.cost * (1 + ROUND_OFF)
                && noise <= other.noise * (1 + ROUND_OFF)
                && squaredDgd <= other.squaredDgd * (1 + ROUND_OFF);
    }

    /** Whether it costs less than some sum, by more than round-off. */
    public boolean undercuts(double sum) {
        return cost < sum * (1 - ROUND_OFF);
    }

    public double at(Demand prices) {
        return cost * prices.cost + noise * prices.noise + squaredDgd * prices.squaredDgd;
    }
}
