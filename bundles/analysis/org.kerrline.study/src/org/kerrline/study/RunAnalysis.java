package org.kerrline.study;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.kerrline.analysis.Analyser;
import org.kerrline.analysis.Metrics;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Grid;
import org.kerrline.api.metric.PulseFigures;
import org.kerrline.design.budget.Budget;
import org.kerrline.design.reception.Margins;
import org.kerrline.design.reception.Reception;
import org.kerrline.engine.plan.Plan;
import org.kerrline.receiver.Detection;
import org.kerrline.results.Result;
import org.kerrline.results.Sample;

/** The analyses of one run that its metrics share. Each is made when it is first asked for. It serves one thread. */
final class RunAnalysis {

    private final Plan plan;
    private final Optional<Result> result;
    private Optional<Budget> budget = Optional.empty();
    private Optional<PulseFigures> pulse = Optional.empty();
    private Optional<Reception> reception = Optional.empty();

    /** @param result empty if nothing was propagated */
    RunAnalysis(Plan plan, Optional<Result> result) {
        this.plan = plan;
        this.result = result;
    }

    Plan plan() {
        return plan;
    }

    Grid grid() {
        return result.map(Result::grid).orElse(plan.grid());
    }

    Sample output() {
        return result.orElseThrow().last();
    }

    Budget budget() {
        if (budget.isEmpty()) {
            budget = Optional.of(Budget.of(plan));
        }
        return budget.get();
    }

    /** Nothing if the channel carries no data, or the run leaves it out. */
    Optional<Detection> detection(int channel) {
        return reception().detection(output(), channel);
    }

    Margins margins() {
        return reception().margins(output());
    }

    private Reception reception() {
        if (reception.isEmpty()) {
            reception = Optional.of(new Reception(budget(), result.orElseThrow()));
        }
        return reception.get();
    }

    PulseFigures pulse() {
        if (pulse.isEmpty()) {
            Analyser analyser = new Analyser(grid(), plan.fourier());
            Field field = output().field();
            Metrics all = analyser.metrics(field);
            pulse = Optional.of(new Figures(
                    all.energy(),
                    all.peakPower(),
                    all.fwhm(),
                    all.rmsWidth(),
                    all.delay(),
                    all.rmsBandwidth(),
                    all.frequencyShift(),
                    all.chirp(),
                    share -> analyser.bandwidthAt(field, share)));
        }
        return pulse.get();
    }

    private record Figures(
            double energy,
            double peakPower,
            double fwhm,
            double rmsWidth,
            double delay,
            double rmsBandwidth,
            double frequencyShift,
            double chirp,
            DoubleUnaryOperator bandwidths)
            implements PulseFigures {

        @Override
        public double bandwidthAt(double share) {
            return share > 0 && share <= 1 ? bandwidths.applyAsDouble(share) : Double.NaN;
        }
    }
}
