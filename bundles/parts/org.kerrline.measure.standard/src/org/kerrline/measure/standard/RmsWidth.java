package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="rmsWidth"} */
@Component(service = Metric.class)
public final class RmsWidth extends StandardMetric {

    public RmsWidth() {
        super(
                Description.of("rmsWidth", "RMS width", "The standard deviation of the power in time."),
                "ps",
                Needs.FIELD,
                Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.pulse().rmsWidth());
    }
}
