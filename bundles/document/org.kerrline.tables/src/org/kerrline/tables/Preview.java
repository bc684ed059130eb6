package org.kerrline.tables;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;

/**
 * What a file comes to once it is read, for the user to check before it is used.
 *
 * @param curve in the units that the axes name
 */
public record Preview(String xName, String xUnit, String yName, String yUnit, Series curve) {

    /** @param layout has no open question */
    public static Preview of(Layout layout, double wavelength) throws IOException {
        Optional<Role> axis = layout.among(layout.purpose().axes());
        Role role = layout.among(layout.purpose().ordinates()).orElseThrow();
        if (layout.purpose().isOfFiber() || layout.purpose() == Purpose.AMPLIFIER_GAIN) {
            FiberTable table = FiberTables.of(layout, wavelength);
            if (role == Role.GROUP_INDEX) {
                return new Preview(
                        "Wavelength",
                        "nm",
                        role.label(),
                        "",
                        FiberTables.onOmegas(layout).along(Preview::nanometres));
            }
            return ofFiber(
                    layout.purpose(),
                    new Series(table.omegas(), table.values()),
                    table.unit().toString());
        }
        if (axis.isEmpty()) {
            double[] real = layout.values(Role.REAL);
            return new Preview(
                    "Sample",
                    "",
                    "Real part",
                    "√W",
                    new Series(IntStream.range(0, real.length).asDoubleStream().toArray(), real));
        }
        String unit = layout.si(role);
        Series series = layout.series(role);
        if (axis.get() == Role.TIME) {
            boolean plain = layout.si(Role.TIME).isEmpty();
            return new Preview(
                    "Time",
                    plain ? "" : "ps",
                    role == Role.POWER ? "Power" : role.label(),
                    unit,
                    series.along(t -> plain ? t : 1e12 * t));
        }
        Series spectrum = MeasuredSpectrum.onOmegas(
                        layout,
                        role == Role.REAL ? series : Background.levels(layout),
                        Constants.angularFrequency(wavelength))
                .along(Preview::nanometres);
        if (role == Role.REAL) {
            return new Preview("Wavelength", "nm", "Real part", "", spectrum);
        }
        double peak = Arrays.stream(spectrum.y()).max().orElseThrow();
        return new Preview(
                "Wavelength",
                "nm",
                "Level",
                "dB",
                spectrum.map((_, level) -> 10 * Math.log10(Math.max(level / peak, 1e-10))));
    }

    /** Gives the warnings that the file would get in any link, but for that of its assumptions, which a preview shows itself. */
    public static void warn(Layout layout, Warnings warnings) throws IOException {
        layout.warn((code, message) -> {
            if (!code.equals(Layout.ASSUMED)) {
                warnings.warn(code, message);
            }
        });
        if (layout.purpose() == Purpose.PULSE
                && layout.among(List.of(Role.TIME, Role.REAL)).isEmpty()) {
            Background.warn(layout, layout.among(List.of(Role.PHASE)).isEmpty(), warnings);
        }
    }

    private static Preview ofFiber(Purpose purpose, Series table, String si) {
        if (purpose == Purpose.RAMAN_GAIN) {
            String unit = si.equals("1/(W m)") ? "1/(W km)" : si;
            return new Preview(
                    "Shift", "THz", purpose.label(), unit, in(unit, table).along(omega -> omega / (2e12 * Math.PI)));
        }
        String unit = switch (purpose) {
            case DISPERSION -> "ps/(nm km)";
            case AREA -> "µm²";
            case LOSS -> "dB/km";
            case AMPLIFIER_GAIN -> "dB";
            default -> "";
        };
        Series shown = purpose == Purpose.DISPERSION
                ? table.map((omega, beta2) -> -beta2 * omega / Constants.angularFrequency(omega))
                : table;
        return new Preview(
                "Wavelength", "nm", purpose.label(), unit, in(unit, shown).along(Preview::nanometres));
    }

    private static Series in(String unit, Series series) {
        double factor = Unit.of(unit).fromSi(1);
        return series.map((_, value) -> factor * value);
    }

    private static double nanometres(double omega) {
        return 1e9 * Constants.angularFrequency(omega);
    }

    /** Such as "121 rows, wavelength 400 to 1600 nm, loss 0.2 to 3 dB/km". */
    public String describe() {
        return curve.size() + " rows, " + range(xName, xUnit, curve.x()) + ", " + range(yName, yUnit, curve.y());
    }

    private static String range(String name, String unit, double[] values) {
        DoubleSummaryStatistics range =
                Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
        return (name.toLowerCase(Locale.ROOT) + " " + Quantity.format(range.getMin(), 6) + " to "
                        + Quantity.format(range.getMax(), 6) + " " + unit)
                .strip();
    }
}
