package org.kerrline.signal;

import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;

/**
 * The part of a grid's spectrum around one channel, as a signal of its own with a whole number of samples in a symbol.
 * Its sample 0 lies at the centre of the first symbol, which is half a symbol after the window begins. So a channel is the
 * same light on any grid that holds it. An instance serves one thread at a time.
 */
public final class Band {
    private final FourierTransform transform;
    private final double window;
    private final double centre;
    private final double edge;

    /** For each bin, the grid's bin of the same frequency; −1 beyond the grid. */
    private final int[] gridBins;

    /** Turns a coefficient of the band into one of the grid. */
    private final ComplexArray shifts;

    public Band(Channel channel, int samplesPerSymbol, FourierTransform ofGrid, Fourier fourier) {
        int symbols = channel.modulation().symbols();
        int points = ofGrid.points();
        transform = fourier.transform(samplesPerSymbol * symbols);
        window = channel.window();
        centre = channel.frequency();
        edge = points / window / 2;
        int[] byHarmonic = new int[points];
        for (int bin = 0; bin < points; bin++) {
            byHarmonic[ofGrid.harmonic(bin) + points / 2] = bin;
        }
        gridBins = new int[transform.points()];
        shifts = new ComplexArray(gridBins.length);
        double gridStart = (double) -(points / 2) / points;
        double bandStart = 0.5 / symbols - 0.5;
        for (int bin = 0; bin < gridBins.length; bin++) {
            int harmonic = transform.harmonic(bin) + channel.laser().harmonic();
            int place = harmonic + points / 2;
            gridBins[bin] = place >= 0 && place < points ? byHarmonic[place] : -1;
            double turns = transform.harmonic(bin) * bandStart - harmonic * gridStart;
            shifts.set(bin, Complex.polar(1, 2 * Math.PI * (turns - Math.rint(turns))));
        }
    }

    public FourierTransform transform() {
        return transform;
    }

    public int points() {
        return gridBins.length;
    }

    /** From the channel's centre. */
    public double frequency(int bin) {
        return transform.harmonic(bin) / window;
    }

    /** Whether the grid reaches this bin. */
    public boolean isOnGrid(int bin) {
        return gridBins[bin] >= 0;
    }

    /** Whether the grid reaches a frequency from the channel's centre. */
    public boolean reaches(double frequency) {
        return Math.abs(centre + frequency) <= edge;
    }

    /** Adds a spectrum of the band, times a factor, to one of the grid. */
    public void add(ComplexArray spectrum, Complex factor, ComplexArray ofGrid) {
        for (int bin = 0; bin < gridBins.length; bin++) {
            if (isOnGrid(bin)) {
                Complex value = spectrum.get(bin).times(shifts.get(bin)).times(factor);
                ofGrid.set(gridBins[bin], ofGrid.get(gridBins[bin]).plus(value));
            }
        }
    }

    /** The band's part of a spectrum of the grid, in a new field. */
    public Field extract(Field ofGrid) {
        Field spectrum = new Field(ofGrid.components(), points());
        for (int c = 0; c < spectrum.components(); c++) {
            for (int bin = 0; bin < gridBins.length; bin++) {
                if (isOnGrid(bin)) {
                    spectrum.component(c)
                            .set(bin, ofGrid.component(c).get(gridBins[bin]).over(shifts.get(bin)));
                }
            }
        }
        return spectrum;
    }
}
