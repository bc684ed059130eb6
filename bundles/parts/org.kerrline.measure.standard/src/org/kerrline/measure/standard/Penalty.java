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

/** {@code metric="penalty"} */
@Component(service = Metric.class)
public final class Penalty extends StandardMetric {
    public Penalty() {
        super(
                Description.of(
                        "penalty",
                        "Penalty",
                        "The required OSNR over that back to back, or with no optical noise the required power."),
                "dB",
                Needs.RECEIVER,
                Channels.HIGHEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().data(), ReceivedData::logPenalty);
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfFecLimit(link);
    }
}
