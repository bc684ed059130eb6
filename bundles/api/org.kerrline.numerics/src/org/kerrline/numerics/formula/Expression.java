package org.kerrline.numerics.formula;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;

/**
 * A formula as a tree. Two are equal if they were written alike.
 *
 * @hidden for Kerrline itself
 */
public sealed interface Expression {
    /** A number. */
    record Constant(Complex value) implements Expression {}

    /** A variable, or a name whose meaning the caller knows. */
    record Name(String name) implements Expression {}

    /** Arithmetic, or a function of one number. */
    record Apply(Operation operation, List<Expression> operands) implements Expression {}

    /** One of the caller's own operators. */
    record Call(String operator, List<Expression> operands) implements Expression {}

    /**
     * Reads a formula in which any name may stand.
     *
     * @param operators further functions, with the number of their arguments
     * @throws ParameterException on this parameter, with the place and the remedy
     */
    static Expression parse(Parameter parameter, String text, Map<String, Integer> operators) {
        return new FormulaParser(parameter, text, Optional.empty(), UnitSystem.NORMALIZED, operators).parse();
    }

    static Expression of(double number) {
        return new Constant(new Complex(number, 0));
    }

    /** It is worked out at once if all operands are numbers. */
    static Expression of(Operation operation, Expression... operands) {
        Apply applied = new Apply(operation, List.of(operands));
        return Arrays.stream(operands).allMatch(Constant.class::isInstance)
                ? new Constant(applied.value(_ -> Complex.ZERO))
                : applied;
    }

    default List<Expression> operands() {
        return List.of();
    }

    /** Each name, as often as it occurs. */
    default Stream<String> names() {
        return this instanceof Name name
                ? Stream.of(name.name)
                : operands().stream().flatMap(Expression::names);
    }

    /** With something else in the place of each name. */
    default Expression replacing(Function<Name, Expression> meaning) {
        List<Expression> operands =
                operands().stream().map(operand -> operand.replacing(meaning)).toList();
        return switch (this) {
            case Constant constant -> constant;
            case Name name -> meaning.apply(name);
            case Apply apply -> of(apply.operation, operands.toArray(Expression[]::new));
            case Call call -> new Call(call.operator, operands);
        };
    }

    /**
     * A factor of zero makes a product zero whatever the other, so that step(t) cuts off an exponential that overflows.
     *
     * @param leaves gives the value of a {@link Name} or a {@link Call}
     */
    default Complex value(Function<Expression, Complex> leaves) {
        if (!(this instanceof Apply apply)) {
            return this instanceof Constant constant ? constant.value : leaves.apply(this);
        }
        double[] stack = new double[4];
        for (int k = 0; k < apply.operands.size(); k++) {
            Complex operand = apply.operands.get(k).value(leaves);
            if (apply.operation == Operation.TIMES && operand.re() == 0 && operand.im() == 0) {
                return Complex.ZERO;
            }
            stack[2 * k] = operand.re();
            stack[2 * k + 1] = operand.im();
        }
        apply.operation.apply(stack, 0);
        return new Complex(stack[0], stack[1]);
    }
}
