package org.kerrline.study.plan;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.plan.Plan;
import org.kerrline.signal.Channel;

/** What a study can measure at the end of a link. Values are in SI units, with decibels as natural logarithms. */
public enum Merit {
    Q("q", "Q", "", Origin.RECEIVER),
    SNR("snr", "SNR", "dB", Origin.RECEIVER),
    BER("ber", "Estimated BER", "", Origin.RECEIVER),
    ERRORS("errors", "Counted bit errors", "", Origin.RECEIVER),
    JITTER("jitter", "Timing jitter", "ps", Origin.RECEIVER),
    ENERGY("energy", "Energy", "pJ", Origin.FIELD),
    PEAK_POWER("peakPower", "Peak power", "W", Origin.FIELD),
    FWHM("fwhm", "FWHM", "ps", Origin.FIELD),
    RMS_WIDTH("rmsWidth", "RMS width", "ps", Origin.FIELD),
    DELAY("delay", "Delay", "ps", Origin.FIELD),
    FWHM_BANDWIDTH("fwhmBandwidth", "FWHM bandwidth", "GHz", Origin.FIELD),
    RMS_BANDWIDTH("rmsBandwidth", "RMS bandwidth", "GHz", Origin.FIELD),
    BANDWIDTH_20DB("bandwidth20dB", "Bandwidth at −20 dB", "GHz", Origin.FIELD),
    FREQUENCY_SHIFT("frequencyShift", "Frequency shift", "GHz", Origin.FIELD),
    CHIRP("chirp", "Chirp", "", Origin.FIELD),
    EXACT_ERROR("exactError", "Error against the exact field", "", Origin.FIELD),
    PEAK_INTENSITY("peakIntensity", "Peak intensity", "W/m^2", Origin.FIELD),
    BEAM_WIDTH("beamWidth", "RMS beam width", "µm", Origin.FIELD),
    POWER("power", "Signal power", "dBm", Origin.BUDGET),
    OSNR("osnr", "OSNR", "dB", Origin.BUDGET),
    DISPERSION("dispersion", "Residual dispersion", "ps/nm", Origin.BUDGET),
    GDD("gdd", "Residual GDD", "ps^2", Origin.BUDGET),
    NONLINEAR_PHASE("nonlinearPhase", "Nonlinear phase", "rad", Origin.BUDGET);

    /** Where a merit comes from. A run finds all those of one origin at once, and the budget needs no propagation. */
    public enum Origin {
        RECEIVER,
        FIELD,
        BUDGET
    }

    private final Parameter declaration;
    private final Origin origin;

    Merit(String id, String label, String unit, Origin origin) {
        declaration = Parameter.quantity(id, label, unit);
        this.origin = origin;
    }

    public static Optional<Merit> named(String id) {
        return Arrays.stream(values())
                .filter(merit -> merit.id().equalsIgnoreCase(id))
                .findFirst();
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(Merit::id).toList();
    }

    public String id() {
        return declaration.key();
    }

    public String label() {
        return declaration.label();
    }

    public Unit unit(UnitSystem units) {
        return declaration.unit(units);
    }

    public Origin origin() {
        return origin;
    }

    public boolean hasChannels() {
        return origin != Origin.FIELD;
    }

    /** Whether it spans decades, so that it is plotted and optimised by its logarithm. */
    public boolean isLogarithmic() {
        return this == BER || this == EXACT_ERROR;
    }

    /** The name of its value in a stored point. */
    public String key(OptionalInt channel) {
        return channel.isPresent() ? id() + "@" + channel.getAsInt() : id();
    }

    /** What stands for all channels: the worst for a measure of quality, or else the one that stands for the link. */
    public double ofLink(double[] byChannel, int chosen) {
        return switch (this) {
            case Q, SNR, OSNR -> Arrays.stream(byChannel).min().orElse(Double.NaN);
            case BER, ERRORS, JITTER -> Arrays.stream(byChannel).max().orElse(Double.NaN);
            default -> byChannel[chosen];
        };
    }

    /** Why a link has no such value, as the end of a sentence; nothing if it has. */
    Optional<String> lackIn(Plan plan) {
        if (this == PEAK_INTENSITY || this == BEAM_WIDTH) {
            return Optional.of("a grid with a transverse axis")
                    .filter(_ -> plan.grid().axes().stream().allMatch(GridAxis::isTime));
        }
        if (!plan.grid().isTimeWindow() && this != EXACT_ERROR) {
            return Optional.of("a time window. On a grid with axes, measure peakIntensity, beamWidth or exactError");
        }
        List<Channel> channels = Channel.of(plan.launch());
        boolean physical = plan.grid().units() == UnitSystem.PHYSICAL;
        return Optional.of(
                        switch (this) {
                            case Q, JITTER ->
                                channels.stream().anyMatch(channel -> !channel.isCoherent())
                                        ? ""
                                        : "a transmitter whose format is detected directly. For QAM, measure snr or ber";
                            case SNR ->
                                channels.stream().anyMatch(channel -> channel.isCoherent())
                                        ? ""
                                        : "a transmitter of QPSK or QAM. For other formats, measure q or ber";
                            case BER, ERRORS -> channels.isEmpty() ? "a transmitter" : "";
                            case EXACT_ERROR ->
                                plan.launch().solution().isPresent() ? "" : "an <exact> as the only source";
                            case DISPERSION -> physical ? "" : "physical units. Measure gdd";
                            case POWER, OSNR ->
                                physical && plan.setup().repetitionRate().isPresent()
                                        ? ""
                                        : "a mean power in physical units. Give the link a repetitionRate";
                            default -> "";
                        })
                .filter(lack -> !lack.isEmpty());
    }
}
