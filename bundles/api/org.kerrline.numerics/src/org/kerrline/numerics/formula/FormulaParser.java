package org.kerrline.numerics.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.UnitSystem;

/**
 * Reads a formula by recursive descent. A power binds tighter than a sign, and groups from the right.
 *
 * <pre>
 * sum = product {(+ | -) product}    product = signed {(* | /) signed}    signed = (+ | -) signed | atom [^ signed]
 * atom = number | name | function ( sum ) | ( sum )
 * </pre>
 */
final class FormulaParser {
    private static final int MOST_DEPTH = 100;
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d]*");
    private static final Map<String, Double> UNITS = Map.of(
            "m", 1.0, "cm", 1e-2, "mm", 1e-3, "um", 1e-6, "µm", 1e-6, "nm", 1e-9, "km", 1e3, "ns", 1e-9, "ps", 1e-12,
            "fs", 1e-15);

    private final Parameter parameter;
    private final String text;
    private final List<String> variables;
    private final UnitSystem units;
    private final List<Instruction> program = new ArrayList<>();
    private int position;
    private int depth;

    FormulaParser(Parameter parameter, String text, List<String> variables, UnitSystem units) {
        this.parameter = parameter;
        this.text =
                text.replace('−', '-').replace('·', '*').replace('\u00a0', ' ').replace('\u03bc', 'µ');
        this.variables = variables;
        this.units = units;
    }

    List<Instruction> parse() {
        sum();
        if (position < text.length()) {
            throw unexpected();
        }
        return program;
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
            }
        }
        depth--;
    }

    private void atom() {
        if (sees("(")) {
            bracket();
            return;
        }
        Matcher number = NUMBER.matcher(text).region(position, text.length());
        Matcher name = NAME.matcher(text).region(position, text.length());
        if (number.lookingAt()) {
            position = number.end();
            program.add(new Instruction.Constant(Double.parseDouble(number.group()), 0));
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
        if (function.isPresent()) {
            position += name.length();
            if (!sees("(")) {
                throw problem("lacks the bracket of " + name, "Write " + name + "(…).");
            }
            bracket();
            emit(function.get());
            return;
        }
        program.add(value(name));
        position += name.length();
    }

    private Instruction value(String name) {
        if (variables.contains(name)) {
            return new Instruction.Variable(variables.indexOf(name));
        }
        if (units == UnitSystem.PHYSICAL && UNITS.containsKey(name)) {
            return new Instruction.Constant(UNITS.getOrDefault(name, 1.0), 0);
        }
        return switch (name) {
            case "i" -> new Instruction.Constant(0, 1);
            case "pi", "π" -> new Instruction.Constant(Math.PI, 0);
            case "e" -> new Instruction.Constant(Math.E, 0);
            default -> {
                String known = Stream.of(
                                variables.stream(),
                                Stream.of("i", "pi", "e"),
                                UNITS.keySet().stream().sorted().filter(_ -> units == UnitSystem.PHYSICAL),
                                Operation.functions().stream().map(Operation::id))
                        .flatMap(names -> names)
                        .collect(Collectors.joining(", "));
                throw problem("has the unknown name \"" + name + "\"", "Use one of: " + known + ".");
            }
        };
    }

    private void bracket() {
        position++;
        sum();
        if (!takes(")")) {
            throw position < text.length() ? unexpected() : problem("lacks a \")\"", "Close the bracket.");
        }
    }

    private void emit(Operation operation) {
        program.add(new Instruction.Apply(operation));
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
