package org.kerrline.api.metric;

import java.util.List;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;

/**
 * The end of a link. Reading more than a measure {@link Metric#needs} is a fault of that measure.
 *
 * @noimplement the study provides it
 */
public interface LinkOutput extends LinkOutline {

    Fourier fourier();

    /** The samples in √W, in a new field. It needs the field. */
    Field field();

    /** It needs the field, on a time window. */
    PulseFigures pulse();

    /** The RMS width of the power along an axis of the grid; √⟨r²⟩ for a radius. It needs the field. */
    double rmsWidth(int axis);

    /** The relative L² distance from the exact solution; NaN if there is none. It needs the field. */
    double exactError();

    /** In rising frequency. Light that carries no data is one channel for each centre frequency. It needs a time window. */
    List<ChannelOutput> channels();

    /** The one that is being measured. For a measure without channels, the {@link Metric.Channels#CHOSEN} one. */
    ChannelOutput channel();
}
