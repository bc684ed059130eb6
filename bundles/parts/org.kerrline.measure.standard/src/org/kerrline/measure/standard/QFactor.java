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

/** {@code metric="q"} */
@Component(service = Metric.class)
public final class QFactor extends StandardMetric {

    public QFactor() {
        super(
                Description.of(
                        "q", "Q", "The opening of the eye over its noise, (μ₁ − μ₀)/(σ₁ + σ₀), in direct detection."),
                "",
                Needs.RECEIVER,
                Channels.LOWEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().eye(), ReceivedEye::q);
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfEye(link);
    }
}
