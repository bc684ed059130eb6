package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.metric.ReceivedData;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="reach"} */
@Component(service = Metric.class)
public final class Reach extends StandardMetric {
    public Reach() {
        super(
                Description.of("reach", "Reach", "The length at which the margin would be gone."),
                "km",
                Needs.RECEIVER,
                Channels.LOWEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().data(), ReceivedData::reach);
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfFecLimit(link);
    }
}
