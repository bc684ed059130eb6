package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="nonlinearPhase"} */
@Component(service = Metric.class)
public final class NonlinearPhase extends StandardMetric {

    public NonlinearPhase() {
        super(
                Description.of(
                        "nonlinearPhase",
                        "Nonlinear phase",
                        "γP summed along the link, with the peak power of lone pulses, or else the mean."),
                "rad",
                Needs.BUDGET,
                Channels.CHOSEN);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.channel().nonlinearPhase());
    }
}
