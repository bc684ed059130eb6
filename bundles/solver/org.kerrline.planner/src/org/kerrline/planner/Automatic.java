package org.kerrline.planner;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.Fourier;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.Workload;
import org.kerrline.api.model.Equation;
import org.kerrline.api.parameter.Values;
import org.kerrline.engine.light.Comb;
import org.kerrline.engine.plan.FiberType;
import org.kerrline.engine.plan.Launch;
import org.kerrline.engine.plan.MixingRates;
import org.kerrline.engine.plan.Plan;
import org.kerrline.engine.plan.Stage;
import org.kerrline.signal.Channel;

/** The solver "auto". It stands for the integrator with the highest claim to be the fastest for the link. */
public final class Automatic implements Contribution {
    public static final Automatic SOLVER = new Automatic();

    private static final Description DESCRIPTION = Description.of(
            "auto",
            "Automatic",
            "Picks the method that suits the link: split-step for an accuracy in dB or a signal that fills the window and disperses, etdrk4 where the"
                    + " nonlinearity holds its own against dispersion, and otherwise rk4ip-cqe. On an axis that is not periodic:"
                    + " the first of fourier-bessel, conservative-difference, jacobi-collocation that can. An installed"
                    + " integrator may claim links too.");

    private Automatic() {}

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    /** Nothing if no integrator claims the link. */
    static Optional<Plan.Method> choose(
            Grid grid, Launch launch, Stage.Repeat line, OptionalDouble decibels, Catalog catalog) {
        List<FiberType> fibers = line.media();
        List<Equation> equations = fibers.stream().map(FiberType::equation).toList();
        Workload workload = new LinkWorkload(
                grid,
                equations,
                line.passes(Stage.Span.class::isInstance),
                decibels.isPresent() ? Optional.empty() : mixing(grid, launch, equations, catalog),
                decibels,
                Channel.of(launch).stream()
                        .mapToDouble(Channel::decisions)
                        .min()
                        .orElse(0),
                Comb.isAllOf(launch)
                        ? Channel.of(launch).stream()
                                .mapToDouble(Channel::omega)
                                .toArray()
                        : new double[0]);
        return catalog.integrators().stream()
                .flatMap(integrator ->
                        integrator.preference(workload).map(claim -> Map.entry(integrator, claim)).stream())
                .sorted(Comparator.comparingDouble(claim -> -claim.getValue().rank()))
                .map(claim -> new Plan.Method(
                        claim.getKey(),
                        Values.of(
                                claim.getKey().description().parameters(),
                                claim.getValue().settings(),
                                grid.units())))
                .filter(method -> fibers.stream().allMatch(method::suits))
                .findFirst();
    }

    private record LinkWorkload(
            Grid grid,
            List<Equation> equations,
            double spans,
            Optional<Workload.Mixing> mixing,
            OptionalDouble decibels,
            double decisions,
            double[] channels)
            implements Workload {}

    private static Optional<Workload.Mixing> mixing(
            Grid grid, Launch launch, List<Equation> equations, Fourier fourier) {
        if (!grid.isTimeWindow()
                || equations.isEmpty()
                || equations.stream().anyMatch(each -> each.components() != launch.components())) {
            return Optional.empty();
        }
        Field field = launch.field(grid);
        FourierTransform transform = fourier.transform(grid.points());
        Field spectrum = field.blank();
        transform.toSpectrum(field, spectrum);
        DoubleSummaryStatistics ratios = equations.stream()
                .map(equation -> MixingRates.of(equation, grid, fourier, transform, spectrum))
                .mapToDouble(rates -> rates.mismatch() / rates.strength())
                .summaryStatistics();
        double squares = IntStream.range(0, field.points())
                .mapToDouble(k -> field.power(k) * field.power(k))
                .sum();
        double filling = Math.pow(field.squaredNorm(), 2) / (field.points() * squares);
        return Optional.of(new Workload.Mixing(ratios.getMin(), ratios.getMax(), filling));
    }
}
