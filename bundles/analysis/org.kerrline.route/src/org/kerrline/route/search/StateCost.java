package org.kerrline.route.search;

/** A cost of the state in which a site is left: a range for the total dispersion of the compensators, and their total slope. */
@FunctionalInterface
public interface StateCost {
    StateCost NONE = (_, _, _, _) -> 0;

    double of(int site, double low, double high, double slope);
}
