package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.metric.ReceivedData;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="errors"} */
@Component(service = Metric.class)
public final class BitErrors extends StandardMetric {

    public BitErrors() {
        super(
                Description.of("errors", "Counted bit errors", "The wrong bits in the window."),
                "",
                Needs.RECEIVER,
                Channels.HIGHEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().data(), ReceivedData::errors);
    }
}
