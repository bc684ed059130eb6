package org.kerrline.numerics.fiber;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.Constants;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.RamanExchange;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.Values;

/** The Raman gain of a fiber for unpolarised light, by which channels and pumps exchange their mean power. */
public final class RamanGain implements RamanExchange {
    private static final Parameter SWITCH = Parameter.flag("ramanExchange", "Raman exchange")
            .physicalOnly()
            .help(
                    "Moves mean power from bluer channels and from pumps to redder channels, and adds the noise of that.");
    private static final Parameter PEAK = Parameter.quantity("ramanPeakGain", "Peak Raman gain", "1/(W km)")
            .above(0)
            .physicalOnly()
            .advanced()
            .help(
                    "Of silica's curve, for unpolarised light. Without it, 0.42 in standard fiber, and in proportion to γ in others.");
    private static final Parameter SLOPE = Parameter.quantity("ramanSlope", "Raman gain slope", "1/(W km THz)")
            .above(0)
            .physicalOnly()
            .advanced()
            .excludes(PEAK)
            .help(
                    "A gain in proportion to the shift up to 15 THz, in place of silica's curve. It is 0.028 in standard fiber.");
    private static final Parameter TABLE = Parameter.table(
                    "ramanExchangeTable", "Exchange table", FiberTable.Property.RAMAN_GAIN)
            .advanced()
            .excludes(SLOPE)
            .help(
                    "A file of the gain for unpolarised light against the shift from the pump, in place of silica's curve.");
    private static final Parameter REFERENCE = Parameter.wavelength("ramanReference", "Pump of the Raman gain")
            .advanced()
            .excludes(SLOPE)
            .help("The pump for which the gain holds; 206 THz without it. The gain goes with the pump's frequency.");
    private static final Parameter TEMPERATURE = Parameter.quantity("temperature", "Temperature", "K")
            .byDefault(300)
            .atLeast(0)
            .atMost(2000)
            .physicalOnly()
            .advanced()
            .help("Sets the spontaneous emission of the Raman exchange.");

    /** For a model's description. */
    public static final List<Parameter> PARAMETERS = List.of(SWITCH, PEAK, SLOPE, TABLE, REFERENCE, TEMPERATURE);

    private static final double TERAHERTZ = 2e12 * Math.PI;

    /** Standard fiber with a pump at 206 THz: shifts in THz, and gains in 1/(W km). */
    private static final double[] SHIFTS = {0, 3, 6, 9, 12, 13, 14.5, 16, 18, 21, 26, 30};

    private static final double[] GAINS = {0, 0.11, 0.16, 0.28, 0.41, 0.42, 0.40, 0.12, 0.09, 0.03, 0.02, 0};
    private static final double STANDARD_PEAK = 0.42e-3;
    private static final double STANDARD_PUMP = 206 * TERAHERTZ;
    private static final double STANDARD_AREA = 83e-12;
    private static final double STANDARD_INDEX = 2.6e-20;
    private static final double END_OF_SLOPE = 15 * TERAHERTZ;

    private final double[] shifts;
    private final double[] gains;
    private final OptionalDouble reference;
    private final double temperature;
    private final boolean inField;

    private RamanGain(double[] shifts, double[] gains, OptionalDouble reference, double temperature, boolean inField) {
        this.shifts = shifts;
        this.gains = gains;
        this.reference = reference;
        this.temperature = temperature;
        this.inField = inField;
    }

    /**
     * Nothing if the exchange is off.
     *
     * @param gamma at the grid's carrier. It tells the mode's area; a fiber with none is taken as standard.
     * @param inField as {@link #isAlsoInField}
     */
    public static Optional<RamanExchange> of(Values values, Grid grid, double gamma, boolean inField) {
        if (!values.has(SWITCH)) {
            PARAMETERS.stream().filter(values::has).findFirst().ifPresent(idle -> {
                throw new ParameterException(idle, idle + " has no effect until " + SWITCH + " is true.");
            });
        }
        if (!values.has(SWITCH) || !values.flag(SWITCH)) {
            return Optional.empty();
        }
        double temperature = values.number(TEMPERATURE);
        if (values.has(SLOPE)) {
            double[] line = {0, values.number(SLOPE) * END_OF_SLOPE / (2 * Math.PI)};
            return Optional.of(
                    new RamanGain(new double[] {0, END_OF_SLOPE}, line, OptionalDouble.empty(), temperature, inField));
        }
        double area = gamma > 0 ? 2 * Math.PI * STANDARD_INDEX / (grid.wavelength() * gamma) : STANDARD_AREA;
        double[] shifts = Arrays.stream(SHIFTS).map(shift -> shift * TERAHERTZ).toArray();
        double[] shape = GAINS;
        double peak = STANDARD_PEAK * STANDARD_AREA / area;
        if (values.has(TABLE)) {
            FiberTable table = values.table(TABLE);
            shifts = table.omegas();
            shape = table.values();
            peak = table.unit().isDimensionless()
                    ? peak
                    : highest(shape) / (table.unit().accepts(Unit.of("m/W")) ? area : 1);
        }
        if (!(highest(shape) > 0)) {
            throw new ParameterException(TABLE, "The table has no gain. Check its sign.");
        }
        double scale = values.numberOr(PEAK, peak) / highest(shape);
        double pump = values.has(REFERENCE) ? Constants.angularFrequency(values.number(REFERENCE)) : STANDARD_PUMP;
        return Optional.of(new RamanGain(
                shifts,
                Arrays.stream(shape).map(gain -> Math.max(0, scale * gain)).toArray(),
                OptionalDouble.of(pump),
                temperature,
                inField));
    }

    private static double highest(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }

    /** By straight lines from no gain at no shift, and 0 beyond the last row. */
    @Override
    public double gain(double pump, double signal) {
        double shift = pump - signal;
        int above = Math.abs(Arrays.binarySearch(shifts, Math.nextDown(shift)) + 1);
        if (above == shifts.length || shift <= 0) {
            return 0;
        }
        double from = above == 0 ? 0 : shifts[above - 1];
        double share = (shift - from) / (shifts[above] - from);
        return ((above == 0 ? 0 : (1 - share) * gains[above - 1]) + share * gains[above])
                * pump
                / reference.orElse(pump);
    }

    @Override
    public double temperature() {
        return temperature;
    }

    @Override
    public boolean isAlsoInField() {
        return inField;
    }

    /** Fibers of equal gain share what is worked out from it. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RamanGain that
                && Arrays.equals(shifts, that.shifts)
                && Arrays.equals(gains, that.gains)
                && reference.equals(that.reference)
                && temperature == that.temperature
                && inField == that.inField;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(gains);
    }
}
