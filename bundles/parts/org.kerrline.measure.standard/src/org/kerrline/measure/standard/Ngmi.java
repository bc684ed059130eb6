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

/** {@code metric="ngmi"} */
@Component(service = Metric.class)
public final class Ngmi extends StandardMetric {
    public Ngmi() {
        super(
                Description.of(
                        "ngmi",
                        "NGMI",
                        "The normalised generalised mutual information: the highest rate of a code that would do."),
                "",
                Needs.RECEIVER,
                Channels.LOWEST);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return of(output.channel().symbols(), ReceivedSymbols::ngmi);
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return lackOfQam(link);
    }
}
