package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="rmsBandwidth"} */
@Component(service = Metric.class)
public final class RmsBandwidth extends StandardMetric {

    public RmsBandwidth() {
        super(
                Description.of("rmsBandwidth", "RMS bandwidth", "The standard deviation of the spectrum."),
                "GHz",
                Needs.FIELD,
                Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.pulse().rmsBandwidth());
    }
}
