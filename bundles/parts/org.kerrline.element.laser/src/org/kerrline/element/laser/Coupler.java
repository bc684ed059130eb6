package org.kerrline.element.laser;

import java.util.Optional;
import org.kerrline.api.element.Junction;
import org.kerrline.api.element.Passage;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Field;

/** An element that joins the ends of a map, and by itself is a flat loss. */
record Coupler(double transmission, Linearity linearity, Junction joining) implements Transfer {
    /** A port that is dark for weak light counts as 60 dB down, since a budget works with logarithms. */
    private static final double LEAST = 1e-6;

    @Override
    public Optional<Response> response() {
        return Optional.of(Response.flat(Math.log(Math.max(LEAST, transmission)), 0));
    }

    @Override
    public void apply(Field field, Passage passage) {
        Transfer.linear(response().orElseThrow()).apply(field, passage);
    }

    @Override
    public Optional<Junction> junction() {
        return Optional.of(joining);
    }
}
