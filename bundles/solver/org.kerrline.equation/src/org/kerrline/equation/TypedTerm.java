package org.kerrline.equation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.kerrline.api.field.Complex;
import org.kerrline.api.field.ComplexArray;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.field.RealFilter;
import org.kerrline.api.model.NonlinearTerm;
import org.kerrline.numerics.Pointwise;
import org.kerrline.numerics.Resampling;
import org.kerrline.numerics.formula.Expression;
import org.kerrline.numerics.formula.Operation;

/** Evaluates N by its {@link Schedule}. Each step has an array of its own, and one that is known to be real skips the imaginary parts. */
final class TypedTerm implements NonlinearTerm {
    /** They give a real number for any real ones. */
    private static final Set<Operation> CLOSED =
            EnumSet.complementOf(EnumSet.of(Operation.POWER, Operation.SQRT, Operation.LN));

    private static final Set<Operation> REAL_VALUED =
            EnumSet.of(Operation.RE, Operation.IM, Operation.ARG, Operation.STEP);

    /** The samples of a step. */
    private record Samples(Schedule.Step step, ComplexArray values, boolean real) {}

    private final Grid grid;
    private final Filters filters;
    private final FourierTransform transform;
    private final Optional<Resampling> padding;
    private final List<Samples> steps = new ArrayList<>();
    private final Runnable[] program;
    private final ComplexArray work;
    private final ComplexArray band;

    /** The field's spectra on the points of {@link #transform}, and the spectra of N. */
    private final Field input;

    private final Field output;
    private double distance;

    TypedTerm(Schedule schedule, Filters filters, Grid grid, Fourier fourier) {
        this.grid = grid;
        this.filters = filters;
        FourierTransform own = fourier.transform(grid.points());
        boolean padded = schedule.needsPadding();
        transform = padded ? fourier.transform(2 * grid.points()) : own;
        padding = padded ? Optional.of(new Resampling(own, transform)) : Optional.empty();
        work = new ComplexArray(transform.points());
        band = padded ? new ComplexArray(grid.points()) : work;
        input = new Field(schedule.outputs().size(), transform.points());
        output = new Field(schedule.outputs().size(), grid.points());
        List<Runnable> actions = new ArrayList<>();
        for (Schedule.Step step : schedule.steps()) {
            steps.add(new Samples(step, new ComplexArray(transform.points()), isReal(step)));
            actions.addAll(actions(steps.getLast()));
        }
        for (int c = 0; c < output.components(); c++) {
            ComplexArray sum = output.component(c);
            actions.add(sum::clear);
            schedule.outputs()
                    .get(c)
                    .forEach((step, filter) ->
                            actions.add(addSpectrum(steps.get(step).values, filters.sampled(filter, own), sum)));
        }
        program = actions.toArray(Runnable[]::new);
    }

    @Override
    public void evaluate(double z, Field spectrum, Field result) {
        distance = z;
        for (int c = 0; c < input.components(); c++) {
            if (padding.isPresent()) {
                padding.get().pad(spectrum.component(c), input.component(c));
            } else {
                input.component(c).copyFrom(spectrum.component(c));
            }
        }
        for (Runnable action : program) {
            action.run();
        }
        result.copyFrom(output);
    }

    private boolean isReal(Schedule.Step step) {
        return switch (step) {
            case Schedule.Step.Input _ -> false;
            case Schedule.Step.Function(Operation operation, int first, int second) ->
                REAL_VALUED.contains(operation)
                        || steps.get(first).real
                                && steps.get(second).real
                                && (CLOSED.contains(operation) || steps.get(first).step instanceof Schedule.Step.Power);
            case Schedule.Step.Sum sum ->
                sum.terms().entrySet().stream().allMatch(term -> staysReal(steps.get(term.getKey()), term.getValue()));
            default -> true;
        };
    }

    private boolean staysReal(Samples samples, Expression filter) {
        return samples.real
                && (filter instanceof Expression.Constant number
                        ? number.value().im() == 0
                        : filters.isReal(filter, transform.points()));
    }

