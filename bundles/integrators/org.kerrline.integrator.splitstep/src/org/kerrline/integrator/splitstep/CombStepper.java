package org.kerrline.integrator.splitstep;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.numerics.Cores;
import org.kerrline.numerics.step.LinearPropagator;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.StepSchedule;

/**
 * Symmetric steps with a field for each channel, for a sparse comb in a Kerr fiber with one polarisation. The channels meet by
 * {@link CrossPhase} and {@link FourWaveMixing}, so the steps need resolve only a channel's own dispersion. Light further outside
 * the comb meets only L, and acts by its mean power. A span for which that does not hold is left to a stepper of the whole field.
 */
final class CombStepper implements Stepper {
    /** Dark slots at each end of the comb, which take its strongest outer products if there are any. */
    private static final int GUARDS = 2;

    /** A channel's RMS width is at most this share of the spacing. The mismatch of a product then varies by about a quarter. */
    private static final double WIDEST = 1.0 / 8;

    /** The least phase mismatch is at least so many times the loss and a channel's nonlinear rate. */
    private static final double LEAST_MISMATCH = 10;

    private final Comb comb;
    private final int guards;
    private final Supplier<Stepper> making;
    private final FourierTransform transform;
    private final List<Slot> slots;
    private final CrossPhase cross;
    private final FourWaveMixing mixing;
    private final EqualError law;
    private final StepSchedule schedule;
    private final LinearPropagator outerFlow;
    private final Field outer;
    private final double gamma;
    private final double shift;
    private final int points;
    private final IntConsumer approaching = this::approach;
    private final IntConsumer turning = this::turn;
    private Optional<Stepper> whole = Optional.empty();
    private boolean apart;
    private double outerPower;
    private double length;
    private double position;

    /** The length of the linear flow that the slots still lack. */
    private double owed;

    /** Of the step that is being taken. */
    private double size;

    private boolean onTheSide;

    /** @param whole makes the stepper for a span in which the channels cannot be taken apart */
    CombStepper(Comb comb, double scale, Equation equation, Grid grid, Fourier fourier, Supplier<Stepper> whole) {
        this.comb = comb;
        making = whole;
        guards = Comb.reach(scale) < 1 ? 0 : GUARDS;
        shift = Comb.borderShift(scale);
        transform = fourier.transform(grid.points());
        gamma = kerrCoefficient(equation, grid).orElseThrow();
        // The slots are evenly spaced in bins, so that every product falls on the centre of one.
        int width = Math.clamp(Math.round(comb.spacing() / grid.omega(1)), 1, grid.points());
        int first = (int) Math.round(
                comb.at((comb.channels() - 1) / 2.0) / grid.omega(1) - width * ((comb.channels() - 1) / 2.0 + guards));
        FourierTransform small = fourier.transform(2 * Integer.highestOneBit(Math.max(64, width + width / 4 + 2) - 1));
        int[] bins = new int[grid.points()];
        IntStream.range(0, bins.length).forEach(bin -> bins[transform.harmonic(bin) + bins.length / 2] = bin);
        slots = IntStream.range(0, comb.channels() + 2 * guards)
                .mapToObj(k ->
                        new Slot(equation, grid, fourier.transform(small.points()), first + k * width, width, bins))
                .toList();
        points = slots.size() * small.points();
        // These steps are cheap, so they are half of what the scale asks, and a preview has those of a check.
        law = new EqualError(equation, Math.min(1, scale) / 2);
        schedule = law.schedule();
        double[] delays = slots.stream()
                .mapToDouble(slot -> law.delay(slot.centre(), comb.spacing()))
                .toArray();
        cross = new CrossPhase(slots, delays, grid, small);
        mixing = new FourWaveMixing(slots, delays, guards, gamma, Comb.reach(scale));
        outerFlow = new LinearPropagator(new LinearSymbol(equation, transform, grid));
        outer = new Field(1, grid.points());
    }

    /** γ, if the equation has one component and N = iγ|A|²A. */
    static OptionalDouble kerrCoefficient(Equation equation, Grid grid) {
        Optional<LocalPotential> law = equation.capability(LocalPotential.class);
        if (law.isEmpty() || equation.components() != 1 || !grid.isTimeWindow()) {
            return OptionalDouble.empty();
        }
        double[][] powers = {{1, 2, 3}};
        double[][] values = new double[1][3];
        law.get().potential(powers, powers, values);
        double gamma = values[0][0];
        return IntStream.range(0, 3).allMatch(k -> values[0][k] == gamma * powers[0][k])
                ? OptionalDouble.of(gamma)
                : OptionalDouble.empty();
    }

    @Override
    public void start(Field input, double spanLength) {
        transform.toSpectrum(input, outer);
        slots.forEach(slot -> slot.take(outer.component(0), shift));
        List<Slot> lit = slots.subList(guards, guards + comb.channels());
        DoubleSummaryStatistics powers =
                lit.stream().mapToDouble(Slot::meanPower).summaryStatistics();
        double width = Math.sqrt(lit.stream().mapToDouble(Slot::secondMoment).sum() / powers.getSum());
        double slowest = Math.max(2 * Math.abs(lit.getFirst().symbol().re()), 2 * Math.abs(gamma) * powers.getMax());
        apart = width < WIDEST * comb.spacing() && mixing.leastMismatch() > LEAST_MISMATCH * slowest;
        if (!apart) {
            whole = whole.or(() -> Optional.of(making.get()));
            whole.orElseThrow().start(input, spanLength);
            return;
        }
        outerPower = outer.squaredNorm();
        mixing.apply(-1, false);
        double flat = Math.sqrt(12) * width;
        Slot dispersive = Collections.max(lit, Comparator.comparingDouble(slot -> law.mismatch(slot.centre(), flat)));
        law.count(spanLength, 2 * Math.abs(gamma) * powers.getSum(), dispersive.centre(), flat);
        schedule.restart(spanLength);
        length = spanLength;
        position = 0;
        owed = 0;
    }

    @Override
    public double step() {
        if (!apart) {
            return whole.orElseThrow().step();
        }
        double h = schedule.next(position, length - position);
        advance(h, false);
        owed = h / 2;
        position = schedule.left() == 0 ? length : position + h;
        return position;
    }

    private void advance(double h, boolean side) {
        size = h;
        onTheSide = side;
        double growth = slots.get(guards).symbol().re();
        cross.beginStep(h, outerPower * Math.exp(growth * (2 * position + h)) * CrossPhase.meanGain(growth * h));
        Cores.forEach(slots.size(), points, approaching);
        Cores.forEach(slots.size(), points, turning);
    }

    private void approach(int slot) {
        slots.get(slot).approach(owed + size / 2, onTheSide);
        cross.gather(slot);
    }

    private void turn(int slot) {
        cross.scatter(slot);
        slots.get(slot).turn(gamma, size, onTheSide);
    }

    /** Within the last step it takes one backwards. */
    @Override
    public void fieldAt(double z, Field output) {
        if (!apart) {
            whole.orElseThrow().fieldAt(z, output);
            return;
        }
        double back = Math.max(0, position - z);
        if (back > 0) {
            advance(-back, true);
        }
        slots.forEach(slot -> slot.finish(back > 0 ? -back / 2 : owed, back > 0));
        mixing.apply(1, true);
        outerFlow.apply(position - back, outer, output);
        slots.forEach(slot -> slot.give(output.component(0)));
        transform.toTime(output, output);
    }
}
