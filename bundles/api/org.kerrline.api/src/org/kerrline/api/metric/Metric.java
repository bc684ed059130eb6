package org.kerrline.api.metric;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Contribution;
import org.kerrline.api.parameter.Values;

/**
 * The service that contributes a measure for studies. A study names it by its id:
 *
 * {@snippet lang = xml :
 * <measure metric="pedestal">
 *   <param name="widths" value="2"/>
 * </measure>
 * }
 *
 * Its keys must differ from the attributes of that tag.
 */
public interface Metric extends Contribution {

    /** How much of a link must be computed. Each includes those after it. */
    enum Needs {
        /** The run, and the detection of every channel that carries data. */
        RECEIVER,
        /** The run. */
        FIELD,
        /** The budget alone, so that nothing is propagated. */
        BUDGET;

        public boolean includes(Needs other) {
            return compareTo(other) <= 0;
        }
    }

    /** Whether each channel has a value, and what stands for them all if a study names none. */
    enum Channels {
        /** There is one value, of all the light. */
        NONE,
        /** The worst channel is that with the lowest value, as for an SNR. */
        LOWEST,
        /** The worst channel is that with the highest value, as for an error rate. */
        HIGHEST,
        /** The channel that the link's receiver names, or else the middle one. */
        CHOSEN,
        /** The values add up, as powers do. */
        SUM
    }

    Needs needs();

    /** The customary unit, such as "ps" or "dB", or empty. It also fixes the dimension. */
    String unit();

    /**
     * The value in SI units, with decibels as the natural logarithm of the power ratio. Unless {@link #channels} is
     * {@code NONE}, this is called for each channel, and is about {@link LinkOutput#channel}.
     *
     * @param output of a link that lacks nothing; it serves for this call only
     * @return nothing for a channel that does not count, such as a pump. NaN where the value should exist but cannot be found,
     *     as for a closed eye: the worst channel then has no value either.
     */
    OptionalDouble measure(Values values, LinkOutput output);

    default Channels channels() {
        return Channels.NONE;
    }

    /**
     * What a link lacks for this measure, in words that can follow "needs", such as "a transmitter". By default it needs a
     * time window. The budget, the receiver and channels always do, and the receiver needs a transmitter.
     *
     * @throws org.kerrline.api.parameter.ParameterException if the values do not go together
     */
    default Optional<String> lackIn(Values values, LinkOutline link) {
        return link.grid().isTimeWindow() ? Optional.empty() : Optional.of("a time window, and this grid has axes");
    }

    /**
     * What a link lacks for a metric, by its own word or by what it needs.
     *
     * @hidden for Kerrline itself
     */
    static Optional<String> lack(Metric metric, Values values, LinkOutline link) {
        boolean needsWindow = metric.needs() != Needs.FIELD || metric.channels() != Channels.NONE;
        Optional<String> own = metric.lackIn(values, link);
        if (own.isPresent()) {
            return own;
        }
        if (needsWindow && !link.grid().isTimeWindow()) {
            return Optional.of("a time window, and this grid has axes");
        }
        return metric.needs() == Needs.RECEIVER && link.detectors().isEmpty()
                ? Optional.of("a transmitter")
                : Optional.empty();
    }

    /** Whether it is never negative and spans decades, so that it is plotted and optimised by its logarithm. */
    default boolean isLogarithmic() {
        return false;
    }

    /** What the contract suite tries: values by their keys, with units as in a link. By default, only the defaults. */
    default List<Map<String, String>> examples() {
        return List.of(Map.of());
    }
}
