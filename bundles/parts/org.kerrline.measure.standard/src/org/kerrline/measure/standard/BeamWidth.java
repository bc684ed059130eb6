package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kerrline.api.Description;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.LinkOutput;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Values;
import org.osgi.service.component.annotations.Component;

/** {@code metric="beamWidth"} */
@Component(service = Metric.class)
public final class BeamWidth extends StandardMetric {

    public BeamWidth() {
        super(
                Description.of(
                        "beamWidth", "RMS beam width", "The RMS width of a beam along its first transverse axis."),
                "µm",
                Needs.FIELD,
                Channels.NONE);
    }

    @Override
    public OptionalDouble measure(Values values, LinkOutput output) {
        return IntStream.range(0, output.grid().rank())
                .filter(axis -> !output.grid().axis(axis).isTime())
                .mapToDouble(output::rmsWidth)
                .findFirst();
    }

    @Override
    public Optional<String> lackIn(Values values, LinkOutline link) {
        return lackOfTransverseAxis(link);
    }
}