    /** What never changes is filled in here, and has no action. */
    private List<Runnable> actions(Samples target) {
        ComplexArray result = target.values;
        return switch (target.step) {
            case Schedule.Step.One _ -> {
                Arrays.fill(result.re(), 1);
                yield List.of();
            }
            case Schedule.Step.Time _ -> {
                Arrays.setAll(result.re(), k -> grid.time(0) + k * grid.window() / result.length());
                yield List.of();
            }
            case Schedule.Step.Distance _ -> List.of(() -> Arrays.fill(result.re(), distance));
            case Schedule.Step.Input(int c) -> List.of(() -> transform.toTime(input.component(c), result));
            case Schedule.Step.Power(int of) -> List.of(() -> Pointwise.power(steps.get(of).values, result.re()));
            case Schedule.Step.Function(Operation operation, int first, int second) ->
                List.of(function(operation, steps.get(first), steps.get(second), result));
            case Schedule.Step.Sum sum ->
                Stream.<Runnable>concat(
                                Stream.of(result::clear),
                                sum.terms().entrySet().stream()
                                        .map(term -> addTerm(steps.get(term.getKey()), term.getValue(), result)))
                        .toList();
        };
    }

    private static Runnable function(Operation operation, Samples first, Samples second, ComplexArray result) {
        ComplexArray a = first.values;
        ComplexArray b = second.values;
        if (operation == Operation.TIMES) {
            return first.real && second.real
                    ? () -> Pointwise.multiply(a.re(), b.re(), result.re())
                    : first.real
                            ? () -> Pointwise.multiply(a.re(), b, result)
                            : second.real
                                    ? () -> Pointwise.multiply(b.re(), a, result)
                                    : () -> Pointwise.multiply(a, b, result);
        }
        double[] stack = new double[4];
        return () -> {
            for (int k = 0; k < result.length(); k++) {
                stack[0] = a.re()[k];
                stack[1] = a.im()[k];
                stack[2] = b.re()[k];
                stack[3] = b.im()[k];
                operation.apply(stack, 0);
                result.re()[k] = stack[0];
                result.im()[k] = stack[1];
            }
        };
    }

    private Runnable addTerm(Samples term, Expression filter, ComplexArray sum) {
        ComplexArray x = term.values;
        if (filter instanceof Expression.Constant(Complex factor)) {
            return () -> add(factor, x, term.real, sum);
        }
        ComplexArray response = filters.sampled(filter, transform);
        if (staysReal(term, filter)) {
            RealFilter real = transform.realFilter(response);
            return () -> {
                System.arraycopy(x.re(), 0, work.re(), 0, x.length());
                real.apply(work.re());
                add(Complex.ONE, work, true, sum);
            };
        }
        ComplexArray spectrum = term.step instanceof Schedule.Step.Input(int c) ? input.component(c) : work;
        return () -> {
            if (spectrum == work) {
                transform.toSpectrum(x, work);
            }
            Pointwise.multiply(response, spectrum, work);
            transform.toTime(work, work);
            add(Complex.ONE, work, false, sum);
        };
    }

    private Runnable addSpectrum(ComplexArray samples, ComplexArray factor, ComplexArray sum) {
        return () -> {
            transform.toSpectrum(samples, work);
            if (padding.isPresent()) {
                padding.get().truncate(work, band);
            }
            Pointwise.multiplyAndAdd(factor, band, 1, sum, sum);
        };
    }

    /** sum += factor · x, less the parts that are zero. */
    private static void add(Complex factor, ComplexArray x, boolean real, ComplexArray sum) {
        add(factor.re(), x.re(), sum.re());
        add(factor.im(), x.re(), sum.im());
        add(real ? 0 : -factor.im(), x.im(), sum.re());
        add(real ? 0 : factor.re(), x.im(), sum.im());
    }

    private static void add(double factor, double[] x, double[] sum) {
        if (factor != 0) {
            Pointwise.addScaled(sum, factor, x, sum);
        }
    }
}
