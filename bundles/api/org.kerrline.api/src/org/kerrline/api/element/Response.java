package org.kerrline.api.element;

/** A linear transfer function: Ã(ω) is multiplied by √gain · exp(i · phase), with ω counted from the grid's carrier. */
@FunctionalInterface
public interface Response {
    /** The ratio of powers, 0 or more. */
    double gain(double omega);

    /** In radians, with no jumps of 2π. Its slope is the delay, and a fiber's would be β(ω) · length. */
    default double phase(double omega) {
        return 0;
    }
}
