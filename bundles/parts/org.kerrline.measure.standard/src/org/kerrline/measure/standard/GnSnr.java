package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="gnSnr"} */
@Component(service = Metric.class)
public final class GnSnr extends StandardMetric {
    public GnSnr() {
        super(
                Description.of("gnSnr", "GN SNR", "The SNR by the Gaussian-noise model, for Gaussian symbols."),
                "dB",
                Needs.BUDGET,
                Channels.LOWEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.channel().logGnSnr());
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfQam(link);
    }
}
