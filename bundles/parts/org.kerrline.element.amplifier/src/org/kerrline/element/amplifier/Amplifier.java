package org.kerrline.element.amplifier;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.kerrline.api.Constants;
import org.kerrline.api.Description;
import org.kerrline.api.Warnings;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.element.Response;
import org.kerrline.api.element.Transfer;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Polarising;
import org.osgi.service.component.annotations.Component;

/** {@code <amplifier>}. Gains are natural logarithms, and powers are means. */
@Component
public final class Amplifier implements LumpedElement {
    private static final Parameter GAIN = Parameter.quantity("gain", "Gain", "dB")
            .atLeast(0)
            .atMost(200)
            .help("Of weak light at the centre. Give this, an output power, or restoreLoss.");
    private static final Parameter OUTPUT_POWER = Parameter.quantity("outputPower", "Output power", "dBm")
            .atLeast(-200)
            .excludes(GAIN)
            .help("Sets the gain so that all channels together have this mean power, noise apart. In dBm or W.");
    private static final Parameter RESTORE_LOSS = Parameter.flag("restoreLoss", "Restore the loss")
            .excludes(GAIN, OUTPUT_POWER)
            .help("Sets the gain to the net loss since the amplifier before, or since the input.");
    private static final Parameter NOISE_FIGURE = Parameter.quantity("noiseFigure", "Noise figure", "dB")
            .atLeast(-10)
            .atMost(100)
            .physicalOnly()
            .help(
                    "Adds white noise of density (FG − 1)hν/2 to each component. Without it there is no noise. Below 0 dB it stands for a Raman stage.");
    private static final Parameter SATURATION_POWER = Parameter.quantity("saturationPower", "Saturation power", "dBm")
            .atLeast(-200)
            .advanced()
            .excludes(OUTPUT_POWER)
            .help("P_sat in G = G₀ exp(−(P_out − P_in)/P_sat), of mean powers. A high gain is 3 dB down at an output of"
                    + " 0.69 P_sat.");
    private static final Description DESCRIPTION = Description.of(
                    "amplifier",
                    "Amplifier",
                    "A lumped amplifier, set by its gain, by its output power or by the loss before it.")
            .withEquation("A → √G · A + noise")
            .withParameters(GAIN, OUTPUT_POWER, RESTORE_LOSS, NOISE_FIGURE, SATURATION_POWER)
            .withParameters(GainShape.PARAMETERS)
            .withParameters(Polarising.PMD, Polarising.PDL);

    /** A greater loss, such as that of a stop band, is not restored in full. */
    private static final double MOST_GAIN = Unit.of("dB").toSi(GAIN.range().maximum());

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public boolean isAmplifier() {
        return true;
    }

    @Override
    public Transfer transfer(Values values, Grid grid, Warnings warnings) {
        double output = positive(values, OUTPUT_POWER);
        double saturation = positive(values, SATURATION_POWER);
        GainShape shape = GainShape.of(values, grid, warnings);
        double vacuum = values.has(NOISE_FIGURE)
                ? Constants.PLANCK * Constants.SPEED_OF_LIGHT / shape.photonWavelength(grid) / 2
                : 0;
        Gain unity = new Gain(
                0,
                shape,
                vacuum * Math.exp(values.numberOr(NOISE_FIGURE, 0)),
                vacuum,
                values.number(Polarising.PMD),
                values.number(Polarising.PDL));
        if (values.flag(RESTORE_LOSS)) {
            return Transfer.byLoss(loss -> saturating(unity, Math.clamp(loss, 0, MOST_GAIN), saturation));
        }
        if (values.has(OUTPUT_POWER)) {
            // With no light there is no gain.
            return Transfer.byMeanPower(unity, light -> {
                double shaped = light.powerThrough(shape.within(unity));
                return unity.at(shaped > 0 ? Math.log(output / shaped) : 0);
            });
        }
        if (!values.has(GAIN)) {
            throw new ParameterException(
                    GAIN, "gain is missing. Give it in dB, or give outputPower, or restoreLoss=\"true\".");
        }
        return saturating(unity, values.number(GAIN), saturation);
    }

