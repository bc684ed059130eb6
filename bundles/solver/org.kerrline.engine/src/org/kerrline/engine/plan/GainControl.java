package org.kerrline.engine.plan;

/** What sets an amplifier's gain at the centre of its spectrum. Gains are natural logarithms, and powers are means. */
public sealed interface GainControl {
    /** The gain of weak light; 0 where only the light or the line can tell. */
    default double smallSignal() {
        return 0;
    }

    /**
     * The gain for some light.
     *
     * @param shaped the input power, with each frequency weighted by the shape of the gain
     */
    default double logGain(double input, double shaped) {
        return smallSignal();
    }

    /** The same at every power. */
    record Fixed(double smallSignal) implements GainControl {}

    /** G = G₀ exp(−(P_out − P_in)/P_sat). */
    record Saturating(double smallSignal, double saturationPower) implements GainControl {
        /** The residual rises and is convex, so Newton's method descends on the root from any point above it. */
        @Override
        public double logGain(double input, double shaped) {
            double ceiling = smallSignal + input / saturationPower;
            double load = shaped / saturationPower;
            double gain = Math.min(ceiling, Math.max(0, Math.log(ceiling / load)));
            double change = 1;
            while (change > 1e-14 * (1 + Math.abs(gain))) {
                double drain = load * Math.exp(gain);
                change = (gain + drain - ceiling) / (1 + drain);
                gain -= change;
            }
            return load > 0 ? gain : ceiling;
        }
    }

    /** Holds the output power. With no light there is no gain. */
    record Levelling(double outputPower) implements GainControl {
        @Override
        public double logGain(double input, double shaped) {
            return shaped > 0 ? Math.log(outputPower / shaped) : 0;
        }
    }

    /**
     * Makes up for the loss since the amplifier before. A walk along the line puts another control in its place.
     *
     * @param saturationPower infinite for none
     */
    record Restoring(double saturationPower) implements GainControl {}

    /** @param saturationPower infinite for none */
    static GainControl of(double smallSignal, double saturationPower) {
        return Double.isInfinite(saturationPower)
                ? new Fixed(smallSignal)
                : new Saturating(smallSignal, saturationPower);
    }
}
