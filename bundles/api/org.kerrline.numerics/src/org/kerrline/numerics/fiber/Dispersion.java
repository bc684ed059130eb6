package org.kerrline.numerics.fiber;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.Constants;
import org.kerrline.api.Warnings;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;
import org.kerrline.api.model.ExactSolution;
import org.kerrline.api.parameter.FiberTable;
import org.kerrline.api.parameter.Measure;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;
import org.kerrline.api.parameter.Values;
import org.kerrline.numerics.curve.Piecewise;
import org.kerrline.numerics.curve.Spline;

/** Loss and chromatic dispersion, L(ω) = i Σ βₙωⁿ/n! − α/2, read from the parameters that all fiber models take. */
public final class Dispersion {
    public static final int HIGHEST_ORDER = 12;

    /** A truncated series is not to be trusted further than this share of the carrier frequency from its centre. */
    private static final double FAR = 0.03;

    public static final Parameter LOSS = Parameter.quantity("loss", "Loss", "dB/km")
            .byDefault(0)
            .help("Attenuation of power, in dB or as α per length. A negative value is distributed gain.");
    private static final Parameter D = Parameter.quantity("D", "Dispersion D", "ps/(nm km)")
            .physicalOnly()
            .help("Stands for beta2 = −Dλ²/2πc. Without a slope, beta3 is left as it is.");
    private static final Parameter SLOPE = Parameter.quantity("slope", "Dispersion slope", "ps/(nm^2 km)")
            .physicalOnly()
            .help(
                    "dD/dλ, which gives beta3 = (λ²/2πc)²(S + 2D/λ). With zeroDispersionWavelength it is the slope there.");
    private static final Parameter ZERO = Parameter.wavelength("zeroDispersionWavelength", "Zero-dispersion wavelength")
            .advanced()
            .help("With slope, stands for D by the datasheet formula D = (S₀/4)(λ − λ₀⁴/λ³).");
    private static final Parameter REFERENCE = Parameter.wavelength("referenceWavelength", "Reference wavelength")
            .advanced()
            .help("Where the dispersion values hold, if not at the grid's wavelength.");
    private static final List<Parameter> BETAS = IntStream.rangeClosed(2, HIGHEST_ORDER)
            .mapToObj(Dispersion::declareBeta)
            .toList();

    /** For a model's description. */
    public static final List<Parameter> PARAMETERS = Stream.of(List.of(LOSS, D, SLOPE), BETAS, List.of(ZERO, REFERENCE))
            .flatMap(List::stream)
            .toList();

    private static final Parameter DISPERSION_TABLE = Parameter.table(
                    "dispersionTable", "Dispersion table", FiberTable.Property.DISPERSION)
            .standsFor(seriesAnd("indexTable"))
            .advanced()
            .help("A file of D or β₂ against wavelength or frequency. It stands for all other values of dispersion.");
    private static final Parameter INDEX_TABLE = Parameter.table("indexTable", "Index table", FiberTable.Property.INDEX)
            .standsFor(seriesAnd("dispersionTable"))
            .advanced()
            .help(
                    "A file of the effective index against wavelength or frequency. It stands for all other values of dispersion.");
    private static final Parameter LOSS_TABLE = Parameter.table("lossTable", "Loss table", FiberTable.Property.LOSS)
            .standsFor(List.of(LOSS.key()))
            .advanced()
            .help("A file of the loss against wavelength or frequency. It stands for loss.");

    /** For the description of a model that also takes tables. */
    public static final List<Parameter> TABLES = List.of(DISPERSION_TABLE, INDEX_TABLE, LOSS_TABLE);

    /** For a model with two polarisations. */
    public static final Parameter SECOND_AXIS = Parameter.table(
                    "secondAxisTable", "Dispersion table, second axis", FiberTable.Property.DISPERSION)
            .advanced()
            .help(
                    "A file of D or β₂ on the second axis. The other values of dispersion are then those of the first. Give deltaBeta0 and deltaBeta1 too.");

    private final double alpha;

    /** βₙ about the grid's carrier, indexed by n. The moving frame takes away orders 0 and 1. */
    private final double[] betas;

    /** The same without the zeros at its end, which most series have many of. */
    private final double[] significant;

