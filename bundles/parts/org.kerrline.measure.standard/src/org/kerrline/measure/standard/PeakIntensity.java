package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kerrline.api.Description;
import org.kerrline.api.field.Field;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="peakIntensity"} */
@Component(service = Metric.class)
public final class PeakIntensity extends StandardMetric {

    public PeakIntensity() {
        super(
                Description.of("peakIntensity", "Peak intensity", "The highest intensity of a beam."),
                "W/m^2",
                Needs.FIELD,
                Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        Field field = output.field();
        return IntStream.range(0, field.points()).mapToDouble(field::power).max();
    }

    @Override
    public Optional<String> lackIn(Values values, LinkOutline link) {
        return lackOfTransverseAxis(link);
    }
}
