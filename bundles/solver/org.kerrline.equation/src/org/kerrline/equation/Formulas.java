package org.kerrline.equation;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.numerics.formula.Expression;

/**
 * The formulas of a typed equation, with its definitions put in. The names that are left are the fields, the variables and the
 * parameters.
 *
 * @param linear L for each component
 * @param nonlinear N for each component
 */
record Formulas(List<Expression> linear, List<Expression> nonlinear) {
    static final String OMEGA = "w";
    static final String CARRIER = "w0";
    static final String TIME = "t";
    static final String DISTANCE = "z";

    /** The L of a fiber, from the usual parameters of loss and dispersion. */
    static final String DISPERSION = "dispersion";

    static final String DERIVATIVE = "dt";
    static final String CONVOLUTION = "conv";
    static final String INTEGRAL = "integral";

    static final Parameter LINEAR = Parameter.text("linear", "Linear part L")
            .byDefault(DISPERSION)
            .help(
                    "A formula of the angular frequency w from the carrier w0, such as i*beta2*w^2/2. The word dispersion stands for"
                            + " the usual parameters of loss and dispersion. Semicolons part the components.");
    static final Parameter NONLINEAR = Parameter.text("nonlinear", "Nonlinear part N")
            .byDefault("i*gamma*abs(A)^2*A")
            .help(
                    "A formula of A, or one for each of A1, A2, … with semicolons between. It may use t, z, dt(x), integral(x), and"
                            + " conv(h, x) with a response h of t or its spectrum of w. Any other name becomes a parameter.");
    static final Parameter WHERE = Parameter.text("where", "Where")
            .byDefault("")
            .help("Names for parts of the formulas, such as P = abs(A)^2, with semicolons between.");

    private static final Map<String, Integer> OPERATORS = Map.of(DERIVATIVE, 1, CONVOLUTION, 2, INTEGRAL, 1);
    private static final Map<String, String> SYNONYMS =
            Map.of("ω", OMEGA, "omega", OMEGA, "ω0", CARRIER, "omega0", CARRIER);
    private static final Set<String> VARIABLES = Set.of(OMEGA, CARRIER, TIME, DISTANCE, DISPERSION);
    private static final Pattern FIELD = Pattern.compile("A([1-9]\\d?)?");
    private static final Pattern DEFINITION = Pattern.compile("(?s)([^=]*)=(.*)");
    private static final int MOST_COMPONENTS = 16;

    /** Of numbers, names and operations in one formula. Definitions that build on each other could otherwise double it without end. */
    private static final int MOST_NODES = 1000;

    /** @throws ParameterException on the text that is wrong */
    static Formulas parse(String linear, String nonlinear, String where) {
        Map<String, Expression> defined = definitions(where);
        List<Expression> terms = components(NONLINEAR, nonlinear, defined);
        List<Expression> symbols = components(LINEAR, linear, defined);
        if (symbols.size() != 1 && symbols.size() != terms.size()) {
            throw new ParameterException(
                    LINEAR,
                    LINEAR + " has " + symbols.size() + " formulas, and " + NONLINEAR + " has " + terms.size()
                            + ". Give one for each component, or one L for all.");
        }
        symbols.forEach(symbol -> requireOnly(
                symbol, Set.of(OMEGA, DISPERSION), LINEAR, "L is a function of w alone. Put that term in N."));
        terms.forEach(term -> requireOfFields(term, terms.size()));
        return new Formulas(
                symbols.size() == 1 ? Collections.nCopies(terms.size(), symbols.getFirst()) : symbols, terms);
    }

    /** In the order in which they first occur. */
    List<String> parameters() {
        return names().filter(name -> !isReserved(name)).distinct().toList();
    }

    boolean uses(String name) {
        return names().anyMatch(name::equals);
    }

    private Stream<String> names() {
        return Stream.concat(linear.stream(), nonlinear.stream()).flatMap(Expression::names);
    }

    Formulas replacing(Function<Expression.Name, Expression> meaning) {
        return new Formulas(
                linear.stream().map(each -> each.replacing(meaning)).toList(),
                nonlinear.stream().map(each -> each.replacing(meaning)).toList());
    }

    /** The component that a name stands for, from 0; −1 if it is no field. */
    static int component(String name) {
        return !FIELD.matcher(name).matches() ? -1 : name.length() == 1 ? 0 : Integer.parseInt(name.substring(1)) - 1;
    }

