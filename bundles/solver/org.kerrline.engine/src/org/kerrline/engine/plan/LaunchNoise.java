package org.kerrline.engine.plan;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.kerrline.api.element.Response;

/**
 * The noise that transmitters launch with their light. Each frequency has the density of the nearest channel.
 *
 * @param densities in one polarisation, by the channels' centres
 */
record LaunchNoise(NavigableMap<Double, Double> densities) implements Response {
    @Override
    public double gain(double omega) {
        return 1;
    }

    @Override
    public double noiseDensity(double omega) {
        Map.Entry<Double, Double> below =
                Objects.requireNonNullElse(densities.floorEntry(omega), densities.firstEntry());
        Map.Entry<Double, Double> above = Objects.requireNonNullElse(densities.ceilingEntry(omega), below);
        return (omega - below.getKey() <= above.getKey() - omega ? below : above).getValue();
    }

    @Override
    public boolean isSmooth() {
        return true;
    }
}