    /** Where they are tabulated, α(ω) and β(ω) − β₀ − β₁ω. */
    private final Optional<Piecewise> lossCurve;

    private final Optional<Piecewise> phaseCurve;

    private Dispersion(double alpha, double[] betas, Optional<Piecewise> lossCurve, Optional<Piecewise> phaseCurve) {
        this.alpha = alpha;
        this.betas = betas;
        significant = Arrays.copyOf(
                betas,
                1
                        + IntStream.range(0, betas.length)
                                .filter(n -> betas[n] != 0)
                                .max()
                                .orElse(0));
        this.lossCurve = lossCurve;
        this.phaseCurve = phaseCurve;
    }

    private static Parameter declareBeta(int order) {
        Parameter beta = Parameter.quantity("beta" + order, "β" + Parameter.subscript(order), "ps^" + order + "/km")
                .byDefault(0)
                .help(
                        order == 2
                                ? "Group-velocity dispersion; negative is anomalous."
                                : "Dispersion of order " + order + ".");
        return order > 3 ? beta.advanced() : beta;
    }

    /** @throws ParameterException if two values say the same thing, or one lacks its partner */
    public static Dispersion of(Values values, Grid grid, Warnings warnings) {
        values.requireNotBoth(LOSS, LOSS_TABLE);
        Optional<Piecewise> loss = Optional.empty();
        if (values.has(LOSS_TABLE)) {
            FiberTable table = values.table(LOSS_TABLE);
            loss = Optional.of(Piecewise.monotone(Tables.offsets(table, "the loss", grid, warnings), table.values()));
        }
        double alpha = loss.isPresent() ? loss.get().at(0) : values.number(LOSS);
        if (!values.has(DISPERSION_TABLE) && !values.has(INDEX_TABLE)) {
            return new Dispersion(alpha, series(values, grid, warnings), loss, Optional.empty());
        }
        return ofCurves(alpha, loss, tabulated(values, grid, warnings));
    }

    /** That of {@link #SECOND_AXIS}, with no loss, if it is given. */
    public static Optional<Dispersion> ofSecondAxis(Values values, Grid grid, Warnings warnings) {
        return values.has(SECOND_AXIS)
                ? Optional.of(ofCurves(
                        0, Optional.empty(), DispersionTables.ofDispersion(values.table(SECOND_AXIS), grid, warnings)))
                : Optional.empty();
    }

    /**
     * From exact samples, such as those of a mode solver. Beyond them β₂ and α keep their last values.
     *
     * @param omegas rising, from the carrier
     */
    public static Dispersion through(double[] omegas, double[] beta2, double[] losses) {
        Optional<Piecewise> loss = Optional.of(losses)
                .filter(_ -> Arrays.stream(losses).anyMatch(each -> each != losses[0]))
                .map(_ -> Piecewise.monotone(omegas, losses));
        return ofCurves(
                loss.map(curve -> curve.at(0)).orElse(losses[0]),
                loss,
                Spline.through(omegas, beta2).curve());
    }

    private static Dispersion ofCurves(double alpha, Optional<Piecewise> loss, Piecewise beta2) {
        double[] betas = new double[HIGHEST_ORDER + 1];
        Piecewise derived = beta2;
        for (int order = 2; order <= HIGHEST_ORDER; order++) {
            betas[order] = derived.at(0);
            derived = derived.derivative();
        }
        return new Dispersion(alpha, betas, loss, Optional.of(beta2.integral().integral()));
    }

    private static List<String> seriesAnd(String table) {
        return Stream.concat(
                        PARAMETERS.stream()
                                .filter(parameter -> parameter != LOSS)
                                .map(Parameter::key),
                        Stream.of(table))
                .toList();
    }

    private static Piecewise tabulated(Values values, Grid grid, Warnings warnings) {
        Parameter key = values.has(INDEX_TABLE) ? INDEX_TABLE : DISPERSION_TABLE;
        Stream.concat(PARAMETERS.stream(), TABLES.stream())
                .filter(other -> key.standsFor().contains(other.key()))
                .forEach(other -> values.requireNotBoth(key, other));
        return key == INDEX_TABLE
                ? DispersionTables.ofIndex(key, values.table(key), grid, warnings)
                : DispersionTables.ofDispersion(values.table(key), grid, warnings);
    }

