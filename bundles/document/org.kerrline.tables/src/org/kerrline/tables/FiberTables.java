package org.kerrline.tables;

import java.io.IOException;
import java.util.stream.IntStream;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.FiberTable;

/** Turns the columns of a file into the form in which models get a fiber's property. */
public final class FiberTables {

    /** No material has a Raman shift above hydrogen's 125 THz. */
    private static final double LARGEST_SHIFT = 2 * Math.PI * 150e12;

    private FiberTables() {}

    /** @param pump the wavelength from which a Raman gain against wavelength is shifted */
    public static FiberTable of(Layout layout, double pump) throws IOException {
        Role axis = layout.among(layout.purpose().axes()).orElseThrow();
        Role role = layout.among(layout.purpose().ordinates()).orElseThrow();
        Series series = layout.series(role);
        if (axis == Role.WAVELENGTH) {
            series = series.along(Constants::angularFrequency);
        }
        String unit = layout.si(role);
        switch (role) {
            case D -> {
                // β₂ = −Dλ²/2πc, and λ = 2πc/ω.
                series = series.map((omega, d) -> -d * Constants.angularFrequency(omega) / omega);
                unit = "s^2/m";
            }
            case DIAMETER -> {
                series = series.map((_, diameter) -> Math.PI * diameter * diameter / 4);
                unit = "m^2";
            }
            case AMPLIFICATION -> unit = "";
            case GAIN ->
                series = stokesSide(
                        axis == Role.SHIFT ? series : series.along(omega -> Constants.angularFrequency(pump) - omega));
            default -> {}
        }
        double[] omegas = series.x();
        if (IntStream.range(1, omegas.length).anyMatch(k -> omegas[k] - omegas[k - 1] <= 1e-12 * Math.abs(omegas[k]))) {
            throw new IOException(
                    "two of its rows differ only by rounding in their " + axis.key() + ". Keep one of them.");
        }
        return new FiberTable(layout.reference().name(), omegas, series.y(), unit);
    }

    /** The gain is odd in the shift, and sources differ on the shift's sign. The side with gain is kept. */
    private static Series stokesSide(Series gain) throws IOException {
        Series above = gain.where(shift -> shift >= 0);
        Series below = gain.where(shift -> shift <= 0);
        Series side = above.integral() >= below.integral() ? above : below.along(Math::abs);
        if (side.size() < 3
                || side.integral() <= 0
                || side.x()[side.size() - 1] > 2 * LARGEST_SHIFT
                || side.x()[0] > LARGEST_SHIFT) {
            throw new IOException(
                    "it holds no Raman gain. That needs three or more rows, with positive values at shifts"
                            + " from the pump of up to 150 THz. Check the unit of the shift.");
        }
        return side;
    }
}
