package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="energy"} */
@Component(service = Metric.class)
public final class Energy extends StandardMetric {

    public Energy() {
        super(Description.of("energy", "Energy", "The energy in the window."), "pJ", Needs.FIELD, Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.pulse().energy());
    }
}
