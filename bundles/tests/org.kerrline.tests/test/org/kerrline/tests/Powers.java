package org.kerrline.tests;

import static org.kerrline.tests.Links.catalog;

import java.util.stream.IntStream;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Curve;
import org.kerrline.api.field.Field;
import org.kerrline.results.Result;

/** Measures signal and noise in a run at 1550 nm. */
public final class Powers {
    /** The energy hν. */
    public static final double PHOTON = 6.62607015e-34 * 299792458 / 1550e-9;

    private Powers() {}

    public static double dBm(Field field) {
        return 10 * Math.log10(1e3 * field.squaredNorm() / field.points());
    }

    /** The power of the waves on one bin, or the mean on several. */
    public static double powerAround(Result result, double frequency, double width) {
        Curve spectrum =
                new Analyser(result.grid(), catalog()).spectrum(result.last().field());
        return IntStream.range(0, spectrum.size())
                .filter(k -> Math.abs(spectrum.x()[k] - frequency) <= width / 2)
                .mapToDouble(k -> spectrum.y()[k] / Math.pow(result.grid().window(), 2))
                .average()
                .orElseThrow();
    }
}
