package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="osnr"} */
@Component(service = Metric.class)
public final class Osnr extends StandardMetric {

    public Osnr() {
        super(
                Description.of("osnr", "OSNR", "The signal over the noise of both polarisations in 12.5 GHz."),
                "dB",
                Needs.BUDGET,
                Channels.LOWEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.channel().logOsnr());
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfMeanPower(link);
    }
}