    /** Whether the first argument of a convolution is given in time, and not as a spectrum. */
    static boolean isInTime(Expression response) {
        return response.names().anyMatch(TIME::equals);
    }

    private static boolean isReserved(String name) {
        return VARIABLES.contains(name) || component(name) >= 0;
    }

    private static List<String> parts(String text) {
        return Arrays.stream(text.split(";"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }

    private static List<Expression> components(Parameter key, String text, Map<String, Expression> defined) {
        List<String> parts = parts(text);
        if (parts.isEmpty() || parts.size() > MOST_COMPONENTS) {
            throw new ParameterException(
                    key, "Give " + key + " from 1 to " + MOST_COMPONENTS + " formulas. Write 0 for none.");
        }
        return parts.stream()
                .map(part -> expanded(key, read(key, part), defined))
                .toList();
    }

    private static Expression read(Parameter key, String text) {
        return Expression.parse(key, text, OPERATORS)
                .replacing(name -> new Expression.Name(SYNONYMS.getOrDefault(name.name(), name.name())));
    }

    /** They may stand in any order. */
    private static Map<String, Expression> definitions(String where) {
        Map<String, Expression> open = new LinkedHashMap<>();
        for (String part : parts(where)) {
            Matcher sides = DEFINITION.matcher(part);
            if (!sides.matches()
                    || !(read(WHERE, sides.group(1)) instanceof Expression.Name(String name))
                    || isReserved(name)) {
                throw new ParameterException(
                        WHERE, "\"" + part + "\" does not define a new name. Write it like P = abs(A)^2.");
            }
            if (open.put(name, read(WHERE, sides.group(2).strip())) != null) {
                throw new ParameterException(WHERE, name + " is defined twice. Keep one of them.");
            }
        }
        Map<String, Expression> defined = new HashMap<>();
        while (!open.isEmpty()) {
            Map.Entry<String, Expression> next = open.entrySet().stream()
                    .filter(each -> each.getValue().names().noneMatch(open::containsKey))
                    .findFirst()
                    .orElseThrow(() -> new ParameterException(
                            WHERE,
                            "The definitions of " + String.join(", ", open.keySet()) + " go in a circle. Break it."));
            defined.put(next.getKey(), expanded(WHERE, next.getValue(), defined));
            open.remove(next.getKey());
        }
        return defined;
    }

    private static Expression expanded(Parameter key, Expression formula, Map<String, Expression> defined) {
        Expression whole = formula.replacing(name -> defined.getOrDefault(name.name(), name));
        if (size(whole) > MOST_NODES) {
            throw new ParameterException(
                    key, "With its definitions put in, a formula has more than " + MOST_NODES + " parts. Simplify it.");
        }
        return whole;
    }

    private static int size(Expression formula) {
        int size = 1;
        for (Expression operand : formula.operands()) {
            size += size(operand);
        }
        return size;
    }

    private static void requireOfFields(Expression term, int components) {
        if (term instanceof Expression.Call call && call.operator().equals(CONVOLUTION)) {
            Expression response = call.operands().getFirst();
            requireOnly(
                    response,
                    Set.of(isInTime(response) ? TIME : OMEGA),
                    NONLINEAR,
                    "The response in conv(h, x) comes first, and is a function of either t or w.");
            requireOfFields(call.operands().getLast(), components);
            return;
        }
        if (term instanceof Expression.Name(String name)) {
            if (name.equals(OMEGA) || name.equals(DISPERSION)) {
                throw new ParameterException(
                        NONLINEAR,
                        "N is a function of time, so " + name
                                + " cannot stand there. Use dt(x), or conv(a formula of w, x).");
            }
            if (component(name) >= components || name.equals("A") && components > 1) {
                throw new ParameterException(
                        NONLINEAR,
                        "There is no field " + name + ". N has " + components
                                + (components == 1 ? " formula, for A." : " formulas, for A1 to A" + components + "."));
            }
        }
        term.operands().forEach(operand -> requireOfFields(operand, components));
    }

    private static void requireOnly(Expression formula, Set<String> variables, Parameter key, String remedy) {
        String stray = switch (formula) {
            case Expression.Call call -> call.operator();
            case Expression.Name(String name)
            when isReserved(name) && !name.equals(CARRIER) && !variables.contains(name) -> name;
            default -> "";
        };
        if (!stray.isEmpty()) {
            throw new ParameterException(key, stray + " cannot stand there. " + remedy);
        }
        formula.operands().forEach(operand -> requireOnly(operand, variables, key, remedy));
    }
}
