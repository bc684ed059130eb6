package frozen;

import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.Pointwise;

/** Takes away a share of the power. */
public final class Tap implements LumpedElement {
    private static final Parameter SHARE = Parameter.number("share", "Share")
            .byDefault(0.1)
            .atLeast(0)
            .atMost(1)
            .help("Of the power.");
    private static final Description DESCRIPTION =
            Description.of("frozen-tap", "Tap", "A coupler.").withParameters(SHARE);

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        double amplitude = Math.sqrt(1 - values.number(SHARE));
        return (field, _) -> Pointwise.scale(amplitude, field.component(0));
    }
}
