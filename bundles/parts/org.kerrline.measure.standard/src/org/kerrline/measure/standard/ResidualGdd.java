package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="gdd"} */
@Component(service = Metric.class)
public final class ResidualGdd extends StandardMetric {

    public ResidualGdd() {
        super(
                Description.of("gdd", "Residual GDD", "The dispersion β₂, summed along the link."),
                "ps^2",
                Needs.BUDGET,
                Channels.CHOSEN);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.channel().gdd());
    }
}
