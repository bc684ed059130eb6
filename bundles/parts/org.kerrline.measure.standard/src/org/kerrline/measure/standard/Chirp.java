package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="chirp"} */
@Component(service = Metric.class)
public final class Chirp extends StandardMetric {

    public Chirp() {
        super(
                Description.of(
                        "chirp", "Chirp", "The linear chirp, which is C for the Gaussian exp(−(1 + iC)t²/2t₀²)."),
                "",
                Needs.FIELD,
                Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.pulse().chirp());
    }
}
