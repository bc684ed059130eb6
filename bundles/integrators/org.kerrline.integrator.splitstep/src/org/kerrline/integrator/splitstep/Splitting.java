package org.kerrline.integrator.splitstep;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Stepper;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.numerics.step.LinearPropagator;
import org.kerrline.numerics.step.LinearSymbol;
import org.kerrline.numerics.step.OneStepMethod;
import org.kerrline.numerics.step.PhaseRotation;
import org.kerrline.numerics.step.RungeKutta;
import org.kerrline.numerics.step.ScheduledStepper;
import org.kerrline.numerics.step.StepSchedule;

/** One step of a scheme. The position advances with the linear flow, which keeps the order for an N that depends on z. */
final class Splitting implements OneStepMethod {
    private final double[] shares;
    private final FourierTransform transform;
    private final LinearSymbol symbol;
    /** By stage. Stages of equal share have the same one, and so the same factors. */
    private final LinearPropagator[] linear;

    private final OneStepMethod nonlinear;
    private final Optional<PhaseRotation> rotation;

    Splitting(Scheme scheme, Equation equation, Grid grid, Fourier fourier) {
        shares = scheme.shares();
        transform = fourier.transform(grid);
        symbol = new LinearSymbol(equation, transform, grid);
        Map<Double, LinearPropagator> byShare = new HashMap<>();
        linear = IntStream.iterate(0, stage -> stage < shares.length, stage -> stage + 2)
                .mapToObj(stage -> byShare.computeIfAbsent(shares[stage], _ -> new LinearPropagator(symbol)))
                .toArray(LinearPropagator[]::new);
        rotation = equation.capability(LocalPotential.class)
                .map(law -> new PhaseRotation(law, equation.components(), transform));
        if (rotation.isPresent()) {
            PhaseRotation exact = rotation.get();
            nonlinear = (_, h, from, to) -> exact.apply(h, from, to);
        } else {
            nonlinear = RungeKutta.atFrozenPosition(
                    equation.nonlinearTerm(fourier)::evaluate, new Field(equation.components(), grid.points()));
        }
    }

    /** A stepper that takes these steps, in the quickest way that the scheme allows. */
    Stepper scheduled(StepSchedule schedule) {
        return Arrays.equals(shares, Scheme.of(2, false).shares()) && rotation.isPresent() && hasMildLoss()
                ? new MergingStepper(transform, symbol, rotation.get(), schedule)
                : new ScheduledStepper(transform, symbol.components(), this, schedule);
    }

    /** Whether no frequency has over twice the least loss, so that a step backwards magnifies round-off no more than that loss. */
    private boolean hasMildLoss() {
        DoubleSummaryStatistics growth = symbol.growthRange();
        return symbol.hasFlatLoss() || growth.getMin() >= 2 * growth.getMax();
    }

    FourierTransform transform() {
        return transform;
    }

    LinearSymbol symbol() {
        return symbol;
    }

    @Override
    public void step(double z, double h, Field from, Field to) {
        Field source = from;
        double position = z;
        for (int stage = 0; stage < shares.length; stage++) {
            double length = shares[stage] * h;
            if (shares[stage] == 0) {
                continue;
            }
            if (stage % 2 == 0) {
                linear[stage / 2].apply(length, source, to);
                position += length;
            } else {
                nonlinear.step(position, length, source, to);
            }
            source = to;
        }
    }

    /** The peak nonlinear phase per length in the last step, for an equation with a local potential. */
    double peakRate() {
        return rotation.orElseThrow().peakRate();
    }

    /** Makes {@link #peakRate} that of a spectrum. */
    void probe(Field spectrum, Field scratch) {
        rotation.orElseThrow().apply(0, spectrum, scratch);
    }
}
