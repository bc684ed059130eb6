package org.kerrline.numerics.fiber;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Grid;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.curve.Piecewise;

/**
 * A mode area that varies with frequency, after Lægsgaard, Opt. Express 15, 16110 (2007). The nonlinear term acts on m(ω)Ã,
 * and is multiplied by m(ω) again, with m = (A_eff(ω₀)/A_eff(ω))^¼. A wave then sees γ in inverse proportion to its own
 * area, and photons stay conserved, which they do not if γ alone is made to vary.
 */
public final class ModeArea {

    public static final Parameter TABLE = Parameter.table("areaTable", "Mode-area table", FiberTable.Property.AREA)
            .standsFor(List.of("effectiveArea"))
            .advanced()
            .help(
                    "A file of the effective area, or the mode-field diameter, against wavelength or frequency. Give n2 with"
                            + " it, or gamma at the grid's wavelength.");

    private final Optional<Piecewise> area;

    private ModeArea(Optional<Piecewise> area) {
        this.area = area;
    }

    public static ModeArea of(Values values, Grid grid, Warnings warnings) {
        if (!values.has(TABLE)) {
            return new ModeArea(Optional.empty());
        }
        FiberTable table = values.table(TABLE);
        return new ModeArea(
                Optional.of(Piecewise.monotone(Tables.offsets(table, "the area", grid, warnings), table.values())));
    }

    /** From samples at rising angular frequencies from the carrier. With only one, the area is constant. */
    public static ModeArea through(double[] omegas, double[] areas) {
        return new ModeArea(omegas.length > 1 ? Optional.of(Piecewise.monotone(omegas, areas)) : Optional.empty());
    }

    public boolean varies() {
        return area.isPresent();
    }

    /**
     * The area at an angular frequency from the carrier, if it is tabulated.
     *
     * @hidden for Kerrline itself
     */
    public OptionalDouble at(double omega) {
        return area.isPresent() ? OptionalDouble.of(area.get().at(omega)) : OptionalDouble.empty();
    }

    /** m⁴: the nonlinearity of a wave, over that of the carrier. */
    public double strength(double omega) {
        return area.isPresent() ? area.get().at(0) / area.get().at(omega) : 1;
    }

    /** m. */
    public double amplitude(double omega) {
        return Math.sqrt(Math.sqrt(strength(omega)));
    }
}
