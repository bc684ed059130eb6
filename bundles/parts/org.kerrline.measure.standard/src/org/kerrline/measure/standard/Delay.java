package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="delay"} */
@Component(service = Metric.class)
public final class Delay extends StandardMetric {

    public Delay() {
        super(Description.of("delay", "Delay", "The centroid of the power in time."), "ps", Needs.FIELD, Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.pulse().delay());
    }
}
