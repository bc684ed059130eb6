package org.kerrline.integrator.splitstep;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;

/**
 * Evenly spaced channels, as angular frequencies from the grid's carrier.
 *
 * @param first the lowest
 */
record Comb(int channels, double first, double spacing) {

    static final Parameter CHANNELS = Parameter.integer("combChannels", "Channels of the comb")
            .atLeast(2)
            .atMost(10_000)
            .physicalOnly()
            .advanced()
            .help(
                    "For equal-error stepping in one polarisation: gives each channel of a sparse comb a field of its own, for as"
                            + " long as stepScale is large enough for that to be checked.");
    static final Parameter FIRST = Parameter.quantity("combStart", "Lowest channel", "GHz")
            .required()
            .physicalOnly()
            .advanced()
            .onlyWith(CHANNELS)
            .help("Its frequency from the grid's carrier.");
    static final Parameter SPACING = Parameter.quantity("combSpacing", "Channel spacing", "GHz")
            .above(0)
            .required()
            .physicalOnly()
            .advanced()
            .onlyWith(CHANNELS)
            .help("Of the comb.");

    /** A channel may lie this share of the spacing off its place, since it is on a frequency of the grid. */
    private static final double LEEWAY = 0.02;

    static Optional<Comb> of(Values values) {
        return values.has(CHANNELS)
                ? Optional.of(new Comb(
                        (int) values.integer(CHANNELS),
                        2 * Math.PI * values.number(FIRST),
                        2 * Math.PI * values.number(SPACING)))
                : Optional.empty();
    }

    /** Nothing unless they are several, and evenly spaced. */
    static Optional<Comb> of(double[] omegas) {
        if (omegas.length < 2) {
            return Optional.empty();
        }
        Comb comb = new Comb(omegas.length, omegas[0], (omegas[omegas.length - 1] - omegas[0]) / (omegas.length - 1));
        return Optional.of(comb)
                .filter(_ -> IntStream.range(0, omegas.length)
                        .allMatch(k -> Math.abs(omegas[k] - comb.at(k)) < LEEWAY * comb.spacing));
    }

    Map<String, String> settings() {
        return Map.of(
                CHANNELS.key(),
                Integer.toString(channels),
                FIRST.key(),
                first / (2 * Math.PI) + " Hz",
                SPACING.key(),
                spacing / (2 * Math.PI) + " Hz");
    }

    /** @param place 0 at the lowest channel, and 1 at the next */
    double at(double place) {
        return first + place * spacing;
    }

    /** The largest |mn| of the four-wave mixing that is kept. */
    static double reach(double scale) {
        return 1 / (scale * scale * scale);
    }

    /**
     * Whether the channels may be taken apart at this scale. A second solution of twice the scale must show what the mixing's formula
     * gets wrong, so it must have none of the corrections to that formula.
     */
    static boolean isApartAt(double scale) {
        return reach(2 * scale) * FourWaveMixing.CORRECTED < 1;
    }

    /**
     * By what share of the spacing the borders between slots lie off the middle. Light that is near a border mixes across it more than
     * the formulas know, and a second solution shows that only if its borders lie elsewhere. The finest scale has them in the middle.
     */
    static double borderShift(double scale) {
        return reach(scale) * FourWaveMixing.CORRECTED >= 1
                ? 0
                : (Math.floorMod((int) Math.floor(Math.log(scale) / Math.log(2)), 2) - 0.5) / 4;
    }
}
