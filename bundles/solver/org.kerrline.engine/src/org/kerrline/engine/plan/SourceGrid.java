package org.kerrline.engine.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.soliton.GaussianOrbit;
import org.kerrline.link.Declarations.OfSource;
import org.kerrline.link.Nodes;
import org.kerrline.link.Problems;
import org.kerrline.link.SignalDeclarations.OfSoliton;
import org.kerrline.link.model.ContinuousWave;
import org.kerrline.link.model.FieldFile;
import org.kerrline.link.model.Filter;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.ManagedSoliton;
import org.kerrline.link.model.Node;
import org.kerrline.link.model.Pulse;
import org.kerrline.link.model.Source;
import org.kerrline.tables.MeasuredPulse;

/** A grid that holds the sources of a link, from their settings alone. It may be far larger than they need. */
final class SourceGrid {

    /** A sech keeps 1e-9 of its energy beyond 10.4 t0, and beyond 6.6/t0 in frequency. */
    private static final double WIDTHS = 14;

    /** A window for waves is sought among so many of their beats. */
    private static final int MOST_BEATS = 1000;

    private final Link link;
    private final Path file;
    private final Catalog catalog;
    private final Grid carrier;
    private final Problems ignored;
    private final List<Double> waves = new ArrayList<>();
    private OptionalDouble period = OptionalDouble.empty();
    private double window;
    private double reach;
    private double centres;

    /** @param carrier any grid with the link's units and wavelength */
    SourceGrid(Link link, Path file, Catalog catalog, Grid carrier) {
        this.link = link;
        this.file = file;
        this.catalog = catalog;
        this.carrier = carrier;
        ignored = new Problems(carrier.units());
    }

    /** Nothing if a source is given as bare samples. A setting that is wrong is passed over, for the planner to report. */
    Optional<Grid> grid() {
        for (Node node : Nodes.all(link)
                .filter(each -> each instanceof Source || each instanceof Filter)
                .toList()) {
            if (!ignored.attributes(node)
                    .flatMap(values -> ignored.attempt(node, () -> add(node, values)))
                    .orElse(true)) {
                return Optional.empty();
            }
        }
        double unit = carrier.units() == UnitSystem.PHYSICAL ? 1e-12 : 1;
        double chosen = period.orElse(
                waves.isEmpty() ? window > 0 ? window : 100 * unit : beats(window > 0 ? window : 100 * unit));
        double needed = Math.max(reach, GridSizing.MARGIN * centres) * chosen / Math.PI;
        return Optional.of(carrier.resized(
                2 * Integer.highestOneBit((int) Math.clamp(Math.ceil(needed), 256, GridSizing.MOST_POINTS) - 1),
                chosen));
    }

    /** The largest angular frequency from the carrier at which a source or a filter is centred. */
    double centres() {
        return centres;
    }

    private boolean add(Node node, Values values) {
        switch (node) {
            case Pulse _ -> {
                values.requireOneOf(OfSource.FWHM, OfSource.T0);
                double t0 = values.has(OfSource.T0)
                        ? values.number(OfSource.T0)
                        : values.number(OfSource.FWHM) / Emitter.Shape.GAUSSIAN.fwhm();
                hold(
                        Math.abs(values.number(OfSource.DELAY)) + WIDTHS * t0,
                        centre(values) + WIDTHS * Math.hypot(1, values.number(OfSource.CHIRP)) / t0);
            }
            case ContinuousWave _ -> waves.add(centre(values));
            case Filter _ -> centre(values);
            case ManagedSoliton _ -> soliton(values);
            case FieldFile _ -> {
                Optional<MeasuredPulse.Extent> extent = new FieldPlanner(link, file, carrier, values).extent();
                extent.ifPresent(known -> hold(known.window() / 2, known.reach()));
                extent.filter(MeasuredPulse.Extent::periodic)
                        .ifPresent(known -> period = OptionalDouble.of(known.window()));
                return extent.isPresent();
            }
            default -> {}
        }
        return true;
    }

    private double centre(Values values) {
        double centre = Math.abs(SourcePlanner.centre(values, carrier));
        centres = Math.max(centres, centre);
        return centre;
    }

    private void hold(double time, double omega) {
        window = Math.max(window, 2 * time);
        reach = Math.max(reach, omega);
    }

    private void soliton(Values values) {
        values.requireOneOf(OfSoliton.ENERGY, OfSoliton.FWHM);
        Parameter size = values.has(OfSoliton.ENERGY) ? OfSoliton.ENERGY : OfSoliton.FWHM;
        Problems own = new Problems(carrier.units());
        Stage.Repeat line = new LinePlanner(Optional.of(carrier), file, catalog, own).line(link);
        if (!own.hasErrors()) {
            GaussianOrbit orbit = SolitonSource.find(line, carrier, 0, size, values.number(size), catalog)
                    .estimate();
            hold(Math.abs(values.number(OfSource.DELAY)) + 8 * orbit.widest(), 5 * Math.PI / orbit.narrowest());
        }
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
