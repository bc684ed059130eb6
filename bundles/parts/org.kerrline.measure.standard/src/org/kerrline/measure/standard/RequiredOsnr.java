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

/** {@code metric="requiredOsnr"} */
@Component(service = Metric.class)
public final class RequiredOsnr extends StandardMetric {
    public RequiredOsnr() {
        super(
                Description.of(
                        "requiredOsnr", "Required OSNR", "The OSNR at which a channel would just meet the FEC limit."),
                "dB",
                Needs.RECEIVER,
                Channels.HIGHEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().data(), ReceivedData::logRequiredOsnr);
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfFecLimit(link);
    }
}
