package org.kerrline.api.element;

/** How an element joins the two ends of the map that it is the last of. A later release may add kinds. */
public interface Junction {
    /**
     * The map is a cavity. Light circulates until it has settled, at most as often as the map repeats. The element's own transfer
     * is what stays inside.
     *
     * @param output what leaves on each round trip, and goes on to the rest of the link
     */
    record Ring(Response output) implements Junction {}

    /**
     * The map is a loop mirror. Two beams pass its other elements in opposite orders, and interfere as they leave. The element's
     * own transfer is what that does to weak light, for the budget.
     *
     * @param share of the power, which meets the elements in their order
     * @param bias a phase that only this beam gains
     * @param reflecting whether the output is what returns to the input's port
     */
    record Sagnac(double share, double bias, boolean reflecting) implements Junction {}
}
