package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="peakPower"} */
@Component(service = Metric.class)
public final class PeakPower extends StandardMetric {

    public PeakPower() {
        super(
                Description.of("peakPower", "Peak power", "The highest power in the window."),
                "W",
                Needs.FIELD,
                Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.pulse().peakPower());
    }
}
