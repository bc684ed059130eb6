package org.kerrline.equation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.kerrline.api.field.Complex;
import org.kerrline.numerics.formula.Expression;
import org.kerrline.numerics.formula.Operation;

/**
 * N as a list of steps on arrays of samples, with as few transforms as its form allows. Linear operators are not applied as they are
 * met: a value is kept as Σ Hⱼ(ω) xⱼ until a product needs its samples. So X + τ dt(X) is one factor on one spectrum. A step that
 * occurs twice is done once.
 */
final class Schedule {
    private static final Expression UNIT = Expression.of(1);

    /** Whole powers up to this are products. */
    private static final int MOST_FACTORS = 16;

    /** One array of samples. The numbers in it are those of earlier steps. */
    sealed interface Step {
        /** A component of the field. */
        record Input(int component) implements Step {}

        /** The time of each sample. */
        record Time() implements Step {}

        /** The distance along the span. */
        record Distance() implements Step {}

        /** Ones. */
        record One() implements Step {}

        /** |x|². */
        record Power(int of) implements Step {}

        /** An operation, sample by sample. One with a single operand has it twice. */
        record Function(Operation operation, int first, int second) implements Step {}

        /** Σ Hⱼ xⱼ, with a filter or a number for each step j. */
        record Sum(SortedMap<Integer, Expression> terms) implements Step {}
    }

    /** scale · Σ Hⱼ xⱼ. With the scale kept apart, i·γ·(a real sum) is still worked out in real numbers. */
    private record Value(Expression scale, SortedMap<Integer, Expression> terms) {
        static Value of(Expression scale, int step) {
            return new Value(scale, new TreeMap<>(Map.of(step, UNIT)));
        }

        Value times(Expression number) {
            return new Value(product(scale, number), terms);
        }

        SortedMap<Integer, Expression> filtered(Expression filter) {
            SortedMap<Integer, Expression> each = new TreeMap<>(terms);
            each.replaceAll((_, own) -> product(filter, own));
            return each;
        }
    }

    private final Filters filters;
    private final List<Step> steps = new ArrayList<>();
    private final List<SortedMap<Integer, Expression>> outputs = new ArrayList<>();

    /** @param nonlinear with numbers in the place of its parameters */
    Schedule(List<Expression> nonlinear, Filters filters) {
        this.filters = filters;
        for (Expression term : nonlinear) {
            Value value = value(term);
            outputs.add(gathered(value.filtered(value.scale)));
        }
    }

    List<Step> steps() {
        return steps;
    }

    /** For each component, the steps whose spectra add up to it, with their filters. */
    List<SortedMap<Integer, Expression>> outputs() {
        return outputs;
    }

    /**
     * Whether the products must be formed on twice the points. A derivative within a product amplifies aliases until the field
     * explodes. One outside it does so only where its factor reverses within the band, as that of self-steepening seldom does.
     */
    boolean needsPadding() {
        return steps.stream()
                        .anyMatch(step -> step instanceof Step.Sum sum
                                && sum.terms.values().stream().anyMatch(filters::grows))
                || outputs.stream().flatMap(terms -> terms.values().stream()).anyMatch(filters::reverses);
    }

    /** The terms with no filter are added in time, and share one transform. */
    private SortedMap<Integer, Expression> gathered(SortedMap<Integer, Expression> terms) {
        SortedMap<Integer, Expression> plain = new TreeMap<>(terms);
        plain.values().removeIf(filter -> !(filter instanceof Expression.Constant));
        if (plain.size() > 1) {
            terms.keySet().removeAll(plain.keySet());
            terms.merge(add(new Step.Sum(plain)), UNIT, Schedule::sum);
        }
        return terms;
    }

    private int add(Step step) {
        if (!steps.contains(step)) {
            steps.add(step);
        }
        return steps.indexOf(step);
    }

    private static Expression product(Expression first, Expression second) {
        return first.equals(UNIT)
                ? second
                : second.equals(UNIT) ? first : Expression.of(Operation.TIMES, first, second);
    }

