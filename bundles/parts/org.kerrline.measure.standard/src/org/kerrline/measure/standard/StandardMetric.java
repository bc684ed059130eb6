package org.kerrline.measure.standard;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.kerrline.api.Description;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.format.Detector;
import org.kerrline.api.metric.LinkOutline;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.metric.ReceivedData;
import org.kerrline.api.parameter.Values;

/** A measure with no parameters. */
abstract class StandardMetric implements Metric {

    private final Description description;
    private final String unit;
    private final Needs needs;
    private final Channels channels;

    StandardMetric(Description description, String unit, Needs needs, Channels channels) {
        this.description = description;
        this.unit = unit;
        this.needs = needs;
        this.channels = channels;
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public Needs needs() {
        return needs;
    }

    @Override
    public Channels channels() {
        return channels;
    }

    @Override
    public Optional<String> lackIn(Values values, LinkOutline link) {
        return unless(
                        link.grid().isTimeWindow(),
                        "a time window. On a grid with axes, measure peakIntensity, beamWidth or exactError")
                .or(() -> lackInWindow(link));
    }

    /** What a link that has a time window may still lack. */
    Optional<String> lackInWindow(LinkOutline link) {
        return Optional.empty();
    }

    static Optional<String> unless(boolean given, String lack) {
        return given ? Optional.empty() : Optional.of(lack);
    }

    static Optional<String> lackOfMeanPower(LinkOutline link) {
        return unless(link.hasMeanPower(), "a mean power in physical units. Give the link a repetitionRate");
    }

    static Optional<String> lackOfEye(LinkOutline link) {
        return unless(
                link.detectors().stream().anyMatch(detector -> detector != Detector.COHERENT),
                "a transmitter whose format is detected directly. For QAM, measure snr or ber");
    }

    static Optional<String> lackOfQam(LinkOutline link) {
        return unless(
                link.detectors().contains(Detector.COHERENT),
                "a transmitter of QPSK or QAM. For other formats, measure q or ber");
    }

    static Optional<String> lackOfFecLimit(LinkOutline link) {
        return lackOfMeanPower(link).or(() -> unless(link.hasFecLimit(), "a FEC limit. Give the receiver a fecLimit"));
    }

    static Optional<String> lackOfTransverseAxis(LinkOutline link) {
        return unless(!link.grid().axes().stream().allMatch(GridAxis::isTime), "a grid with a transverse axis");
    }

    /** Nothing for a channel that has no such data. */
    static <T extends ReceivedData> OptionalDouble of(Optional<T> data, ToDoubleFunction<T> figure) {
        return data.stream().mapToDouble(figure).findFirst();
    }
}
