package org.kerrline.tests;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.Jones;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.planner.Catalog;

/** Small plug-ins for tests, each from one function. */
public final class Fakes {
    private Fakes() {}

    /** The installed plug-ins, and some more. */
    public static Catalog with(Object... more) {
        return Links.catalog().plus(new Catalog(List.of(more)));
    }

    public static LumpedElement element(
            String id, BiFunction<Values, Grid, Transfer> transfer, Parameter... parameters) {
        return new Element(Description.of(id, id, "Made by a test.").withParameters(parameters), transfer, false);
    }

    public static LumpedElement amplifier(String id, BiFunction<Values, Grid, Transfer> transfer) {
        return new Element(Description.of(id, id, "Made by a test."), transfer, true);
    }

    private record Element(Description description, BiFunction<Values, Grid, Transfer> making, boolean isAmplifier)
            implements LumpedElement {
        @Override
        public Transfer transfer(Values values, Grid grid, Warnings warnings) {
            return making.apply(values, grid);
        }
    }

    /** An element that is nothing but a Jones matrix. */
    public static LumpedElement jones(String id, Jones matrix) {
        return element(
                id,
                (_, _) -> Transfer.linear(new Response() {
                    @Override
                    public double gain(double omega) {
                        return 1;
                    }

                    @Override
                    public Optional<DoubleFunction<Jones>> jones() {
                        return Optional.of(_ -> matrix);
                    }
                }));
    }
}
