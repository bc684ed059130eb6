package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="exactError"} */
@Component(service = Metric.class)
public final class ExactError extends StandardMetric {

    public ExactError() {
        super(
                Description.of(
                        "exactError",
                        "Error against the exact field",
                        "The relative L² distance from the exact solution that the link launches."),
                "",
                Needs.FIELD,
                Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.exactError());
    }

    @Override
    public Optional<String> lackIn(Values values, LinkOutline link) {
        return unless(link.hasExactSolution(), "an <exact> as the only source");
    }

    @Override
    public boolean isLogarithmic() {
        return true;
    }
}
