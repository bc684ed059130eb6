package org.kerrline.planner;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kerrline.api.element.LumpedElement;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.api.part.Part;
import org.kerrline.api.source.Footprint;
import org.kerrline.api.source.LightSource;
import org.kerrline.engine.grid.GridSizing;
import org.kerrline.engine.grid.SteadyFootprint;
import org.kerrline.engine.plan.Stage;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Source;

/** A grid that holds the sources of a link, from their footprints alone. It may be far larger than they need. */
final class SourceGrid {
    /** A window for waves is sought among so many of their beats. */
    private static final int MOST_BEATS = 1000;

    private final Grid carrier;
    private final List<Footprint> footprints = new ArrayList<>();
    private final List<Double> waves = new ArrayList<>();
    private OptionalDouble period = OptionalDouble.empty();
    private double window;
    private double reach;
    private double centres;

    /**
     * A setting that is wrong is passed over, for the planner to report.
     *
     * @param carrier any grid with the link's units and wavelength
     */
    SourceGrid(Parts parts, Path file, Grid carrier) {
        this.carrier = carrier;
        Problems ignored = new Problems(carrier.units());
        Supplier<Optional<Stage.Repeat>> line = () -> {
            Problems own = new Problems(carrier.units());
            return Optional.of(new LinePlanner(Optional.of(carrier), file, parts, own).line())
                    .filter(_ -> !own.hasErrors());
        };
        for (Node node : Nodes.all(parts.link()).toList()) {
            Optional<Part> part = parts.part(node);
            Optional<Values> values = part.flatMap(found -> ignored.params(node, found.description()));
            if (values.isPresent() && node instanceof Source own && part.get() instanceof LightSource source) {
                new SourceSite(parts.link(), own, carrier, parts.catalog(), (_, _) -> {}, line)
                        .ask(source, values.get(), file, ignored, source::footprint)
                        .ifPresent(footprints::add);
            } else if (values.isPresent() && part.get() instanceof LumpedElement element) {
                ignored.attempt(node, () -> centre(element.centre(values.get(), carrier)));
            }
        }
        footprints.forEach(this::add);
    }

    /** The footprints of one kind. */
    <T extends Footprint> List<T> all(Class<T> kind) {
        return footprints.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Whether the size of a source can only be found by sampling it. */
    boolean needsSampling() {
        return footprints.contains(ExactSource.SAMPLED);
    }

    Grid grid() {
        double unit = carrier.units() == UnitSystem.PHYSICAL ? 1e-12 : 1;
        double chosen = period.orElse(beats(window > 0 ? window : 100 * unit));
        double needed = Math.max(reach, GridSizing.MARGIN * centres) * chosen / Math.PI;
        return carrier.resized(
                2 * Integer.highestOneBit((int) Math.clamp(Math.ceil(needed), 256, GridSizing.MOST_POINTS) - 1),
                chosen);
    }

    /** The largest angular frequency from the carrier at which a source or a filter is centred. */
    double centres() {
        return centres;
    }

    private void add(Footprint footprint) {
        switch (footprint) {
            case Footprint.Pulse pulse -> hold(pulse.time(), centre(pulse.centre()) + pulse.reach());
            case SteadyFootprint steady -> add(steady.pulse());
            case Footprint.Wave wave -> waves.add(centre(wave.centre()));
            case Footprint.Periodic signal -> {
                hold(signal.period() / 2, signal.reach());
                period = OptionalDouble.of(signal.period());
            }
            default -> {}
        }
    }

    private double centre(double omega) {
        centres = Math.max(centres, Math.abs(omega));
        return Math.abs(omega);
    }

    private void hold(double time, double omega) {
        window = Math.max(window, 2 * time);
        reach = Math.max(reach, omega);
    }

    /** The shortest window, from the least up, in which every wave has a whole number of periods. */
    private double beats(double least) {
        double slowest =
                waves.stream().filter(omega -> omega > 0).min(Double::compare).orElse(0.0);
        if (slowest == 0) {
            return least;
        }
        int count = IntStream.rangeClosed(1, MOST_BEATS)
                .filter(beats -> waves.stream()
                        .allMatch(omega -> Math.abs(Math.IEEEremainder(beats * omega / slowest, 1)) < 1e-6))
                .findFirst()
                .orElse(MOST_BEATS);
        double common = count * 2 * Math.PI / slowest;
        return common * Math.ceil(least / common);
    }
}
