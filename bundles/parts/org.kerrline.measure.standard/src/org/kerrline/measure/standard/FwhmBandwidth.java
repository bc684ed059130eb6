package org.kerrline.measure.standard;

import java.util.OptionalDouble;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="fwhmBandwidth"} */
@Component(service = Metric.class)
public final class FwhmBandwidth extends StandardMetric {

    public FwhmBandwidth() {
        super(
                Description.of(
                        "fwhmBandwidth", "FWHM bandwidth", "The full width of the spectrum at half of its peak."),
                "GHz",
                Needs.FIELD,
                Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return OptionalDouble.of(output.pulse().bandwidthAt(0.5));
    }
}
