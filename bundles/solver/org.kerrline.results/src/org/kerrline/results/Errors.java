package org.kerrline.results;

import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Quantity;

/**
 * Relative L² errors of the output field, each measured against another solution. One that was not asked for is empty.
 *
 * @param steps the error of the integration, on the result's own grid
 * @param grid how much the field changes on a finer and on a wider grid
 */
public record Errors(OptionalDouble steps, OptionalDouble grid) {

    public static final Errors UNKNOWN = new Errors(OptionalDouble.empty(), OptionalDouble.empty());

    /** Such as "estimated error 3e-6"; empty if neither is known. */
    public String describe() {
        return Stream.concat(
                        steps.stream().mapToObj(error -> "estimated error " + Quantity.format(error, 2)),
                        grid.stream().mapToObj(error -> "grid error " + Quantity.format(error, 2)))
                .collect(Collectors.joining(", "));
    }
}
