package org.kerrline.study.plan;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.kerrline.api.metric.Metric;
import org.kerrline.api.parameter.Parameter;
import org.kerrline.api.parameter.ParameterException;
import org.kerrline.api.parameter.Quantity;
import org.kerrline.api.parameter.Unit;
import org.kerrline.api.parameter.Values;
import org.kerrline.design.budget.Budget;
import org.kerrline.engine.plan.Plan;
import org.kerrline.link.StudyDeclarations.OfMeasure;

/**
 * One measure of a study. Its numbers are in its unit.
 *
 * @param channel from 1
 * @param below an outage is a value under this; minus infinity if there is no such limit
 * @param above or one over this
 */
public record StudyMeasure(
        BoundMetric metric, OptionalInt channel, Unit unit, Goal goal, double target, double below, double above) {
    /** What an optimisation seeks. */
    public enum Goal {
        NONE,
        MAXIMISE,
        MINIMISE,
        TARGET
    }

    /** @throws ParameterException if the values do not suit each other or the link */
    static StudyMeasure of(BoundMetric metric, Values values, Plan plan) {
        String id = metric.id();
        Optional<String> lack = metric.lackIn(new PlanOutline(plan));
        if (lack.isPresent()) {
            throw new ParameterException(OfMeasure.METRIC, "The metric " + id + " needs " + lack.get() + ".");
        }
        Unit unit = unit(
                values,
                Parameter.quantity(id, id, metric.plugin().unit())
                        .unit(plan.grid().units()));
        Goal goal = Goal.valueOf(values.text(OfMeasure.GOAL).toUpperCase(Locale.ROOT));
        if (values.has(OfMeasure.TARGET) && !values.has(OfMeasure.GOAL)) {
            goal = Goal.TARGET;
        }
        if (values.has(OfMeasure.TARGET) != (goal == Goal.TARGET)) {
            throw new ParameterException(
                    OfMeasure.TARGET, "A target and goal=\"target\" go together. Give both or neither.");
        }
        StudyMeasure measure = new StudyMeasure(
                metric,
                channel(values, metric, plan),
                unit,
                goal,
                limit(values, OfMeasure.TARGET, unit, Double.NaN),
                limit(values, OfMeasure.BELOW, unit, Double.NEGATIVE_INFINITY),
                limit(values, OfMeasure.ABOVE, unit, Double.POSITIVE_INFINITY));
        if (measure.below >= measure.above) {
            throw new ParameterException(OfMeasure.BELOW, "With these limits every run is an outage. Exchange them.");
        }
        if (measure.isLogarithmic() && measure.target <= 0) {
            throw new ParameterException(OfMeasure.TARGET, "The target of " + id + " must be above 0.");
        }
        return measure;
    }

    private static Unit unit(Values values, Unit customary) {
        if (!values.has(OfMeasure.UNIT)) {
            return customary;
        }
        String text = "1 " + values.text(OfMeasure.UNIT);
        Amounts.in(customary, OfMeasure.UNIT, text);
        return Amounts.parse(OfMeasure.UNIT, text).unit();
    }

    private static OptionalInt channel(Values values, BoundMetric metric, Plan plan) {
        if (!values.has(OfMeasure.CHANNEL)) {
            return OptionalInt.empty();
        }
        int count = metric.plugin().channels() != Metric.Channels.NONE
                ? Budget.of(plan).carriers().size()
                : 0;
        if (values.integer(OfMeasure.CHANNEL) > count) {
            throw new ParameterException(
                    OfMeasure.CHANNEL,
                    count == 0
                            ? "The metric " + metric.id() + " is of the whole field. Remove the channel."
                            : "There is no such channel. Choose from 1 to " + count + ".");
        }
        return OptionalInt.of((int) values.integer(OfMeasure.CHANNEL));
    }

    private static double limit(Values values, Parameter key, Unit unit, double otherwise) {
        return values.has(key) ? Amounts.in(unit, key, values.text(key)) : otherwise;
    }

    /** From the stored values of a run; NaN where it is not defined. */
    public double read(Map<String, Double> values) {
        double value = unit.fromSi(values.getOrDefault(metric.key(channel), Double.NaN));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** What an optimiser minimises. */
    public double cost(double value) {
        double scaled = scaled(value);
        return switch (goal) {
            case MAXIMISE -> -scaled;
            case TARGET -> Math.pow(scaled - scaled(target), 2);
            case MINIMISE, NONE -> scaled;
        };
    }

    /** The value, or its common logarithm if it spans decades. One that has underflowed counts as the least double. */
    public double scaled(double value) {
        return isLogarithmic() ? Math.log10(Math.max(value, Double.MIN_NORMAL)) : value;
    }

    public boolean isLogarithmic() {
        return metric.plugin().isLogarithmic();
    }

    /** What summaries call it, such as "q@2" or "pedestal[widths = 2]". */
    public String id() {
        return metric.id() + (metric.typed().isEmpty() ? "" : "[" + metric.typed() + "]") + BoundMetric.suffix(channel);
    }

    public boolean hasLimit() {
        return Double.isFinite(below) || Double.isFinite(above);
    }

    public boolean isOutage(double value) {
        return value < below || value > above;
    }

    public String name() {
        return metric.plugin().description().name()
                + (metric.typed().isEmpty() ? "" : " [" + metric.typed() + "]")
                + (channel.isPresent() ? " of channel " + channel.getAsInt() : "");
    }

    public String title() {
        return Amounts.title(name(), unit);
    }

    /** With its unit; a dash where it is not defined. */
    public String format(double value) {
        return Double.isNaN(value) ? "–" : (Quantity.format(value, 5) + " " + unit).strip();
    }
}
