package org.kerrline.study.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kerrline.api.metric.Metric;
import org.kerrline.engine.plan.Plan;
import org.kerrline.study.chaos.Gaussians;
import org.kerrline.study.chaos.Quadrature;

/**
 * All that a study needs, with no tie to the document.
 *
 * @param runs the seeds at each point, the draws of Monte Carlo, or the most that an optimisation takes
 * @param keepsFields whether each run's output is kept: for coherence, or in a tolerance study for its statistics
 * @param nominal the plan of the link as it stands
 */
public record StudyPlan(
        Kind kind,
        Method method,
        int runs,
        int order,
        boolean keepsFields,
        List<StudyVariable> variables,
        Gaussians gaussians,
        List<StudyMeasure> measures,
        Variants variants,
        Plan nominal) {
    /** What a study does. */
    public enum Kind {
        SWEEP,
        OPTIMISE,
        ENSEMBLE,
        TOLERANCE
    }

    /** How a tolerance study does it. */
    public enum Method {
        MONTE_CARLO,
        COLLOCATION,
        GALERKIN
    }

    public StudyPlan {
        variables = List.copyOf(variables);
        measures = List.copyOf(measures);
    }

    public boolean isGalerkin() {
        return kind == Kind.TOLERANCE && method == Method.GALERKIN;
    }

    /** Whether its runs stand at the nodes of {@link #quadrature}. */
    public boolean hasNodes() {
        return kind == Kind.TOLERANCE && method != Method.MONTE_CARLO;
    }

    /** Whether its runs depend on each other, and so cannot be shared among machines. */
    public boolean isCoupled() {
        return kind == Kind.OPTIMISE || isGalerkin();
    }

    /** How much of each link must be computed. */
    public Set<Metric.Needs> needs() {
        Set<Metric.Needs> needs = EnumSet.noneOf(Metric.Needs.class);
        measures.forEach(measure -> needs.add(measure.metric().plugin().needs()));
        if (keepsFields || needs.contains(Metric.Needs.RECEIVER) || isGalerkin()) {
            needs.add(Metric.Needs.FIELD);
        }
        return needs;
    }

    /** The metrics that its measures name, each once. */
    public List<BoundMetric> metrics() {
        return distinct(measures.stream().map(StudyMeasure::metric));
    }

    /** What each run takes: those, and the standard ones that need no more of the link. */
    public List<BoundMetric> metricsToTake() {
        Set<Metric.Needs> needs = needs();
        return distinct(Stream.concat(
                metrics().stream(),
                BoundMetric.standard(variants.catalog()).stream()
                        .filter(metric -> needs.contains(metric.plugin().needs()))));
    }

    private static List<BoundMetric> distinct(Stream<BoundMetric> metrics) {
        Set<String> keys = new HashSet<>();
        return metrics.filter(metric -> keys.add(metric.key())).toList();
    }

    /** The measure that an optimisation is after. */
    public StudyMeasure goal() {
        return measures.stream()
                .filter(measure -> measure.goal() != StudyMeasure.Goal.NONE)
                .findFirst()
                .orElseThrow();
    }

    /** How many runs it has, or may have. It is a double, as a product of lists could overflow a long. */
    public double size() {
        if (hasNodes()) {
            return Math.pow(nodesPerVariable(), variables.size());
        }
        return variables.stream()
                .mapToDouble(variable -> Math.max(1, variable.levels().size()))
                .reduce(runs, (a, b) -> a * b);
    }

    /** n + 1 nodes project a polynomial of degree n exactly, and 2n + 1 its cube. */
    private int nodesPerVariable() {
        return method == Method.GALERKIN ? 2 * order + 1 : order + 1;
    }

    /** Where the runs of a tolerance study stand, in independent standard normal variables. */
    public Quadrature quadrature() {
        return hasNodes()
                ? Quadrature.gaussHermite(variables.size(), nodesPerVariable())
                : Quadrature.random(variables.size(), runs, nominal.setup().seed());
    }

    /** Seeds vary fastest, and then the variables in their order. An optimisation has none in advance. */
    public List<Trial> trials() {
        return switch (kind) {
            case OPTIMISE -> List.of();
            case TOLERANCE ->
                Arrays.stream(quadrature().nodes()).map(this::drawn).toList();
            case SWEEP, ENSEMBLE ->
                IntStream.range(0, (int) size()).mapToObj(this::swept).toList();
        };
    }

    /** The middle values of a sweep, or else the centre of each variable. */
    Trial typical() {
        return kind == Kind.SWEEP || kind == Kind.ENSEMBLE
                ? new Trial(variables.stream()
                        .map(variable -> variable.levels().get(variable.levels().size() / 2))
                        .toList())
                : new Trial(variables.stream()
                        .map(variable -> variable.text(variable.centre()))
                        .toList());
    }

    private Trial drawn(double[] independent) {
        double[] correlated = gaussians.correlate(independent);
        return new Trial(IntStream.range(0, variables.size())
                .mapToObj(k -> variables
                        .get(k)
                        .text(variables.get(k).centre() + variables.get(k).deviation() * correlated[k]))
                .toList());
    }

    private Trial swept(int index) {
        List<String> values = new ArrayList<>();
        int rest = index / runs;
        for (StudyVariable variable : variables) {
            values.add(variable.levels().get(rest % variable.levels().size()));
            rest /= variable.levels().size();
        }
        return new Trial(
                values, runs > 1 ? OptionalLong.of(nominal.setup().seed() + index % runs) : OptionalLong.empty());
    }
}
