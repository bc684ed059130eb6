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

/** {@code metric="margin"} */
@Component(service = Metric.class)
public final class FecMargin extends StandardMetric {
    public FecMargin() {
        super(
                Description.of(
                        "margin",
                        "Margin",
                        "What a channel has to spare at the FEC limit: in OSNR, or in received power if that is less."),
                "dB",
                Needs.RECEIVER,
                Channels.LOWEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().data(), ReceivedData::logMargin);
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfFecLimit(link);
    }
}
