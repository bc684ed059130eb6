package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="qDb"} */
@Component(service = Metric.class)
public final class QInDecibels extends StandardMetric {
    public QInDecibels() {
        super(
                Description.of("qDb", "Q in dB", "20 log₁₀ Q, in direct detection."),
                "dB",
                Needs.RECEIVER,
                Channels.LOWEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().eye(), eye -> 2 * Math.log(eye.q()));
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfEye(link);
    }
}
