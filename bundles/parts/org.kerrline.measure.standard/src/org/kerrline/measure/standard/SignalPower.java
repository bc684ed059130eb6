package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="power"} */
@Component(service = Metric.class)
public final class SignalPower extends StandardMetric {

    public SignalPower() {
        super(
                Description.of("power", "Signal power", "The mean power without the noise."),
                "dBm",
                Needs.BUDGET,
                Channels.SUM);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.channel().power());
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfMeanPower(link);
    }
}
