package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="fwhm"} */
@Component(service = Metric.class)
public final class Fwhm extends StandardMetric {

    public Fwhm() {
        super(
                Description.of("fwhm", "FWHM", "The time between the outermost crossings of half the peak power."),
                "ps",
                Needs.FIELD,
                Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.pulse().fwhm());
    }
}