    /** Infinite if it is not given. The range of a power in dBm does not keep it positive in a normalized link. */
    private static double positive(Values values, Parameter power) {
        double value = values.numberOr(power, Double.POSITIVE_INFINITY);
        if (!(value > 0)) {
            throw new ParameterException(power, power + " is out of range. It must be above 0.");
        }
        return value;
    }

    private static Transfer saturating(Gain unity, double smallSignal, double saturation) {
        if (Double.isInfinite(saturation)) {
            return Transfer.linear(unity.at(smallSignal));
        }
        return Transfer.byMeanPower(
                unity.at(smallSignal),
                light -> unity.at(saturatedGain(
                        smallSignal + light.powerThrough(unity.spectrum.within(Response.flat(0, 0))) / saturation,
                        light.powerThrough(unity.spectrum.within(unity)) / saturation)));
    }

    /**
     * Solves g + load · exp(g) = ceiling, which is G = G₀ exp(−(P_out − P_in)/P_sat). The left side rises and is convex, so
     * Newton's method descends on the root from any point above it.
     */
    private static double saturatedGain(double ceiling, double load) {
        double gain = Math.min(ceiling, Math.max(0, Math.log(ceiling / load)));
        double change = 1;
        while (change > 1e-14 * (1 + Math.abs(gain))) {
            double drain = load * Math.exp(gain);
            change = (gain + drain - ceiling) / (1 + drain);
            gain -= change;
        }
        return load > 0 ? gain : ceiling;
    }

    /**
     * @param centreGain where the spectrum has its centre
     * @param noise Fhν/2, or 0 for none
     * @param vacuum hν/2, or 0 for no noise
     */
    private record Gain(
            double centreGain,
            GainShape spectrum,
            double noise,
            double vacuum,
            double meanDgd,
            double polarisationDependentLoss)
            implements Response {
        Gain at(double other) {
            return new Gain(other, spectrum, noise, vacuum, meanDgd, polarisationDependentLoss);
        }

        @Override
        public double gain(double omega) {
            return Math.exp(logGain(omega));
        }

        @Override
        public double logGain(double omega) {
            return spectrum.holds(omega) ? centreGain + spectrum.logGain(omega) : 0;
        }

        @Override
        public double noiseDensity(double omega) {
            return noise == 0 || !spectrum.holds(omega) ? 0 : Math.max(0, noise * gain(omega) - vacuum);
        }

        @Override
        public double insertionLoss() {
            return -centreGain;
        }

        @Override
        public boolean isFlat() {
            return spectrum.isFlat();
        }

        @Override
        public boolean isSmooth() {
            return true;
        }
    }

    @Override
    public List<String> caption(UnaryOperator<String> typed) {
        String output = typed.apply("outputPower");
        String figure = typed.apply("noiseFigure");
        return List.of(
                Boolean.parseBoolean(typed.apply("restoreLoss"))
                        ? "restores loss"
                        : typed.apply("gain") + (output.isEmpty() ? "" : "→ " + output),
                figure.isEmpty() ? "" : "NF " + figure);
    }

    @Override
    public Optional<Map<String, String>> template(Grid grid) {
        return Optional.of(Map.of("gain", grid.units() == UnitSystem.PHYSICAL ? "16 dB" : "3 dB"))
                .filter(_ -> grid.isTimeWindow());
    }

    @Override
    public List<Map<String, String>> examples() {
        return List.of(
                Map.of("gain", "20 dB", "noiseFigure", "5 dB", "saturationPower", "20 dBm"),
                Map.of("gain", "10 dB", "noiseFigure", "4 dB", "tilt", "1 dB/THz", "bandwidth", "4 THz"),
                Map.of("outputPower", "10 dBm"),
                Map.of("restoreLoss", "true"));
    }
}
