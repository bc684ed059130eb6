package org.kerrline.engine.plan;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.kerrline.api.Contribution;
import org.kerrline.api.Description;
import org.kerrline.api.field.Field;
import org.kerrline.api.field.FourierTransform;
import org.kerrline.api.field.Grid;
import org.kerrline.api.integrator.FixedSteps;
import org.kerrline.api.model.Equation;
import org.kerrline.api.model.LocalPotential;
import org.kerrline.api.model.RandomBirefringence;
import org.kerrline.api.parameter.Values;

/** The solver "auto". It looks at the launch in each fiber, and stands for the built-in method that is fastest for such light. */
public final class Automatic implements Contribution {
    public static final Automatic SOLVER = new Automatic();

    private static final List<String> BOUNDED =
            List.of("fourier-bessel", "conservative-difference", "jacobi-collocation");

    private static final Description DESCRIPTION = Description.of(
            "auto",
            "Automatic",
            "Picks the method that suits the link: split-step for a signal that fills the window and disperses, etdrk4 where the"
                    + " nonlinearity holds its own against dispersion, and otherwise rk4ip-cqe."
                    + " On an axis that is not periodic: the first of " + String.join(", ", BOUNDED) + " that can.");

    /** The error of the output that the split-step aims at, shared among the spans. */
    private static final double LINK_ERROR = 9e-4;

    /** Dispersion rules if the mismatch is this many times the nonlinear rate. A soliton has a few. */
    private static final double DISPERSIVE = 30;

    /** The share of the window that is lit, as ⟨P⟩²/⟨P²⟩, from which light counts as a signal. */
    private static final double FILLED = 0.15;

    /** The exponential method keeps some thirty fields, and is slow once they leave the caches. */
    private static final int MOST_EXPONENTIAL_SAMPLES = 1 << 17;

    private Automatic() {}

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    /** Nothing if the method for this link is not installed, or is the default. */
    static Optional<Plan.Method> choose(Grid grid, Launch launch, Stage.Repeat line, Catalog catalog) {
        return grid.isPeriodic() ? forLight(grid, launch, line, catalog) : betweenWalls(grid, line.media(), catalog);
    }

    private static Optional<Plan.Method> forLight(Grid grid, Launch launch, Stage.Repeat line, Catalog catalog) {
        List<Equation> equations =
                line.media().stream().map(FiberType::equation).toList();
        if (!grid.isTimeWindow()
                || equations.isEmpty()
                || equations.stream().anyMatch(each -> each.components() != launch.components())) {
            return Optional.empty();
        }
        Field field = launch.field(grid);
        FourierTransform transform = catalog.transform(grid.points());
        Field spectrum = field.blank();
        transform.toSpectrum(field, spectrum);
        DoubleSummaryStatistics ratios = equations.stream()
                .mapToDouble(equation -> {
                    Light light = Light.of(equation, grid, catalog, transform, spectrum);
                    return light.mismatch() / light.strength();
                })
                .summaryStatistics();
        boolean local = equations.stream()
                .allMatch(each -> each.capability(LocalPotential.class).isPresent());
        if (local && ratios.getMin() > DISPERSIVE && Double.isFinite(ratios.getMin()) && filling(field) > FILLED) {
            return method(
                    catalog,
                    "split-step",
                    grid,
                    Map.of(
                            FixedSteps.SPAN_ERROR.key(),
                            Double.toString(Math.max(1e-8, LINK_ERROR / line.passes(Stage.Span.class::isInstance)))));
        }
        boolean plates = equations.stream()
                .flatMap(each -> each.capability(RandomBirefringence.class).stream())
                .anyMatch(fiber -> fiber.noiseStrength() > 0);
        return ratios.getMax() <= DISPERSIVE
                        && !plates
                        && field.components() * field.points() <= MOST_EXPONENTIAL_SAMPLES
                ? method(catalog, "etdrk4", grid, Map.of())
                : Optional.empty();
    }

    private static Optional<Plan.Method> betweenWalls(Grid grid, List<FiberType> fibers, Catalog catalog) {
        return BOUNDED.stream()
                .flatMap(id -> method(catalog, id, grid, Map.of()).stream())
                .filter(method -> fibers.stream().allMatch(method::suits))
                .findFirst();
    }

    private static Optional<Plan.Method> method(Catalog catalog, String id, Grid grid, Map<String, String> settings) {
        return Catalog.find(catalog.integrators(), id)
                .map(found ->
                        new Plan.Method(found, Values.of(found.description().parameters(), settings, grid.units())));
    }

    private static double filling(Field field) {
        double squares = IntStream.range(0, field.points())
                .mapToDouble(k -> field.power(k) * field.power(k))
                .sum();
        return Math.pow(field.squaredNorm(), 2) / (field.points() * squares);
    }
}
