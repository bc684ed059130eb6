package org.kerrline.study.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.Values;
import org.kerrline.link.StudyDeclarations;
import org.kerrline.link.StudyDeclarations.OfVariable;

/**
 * Reads the values of one variable.
 *
 * @param direct the setting that takes the variable as it is, if there is one
 * @param words whether that setting takes words
 */
record VariablePlanner(String name, Values values, Optional<Target> direct, boolean words) {
    /** A comma between digits is a mistyped decimal point, and no separator. */
    private static final Pattern SEPARATOR = Pattern.compile("(?<!\\d),|,(?!\\d)");

    /** @throws ParameterException if the values do not suit the kind of study or the setting */
    StudyVariable variable(StudyPlan.Kind kind) {
        if (kind != StudyPlan.Kind.SWEEP && (words || isWhole())) {
            throw new ParameterException(
                    OfVariable.PATH, "Only a sweep can vary words and whole numbers. Sweep " + name + ".");
        }
        return switch (kind) {
            case SWEEP, ENSEMBLE -> values.has(OfVariable.VALUES) || words ? listed() : ranged(true);
            case OPTIMISE -> ranged(false);
            case TOLERANCE -> gaussian();
        };
    }

    private boolean isWhole() {
        return direct.filter(target -> target.parameter().kind() == Parameter.Kind.INTEGER)
                .isPresent();
    }

    private String required(Parameter key, String remedy) {
        if (!values.has(key)) {
            throw new ParameterException(key, "The variable " + name + " lacks \"" + key + "\". " + remedy);
        }
        return values.text(key);
    }

    private StudyVariable listed() {
        values.requireNotBoth(OfVariable.VALUES, OfVariable.FROM);
        values.requireNotBoth(OfVariable.VALUES, OfVariable.TO);
        String list = required(OfVariable.VALUES, "List them, with a comma and a space between.");
        List<String> items = SEPARATOR
                .splitAsStream(list)
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
        if (items.isEmpty() || items.size() > StudyDeclarations.MOST_RUNS) {
            throw new ParameterException(
                    OfVariable.VALUES, "A list has from 1 to " + StudyDeclarations.MOST_RUNS + " values.");
        }
        if (words) {
            return swept(Amounts.NO_UNIT, items);
        }
        if (items.stream().anyMatch(item -> item.contains(","))) {
            throw new ParameterException(
                    OfVariable.VALUES,
                    "Part values by a comma and a space, and write decimals with a point: \"1.5, 2, 2.5 km\".");
        }
        List<Quantity> given = items.stream()
                .map(item -> Amounts.parse(OfVariable.VALUES, item))
                .toList();
        Unit unit = given.getLast().unit();
        return swept(
                unit,
                given.stream()
                        .map(each ->
                                each.hasUnit() ? Amounts.in(unit, OfVariable.VALUES, each.toString()) : each.number())
                        .map(number -> new Quantity(number, unit).toString())
                        .toList());
    }

    private StudyVariable swept(Unit unit, List<String> levels) {
        StudyVariable variable = new StudyVariable(
                name,
                unit,
                !words,
                isLogarithmic() && !words,
                levels.stream().distinct().toList(),
                0,
                0,
                0,
                0);
        if (variable.logarithmic() && levels.stream().anyMatch(level -> variable.number(level) <= 0)) {
            throw notPositive();
        }
        return variable;
    }

    private boolean isLogarithmic() {
        return values.text(OfVariable.SCALE).equals("log");
    }

    private static ParameterException notPositive() {
        return new ParameterException(OfVariable.SCALE, "A log scale needs numbers above 0. Use a linear one.");
    }

    private StudyVariable ranged(boolean swept) {
        String remedy = swept ? "Give it from and to, or a list of values." : "Give it the bounds from and to.";
        Quantity from = Amounts.parse(OfVariable.FROM, required(OfVariable.FROM, remedy));
        Unit unit = from.unit();
        double to = Amounts.in(unit, OfVariable.TO, required(OfVariable.TO, remedy));
        double low = Math.min(from.number(), to);
        double high = Math.max(from.number(), to);
        if (low == high) {
            throw new ParameterException(
                    OfVariable.TO, "The range of " + name + " is empty. Give it two different ends.");
        }
        if (isLogarithmic() && low <= 0) {
            throw notPositive();
        }
        if (!swept) {
            double start = present(unit).orElse(StudyVariable.between(low, high, 0.5, isLogarithmic()));
            return new StudyVariable(
                    name, unit, true, isLogarithmic(), List.of(), low, high, Math.clamp(start, low, high), 0);
        }
        long points = values.integer(OfVariable.POINTS);
        return swept(
                unit,
                LongStream.range(0, points)
                        .mapToDouble(k -> StudyVariable.between(from.number(), to, k / (points - 1.0), isLogarithmic()))
                        .mapToObj(number -> new Quantity(isWhole() ? Math.rint(number) : number, unit).toString())
                        .toList());
    }

    /** The link's own value. */
    private OptionalDouble present(Unit unit) {
        return direct.flatMap(Target::present).stream()
                .mapToDouble(text -> Amounts.in(unit, OfVariable.FROM, text))
                .findFirst();
    }

    private StudyVariable gaussian() {
        Quantity mean = Amounts.parse(
                OfVariable.MEAN,
                direct.flatMap(Target::present)
                        .filter(_ -> !values.has(OfVariable.MEAN))
                        .orElseGet(() -> required(OfVariable.MEAN, "The link has no value to take in its place.")));
        String text = required(OfVariable.DEVIATION, "Give its standard deviation.");
        Quantity spread = Amounts.parse(OfVariable.DEVIATION, text);
        boolean relative = spread.unit().toString().equals("%")
                && !mean.unit().toString().equals("%")
                && !mean.unit().isLevel();
        double deviation = relative
                ? spread.si() * Math.abs(mean.number())
                : Amounts.in(mean.unit().isLevel() ? Amounts.DECIBEL : mean.unit(), OfVariable.DEVIATION, text);
        if (!(deviation > 0) || spread.unit().isLevel()) {
            throw new ParameterException(
                    OfVariable.DEVIATION,
                    "The deviation of " + name + " must be above 0, and cannot be a level such as dBm.");
        }
        return new StudyVariable(name, mean.unit(), true, false, List.of(), 0, 0, mean.number(), deviation);
    }
}
