package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="bandwidth20dB"} */
@Component(service = Metric.class)
public final class Bandwidth20dB extends StandardMetric {

    public Bandwidth20dB() {
        super(
                Description.of(
                        "bandwidth20dB",
                        "Bandwidth at −20 dB",
                        "The full width of the spectrum at a hundredth of its peak."),
                "GHz",
                Needs.FIELD,
                Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.pulse().bandwidthAt(0.01));
    }
}