    private static Expression sum(Expression first, Expression second) {
        return Expression.of(Operation.PLUS, first, second);
    }

    private Value value(Expression formula) {
        return switch (formula) {
            case Expression.Constant number -> Value.of(number, add(new Step.One()));
            case Expression.Name(String name) ->
                Value.of(
                        UNIT,
                        add(
                                name.equals(Formulas.TIME)
                                        ? new Step.Time()
                                        : name.equals(Formulas.DISTANCE)
                                                ? new Step.Distance()
                                                : new Step.Input(Formulas.component(name))));
            case Expression.Call call -> {
                Value operand = value(call.operands().getLast());
                yield new Value(operand.scale, operand.filtered(filters.of(call)));
            }
            case Expression.Apply apply ->
                value(
                        apply.operation(),
                        apply.operands().getFirst(),
                        apply.operands().getLast());
        };
    }

    private Value value(Operation operation, Expression left, Expression right) {
        return switch (operation) {
            case PLUS -> added(value(left), value(right));
            case MINUS -> added(value(left), value(right).times(Expression.of(-1)));
            case NEGATE -> value(left).times(Expression.of(-1));
            case TIMES ->
                left instanceof Expression.Constant
                        ? value(right).times(left)
                        : right instanceof Expression.Constant
                                ? value(left).times(right)
                                : multiplied(value(left), value(right));
            case OVER ->
                right instanceof Expression.Constant
                        ? value(left).times(Expression.of(Operation.OVER, UNIT, right))
                        : multiplied(value(left), mapped(operation, add(new Step.One()), samples(value(right))));
            case ABS -> raised(Expression.of(Operation.ABS, left), UNIT);
            case POWER -> raised(left, right);
            default -> {
                int operand = samples(value(left));
                yield mapped(operation, operand, operand);
            }
        };
    }

    private static Value added(Value first, Value second) {
        SortedMap<Integer, Expression> terms = first.filtered(first.scale);
        second.filtered(second.scale).forEach((step, filter) -> terms.merge(step, filter, Schedule::sum));
        return new Value(UNIT, terms);
    }

    private Value multiplied(Value first, Value second) {
        Value a = single(first);
        Value b = single(second);
        int x = a.terms.firstKey();
        int y = b.terms.firstKey();
        return mapped(Operation.TIMES, Math.min(x, y), Math.max(x, y)).times(product(a.scale, b.scale));
    }

    private Value raised(Expression base, Expression exponent) {
        boolean modulus = base instanceof Expression.Apply apply && apply.operation() == Operation.ABS;
        int step = modulus ? add(new Step.Power(samples(value(base.operands().getFirst())))) : samples(value(base));
        Expression power = modulus ? Expression.of(Operation.OVER, exponent, Expression.of(2)) : exponent;
        if (power instanceof Expression.Constant(Complex n)
                && n.im() == 0
                && n.re() >= 1
                && n.re() <= MOST_FACTORS
                && n.re() == Math.rint(n.re())) {
            return Stream.generate(() -> Value.of(UNIT, step))
                    .limit((int) n.re())
                    .reduce(this::multiplied)
                    .orElseThrow();
        }
        return mapped(Operation.POWER, step, samples(value(power)));
    }

    private Value mapped(Operation operation, int first, int second) {
        return Value.of(UNIT, add(new Step.Function(operation, first, second)));
    }

    /** As a number times the samples of one step. */
    private Value single(Value value) {
        return value.terms.size() == 1 && value.terms.firstEntry().getValue() instanceof Expression.Constant number
                ? Value.of(product(value.scale, number), value.terms.firstKey())
                : Value.of(value.scale, add(new Step.Sum(value.terms)));
    }

    private int samples(Value value) {
        Value single = single(value);
        return single.scale.equals(UNIT) ? single.terms.firstKey() : add(new Step.Sum(single.filtered(single.scale)));
    }
}
