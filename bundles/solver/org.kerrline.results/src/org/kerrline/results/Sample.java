package org.kerrline.results;

import org.kerrline.api.field.Field;

/**
 * The field at one place along the link. Nobody changes its field.
 *
 * @param z the distance from the input; the samples before and after a lumped element share it
 * @param after the element that ends here, or empty within a span and at the input
 * @param elements how many elements light has left behind, with every repeat counted
 * @param step the size of the step that led here; NaN where there was none
 * @param conservationError the relative drift of the conserved quantity from what loss and gain predict, summed over the
 *     spans so far; NaN once a span has no such prediction
 * @param exactError the relative L² distance from the exact solution; NaN unless that is the only source, and light has
 *     met nothing but its fiber so far
 */
public record Sample(
        double z, Field field, String after, long elements, double step, double conservationError, double exactError) {
    /** A sample of no particular link, with no exact solution to compare with. */
    public Sample(double z, Field field, String after, double step, double conservationError) {
        this(z, field, after, 0, step, conservationError, Double.NaN);
    }
}
