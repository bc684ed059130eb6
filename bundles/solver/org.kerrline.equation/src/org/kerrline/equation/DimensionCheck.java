package org.kerrline.equation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.numerics.formula.Expression;

/**
 * Follows the units through the formulas of a physical link, so that a wrong unit or a lost factor is an error and not a wrong plot.
 * A dimension is the powers of s, m, W, A and K.
 */
final class DimensionCheck {
    private static final List<String> BASES = List.of("s", "m", "W", "A", "K");
    private static final double[] NONE = Unit.of("").dimension();
    private static final double[] SECOND = Unit.of("s").dimension();

    private final Parameter key;
    private final Map<String, Unit> units;
    private final Function<Expression.Name, Expression> values;

    private DimensionCheck(Parameter key, Map<String, Unit> units, Function<Expression.Name, Expression> values) {
        this.key = key;
        this.units = units;
        this.values = values;
    }

    /**
     * @param units of the parameters
     * @param values puts a number for a parameter, which an exponent may need
     * @throws ParameterException unless L is in 1/m and N in √W/m
     */
    static void require(Formulas formulas, Map<String, Unit> units, Function<Expression.Name, Expression> values) {
        formulas.linear().forEach(each -> new DimensionCheck(Formulas.LINEAR, units, values).require(each, "1/m"));
        formulas.nonlinear()
                .forEach(each -> new DimensionCheck(Formulas.NONLINEAR, units, values).require(each, "√W/m"));
    }

    private void require(Expression formula, String unit) {
        double[] wanted = Unit.of(unit).dimension();
        double[] found = of(formula);
        if (!isZero(formula) && !same(found, wanted)) {
            throw problem("is " + text(found) + ", and must be " + text(wanted), formula);
        }
    }

    private double[] of(Expression formula) {
        return switch (formula) {
            case Expression.Constant _ -> NONE;
            case Expression.Name name -> unit(name.name()).dimension();
            case Expression.Apply apply -> of(apply);
            case Expression.Call call -> {
                Expression first = call.operands().getFirst();
                yield switch (call.operator()) {
                    case Formulas.DERIVATIVE -> sum(of(first), -1, SECOND);
                    case Formulas.INTEGRAL -> sum(of(first), 1, SECOND);
                    default ->
                        sum(
                                sum(of(first), Formulas.isInTime(first) ? 1 : 0, SECOND),
                                1,
                                of(call.operands().getLast()));
                };
            }
        };
    }

    private Unit unit(String name) {
        return switch (name) {
            case Formulas.OMEGA, Formulas.CARRIER -> Unit.of("rad/s");
            case Formulas.TIME -> Unit.of("s");
            case Formulas.DISTANCE -> Unit.of("m");
            case Formulas.DISPERSION -> Unit.of("1/m");
            default -> units.getOrDefault(name, Unit.of("√W"));
        };
    }

    private double[] of(Expression.Apply apply) {
        Expression left = apply.operands().getFirst();
        Expression right = apply.operands().getLast();
        double[] first = of(left);
        return switch (apply.operation()) {
            case PLUS, MINUS -> {
                double[] second = of(right);
                if (!isZero(left) && !isZero(right) && !same(first, second)) {
                    throw problem("adds a term that is " + text(second) + " to one that is " + text(first), apply);
                }
                yield isZero(left) ? second : first;
            }
            case TIMES -> sum(first, 1, of(right));
            case OVER -> sum(first, -1, of(right));
            case SQRT -> sum(NONE, 0.5, first);
            case NEGATE, ABS, RE, IM, CONJ -> first;
            case ARG, STEP -> NONE;
            case POWER -> {
                requirePlain(of(right), "an exponent", right);
                if (right.replacing(values) instanceof Expression.Constant(Complex exponent) && exponent.im() == 0) {
                    yield sum(NONE, exponent.re(), first);
                }
                yield requirePlain(first, "the base of a power that varies", left);
            }
            default ->
                requirePlain(first, "the argument of " + apply.operation().id(), left);
        };
    }

    private double[] requirePlain(double[] found, String role, Expression part) {
        if (!same(found, NONE)) {
            throw problem("has " + role + " " + text(found) + ", where it needs a plain number", part);
        }
        return NONE;
    }

    private static boolean isZero(Expression formula) {
        return formula instanceof Expression.Constant constant
                && constant.value().abs() == 0;
    }

    private static double[] sum(double[] first, double factor, double[] second) {
        return IntStream.range(0, first.length)
                .mapToDouble(k -> first[k] + factor * second[k])
                .toArray();
    }

    /** Exponents such as 1/3 are rounded. */
    private static boolean same(double[] first, double[] second) {
        return Arrays.stream(sum(first, -1, second)).allMatch(difference -> Math.abs(difference) < 1e-9);
    }

    private static String text(double[] dimension) {
        return same(dimension, NONE)
                ? "without a unit"
                : IntStream.range(0, dimension.length)
                        .filter(k -> Math.abs(dimension[k]) > 1e-9)
                        .mapToObj(k -> BASES.get(k) + (dimension[k] == 1 ? "" : "^" + Quantity.format(dimension[k], 4)))
                        .collect(Collectors.joining(" ", "in ", ""));
    }

    private ParameterException problem(String fault, Expression part) {
        String involved = part.names()
                .filter(units::containsKey)
                .distinct()
                .map(name -> name + " is " + (unit(name).toString().isEmpty() ? "without a unit" : "in " + unit(name)))
                .collect(Collectors.joining(", "));
        return new ParameterException(
                key,
                "The formula for " + key + " " + fault + ". Check it, and the units of its parameters"
                        + (involved.isEmpty() ? "." : ": " + involved + "."));
    }
}
