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

/** {@code metric="gmi"} */
@Component(service = Metric.class)
public final class Gmi extends StandardMetric {
    public Gmi() {
        super(
                Description.of(
                        "gmi",
                        "GMI",
                        "The generalised mutual information, in bits for each symbol of one polarisation."),
                "",
                Needs.RECEIVER,
                Channels.LOWEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().symbols(), ReceivedSymbols::gmi);
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfQam(link);
    }
}
