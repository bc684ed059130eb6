package org.kerrline.api.element;

import java.util.Optional;
import org.kerrline.api.field.Field;

/** What one lumped element does to light. It is immutable: many runs may use it at once. */
@FunctionalInterface
public interface Transfer {
    /** Changes the field in place. It comes and leaves as samples in time, with any number of components. */
    void apply(Field field, Passage passage);

    /**
     * What weak light meets. The link budget, amplifiers that restore the loss and a receiver's compensation count on it.
     * Without it they take the element as transparent, and the budget says so.
     */
    default Optional<Response> response() {
        return Optional.empty();
    }

    /** The highest density of the noise that it adds to one component, in W/Hz. So much at the edges of a grid is no fault. */
    default double noiseDensity() {
        return 0;
    }

    /** An element that does nothing but multiply the spectrum of each component. */
    static Transfer linear(Response response) {
        return new LinearTransfer(response);
    }
}
