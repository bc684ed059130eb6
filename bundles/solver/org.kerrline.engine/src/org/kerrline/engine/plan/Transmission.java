package org.kerrline.engine.plan;

import java.util.List;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.engine.soliton.Orbit;
import org.kerrline.engine.soliton.PeriodicPulse;
import org.kerrline.signal.Channel;
import org.kerrline.signal.Modulation;
import org.kerrline.signal.Modulator;

/**
 * The channels of one transmitter, in rising frequency.
 *
 * @param spacing between neighbours; infinite for a single channel
 * @param solitons the pulse of each channel, if the format is managed solitons; else none
 */
public record Transmission(List<Channel> channels, double spacing, List<PeriodicPulse> solitons, Fourier fourier)
        implements Emitter {

    public Transmission {
        channels = List.copyOf(channels);
        solitons = List.copyOf(solitons);
    }

    public Modulation modulation() {
        return channels.getFirst().modulation();
    }

    @Override
    public int components() {
        return channels.getFirst().components();
    }

    @Override
    public boolean isManaged() {
        return !solitons.isEmpty();
    }

    @Override
    public List<Orbit> orbits(Grid grid) {
        return IntStream.range(0, solitons.size()).mapToObj(k -> orbit(k, grid)).toList();
    }

    /** The managed soliton of one channel by itself, sampled as the modulator samples. */
    public Orbit orbit(int channel, Grid grid) {
        Modulation modulation = channels.get(channel).modulation();
        double needed = PeriodicPulse.ROOM * solitons.get(channel).estimate().widest() * modulation.rate();
        int slots = (int) Math.min(modulation.symbols(), 2 * Long.highestOneBit(Math.max(1, (long) needed)));
        int points = slots * modulation.samplesPerSymbol();
        double window = slots / modulation.rate();
        return solitons.get(channel)
                .on(
                        grid.units() == UnitSystem.PHYSICAL
                                ? Grid.physical(points, window, grid.wavelength())
                                : Grid.normalized(points, window));
    }

    @Override
    public void addTo(Field field, Grid grid) {
        FourierTransform transform = fourier.transform(grid.points());
        Field light = new Field(components(), grid.points());
        for (int k = 0; k < channels.size(); k++) {
            Modulator modulator = new Modulator(channels.get(k), fourier);
            Field samples = solitons.isEmpty()
                    ? modulator.samples()
                    : modulator.samplesOf(orbit(k, grid).pulse());
            modulator.launch(samples, light, transform);
        }
        transform.toTime(light, light);
        new Emitter.Samples(light).addTo(field, grid);
    }
}
