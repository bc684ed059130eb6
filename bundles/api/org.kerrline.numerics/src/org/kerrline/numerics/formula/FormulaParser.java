package org.kerrline.numerics.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;

/**
 * Reads a formula by recursive descent. A power binds tighter than a sign, and groups from the right.
 *
 * <pre>
 * sum = product {(+ | -) product}    product = signed {(* | /) signed}    signed = (+ | -) signed | atom [^ signed]
 * atom = number | name | function ( sum {, sum} ) | ( sum ) | bar sum bar
 * </pre>
 */
final class FormulaParser {
    private static final int MOST_CHARACTERS = 4000;
    private static final int MOST_DEPTH = 100;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
    private static final Map<String, Double> UNITS = Map.of(
            "m", 1.0, "cm", 1e-2, "mm", 1e-3, "um", 1e-6, "µm", 1e-6, "nm", 1e-9, "km", 1e3, "ns", 1e-9, "ps", 1e-12,
            "fs", 1e-15);

    private final Parameter parameter;
    private final String text;

    /** Nothing if any name may stand. */
    private final Optional<List<String>> variables;

    private final UnitSystem units;
    private final Map<String, Integer> operators;
    private final Deque<Expression> stack = new ArrayDeque<>();
    private int position;
    private int depth;

    FormulaParser(
            Parameter parameter,
            String text,
            Optional<List<String>> variables,
            UnitSystem units,
            Map<String, Integer> operators) {
        this.operators = operators;
        this.parameter = parameter;
        this.text =
                text.replace('−', '-').replace('·', '*').replace('\u00a0', ' ').replace('\u03bc', 'µ');
        this.variables = variables;
        this.units = units;
    }

    Expression parse() {
        if (text.length() > MOST_CHARACTERS) {
            throw new ParameterException(
                    parameter,
                    "The formula for " + parameter + " has more than " + MOST_CHARACTERS + " characters. Shorten it.");
        }
        sum();
        if (position < text.length()) {
            throw unexpected();
        }
        return stack.pop();
    }

    private void sum() {
        product();
        while (sees("+") || sees("-")) {
            Operation operation = text.charAt(position++) == '+' ? Operation.PLUS : Operation.MINUS;
            product();
            emit(operation);
        }
    }

    private void product() {
        signed();
        while (sees("*") || sees("/")) {
            Operation operation = text.charAt(position++) == '*' ? Operation.TIMES : Operation.OVER;
            signed();
            emit(operation);
        }
    }

    private void signed() {
        if (++depth > MOST_DEPTH) {
            throw problem("is nested more than " + MOST_DEPTH + " deep", "Simplify it.");
        }
        if (takes("-")) {
            signed();
            emit(Operation.NEGATE);
        } else if (takes("+")) {
            signed();
        } else {
            atom();
            if (takes("^") || takes("**")) {
                signed();
                emit(Operation.POWER);
            } else if (sees("²") || sees("³") || sees("⁴")) {
                stack.push(Expression.of(2 + "²³⁴".indexOf(text.charAt(position++))));
                emit(Operation.POWER);
            }
        }
        depth--;
    }

    private void atom() {
        if (sees("(")) {
            bracket(1);
            return;
        }
        if (takes("|")) {
            sum();
            if (!takes("|")) {
                throw problem("lacks a \"|\"", "Close the modulus.");
            }
            emit(Operation.ABS);
            return;
        }
        Matcher number = NUMBER.matcher(text).region(position, text.length());
        Matcher name = NAME.matcher(text).region(position, text.length());
        if (number.lookingAt()) {
            position = number.end();
            stack.push(Expression.of(Double.parseDouble(number.group())));
        } else if (name.lookingAt()) {
            named(name.group());
        } else {
            throw problem("lacks a value", "Put a number, a name or a bracket there.");
        }
    }

    private void named(String name) {
        Optional<Operation> function = Operation.functions().stream()
                .filter(each -> each.id().equals(name.equals("log") ? "ln" : name))
                .findFirst();
        if (function.isEmpty() && !operators.containsKey(name)) {
            stack.push(value(name));
            position += name.length();
            if (variables.isEmpty() && sees("(")) {
                String known = Stream.concat(
                                operators.keySet().stream().sorted(),
                                Operation.functions().stream().map(Operation::id))
                        .collect(Collectors.joining(", "));
                throw problem(
                        "has a bracket after \"" + name + "\"",
                        "Write a product with *, or use one of the functions " + known + ".");
            }
            return;
        }
        position += name.length();
        if (!sees("(")) {
            throw problem("lacks the bracket of " + name, "Write " + name + "(…).");
        }
        int arguments = operators.getOrDefault(name, 1);
        bracket(arguments);
        function.ifPresentOrElse(this::emit, () -> stack.push(new Expression.Call(name, take(arguments))));
    }

    private Expression value(String name) {
        if (variables.filter(known -> known.contains(name)).isPresent()) {
            return new Expression.Name(name);
        }
        if (units == UnitSystem.PHYSICAL && UNITS.containsKey(name)) {
            return Expression.of(UNITS.getOrDefault(name, 1.0));
        }
        return switch (name) {
            case "i" -> new Expression.Constant(new Complex(0, 1));
            case "pi", "π" -> Expression.of(Math.PI);
            case "e" -> Expression.of(Math.E);
            default -> {
                if (variables.isEmpty()) {
                    yield new Expression.Name(name);
                }
                String known = Stream.of(
                                variables.get().stream(),
                                Stream.of("i", "pi", "e"),
                                UNITS.keySet().stream().sorted().filter(_ -> units == UnitSystem.PHYSICAL),
                                Operation.functions().stream().map(Operation::id))
                        .flatMap(names -> names)
                        .collect(Collectors.joining(", "));
                throw problem("has the unknown name \"" + name + "\"", "Use one of: " + known + ".");
            }
        };
    }

    private void bracket(int arguments) {
        position++;
        sum();
        for (int k = 1; k < arguments; k++) {
            if (!takes(",")) {
                throw problem("lacks an argument", "This function takes " + arguments + ", with a comma between.");
            }
            sum();
        }
        if (!takes(")")) {
            throw position < text.length() ? unexpected() : problem("lacks a \")\"", "Close the bracket.");
        }
    }

    private void emit(Operation operation) {
        stack.push(new Expression.Apply(operation, take(operation.operands())));
    }

    private List<Expression> take(int count) {
        return List.copyOf(Stream.generate(stack::pop).limit(count).toList().reversed());
    }

    private boolean sees(String symbol) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        return text.startsWith(symbol, position);
    }

    private boolean takes(String symbol) {
        boolean seen = sees(symbol);
        position += seen ? symbol.length() : 0;
        return seen;
    }

    private ParameterException unexpected() {
        int next = text.codePointAt(position);
        return problem(
                "has an unexpected \"" + Character.toString(next) + "\"",
                Character.isLetterOrDigit(next) || next == '('
                        ? "Write a product with *, as in 2*x."
                        : "Use + - * / ^ and round brackets, and a point in numbers.");
    }

    private ParameterException problem(String fault, String remedy) {
        String place = position < text.length() ? " at character " + (position + 1) : " at its end";
        return new ParameterException(parameter, "The formula for " + parameter + " " + fault + place + ". " + remedy);
    }
}
