package org.kerrline.engine.plan;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.Declarations.OfGrid;
import org.kerrline.link.Problems;
import org.kerrline.link.SignalDeclarations.OfTransmitter;
import org.kerrline.link.model.Link;
import org.kerrline.link.model.Transmitter;
import org.kerrline.signal.Modulation;

/**
 * The grid that a link's transmitters ask for. Their signal is periodic by design: the window must stay a whole number of
 * symbols, and only the points may be raised for accuracy.
 *
 * @param window the symbols of the first transmitter that states their number, or else 1024 of the first
 * @param bandwidth the least sampling rate. It holds every channel, and leaves room enough that their mixing products do
 *     not fold back onto them.
 */
public record TransmitterGrid(double window, double bandwidth) {
    /** Nonlinearity triples the width of a spectrum with steep edges, and adds little to the tails of the others. */
    private static final double STEEP_ROOM = 3;

    private static final double SOFT_ROOM = 1.2;

    /**
     * Nothing if the link has no transmitter whose settings can be read. Their problems are left for the planner to report.
     *
     * @param carrier any grid with the link's units and wavelength
     */
    public static Optional<TransmitterGrid> of(Link link, Grid carrier) {
        Problems ignored = new Problems(carrier.units());
        List<Values> all = link.getSources().stream()
                .filter(Transmitter.class::isInstance)
                .flatMap(source -> ignored.attributes(source).stream())
                .toList();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        DoubleSummaryStatistics centres = new DoubleSummaryStatistics();
        double room = 0;
        for (Values values : all) {
            double centre = SourcePlanner.centre(values, carrier) / (2 * Math.PI);
            double half = (values.integer(OfTransmitter.CHANNELS) - 1) * values.number(OfTransmitter.SPACING) / 2;
            centres.accept(centre - half);
            centres.accept(centre + half);
            Modulation modulation = TransmitterPlanner.modulation(values, 1);
            room = Math.max(room, modulation.reach() * (modulation.format().isCoherent() ? STEEP_ROOM : SOFT_ROOM));
        }
        Values timing = all.stream()
                .filter(values -> values.has(OfTransmitter.SYMBOLS))
                .findFirst()
                .orElse(all.getFirst());
        double farthest = Math.max(-centres.getMin(), centres.getMax());
        return Optional.of(new TransmitterGrid(
                timing.integer(OfTransmitter.SYMBOLS) / timing.number(OfTransmitter.SYMBOL_RATE),
                2 * (farthest + room) + centres.getMax() - centres.getMin()));
    }

    /** The power of two that gives the bandwidth in a window, up to the most that a grid may have. */
    public int points(double inWindow) {
        double needed =
                Math.clamp(bandwidth * inWindow, 2, OfGrid.POINTS.range().maximum());
        return 2 * Integer.highestOneBit((int) Math.ceil(needed) - 1);
    }
}
