package org.kerrline.engine.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.engine.soliton.Orbit;
import org.kerrline.signal.Channel;

/** The light at the input: the sum of the sources, in so many components. */
public record Launch(List<Emitter> emitters, int components) {
    public Launch {
        emitters = List.copyOf(emitters);
    }

    /** A new field on every call. */
    public Field field(Grid grid) {
        Field field = new Field(components, grid.points());
        emitters.forEach(emitter -> emitter.addTo(field, grid));
        return field;
    }

    /** Whether the signal fills the window by design, so that light at its edges is no fault. */
    public boolean isPeriodic() {
        return emitters.stream()
                .anyMatch(emitter -> emitter instanceof Transmission
                        || emitter instanceof Emitter.Wave wave && wave.power() > 0
                        || emitter instanceof Emitter.Samples samples && samples.fillsWindow()
                        || emitter instanceof Emitter.Solution solution
                                && solution.waveform().fillsWindow());
    }

    /** Whether the light is given in closed form, so that its tails fall off fast in time and in frequency. */
    public boolean isSmooth() {
        return emitters.stream()
                .allMatch(emitter -> emitter instanceof Emitter.Pulse
                        || emitter instanceof Emitter.Wave
                        || emitter instanceof Emitter.Solution);
    }

    /** The channels of all transmitters, in rising frequency. */
    public List<Channel> channels() {
        return emitters.stream()
                .flatMap(emitter ->
                        emitter instanceof Transmission comb ? comb.channels().stream() : Stream.<Channel>empty())
                .sorted(Comparator.comparingDouble(Channel::frequency))
                .toList();
    }

    /** The managed solitons of all sources. Finding them takes time, once. */
    public List<Orbit> orbits(Grid grid) {
        return emitters.stream()
                .flatMap(emitter -> emitter.orbits(grid).stream())
                .toList();
    }

    /** The exact solution that the light follows, if that is the only source. */
    public Optional<Emitter.Solution> solution() {
        return emitters.size() == 1 && emitters.getFirst() instanceof Emitter.Solution only
                ? Optional.of(only)
                : Optional.empty();
    }
}