    private static double[] series(Values values, Grid grid, Warnings warnings) {
        double[] betas = new double[HIGHEST_ORDER + 1];
        for (int order = 2; order <= HIGHEST_ORDER; order++) {
            betas[order] = values.number(BETAS.get(order - 2));
        }
        if (grid.units() == UnitSystem.PHYSICAL) {
            double reference = values.numberOr(REFERENCE, grid.wavelength());
            applyDatasheet(values, reference, betas);
            double shift = grid.carrier() - Constants.angularFrequency(reference);
            if (Math.abs(shift) > FAR * grid.carrier() && !hasConverged(betas, shift)) {
                warnings.warn(
                        "far-from-reference",
                        "The dispersion is given at " + Measure.WAVELENGTH.format(reference, grid.units())
                                + " and extrapolated to " + Measure.WAVELENGTH.format(grid.wavelength(), grid.units())
                                + ". Unless its series holds that far, give values near the grid's wavelength.");
            }
            // In ascending order, each new coefficient is made from old ones only.
            for (int order = 2; order <= HIGHEST_ORDER; order++) {
                betas[order] = derivative(betas, order, shift);
            }
        }
        return betas;
    }

    /** Whether a series is long enough to hold at a shift: its last term, of order 4 or more, changes β₂ there by under 1%. */
    private static boolean hasConverged(double[] betas, double shift) {
        int last = IntStream.rangeClosed(4, HIGHEST_ORDER)
                .filter(order -> betas[order] != 0)
                .max()
                .orElse(0);
        double[] alone = new double[betas.length];
        alone[last] = betas[last];
        return last > 0 && Math.abs(derivative(alone, 2, shift)) < 0.01 * Math.abs(derivative(betas, 2, shift));
    }

    private static void applyDatasheet(Values values, double wavelength, double[] betas) {
        values.requireNotBoth(BETAS.get(0), D);
        values.requireNotBoth(BETAS.get(0), ZERO);
        values.requireNotBoth(D, ZERO);
        values.requireNotBoth(BETAS.get(1), SLOPE);
        if (values.has(ZERO) && !values.has(SLOPE)) {
            throw new ParameterException(ZERO, ZERO + " needs the slope at that wavelength. Add " + SLOPE + ".");
        }
        double scale = wavelength / Constants.angularFrequency(wavelength);
        double d = values.numberOr(D, -betas[2] / scale);
        double slope = values.numberOr(SLOPE, 0);
        if (values.has(ZERO)) {
            double ratio = Math.pow(values.number(ZERO) / wavelength, 4);
            d = slope / 4 * wavelength * (1 - ratio);
            slope = slope / 4 * (1 + 3 * ratio);
        }
        if (values.has(D) || values.has(ZERO)) {
            betas[2] = -d * scale;
        }
        if (values.has(SLOPE)) {
            betas[3] = scale * scale * (slope + 2 * d / wavelength);
        }
    }

    /** The derivative of Σ βₙωⁿ/n! of the given order, by Horner's rule. */
    private static double derivative(double[] betas, int order, double omega) {
        double sum = 0;
        for (int n = betas.length - 1; n >= order; n--) {
            sum = betas[n] + sum * omega / (n - order + 1);
        }
        return sum;
    }

    /** L(ω). */
    public Complex symbol(double omega) {
        return new Complex(
                -(lossCurve.isPresent() ? lossCurve.get().at(omega) : alpha) / 2,
                phaseCurve.isPresent() ? phaseCurve.get().at(omega) : derivative(significant, 0, omega));
    }

    /** βₙ at the grid's carrier. */
    public double beta(int order) {
        return order <= HIGHEST_ORDER ? betas[order] : 0;
    }

    /** @throws ParameterException unless an exact solution that allows no loss, and βₙ up to this order, can exist */
    public void requireLosslessUpTo(int order) {
        ExactSolution.require(
                alpha == 0
                        && lossCurve.isEmpty()
                        && phaseCurve.isEmpty()
                        && Arrays.stream(betas).skip(order + 1).allMatch(beta -> beta == 0),
                "a fiber with no loss, and no dispersion beyond beta" + order);
    }

    /** α, the attenuation of power per unit length at the carrier. */
    public double loss() {
        return alpha;
    }
}
