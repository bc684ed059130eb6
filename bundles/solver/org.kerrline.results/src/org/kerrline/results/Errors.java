package org.kerrline.results;

import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Quantity;

/**
 * Errors of the output, each measured against another solution. One that was not asked for is empty.
 *
 * @param steps the relative L² error of the integration, on the result's own grid
 * @param grid how much the field changes on a finer and on a wider grid
 * @param decibels the error of the integration in the Q or the SNR of the worst channel
 */
public record Errors(OptionalDouble steps, OptionalDouble grid, OptionalDouble decibels) {

    public static final Errors UNKNOWN =
            new Errors(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    /** Such as "estimated error 3e-6"; empty if none is known. */
    public String describe() {
        return Stream.of(
                        decibels.stream().mapToObj(error -> "estimated error " + Quantity.format(error, 2) + " dB"),
                        steps.stream().mapToObj(error -> "estimated error " + Quantity.format(error, 2)),
                        grid.stream().mapToObj(error -> "grid error " + Quantity.format(error, 2)))
                .flatMap(Function.identity())
                .collect(Collectors.joining(", "));
    }
}
