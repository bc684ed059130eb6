package org.kerrline.element.laser;

import java.util.Optional;
import java.util.function.DoubleFunction;
import org.kerrline.api.element.Jones;
import org.kerrline.api.element.Response;
import org.kerrline.api.parameter.Parameter;

/** A lossless or polarising element that is its Jones matrix. */
record JonesResponse(DoubleFunction<Jones> matrix) implements Response {
    static final Parameter ANGLE =
            Parameter.quantity("angle", "Angle", "deg").byDefault(0).help("From the first axis towards the second.");

    @Override
    public double gain(double omega) {
        return 1;
    }

    @Override
    public Optional<DoubleFunction<Jones>> jones() {
        return Optional.of(matrix);
    }
}
