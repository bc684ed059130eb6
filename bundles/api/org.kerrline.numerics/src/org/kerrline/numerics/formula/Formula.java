package org.kerrline.numerics.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.GridAxis;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;

/**
 * Complex arithmetic on real variables, as a user typed it. It has no loops and calls nothing but a fixed list of
 * functions, so it can run no code. It is immutable, and two are equal if they compute alike.
 */
public final class Formula {
    private static final int MOST_COMPONENTS = 64;

    /** The name of the distance along the span. */
    public static final String DISTANCE = "z";

    private final List<String> variables;
    private final List<Instruction> program;

    private Formula(List<String> variables, List<Instruction> program) {
        this.variables = List.copyOf(variables);
        this.program = List.copyOf(program);
    }

    /**
     * @param units in a physical link all is in SI units, and names such as mm and ps stand for their sizes
     * @throws ParameterException on this parameter, with the place and the remedy
     */
    public static Formula parse(Parameter parameter, String text, List<String> variables, UnitSystem units) {
        List<Instruction> program = new ArrayList<>();
        append(new FormulaParser(parameter, text, Optional.of(variables), units, Map.of()).parse(), variables, program);
        return new Formula(variables, program);
    }

    private static void append(Expression tree, List<String> variables, List<Instruction> program) {
        tree.operands().forEach(operand -> append(operand, variables, program));
        program.add(
                switch (tree) {
                    case Expression.Constant constant ->
                        new Instruction.Constant(
                                constant.value().re(), constant.value().im());
                    case Expression.Name name -> new Instruction.Variable(variables.indexOf(name.name()));
                    case Expression.Apply apply -> new Instruction.Apply(apply.operation());
                    case Expression.Call call ->
                        throw new IllegalArgumentException("A formula has no " + call.operator());
                });
    }

    /** A formula whose variables are the axes of a grid, in their order, and then {@link #DISTANCE}. */
    public static Formula over(Grid grid, Parameter parameter, String text) {
        List<String> names = Stream.concat(grid.axes().stream().map(GridAxis::name), Stream.of(DISTANCE))
                .toList();
        return parse(parameter, text, names, grid.units());
    }

    public boolean uses(String variable) {
        return program.contains(new Instruction.Variable(variables.indexOf(variable)));
    }

    /** Whether it is the number 0 as it stands. */
    public boolean isZero() {
        return program.equals(List.of(new Instruction.Constant(0, 0)));
    }

    /** One value, for setting things up. */
    public Complex at(double... values) {
        Evaluator evaluator = evaluator();
        evaluator.evaluate(values);
        return new Complex(evaluator.re(), evaluator.im());
    }

    public Evaluator evaluator() {
        return new Evaluator();
    }

    /** Computes values for one thread, and allocates nothing. */
    public final class Evaluator {
        private final double[] stack = new double[2 * program.size()];

        private Evaluator() {}

        /** @param values of the variables, in their order */
        public void evaluate(double[] values) {
            int top = 0;
            for (int k = 0; k < program.size(); k++) {
                switch (program.get(k)) {
                    case Instruction.Constant constant -> {
                        stack[top] = constant.re();
                        stack[top + 1] = constant.im();
                    }
                    case Instruction.Variable variable -> {
                        stack[top] = values[variable.index()];
                        stack[top + 1] = 0;
                    }
                    case Instruction.Apply apply -> {
                        top -= 2 * apply.operation().operands();
                        apply.operation().apply(stack, top);
                    }
                }
                top += 2;
            }
        }

        public double re() {
            return stack[0];
        }

        public double im() {
            return stack[1];
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula that && variables.equals(that.variables) && program.equals(that.program);
    }

    @Override
    public int hashCode() {
        return program.hashCode();
    }

    /**
     * One formula of a grid's axes for each component of a field, from a text that parts them with semicolons.
     *
     * @throws ParameterException if one is wrong
     */
    public static List<Formula> ofComponents(Grid grid, Parameter parameter, String text) {
        String[] parts = text.split(";");
        if (parts.length == 0 || parts.length > MOST_COMPONENTS) {
            throw new ParameterException(
                    parameter, "Give " + parameter + " from 1 to " + MOST_COMPONENTS + " formulas.");
        }
        return Arrays.stream(parts).map(part -> over(grid, parameter, part)).toList();
    }
}
