package org.kerrline.tables;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kerrline.api.Constants;
import org.kerrline.api.parameter.Quantity;

/** The ranges in which real fibers and real light lie. They catch a wrong unit, and tell units apart where none is stated. */
final class Plausible {

    private static final double SHORTEST = 5e-8;
    private static final double LONGEST = 4e-5;

    private Plausible() {}

    /** Whether a value in SI units can be meant. */
    static boolean holds(Role role, double value) {
        return switch (role) {
            case WAVELENGTH -> value >= SHORTEST && value <= LONGEST;
            case FREQUENCY -> value > 0 && holds(Role.WAVELENGTH, Constants.angularFrequency(value));
            case D -> Math.abs(value) <= 1;
            case BETA2 -> Math.abs(value) <= 1e-18;
            case INDEX -> value >= 0.9 && value <= 6;
            // Slow light in a photonic crystal reaches some hundreds.
            case GROUP_INDEX -> value >= 0.9 && value <= 1000;
            case PROPAGATION -> value >= 2 * Math.PI / LONGEST && value <= 2 * Math.PI / SHORTEST;
            case EXTINCTION -> Math.abs(value) <= 1;
            case AREA -> value >= 1e-15 && value <= 1e-6;
            case DIAMETER -> value >= 5e-8 && value <= 1e-3;
            case AMPLIFICATION -> Math.abs(value) <= 25;
            default -> Math.abs(value) < 1e100;
        };
    }

    /** Whether most of a column can be in a unit. */
    static boolean allows(Role role, ColumnUnit unit, Column column) {
        double middle = unit.toSi().applyAsDouble(column.median());
        return holds(role, middle)
                && !(role == Role.POWER && middle < 0 && isLogarithmic(column))
                && !(role == Role.TRANSMISSION && middle > 0);
    }

    /** A linear power may dip a little below zero, once a background is taken off. */
    static boolean isLogarithmic(Column power) {
        DoubleSummaryStatistics range = power.range();
        return range.getMin() < -0.2 * range.getMax();
    }

    /** @param value of that row, in SI units */
    static void require(Layout layout, Role role, int row, double value) throws IOException {
        if (!holds(role, value)) {
            Layout.Pick pick = layout.pick(role);
            double typed = layout.data().columns().get(pick.column()).values()[row];
            String unit = pick.unit()
                    .map(ColumnUnit::label)
                    .filter(label -> !label.equals("1"))
                    .orElse("");
            String hint = role == Role.FREQUENCY && layout.purpose().axes().contains(Role.SHIFT)
                    ? " For a frequency from the carrier, head the column \"offset\"."
                    : "";
            throw new IOException(layout.data().place(row) + " gives the " + role.key() + " as "
                    + (Quantity.format(typed, 6) + " " + unit).strip() + ", which cannot be meant. Check "
                    + layout.data().describe(pick.column()) + " and its unit." + hint);
        }
    }

    /**
     * The units that a column with none stated can be in. One is a safe reading only if there is no other, so units that
     * the size of a number cannot tell apart, such as dB/km and dB/m, are all listed.
     */
    static List<ColumnUnit> units(Role role, Column column, OptionalDouble wavelength) {
        DoubleSummaryStatistics range = column.range();
        double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
        List<String> labels = switch (role) {
            case TIME -> size < 1e-6 ? List.of("s") : List.of("fs", "ps");
            case WAVELENGTH -> List.of("nm", "µm", "m");
            case FREQUENCY -> List.of("THz", "GHz", "Hz", "rad/s", "rad/ps", "eV", "1/cm");
            case SHIFT -> List.of("THz", "1/cm");
            case D -> size < 1e-3 ? List.of("s/m^2", "ps/(nm m)") : List.of("ps/(nm km)");
            case BETA2 -> size < 1e-18 ? List.of("s^2/m") : List.of("ps^2/km", "ps^2/m");
            case INDEX, GROUP_INDEX, EXTINCTION -> List.of("1");
            case PROPAGATION -> List.of("rad/m", "rad/µm");
            case TRANSMISSION -> range.getMin() < 0 ? List.of("dB", "dB/km") : List.of(size > 1 ? "%" : "ratio");
            case AREA -> List.of("µm^2", "m^2");
            case DIAMETER -> List.of("µm", "m");
            case LOSS -> List.of("dB/km", "dB/m");
            case GAIN, RESPONSE, AMPLITUDE -> List.of(ColumnUnit.RELATIVE);
            case AMPLIFICATION -> List.of("dB", "ratio");
            case POWER -> List.of(isLogarithmic(column) ? "dBm" : ColumnUnit.RELATIVE);
            case PHASE -> List.of("rad");
            case REAL, IMAGINARY, REAL_2, IMAGINARY_2 -> List.of("sqrt(W)");
        };
        List<ColumnUnit> fitting = labels.stream()
                .flatMap(label -> role.unit(label).stream())
                .filter(unit -> holds(role, unit.toSi().applyAsDouble(range.getMin()))
                        && holds(role, unit.toSi().applyAsDouble(range.getMax())))
                .toList();
        if (fitting.isEmpty() && role == Role.WAVELENGTH) {
            // A material's table may run on far beyond the range of fiber optics.
            return labels.stream()
                    .flatMap(label -> role.unit(label).stream())
                    .filter(unit -> allows(role, unit, column) && reaches(role, unit, column, wavelength))
                    .toList();
        }
        return fitting.size() > 1 && role == Role.FREQUENCY
                ? fitting.stream()
                        .filter(unit -> reaches(role, unit, column, wavelength))
                        .toList()
                : fitting;
    }

    /** Whether a column of wavelengths or frequencies comes within a few per cent of the link's wavelength. */
    static boolean reaches(Role role, ColumnUnit unit, Column column, OptionalDouble wavelength) {
        if (wavelength.isEmpty()) {
            return role == Role.WAVELENGTH;
        }
        double wanted = role == Role.WAVELENGTH
                ? wavelength.getAsDouble()
                : Constants.angularFrequency(wavelength.getAsDouble());
        DoubleSummaryStatistics range = column.range();
        return unit.toSi().applyAsDouble(range.getMin()) <= 1.05 * wanted
                && unit.toSi().applyAsDouble(range.getMax()) >= 0.95 * wanted;
    }

    /** The group index of a dielectric guide exceeds its effective index, so that falls with wavelength; areas grow. */
    static boolean hasTrend(Role role, Role axis, Column x, Column y) {
        int[] rows = IntStream.range(0, Math.min(x.values().length, y.values().length))
                .filter(row -> Double.isFinite(x.values()[row] + y.values()[row]))
                .toArray();
        if (rows.length < 2) {
            return false;
        }
        int first = rows[0];
        int last = rows[rows.length - 1];
        double growth = (y.values()[last] - y.values()[first])
                * (x.values()[last] - x.values()[first])
                * (axis == Role.WAVELENGTH ? 1 : -1);
        return role == Role.INDEX ? growth < 0 : growth > 0;
    }
}
