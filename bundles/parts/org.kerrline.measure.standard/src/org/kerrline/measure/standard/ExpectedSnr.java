package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="expectedSnr"} */
@Component(service = Metric.class)
public final class ExpectedSnr extends StandardMetric {
    public ExpectedSnr() {
        super(
                Description.of(
                        "expectedSnr",
                        "Expected SNR",
                        "The SNR by the Gaussian-noise model, corrected for the format where that is known."),
                "dB",
                Needs.BUDGET,
                Channels.LOWEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.channel().logExpectedSnr());
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfQam(link);
    }
}
