package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.metric.ReceivedSymbols;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="snr"} */
@Component(service = Metric.class)
public final class Snr extends StandardMetric {

    public Snr() {
        super(
                Description.of("snr", "SNR", "The symbol energy over that of the error vector, in coherent detection."),
                "dB",
                Needs.RECEIVER,
                Channels.LOWEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().symbols(), ReceivedSymbols::logSnr);
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfQam(link);
    }
}
