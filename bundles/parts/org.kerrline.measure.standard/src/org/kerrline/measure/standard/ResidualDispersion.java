package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="dispersion"} */
@Component(service = Metric.class)
public final class ResidualDispersion extends StandardMetric {

    public ResidualDispersion() {
        super(
                Description.of("dispersion", "Residual dispersion", "The dispersion D, summed along the link."),
                "ps/nm",
                Needs.BUDGET,
                Channels.CHOSEN);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.channel().dispersion());
    }

    @Override
    Optional<String> lackInWindow(LinkOutline link) {
        return unless(link.grid().units() == UnitSystem.PHYSICAL, "physical units. Measure gdd");
    }
}
