package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.metric.ReceivedData;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="ber"} */
@Component(service = Metric.class)
public final class EstimatedBer extends StandardMetric {

    public EstimatedBer() {
        super(
                Description.of(
                        "ber",
                        "Estimated BER",
                        "The bit error rate that the measured distortion and noise would give."),
                "",
                Needs.RECEIVER,
                Channels.HIGHEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().data(), ReceivedData::estimatedErrorRate);
    }

    @Override
    public boolean isLogarithmic() {
        return true;
    }
}
