package org.kerrline.tables;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;

/** Turns the columns of a file into the form in which models get a fiber's property. */
public final class FiberTables {

    /** No material has a Raman shift above hydrogen's 125 THz. */
    static final double LARGEST_SHIFT = 2 * Math.PI * 150e12;

    private FiberTables() {}

    /** @param pump the wavelength from which a Raman gain against wavelength is shifted */
    public static FiberTable of(Layout layout, double pump) throws IOException {
        Role axis = layout.axis();
        Role role = layout.ordinate();
        Series series = onOmegas(layout);
        String unit = layout.si(role);
        if (layout.reference().option(FileReference.LENGTH).isPresent() && !unit.equals("Np")) {
            throw new IOException("its values are already per unit length. Remove \"length\".");
        }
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
            case PROPAGATION -> {
                series = indexOf(series);
                unit = "";
            }
            case GROUP_INDEX -> series = new GroupIndex(series).effectiveIndex(Constants.angularFrequency(pump));
            case EXTINCTION -> {
                // α = 2ω|Im n|/c. Solvers differ on the sign of a loss, as they do on that of the time in exp(iωt).
                series = series.map((omega, k) -> 2 * omega * Math.abs(k) / Constants.SPEED_OF_LIGHT);
                unit = "1/m";
            }
            case TRANSMISSION -> {
                series = lossOf(layout, series);
                unit = "1/m";
            }
            case RESPONSE -> series = stokesSide(RamanResponse.gain(series));
            case AMPLIFICATION -> unit = "";
            case GAIN ->
                series = stokesSide(
                        axis == Role.SHIFT ? series : series.along(omega -> Constants.angularFrequency(pump) - omega));
            default -> {}
        }
        return new FiberTable(layout.reference().title(), distinct(series, axis).x(), series.y(), unit);
    }

    /** The values against the angular frequency, or else against the shift or the time that the file has. */
    static Series onOmegas(Layout layout) throws IOException {
        Series series = layout.series(layout.ordinate());
        return distinct(
                layout.axis() == Role.WAVELENGTH ? series.along(Constants::angularFrequency) : series, layout.axis());
    }

    private static Series distinct(Series series, Role axis) throws IOException {
        double[] x = series.x();
        if (IntStream.range(1, x.length).anyMatch(k -> x[k] - x[k - 1] <= 1e-12 * Math.abs(x[k]))) {
            throw new IOException(
                    "two of its rows differ only by rounding in their " + axis.key() + ". Keep one of them.");
        }
        return series;
    }

    /** Warns of what the table, once it is made, no longer shows. */
    static void warn(Layout layout, Warnings warnings) throws IOException {
        String name = "\"" + layout.reference().title() + "\"";
        if (layout.ordinate() == Role.GROUP_INDEX && layout.wavelength().isPresent()) {
            new GroupIndex(onOmegas(layout))
                    .warn(name, Constants.angularFrequency(layout.wavelength().getAsDouble()), warnings);
        } else if (layout.ordinate() == Role.RESPONSE) {
            RamanResponse.warn(name, onOmegas(layout), warnings);
        } else if (layout.ordinate() == Role.LOSS
                && Arrays.stream(onOmegas(layout).y()).allMatch(loss -> loss < 0)) {
            warnings.warn(
                    "table-sign",
                    "Every loss in " + name
                            + " is negative, so the fiber amplifies. If it is meant to attenuate, write \""
                            + layout.stated().toString().replace("; loss=", "; transmission=") + "\".");
        }
    }

    /** n = βc/ω. */
    private static Series indexOf(Series beta) throws IOException {
        Series index = beta.map((omega, value) -> value * Constants.SPEED_OF_LIGHT / omega);
        for (double n : index.y()) {
            if (!Plausible.holds(Role.INDEX, n)) {
                throw new IOException("its β would make the effective index " + Quantity.format(n, 4)
                        + ", which cannot be meant. Check the units of β and of the abscissa.");
            }
        }
        return index;
    }

    /** α = −ln(T)/L. */
    private static Series lossOf(Layout layout, Series logarithm) throws IOException {
        if (logarithm.integral() > 0) {
            throw new IOException(
                    "its transmission is above 100%, or positive in dB. If the numbers are a loss, name them as"
                            + " one, as in \"; loss="
                            + (layout.pick(Role.TRANSMISSION).column() + 1) + " [dB/km]\" after the file's name.");
        }
        double length = layout.si(Role.TRANSMISSION).equals("Np") ? length(layout.reference()) : 1;
        return logarithm.map((_, value) -> -value / length);
    }

    private static double length(FileReference reference) throws IOException {
        String text = reference
                .option(FileReference.LENGTH)
                .orElseThrow(() -> new IOException(
                        "a transmission gives a loss only with the length of the fiber. Add that, as in \""
                                + reference.with(FileReference.LENGTH, "100 m") + "\"."));
        Parameter key = Parameter.quantity(FileReference.LENGTH, "Length", "m").above(0);
        try {
            return Values.of(List.of(key), Map.of(key.key(), text), UnitSystem.PHYSICAL)
                    .number(key);
        } catch (ParameterException wrong) {
            throw new IOException(wrong.getMessage());
        }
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
