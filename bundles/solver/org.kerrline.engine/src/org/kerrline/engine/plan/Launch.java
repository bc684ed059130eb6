package org.kerrline.engine.plan;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.kerrline.api.element.Response;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.source.Emitter;

/**
 * The light at the input: the sum of the sources, in so many components.
 *
 * @param solution the exact solution that the light follows, if that is the only source
 */
public record Launch(List<Emitter> emitters, int components, Optional<ExactField> solution) {
    public Launch {
        emitters = List.copyOf(emitters);
    }

    public Launch(List<Emitter> emitters, int components) {
        this(emitters, components, Optional.empty());
    }

    /** A new field on every call. */
    public Field field(Grid grid) {
        Field field = new Field(components, grid.points());
        emitters.forEach(emitter -> emitter.addTo(field));
        return field;
    }

    /** Whether the signal fills the window by design, so that light at its edges is no fault. */
    public boolean isPeriodic() {
        return emitters.stream().anyMatch(Emitter::fillsWindow);
    }

    /** Whether its tails fall off fast in time and in frequency. */
    public boolean isSmooth() {
        return emitters.stream().allMatch(Emitter::isSmooth);
    }

    public List<SoughtLight> sought() {
        return emitters.stream()
                .filter(SoughtLight.class::isInstance)
                .map(SoughtLight.class::cast)
                .toList();
    }

    /** The noise that is launched with the light, if there is any. */
    public Optional<Response> noise() {
        NavigableMap<Double, Double> densities = new TreeMap<>();
        emitters.stream()
                .filter(NoisyLight.class::isInstance)
                .forEach(light -> ((NoisyLight) light)
                        .noiseDensities()
                        .forEach((omega, density) -> densities.merge(omega, density, Double::sum)));
        DoubleSummaryStatistics range =
                densities.values().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        if (!(range.getMax() > 0)) {
            return Optional.empty();
        }
        return Optional.of(
                range.getMin() == range.getMax() ? Response.flat(0, range.getMax()) : new LaunchNoise(densities));
    }
}
