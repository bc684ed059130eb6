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

/** {@code metric="eyePenalty"} */
@Component(service = Metric.class)
public final class EyePenalty extends StandardMetric {
    public EyePenalty() {
        super(
                Description.of(
                        "eyePenalty",
                        "Eye-opening penalty",
                        "The opening of the eye back to back over that here, both with no noise."),
                "dB",
                Needs.RECEIVER,
                Channels.HIGHEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().eye(), ReceivedEye::logEyePenalty);
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfEye(link);
    }
}
