package org.kerrline.analysis;

import java.util.function.ToDoubleFunction;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.UnitSystem;

/** The figures of {@link Metrics} as a list, for tables and plots. */
public enum Metric {
    ENERGY("Energy", Measure.ENERGY, Metrics::energy),
    PEAK_POWER("Peak power", Measure.POWER, Metrics::peakPower),
    FWHM("FWHM", Measure.TIME, Metrics::fwhm),
    RMS_WIDTH("RMS width", Measure.TIME, Metrics::rmsWidth),
    DELAY("Delay", Measure.TIME, Metrics::delay),
    FWHM_BANDWIDTH("FWHM bandwidth", Measure.FREQUENCY, Metrics::fwhmBandwidth),
    RMS_BANDWIDTH("RMS bandwidth", Measure.FREQUENCY, Metrics::rmsBandwidth),
    FREQUENCY_SHIFT("Frequency shift", Measure.FREQUENCY, Metrics::frequencyShift),
    CHIRP("Chirp", Measure.NUMBER, Metrics::chirp);

    private final String label;
    private final Measure measure;
    private final ToDoubleFunction<Metrics> getter;

    Metric(String label, Measure measure, ToDoubleFunction<Metrics> getter) {
        this.label = label;
        this.measure = measure;
        this.getter = getter;
    }

    public String label() {
        return label;
    }

    public Measure measure() {
        return measure;
    }

    public double of(Metrics metrics) {
        return getter.applyAsDouble(metrics);
    }

    /** With its unit; a dash where it is not defined. */
    public String format(Metrics metrics, UnitSystem units) {
        return Double.isNaN(of(metrics)) ? "-" : measure.format(of(metrics), units);
    }
}
