package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="frequencyShift"} */
@Component(service = Metric.class)
public final class FrequencyShift extends StandardMetric {

    public FrequencyShift() {
        super(
                Description.of(
                        "frequencyShift",
                        "Frequency shift",
                        "The centroid of the spectrum, from the carrier; positive is bluer."),
                "GHz",
                Needs.FIELD,
                Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.pulse().frequencyShift());
    }
}
