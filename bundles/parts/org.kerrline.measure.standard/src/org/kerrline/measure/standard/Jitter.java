package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.metric.ReceivedEye;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="jitter"} */
@Component(service = Metric.class)
public final class Jitter extends StandardMetric {

    public Jitter() {
        super(
                Description.of(
                        "jitter",
                        "Timing jitter",
                        "The RMS spread in time of the pulses or edges, in direct detection."),
                "ps",
                Needs.RECEIVER,
                Channels.HIGHEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().eye(), ReceivedEye::jitter);
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfEye(link);
    }
}
